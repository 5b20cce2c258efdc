package cavity.store;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import org.apache.commons.compress.compressors.snappy.SnappyCompressorInputStream;
import org.apache.hadoop.conf.Configuration;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.compression.CompressionCodecFactory;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.apache.parquet.hadoop.util.HadoopCodecs;

/**
 * Parquet's codecs, with Snappy read in plain Java. Earlier releases let Spark SQL use it, and its
 * native library loads only where the temporary folder may hold a program.
 */
final class Codecs implements CompressionCodecFactory {
  /** How far back a Snappy stream may refer. */
  private static final int WINDOW_BYTES = 1 << 16;

  private final CompressionCodecFactory others;

  private static final class Snappy implements BytesInputDecompressor {
    @Override
    public BytesInput decompress(BytesInput page, int size) throws IOException {
      try (InputStream in = new SnappyCompressorInputStream(page.toInputStream(), WINDOW_BYTES)) {
        return BytesInput.from(in.readNBytes(size));
      }
    }

    @Override
    public void decompress(ByteBuffer page, int length, ByteBuffer out, int size)
        throws IOException {
      BytesInput bytes = BytesInput.from(page.slice(page.position(), length));
      out.put(decompress(bytes, size).toInputStream().readAllBytes());
    }

    @Override
    public void release() {}
  }

  Codecs(Configuration configuration) {
    others = HadoopCodecs.newFactory(configuration, 0);
  }

  @Override
  public BytesInputDecompressor getDecompressor(CompressionCodecName codec) {
    return codec == CompressionCodecName.SNAPPY ? new Snappy() : others.getDecompressor(codec);
  }

  @Override
  public BytesInputCompressor getCompressor(CompressionCodecName codec) {
    return others.getCompressor(codec);
  }

  @Override
  public void release() {
    others.release();
  }
}
