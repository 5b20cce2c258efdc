/** The traversal of a gas's tree on any periodic graph, which the tree and the series share. */
package cavity.marginal.walk;
