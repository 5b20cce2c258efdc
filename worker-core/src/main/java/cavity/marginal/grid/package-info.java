/** The lattice as the tree and the series walk it: grids that close the last levels from tables. */
package cavity.marginal.grid;
