package cavity.plan;

import cavity.interval.Enclosure;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInput;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Writes values exactly, in a form that does not depend on Java's serialisation. */
public interface Codec<V> extends Serializable {
  void write(V value, DataOutput out) throws IOException;

  V read(DataInput in) throws IOException;

  default byte[] encode(V value) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      write(value, new DataOutputStream(bytes));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  default V decode(byte[] bytes) {
    try {
      return read(new DataInputStream(new ByteArrayInputStream(bytes)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Codec<double[]> DOUBLES =
      new Codec<>() {
        @Override
        public void write(double[] values, DataOutput out) throws IOException {
          ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * values.length);
          bytes.asDoubleBuffer().put(values);
          out.writeInt(values.length);
          out.write(bytes.array());
        }

        @Override
        public double[] read(DataInput in) throws IOException {
          double[] values = new double[in.readInt()];
          byte[] bytes = new byte[Double.BYTES * values.length];
          in.readFully(bytes);
          ByteBuffer.wrap(bytes).asDoubleBuffer().get(values);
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

  Codec<byte[]> BYTES =
      new Codec<>() {
        @Override
        public void write(byte[] bytes, DataOutput out) throws IOException {
          out.writeInt(bytes.length);
          out.write(bytes);
        }

        @Override
        public byte[] read(DataInput in) throws IOException {
          byte[] bytes = new byte[in.readInt()];
          in.readFully(bytes);
          return bytes;
        }
      };

  /** A missing end is the empty text. */
  Codec<Enclosure> ENCLOSURE =
      new Codec<>() {
        @Override
        public void write(Enclosure value, DataOutput out) throws IOException {
          out.writeUTF(Objects.toString(value.lower(), ""));
          out.writeUTF(Objects.toString(value.upper(), ""));
        }

        @Override
        public Enclosure read(DataInput in) throws IOException {
          return new Enclosure(end(in.readUTF()), end(in.readUTF()));
        }
      };

  private static @Nullable BigDecimal end(String text) {
    return text.isEmpty() ? null : new BigDecimal(text);
  }
}
