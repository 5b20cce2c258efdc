/**
 * The bounds that need no round. {@code Gibbs}, {@code Sublattices} and {@code Clusters} carry
 * their proofs, which are in docs/a-priori.md; the searches for crystals and distributions are not
 * trusted.
 */
package cavity.apriori;
