/**
 * The Java library: {@link cavity.Cavity} and {@link cavity.Bounds}. These two classes are the
 * whole supported interface. The packages below this one are internal and may change in any
 * release.
 */
package cavity;
