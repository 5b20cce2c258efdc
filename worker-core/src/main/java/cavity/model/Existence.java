package cavity.model;

import cavity.lattice.Lattice;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Whether a model with patterns has a configuration of the whole lattice. On Z² that is undecidable
 * in general, so a short look may leave it open.
 */
public enum Existence {
  SHOWN,
  OPEN,
  REFUTED;

  /** More than patterns with no wildcard can lead to. */
  private static final int MOST_STATES = 20_000;

  public static Existence of(PatternWeights weights, Lattice lattice) {
    if (IntStream.range(0, weights.spins().size()).anyMatch(spin -> fills(weights, spin))) {
      return SHOWN;
    }
    if (lattice.equals(Lattice.hypercubic(1))) {
      return ofRow(new RowAutomaton(weights), weights.spins().size());
    }
    if (!lattice.equals(Lattice.hypercubic(2))) {
      return OPEN;
    }
    Faces faces = new Faces(weights);
    if (faces.tiles()) {
      return SHOWN;
    }
    return faces.extensible().isEmpty() ? REFUTED : OPEN;
  }

  /** Whether every site may have this one spin. */
  private static boolean fills(PatternWeights weights, int spin) {
    SiteWeights pairs = weights.pairs();
    List<Integer> matched = List.of(spin, Block.ANY);
    return !pairs.single().get(spin).isZero()
        && Stream.concat(pairs.bonds().stream(), Stream.ofNullable(pairs.diagonal()))
            .noneMatch(matrix -> matrix.at(spin, spin).isZero())
        && weights.forbidden().stream().noneMatch(block -> matched.containsAll(block.spins()));
  }

  /** A row can go on for ever just if the automaton has a cycle. This looks depth first. */
  private static Existence ofRow(RowAutomaton automaton, int spins) {
    Deque<BitSet> path = new ArrayDeque<>(List.of(automaton.start()));
    Set<BitSet> onPath = new HashSet<>(path);
    Set<BitSet> dead = new HashSet<>();
    while (!path.isEmpty() && onPath.size() + dead.size() <= MOST_STATES) {
      BitSet state = path.element();
      List<BitSet> onward =
          IntStream.range(0, spins)
              .mapToObj(spin -> automaton.next(state, spin))
              .flatMap(Optional::stream)
              .filter(next -> !dead.contains(next))
              .toList();
      if (onward.stream().anyMatch(onPath::contains)) {
        return SHOWN;
      }
      if (onward.isEmpty()) {
        onPath.remove(path.pop());
        dead.add(state);
      } else {
        path.push(onward.get(0));
        onPath.add(onward.get(0));
      }
    }
    return path.isEmpty() ? REFUTED : OPEN;
  }
}
