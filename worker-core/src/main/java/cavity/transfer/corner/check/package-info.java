/**
 * The proof of the corner method: a model becomes a network, and {@link
 * cavity.transfer.corner.check.Proof} turns a witness into bounds. See docs/corner-proof.md.
 */
package cavity.transfer.corner.check;
