package cavity.transfer.network;

import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The states of the legs that point one way.
 *
 * @param mirror what each state becomes in the mirror that runs along the leg
 * @param heads if a leg is the side of a face, the spin at its left or upper end; otherwise empty
 */
public record Legs(List<Integer> mirror, List<Integer> heads) implements Serializable {
  public Legs {
    for (int s = 0; s < mirror.size(); s++) {
      if (mirror.get(mirror.get(s)) != s) {
        throw new IllegalArgumentException("a mirror must be its own inverse: " + mirror);
      }
    }
  }

  /** So many states, each its own mirror image. */
  public static Legs plain(int states) {
    return new Legs(IntStream.range(0, states).boxed().toList(), List.of());
  }

  /**
   * The sides of faces. Each is a pair of spins, written as head·spins + tail, with its reverse.
   */
  public static Legs sides(int spins, List<Integer> pairs) {
    return new Legs(
        pairs.stream().map(pair -> pairs.indexOf(pair % spins * spins + pair / spins)).toList(),
        pairs.stream().map(pair -> pair / spins).toList());
  }

  public int states() {
    return mirror.size();
  }

  public boolean areSides() {
    return !heads.isEmpty();
  }

  /**
   * A ring of legs is written with one letter for each. Sides that follow each other share a spin,
   * so their heads are enough, and the rings in which they disagree are never written.
   */
  public int letter(int state) {
    return areSides() ? heads.get(state) : state;
  }

  /** How many letters there are. */
  public int letters() {
    return IntStream.range(0, states()).map(this::letter).max().orElse(0) + 1;
  }

  /** Whether some two letters make no side, so that the words with that pair are not written. */
  boolean skipWords() {
    return areSides() && states() < letters() * letters();
  }

  public int image(int state) {
    return mirror.get(state);
  }

  /** The letter at a side's other end. */
  int tail(int state) {
    return letter(image(state));
  }
}
