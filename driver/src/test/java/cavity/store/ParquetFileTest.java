package cavity.store;

import static org.assertj.core.api.Assertions.assertThat;

import cavity.table.Table;
import cavity.table.TableName;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.apache.hadoop.conf.Configuration;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.xerial.snappy.Snappy;

/** The first release kept no digests, so its files are held to what is known of them. */
class ParquetFileTest {
  private static final Path RELEASED =
      Path.of("src/test/resources/format-1/unfinished/bounds/part-00000.parquet");

  @Test
  @Tag("slow")
  void someFlipsOfAFooterChangeNoCellUnnoticed() throws IOException {
    flipEvery(29);
  }

  @Test
  @Tag("slow")
  void noFlipOfAFooterChangesACellUnnoticed() throws IOException {
    flipEvery(1);
  }

  @Test
  void snappyIsReadAsTheNativeLibraryWritesIt() throws IOException {
    byte[] block = new byte[50_000];
    new Random(20).nextBytes(block);
    byte[] page = ByteBuffer.allocate(4 * block.length).put(block).put(block).put(block).array();
    BytesInput read =
        new Codecs(new Configuration(false))
            .getDecompressor(CompressionCodecName.SNAPPY)
            .decompress(BytesInput.from(Snappy.compress(page)), page.length);
    assertThat(read.toInputStream().readAllBytes()).isEqualTo(page);
  }

  private static void flipEvery(int stride) throws IOException {
    byte[] bytes = Files.readAllBytes(RELEASED);
    List<List<String>> sound = read(bytes).orElseThrow();
    int footer = 8 + ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).getInt(bytes.length - 8);
    for (int bit = 8 * (bytes.length - footer); bit < 8 * bytes.length; bit += stride) {
      byte[] flipped = bytes.clone();
      flipped[bit / 8] ^= (byte) (1 << (bit % 8));
      assertThat(read(flipped).orElse(sound)).as("bit %d", bit).isEqualTo(sound);
    }
  }

  private static Optional<List<List<String>>> read(byte[] bytes) {
    return ParquetFile.readIfPlausible(bytes, TableName.BOUNDS).map(ParquetFileTest::cells);
  }

  private static List<List<String>> cells(Table table) {
    return table.lines().stream()
        .map(line -> table.columns().stream().map(column -> line.text(column.name())).toList())
        .toList();
  }
}
