/** Lattices: Z^d and any periodic graph, the regions in which marginals are taken, and walks. */
package cavity.lattice;
