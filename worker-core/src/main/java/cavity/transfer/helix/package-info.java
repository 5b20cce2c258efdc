/**
 * The helix method: an upper bound on the pressure from Z^d wrapped into a chain. {@link
 * cavity.transfer.helix.GrowthBound} is the check, and {@link cavity.transfer.helix.Iteration} the
 * search for its vector. docs/helix.md has the proof.
 */
package cavity.transfer.helix;
