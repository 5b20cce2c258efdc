package cavity.transfer;

import cavity.interval.Enclosure;
import cavity.model.Model;
import cavity.quantity.Witness;

/** A method whose findings come with a witness, from which its check alone proves them again. */
public interface Certifying {
  /**
   * What the witness proves of the model's pressure: for a witness of the method's own, exactly
   * what the method found. It runs no search.
   *
   * @throws Refusal if the witness is malformed, lacks a symmetry, or is past a limit on size
   */
  Enclosure check(Model model, Witness witness);
}
