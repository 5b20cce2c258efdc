package cavity.marginal;

import cavity.lattice.Region;
import java.io.Serializable;

/**
 * A request for something about a site of a region, at a method's depth.
 *
 * @param site its number in the origin's cell of the graph that carries the spins
 */
public record Probe(Region region, int depth, int site) implements Serializable {
  /** Of the origin. */
  public Probe(Region region, int depth) {
    this(region, depth, 0);
  }

  /** The region and the site. Stored moments and checkpoints are found by this text. */
  public String subject() {
    return site == 0 ? region.toString() : region + "/" + site;
  }
}
