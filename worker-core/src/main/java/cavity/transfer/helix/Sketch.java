package cavity.transfer.helix;

import java.nio.ByteBuffer;

/**
 * A vector in one byte an entry, to carry a search from one leg to the next. The bits of a positive
 * float are close to its log, and a byte places them between those of the least and the greatest
 * entry. That leaves errors of some percent, but with no pattern, so one turn averages them out.
 */
final class Sketch {
  private static final int LEVELS = 255;

  private Sketch() {}

  static byte[] of(float[] vector) {
    int least = Integer.MAX_VALUE;
    int most = 0;
    for (float entry : vector) {
      least = Math.min(least, Float.floatToRawIntBits(entry));
      most = Math.max(most, Float.floatToRawIntBits(entry));
    }
    int stride = (most - least) / LEVELS + 1;
    ByteBuffer sketch =
        ByteBuffer.allocate(2 * Integer.BYTES + vector.length).putInt(least).putInt(stride);
    for (float entry : vector) {
      sketch.put((byte) ((Float.floatToRawIntBits(entry) - least + stride / 2) / stride));
    }
    return sketch.array();
  }

  static void expand(byte[] bytes, float[] vector) {
    ByteBuffer sketch = ByteBuffer.wrap(bytes);
    int least = sketch.getInt();
    int stride = sketch.getInt();
    for (int i = 0; sketch.hasRemaining(); i++) {
      vector[i] = Float.intBitsToFloat(least + stride * Byte.toUnsignedInt(sketch.get()));
    }
  }
}
