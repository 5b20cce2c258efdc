/**
 * The proof of the layers method: a model becomes three networks, and {@link
 * cavity.transfer.layers.check.LayersCheck} turns a witness into bounds. See docs/layers-proof.md.
 */
package cavity.transfer.layers.check;
