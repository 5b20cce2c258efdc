/** The tuned trees of the gases and of any spins on any periodic graph. */
package cavity.marginal.tree.graph;
