/** The tricks that the tuned kernels share: specialised grids, additive codes, vector twins. */
package cavity.tuning;
