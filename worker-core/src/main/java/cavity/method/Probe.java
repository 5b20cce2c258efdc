package cavity.method;

import cavity.lattice.Region;
import java.io.Serializable;

/** A request for the marginal of the origin in a region, at a method's depth. */
public record Probe(Region region, int depth) implements Serializable {}
