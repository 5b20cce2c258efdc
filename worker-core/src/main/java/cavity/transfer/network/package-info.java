/**
 * One tensor at every site of Z², and what a trial state proves of its free energy f. Each costly
 * sum is a {@link cavity.transfer.network.Measurement}. The mathematics is in docs/corner-proof.md.
 */
package cavity.transfer.network;
