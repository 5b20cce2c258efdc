/**
 * The layers method on Z³: its rounds, and the search that finds a witness for the check in the
 * package below. See docs/layers.md.
 */
package cavity.transfer.layers;
