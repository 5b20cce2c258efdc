package cavity.transfer;

import cavity.quantity.Witness;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Spoils witnesses. */
public final class Witnesses {
  private Witnesses() {}

  /** A witness with another list, or without it if that is empty. */
  public static Witness with(Witness witness, String name, List<BigInteger> list) {
    Map<String, List<BigInteger>> lists = new TreeMap<>(witness.lists());
    lists.put(name, list);
    lists.values().removeIf(List::isEmpty);
    return new Witness(lists);
  }

  public static Witness with(Witness witness, String name, Integer... numbers) {
    return with(witness, name, Witness.listOf(List.of(numbers)));
  }

  /** The same from numbers between spaces. */
  public static Witness with(Witness witness, String name, String numbers) {
    Stream<String> words = Stream.of(numbers.split(" ", -1)).filter(word -> !word.isEmpty());
    return with(witness, name, words.map(BigInteger::new).toList());
  }
}
