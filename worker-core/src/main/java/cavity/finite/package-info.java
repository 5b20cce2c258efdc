/** What the methods for finite graphs share. */
package cavity.finite;
