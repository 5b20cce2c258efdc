/**
 * One tensor at every site of Z², and bounds on its free energy f. {@link
 * cavity.transfer.network.Corners} searches for a trial state and {@link
 * cavity.transfer.network.Route} for rings; neither is trusted. The other classes are the check.
 * The mathematics is in docs/corner-proof.md.
 */
package cavity.transfer.network;
