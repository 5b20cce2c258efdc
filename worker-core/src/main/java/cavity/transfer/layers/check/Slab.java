package cavity.transfer.layers.check;

import cavity.model.Model;
import cavity.quantity.Witness;
import cavity.transfer.network.Network;
import java.math.BigInteger;
import java.util.List;

/**
 * The two networks that a free wall b adds for monomer-dimer. It has no dimer, and b_k = Tᵏb has k
 * layers on it.
 */
public enum Slab {
  /** Its tori are ‖b_k‖². */
  OWN("_own"),

  /** Its tori are ⟨b_k,ψ⟩. */
  MIXED("_mixed");

  /** The list of a witness that holds k. */
  public static final String LAYERS = "wall_layers";

  public static final int MAX_LAYERS = 2;

  private static final TrialLayer WALL =
      new TrialLayer(1, 2, List.of(BigInteger.ONE, BigInteger.ZERO));

  private final String suffix;

  Slab(String suffix) {
    this.suffix = suffix;
  }

  /** What the names of its trial state's lists end with. */
  public String suffix() {
    return suffix;
  }

  /** The network for k layers, and a witness of the pressure. */
  public Network network(Model model, Witness ofPressure, int k) {
    Lists lists = new Lists(ofPressure);
    Stack stack = lists.stack(model);
    return this == OWN
        ? LayersCheck.network(WALL, stack.column(2 * k), WALL)
        : LayersCheck.network(WALL, stack.column(k), lists.layer(stack));
  }
}
