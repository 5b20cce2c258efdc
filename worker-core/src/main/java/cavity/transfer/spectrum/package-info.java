/**
 * The lemmas of the transfer methods, with no tensors: what moments and traces prove of a symmetric
 * matrix, and how one ring's spectrum proves the next. They are in docs/corner-proof.md.
 */
package cavity.transfer.spectrum;
