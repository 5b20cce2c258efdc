package cavity.quantity;

import cavity.limit.Refusal;
import cavity.plan.Codec;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.io.Serializable;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;

/**
 * The integers that a search hands to a check: trial states, and the sizes of rings. They are
 * untrusted. Each list has a name, and the method says what it means.
 */
public record Witness(Map<String, List<BigInteger>> lists) implements Serializable {
  public static final Codec<Witness> CODEC = new Form();

  public Witness {
    lists = Collections.unmodifiableMap(new TreeMap<>(lists));
  }

  /** The named list, which must be there. */
  public List<BigInteger> list(String name) {
    List<BigInteger> list = lists.get(name);
    if (list == null) {
      throw refusal(name, "is missing");
    }
    return list;
  }

  public boolean has(String name) {
    return lists.containsKey(name);
  }

  /** Refuses a list that has no meaning for a method. */
  public void requireOnly(String method, Predicate<String> isKnown) {
    for (String name : lists.keySet()) {
      if (!isKnown.test(name)) {
        throw new Refusal("the " + method + " method has no list " + Refusal.quote(name));
      }
    }
  }

  /** A list of so many numbers, each within the limits. */
  public List<Integer> numbers(String name, int length, int least, int most) {
    List<BigInteger> list = list(name);
    if (list.size() != length) {
      throw refusal(name, "must have a length of " + length + ", not " + list.size());
    }
    if (list.stream()
        .anyMatch(n -> n.bitLength() > 30 || n.intValue() < least || n.intValue() > most)) {
      throw refusal(name, "must hold numbers from " + least + " to " + most);
    }
    return list.stream().map(BigInteger::intValue).toList();
  }

  /** A list of one number. */
  public int number(String name, int least, int most) {
    return numbers(name, 1, least, most).get(0);
  }

  /** Sides of rings and tori, which are even. */
  public List<Integer> sizes(String name, int length, int most) {
    List<Integer> sizes = numbers(name, length, 2, most);
    if (sizes.stream().anyMatch(size -> size % 2 != 0)) {
      throw refusal(name, "must hold even numbers, not " + sizes);
    }
    return sizes;
  }

  public static Refusal refusal(String name, String fault) {
    return new Refusal("the list " + Refusal.quote(name) + " " + fault);
  }

  /** Small numbers as a list. */
  public static List<BigInteger> listOf(List<Integer> numbers) {
    return numbers.stream().map(BigInteger::valueOf).toList();
  }

  /** Text that tells one witness from every other. */
  public String digest() {
    return lists.entrySet().stream()
        .map(list -> list.getKey() + "=" + digest(list.getValue()))
        .toList()
        .toString();
  }

  /** The SHA-256 of some integers. */
  public static String digest(List<BigInteger> integers) {
    MessageDigest digest;
    try {
      digest = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JVM has SHA-256", e);
    }
    for (BigInteger integer : integers) {
      byte[] bytes = integer.toByteArray();
      digest.update(ByteBuffer.allocate(Integer.BYTES).putInt(bytes.length).array());
      digest.update(bytes);
    }
    return HexFormat.of().formatHex(digest.digest());
  }

  private static final class Form implements Codec<Witness> {
    @Override
    public void write(Witness witness, DataOutput out) throws IOException {
      out.writeInt(witness.lists.size());
      for (Map.Entry<String, List<BigInteger>> entry : witness.lists.entrySet()) {
        out.writeUTF(entry.getKey());
        Codec.INTEGERS.write(entry.getValue().toArray(BigInteger[]::new), out);
      }
    }

    @Override
    public Witness read(DataInput in) throws IOException {
      Map<String, List<BigInteger>> lists = new TreeMap<>();
      for (int left = in.readInt(); left > 0; left--) {
        lists.put(in.readUTF(), List.of(Codec.INTEGERS.read(in)));
      }
      return new Witness(lists);
    }
  }
}
