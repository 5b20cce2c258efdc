package cavity.plan;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.io.Serializable;
import java.math.BigInteger;

/** Writes values exactly, in a form that does not depend on Java's serialisation. */
public interface Codec<V> extends Serializable {
  void write(V value, DataOutput out) throws IOException;

  V read(DataInput in) throws IOException;

  Codec<double[]> DOUBLES =
      new Codec<>() {
        @Override
        public void write(double[] values, DataOutput out) throws IOException {
          out.writeInt(values.length);
          for (double value : values) {
            out.writeDouble(value);
          }
        }

        @Override
        public double[] read(DataInput in) throws IOException {
          double[] values = new double[in.readInt()];
          for (int i = 0; i < values.length; i++) {
            values[i] = in.readDouble();
          }
          return values;
        }
      };

  Codec<BigInteger[]> INTEGERS =
      new Codec<>() {
        @Override
        public void write(BigInteger[] values, DataOutput out) throws IOException {
          out.writeInt(values.length);
          for (BigInteger value : values) {
            out.writeUTF(value.toString());
          }
        }

        @Override
        public BigInteger[] read(DataInput in) throws IOException {
          BigInteger[] values = new BigInteger[in.readInt()];
          for (int i = 0; i < values.length; i++) {
            values[i] = new BigInteger(in.readUTF());
          }
          return values;
        }
      };
}
