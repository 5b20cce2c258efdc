/**
 * The tree method: the recursions Φ and Ψ of Gamarnik and Katz. {@link
 * cavity.marginal.tree.LiteralRecursion} states them plainly, and the kernels in the packages below
 * compute the same thing fast.
 */
package cavity.marginal.tree;
