package cavity.transfer.helix;

import cavity.plan.Codec;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.io.Serializable;
import java.math.BigDecimal;

/** How a leg of a helix has ended. */
final class Leg implements Serializable {
  static final Codec<Leg> CODEC =
      new Codec<>() {
        @Override
        public void write(Leg leg, DataOutput out) throws IOException {
          out.writeUTF(leg.upper.toString());
          Codec.BYTES.write(leg.sketch, out);
        }

        @Override
        public Leg read(DataInput in) throws IOException {
          return new Leg(new BigDecimal(in.readUTF()), Codec.BYTES.read(in));
        }
      };

  /** The least upper bound on the pressure that it has proven. */
  final BigDecimal upper;

  /** Where the next leg starts. It is empty if the search is over. */
  final byte[] sketch;

  Leg(BigDecimal upper, byte[] sketch) {
    this.upper = upper;
    this.sketch = sketch;
  }
}
