/**
 * The window method for d ≤ 2: exact marginals in two finite windows, found by sweeping a transfer
 * matrix, bracket the marginal in the whole region.
 */
package cavity.marginal.window;
