/** What is asked and what is found, and the bounds that need no method. */
package cavity.quantity;
