package cavity.sweep;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The entries of a small matrix between the values of a few registers, which are its columns. A
 * register that is not in use holds 0. Tables are compared by identity, so steps are compiled once
 * only if they share theirs.
 */
public final class MoveTable {
  /** No table has more moves. */
  static final int LIMIT = 1 << 18;

  /**
   * One term of an entry.
   *
   * @param product the names of the weights that it is the product of
   */
  public record Move(List<Integer> from, List<Integer> to, List<Integer> product) {}

  private final int columns;
  private final List<Move> moves;
  private @Nullable MoveTree tree;

  public MoveTable(int columns, List<Move> moves) {
    this.columns = columns;
    this.moves = List.copyOf(moves);
  }

  List<Move> moves() {
    return moves;
  }

  synchronized MoveTree tree() {
    if (tree == null) {
      tree = new MoveTree(columns, moves);
    }
    return tree;
  }

  /**
   * This table and then the next, as one; or nothing if that has more than {@code most} moves.
   *
   * @param places for each column of the next, its column in the result. New ones follow ours
   */
  Optional<MoveTable> then(MoveTable next, List<Integer> places, int most) {
    int[] shared = IntStream.range(0, next.columns).filter(c -> places.get(c) < columns).toArray();
    Map<List<Integer>, List<Move>> sequels = new HashMap<>();
    for (Move move : next.moves) {
      List<Integer> read = IntStream.of(shared).mapToObj(move.from::get).toList();
      sequels.computeIfAbsent(read, values -> new ArrayList<>()).add(move);
    }
    List<Move> joined = new ArrayList<>();
    for (Move first : moves) {
      List<Integer> left = IntStream.of(shared).mapToObj(c -> first.to.get(places.get(c))).toList();
      for (Move second : sequels.getOrDefault(left, List.of())) {
        joined.add(join(first, second, places));
      }
      if (joined.size() > most) {
        return Optional.empty();
      }
    }
    return Optional.of(new MoveTable(columns + next.columns - shared.length, joined));
  }

  private Move join(Move first, Move second, List<Integer> places) {
    List<Integer> from = new ArrayList<>(first.from);
    List<Integer> to = new ArrayList<>(first.to);
    for (int c = 0; c < places.size(); c++) {
      if (places.get(c) < columns) {
        to.set(places.get(c), second.to.get(c));
      } else {
        from.add(second.from.get(c));
        to.add(second.to.get(c));
      }
    }
    List<Integer> product = new ArrayList<>(first.product);
    product.addAll(second.product);
    return new Move(from, to, product);
  }

  /** The table whose column c reads our {@code read[c]} and writes our {@code written[c]}. */
  MoveTable rearranged(List<Integer> read, List<Integer> written) {
    Stream<Move> others =
        moves.stream().map(m -> new Move(pick(m.from, read), pick(m.to, written), m.product));
    return new MoveTable(read.size(), others.toList());
  }

  /** A negative column stands for a register that is not in use. */
  private static List<Integer> pick(List<Integer> values, List<Integer> columns) {
    List<Integer> picked = new ArrayList<>(columns.size());
    for (int column : columns) {
      picked.add(column < 0 ? 0 : values.get(column));
    }
    return picked;
  }
}
