/**
 * The corner method on Z²: its rounds, and the search that finds a witness for the check in the
 * package below. See docs/corner.md.
 */
package cavity.transfer.corner;
