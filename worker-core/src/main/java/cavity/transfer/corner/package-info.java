/**
 * The corner method on Z²: a model becomes a network, a search finds a witness, and {@link
 * cavity.transfer.corner.Proof} turns that into bounds. See docs/corner-proof.md.
 */
package cavity.transfer.corner;
