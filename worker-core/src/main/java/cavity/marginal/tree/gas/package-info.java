/**
 * The tuned trees of hard-core and monomer-dimer on Z^d, with their short cuts through the last
 * levels.
 */
package cavity.marginal.tree.gas;
