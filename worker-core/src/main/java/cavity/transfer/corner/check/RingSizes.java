package cavity.transfer.corner.check;

import cavity.transfer.network.Dominance;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All of a witness but its trial state. A size of 0 means that this part is not used.
 *
 * @param small the ring on which the state is written out
 * @param ring that of the torus and of the cylinder, where the ladder starts
 * @param length that of the torus, no more than the ring
 * @param steps those of the cylinder's iteration
 * @param ladder the rings that follow
 * @param dominance what bounds ‖E₀‖ if the small ring does not
 */
public record RingSizes(
    int small,
    int ring,
    int length,
    int steps,
    List<Integer> ladder,
    @Nullable Dominance dominance) {}
