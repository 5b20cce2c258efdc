package cavity.plan;

import java.io.Serializable;
import java.util.List;

/**
 * Neighbouring subtrees that one task evaluates.
 *
 * @param seconds their estimated time
 * @param progress their part of {@link Plan#totalSeconds}
 */
public record Batch(List<Subtree> subtrees, double seconds, double progress)
    implements Serializable {}
