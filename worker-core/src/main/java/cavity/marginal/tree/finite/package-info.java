/** The cavity method on a finite graph: a tree for each site, within a budget of nodes. */
package cavity.marginal.tree.finite;
