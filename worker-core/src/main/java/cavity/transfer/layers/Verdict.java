package cavity.transfer.layers;

import cavity.interval.Enclosure;
import cavity.plan.Codec;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a check proves.
 *
 * @param hasGap whether the ladder of network 0 reached its last ring
 */
record Verdict(Enclosure pressure, boolean hasGap) implements Serializable {

  static final Codec<Verdict> CODEC =
      new Codec<>() {
        @Override
        public void write(Verdict verdict, DataOutput out) throws IOException {
          out.writeUTF(Objects.toString(verdict.pressure.lower(), ""));
          out.writeUTF(Objects.toString(verdict.pressure.upper(), ""));
          out.writeBoolean(verdict.hasGap);
        }

        @Override
        public Verdict read(DataInput in) throws IOException {
          return new Verdict(new Enclosure(end(in.readUTF()), end(in.readUTF())), in.readBoolean());
        }
      };

  private static @Nullable BigDecimal end(String text) {
    return text.isEmpty() ? null : new BigDecimal(text);
  }
}
