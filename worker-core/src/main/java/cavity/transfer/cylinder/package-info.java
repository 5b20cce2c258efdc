/**
 * The cylinder method: chains exactly, a planar lattice between two of its cylinders, and Z³ below
 * a tube. This package searches, for a mirror and for good vectors. The package {@code check} holds
 * the proof, which docs/cylinder.md gives.
 */
package cavity.transfer.cylinder;
