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

/**
 * The integers that a search hands to a check: trial states, and the sizes of rings. They are
 * untrusted. Each list has a name, and the method says what it means.
 */
public record Witness(Map<String, List<BigInteger>> lists) implements Serializable {
  public Witness {
    lists = Collections.unmodifiableMap(new TreeMap<>(lists));
  }

  /** The named list, which must be there. */
  public List<BigInteger> list(String name) {
    List<BigInteger> list = lists.get(name);
    if (list == null) {
      throw new Refusal("the list " + Refusal.quote(name) + " is missing");
    }
    return list;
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

  public void write(DataOutput out) throws IOException {
    out.writeInt(lists.size());
    for (Map.Entry<String, List<BigInteger>> entry : lists.entrySet()) {
      out.writeUTF(entry.getKey());
      Codec.INTEGERS.write(entry.getValue().toArray(BigInteger[]::new), out);
    }
  }

  public static Witness read(DataInput in) throws IOException {
    Map<String, List<BigInteger>> lists = new TreeMap<>();
    for (int left = in.readInt(); left > 0; left--) {
      lists.put(in.readUTF(), List.of(Codec.INTEGERS.read(in)));
    }
    return new Witness(lists);
  }
}
