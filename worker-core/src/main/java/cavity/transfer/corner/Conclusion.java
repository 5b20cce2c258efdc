package cavity.transfer.corner;

import static java.util.Objects.requireNonNull;

import cavity.interval.Enclosure;
import cavity.plan.Codec;
import cavity.quantity.Findings;
import cavity.quantity.Witness;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.io.Serializable;
import java.math.BigDecimal;

/**
 * What a round finds for one model.
 *
 * @param gapless whether the width is that of a cylinder, for want of a gap
 */
record Conclusion(Enclosure pressure, boolean gapless, Witness witness) implements Serializable {
  private static final String NO_GAP =
      "No gap could be shown in the transfer matrix's spectrum, as at a critical point or where"
          + " phases coexist, so the corner method narrows only slowly.";

  static final Codec<Conclusion> CODEC =
      new Codec<>() {
        @Override
        public void write(Conclusion value, DataOutput out) throws IOException {
          out.writeUTF(requireNonNull(value.pressure.lower()).toString());
          out.writeUTF(requireNonNull(value.pressure.upper()).toString());
          out.writeBoolean(value.gapless);
          value.witness.write(out);
        }

        @Override
        public Conclusion read(DataInput in) throws IOException {
          Enclosure pressure =
              new Enclosure(new BigDecimal(in.readUTF()), new BigDecimal(in.readUTF()));
          return new Conclusion(pressure, in.readBoolean(), Witness.read(in));
        }
      };

  Findings findings() {
    return Findings.ofPressure(pressure, gapless ? NO_GAP : "").with(witness);
  }
}
