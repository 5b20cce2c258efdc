package cavity.transfer.layers.check;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Indices on the four sides of a square: left, up, right, down. The last runs fastest. */
public final class Square {
  /** A quarter-turn and a mirror. They generate the square's eight symmetries. */
  public static final List<List<Integer>> GENERATORS =
      List.of(List.of(1, 2, 3, 0), List.of(2, 1, 0, 3));

  private Square() {}

  public static int size(int states) {
    return states * states * states * states;
  }

  static Stream<List<Integer>> all(int states) {
    return IntStream.range(0, size(states)).mapToObj(index -> sides(index, states));
  }

  static List<Integer> sides(int index, int states) {
    int row = index / states / states;
    return List.of(row / states, row % states, index / states % states, index % states);
  }

  public static int index(List<Integer> sides, int states) {
    return ((sides.get(0) * states + sides.get(1)) * states + sides.get(2)) * states + sides.get(3);
  }

  /** The index with its sides permuted. */
  static int moved(int index, int states, List<Integer> symmetry) {
    return index(symmetry.stream().map(sides(index, states)::get).toList(), states);
  }
}
