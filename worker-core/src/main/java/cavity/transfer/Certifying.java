package cavity.transfer;

import cavity.interval.Enclosure;
import cavity.interval.Rational;
import cavity.limit.Refusal;
import cavity.model.Model;
import cavity.quantity.Witness;
import java.util.List;

/** A method whose findings come with a witness, from which its check alone proves them again. */
public interface Certifying {
  /**
   * What the witness proves of the model's pressure: for a witness of the method's own, exactly
   * what the method found. It runs no search.
   *
   * @throws Refusal if the witness is malformed, lacks a symmetry, or is past a limit on size
   */
  Enclosure check(Model model, Witness witness);

  /** The same for the surface pressure of a box with these sides, if the method gives that. */
  default Enclosure checkSurface(Model model, List<Rational> shape, Witness witness) {
    throw new Refusal("the method has no certificates of the surface pressure");
  }
}
