package cavity.transfer.layers.check;

import cavity.interval.Enclosure;
import cavity.plan.Codec;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.io.Serializable;

/**
 * What a check proves.
 *
 * @param hasGap whether the ladder of network 0 reached its last ring
 */
public record Verdict(Enclosure pressure, boolean hasGap) implements Serializable {

  public static final Codec<Verdict> CODEC =
      new Codec<>() {
        @Override
        public void write(Verdict verdict, DataOutput out) throws IOException {
          Codec.ENCLOSURE.write(verdict.pressure, out);
          out.writeBoolean(verdict.hasGap);
        }

        @Override
        public Verdict read(DataInput in) throws IOException {
          return new Verdict(Codec.ENCLOSURE.read(in), in.readBoolean());
        }
      };
}
