package cavity.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import cavity.limit.Limits;
import cavity.limit.Refusal;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.zip.DeflaterInputStream;
import java.util.zip.InflaterInputStream;
import org.jspecify.annotations.Nullable;

/**
 * Carries the user's files to a driver on another machine. They travel compressed in Spark's
 * settings, which every cluster manager hands to the driver as system properties.
 */
public final class CarriedFiles {
  /** Linux takes no argument longer than 128 KB, and a setting may become one. */
  private static final int CHUNK = 60_000;

  /** All arguments together must fit in 1 MB on some systems. */
  private static final int MAX_CHUNKS = 12;

  private static @Nullable Map<String, byte[]> collected;

  private CarriedFiles() {}

  /** Runs an action, and returns the settings that carry every file that it read. */
  public static Map<String, String> collect(Runnable action) {
    Map<String, byte[]> files = new LinkedHashMap<>();
    collected = files;
    try {
      action.run();
    } finally {
      collected = null;
    }
    Map<String, String> settings = new LinkedHashMap<>();
    files.forEach(
        (name, bytes) -> {
          String text =
              Base64.getUrlEncoder()
                  .withoutPadding()
                  .encodeToString(all(new DeflaterInputStream(new ByteArrayInputStream(bytes))));
          for (int at = 0; at < text.length(); at += CHUNK) {
            settings.put(
                key(name, at / CHUNK), text.substring(at, Math.min(text.length(), at + CHUNK)));
          }
        });
    if (settings.values().stream().mapToInt(String::length).sum() > MAX_CHUNKS * CHUNK) {
      throw new Refusal("the job's files are too large to send; use --deploy-mode client");
    }
    return settings;
  }

  /** Whether a file of this name is to be carried, or has been. */
  static boolean concerns(String name) {
    return collected != null || System.getProperty(key(name, 0)) != null;
  }

  /** The bytes that came with the job under this name, or else those on this machine's disk. */
  static byte[] bytes(String name, Supplier<byte[]> disk) {
    StringBuilder text = new StringBuilder();
    for (int chunk = 0; System.getProperty(key(name, chunk)) != null; chunk++) {
      text.append(System.getProperty(key(name, chunk)));
    }
    if (!text.isEmpty()) {
      byte[] packed = Base64.getUrlDecoder().decode(text.toString());
      return all(new InflaterInputStream(new ByteArrayInputStream(packed)));
    }
    // A pipe can be read only once.
    return collected == null ? disk.get() : collected.computeIfAbsent(name, key -> disk.get());
  }

  private static String key(String name, int chunk) {
    return "spark.cavity.file." + UUID.nameUUIDFromBytes(name.getBytes(UTF_8)) + "." + chunk;
  }

  private static byte[] all(InputStream stream) {
    try (stream) {
      return stream.readNBytes(Limits.GRAPH_BYTES);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
