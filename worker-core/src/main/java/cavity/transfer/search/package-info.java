/**
 * The searches on networks: for a trial state, for the rings of a ladder, and for a bound that
 * needs no gap. Nothing that they find is trusted, and no check may use them.
 */
package cavity.transfer.search;
