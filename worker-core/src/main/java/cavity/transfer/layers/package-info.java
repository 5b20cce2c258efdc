/**
 * The layers method on Z³: a trial state for the transfer matrix from one layer to the next. {@link
 * cavity.transfer.layers.LayersCheck} carries the proof, and the search is untrusted. See
 * docs/layers-proof.md.
 */
package cavity.transfer.layers;
