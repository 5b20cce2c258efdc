/** The exact method: a sweep of a finite graph, in an order of its own. */
package cavity.finite.exact;
