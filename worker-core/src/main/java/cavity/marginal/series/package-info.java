/**
 * The series method for monomer-dimer: the tree's recursion over exact power series in λ gives the
 * moments of a measure, and quadrature bounds its integrals at every activity.
 */
package cavity.marginal.series;
