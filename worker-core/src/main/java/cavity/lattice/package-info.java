/** The lattice Z^d: its directions, the regions in which marginals are taken, and walks on it. */
package cavity.lattice;
