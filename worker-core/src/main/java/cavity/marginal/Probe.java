package cavity.marginal;

import cavity.lattice.Region;
import java.io.Serializable;

/** A request for something about the origin of a region, at a method's depth. */
public record Probe(Region region, int depth) implements Serializable {}
