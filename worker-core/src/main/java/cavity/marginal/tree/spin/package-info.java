/** The tuned trees of spins on the sites of Z^d. */
package cavity.marginal.tree.spin;
