/**
 * The cavity methods. Each encloses marginals of a safe state in regions of the lattice, and the
 * formulas here turn those into quantities.
 */
package cavity.marginal;
