/**
 * The proof of the surface pressure on Z²: {@link cavity.transfer.wall.check.WallProof} adds two
 * small channels and one theorem to the corner method's check. See docs/surface.md.
 */
package cavity.transfer.wall.check;
