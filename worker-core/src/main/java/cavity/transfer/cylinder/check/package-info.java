/**
 * What the cylinder method proves. {@link cavity.transfer.cylinder.check.Mirror} tests the
 * theorem's hypothesis, {@link cavity.transfer.cylinder.check.Rolling} is its conclusion, and
 * {@link cavity.transfer.cylinder.check.Radius} bounds the growth of one cylinder.
 */
package cavity.transfer.cylinder.check;
