/** What the product refuses, and the exception that says why. */
package cavity.limit;
