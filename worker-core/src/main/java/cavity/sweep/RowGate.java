package cavity.sweep;

import cavity.model.PatternWeights;
import cavity.model.RowAutomaton;
import cavity.sweep.MoveTable.Move;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The gate that adds a site to a row of Z¹ with forbidden words. Its one register holds a state of
 * the {@link RowAutomaton}, so a word of n spins costs about n states, and not qⁿ.
 */
final class RowGate {
  private RowGate() {}

  /** Nothing if the automaton has too many states. */
  static Optional<Gate> of(PatternWeights weights) {
    RowAutomaton automaton = new RowAutomaton(weights);
    List<BitSet> states = new ArrayList<>(List.of(automaton.start()));
    Map<BitSet, Integer> numbers = new HashMap<>();
    List<Move> moves = new ArrayList<>();
    for (int from = 0; from < states.size(); from++) {
      int last = automaton.last(states.get(from));
      for (int spin = 0; spin < weights.spins().size(); spin++) {
        Optional<BitSet> next = automaton.next(states.get(from), spin);
        if (next.isPresent()) {
          int to = numbers.computeIfAbsent(next.get(), unused -> states.size());
          if (to == states.size()) {
            states.add(next.get());
          }
          List<Integer> product =
              last < 0
                  ? List.of(spin)
                  : List.of(spin, WeightNames.bond(weights.pairs(), 0, last, spin));
          moves.add(new Move(List.of(from), List.of(to), product));
        }
      }
      if (moves.size() > MoveTable.LIMIT) {
        return Optional.empty();
      }
    }
    return Optional.of(new Gate(List.of(0), new MoveTable(1, moves)));
  }
}
