package cavity.transfer.corner;

import cavity.interval.Enclosure;
import cavity.plan.Codec;
import cavity.quantity.Findings;
import cavity.quantity.Witness;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.io.Serializable;

/**
 * What a round finds for one model.
 *
 * @param gapless whether the width is that of a short ring, for want of a gap
 */
record Conclusion(Enclosure pressure, boolean gapless, Witness witness) implements Serializable {
  private static final String NO_GAP =
      "No gap could be shown in the transfer matrix's spectrum. A greater depth may show one,"
          + " but at a critical point the corner method narrows only slowly.";

  static final Codec<Conclusion> CODEC =
      new Codec<>() {
        @Override
        public void write(Conclusion value, DataOutput out) throws IOException {
          Codec.ENCLOSURE.write(value.pressure, out);
          out.writeBoolean(value.gapless);
          Witness.CODEC.write(value.witness, out);
        }

        @Override
        public Conclusion read(DataInput in) throws IOException {
          return new Conclusion(Codec.ENCLOSURE.read(in), in.readBoolean(), Witness.CODEC.read(in));
        }
      };

  Conclusion orNarrower(Conclusion other) {
    return other.pressure.width() < pressure.width() ? other : this;
  }

  Findings findings() {
    return Findings.ofPressure(pressure, gapless ? NO_GAP : "").with(witness);
  }
}
