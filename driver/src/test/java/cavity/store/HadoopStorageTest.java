package cavity.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cavity.Settings;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import org.apache.hadoop.fs.Abortable;
import org.apache.hadoop.fs.CommonPathCapabilities;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HadoopStorageTest {
  /** As on S3A, a file appears when its stream is closed, unless that was aborted. */
  private static final class Upload extends ByteArrayOutputStream implements Abortable {
    private final File target;
    private boolean isAborted;

    Upload(File target) {
      this.target = target;
    }

    @Override
    public AbortableResult abort() {
      isAborted = true;
      return new AbortableResult() {
        @Override
        public boolean alreadyClosed() {
          return false;
        }

        @Override
        public @Nullable IOException anyCleanupException() {
          return null;
        }
      };
    }

    @Override
    public void close() throws IOException {
      if (!isAborted) {
        Files.write(target.toPath(), toByteArray());
      }
    }
  }

  /** A store of uploads, in which nothing may be renamed. */
  public static final class Uploads extends RawLocalFileSystem {
    @Override
    public URI getUri() {
      return URI.create("uploads:///");
    }

    @Override
    public boolean hasPathCapability(Path path, String capability) {
      return capability.equals(CommonPathCapabilities.ABORTABLE_STREAM);
    }

    @Override
    public FSDataOutputStream create(Path path, boolean overwrite) {
      return new FSDataOutputStream(new Upload(pathToFile(path)), null);
    }

    @Override
    public boolean rename(Path from, Path to) {
      throw new AssertionError("a reader would miss " + to);
    }
  }

  @Test
  void anObjectIsReplacedInPlaceAndOnlyWhole(@TempDir File folder) throws IOException {
    Settings settings = new Settings("spark.hadoop.fs.uploads.impl=" + Uploads.class.getName());
    try (settings) {
      Storage storage = Storage.at("uploads://" + folder);
      storage.write("job.json", "first".getBytes(UTF_8));
      storage.write("job.json", "second".getBytes(UTF_8));
      Storage.Content broken =
          out -> {
            out.write('t');
            throw new IOException("the network is down");
          };
      assertThatThrownBy(() -> storage.write("job.json", broken)).hasMessage("the network is down");
    }
    assertThat(new File(folder, "job.json")).hasContent("second");
  }
}
