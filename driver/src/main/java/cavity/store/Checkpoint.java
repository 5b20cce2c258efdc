package cavity.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import cavity.plan.Partial;
import cavity.plan.Plan;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.Serializable;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import org.apache.hadoop.fs.Path;

/**
 * The finished subtrees of one plan, as a piece for each wave. Only the driver writes them, so
 * retried and speculative tasks cannot collide.
 *
 * <p>A piece is a SHA-256 digest, of the plan's identity and the data, followed by the data. It
 * names subtrees and not tasks, so a run with other cores or another split can use it.
 */
public final class Checkpoint<V extends Serializable> {
  /**
   * Raise this when a subtree's value changes its meaning or its bits. Old pieces are then ignored.
   */
  private static final int REVISION = 1;

  private static final String FOLDER = "checkpoint";
  private static final String NAME = "[0-9a-f]{16}-[0-9a-f-]{36}\\.piece";
  private static final int DIGEST_BYTES = 32;

  private final Storage storage;
  private final Plan<V> plan;
  private final Consumer<String> warnings;
  private final byte[] identity;
  private final String prefix;
  private Partial<V> unsaved = new Partial<>();
  private boolean failing;

  Checkpoint(Storage storage, Plan<V> plan, String identity, Consumer<String> warnings) {
    this.storage = storage;
    this.plan = plan;
    this.warnings = warnings;
    this.identity = sha256().digest((REVISION + "\n" + identity).getBytes(UTF_8));
    prefix = HexFormat.of().formatHex(this.identity, 0, 8) + "-";
  }

  /** All that the sound pieces hold. A damaged piece is dropped, with a warning. */
  public Partial<V> recover() {
    Partial<V> done = new Partial<>();
    try {
      for (Path piece : pieces(storage)) {
        if (piece.getName().startsWith(prefix)) {
          read(piece).ifPresent(part -> done.merge(plan, part));
        }
      }
    } catch (IOException e) {
      throw new StoreException("cannot read the checkpoint", e);
    }
    return done;
  }

  private Optional<Partial<V>> read(Path piece) throws IOException {
    try {
      byte[] bytes = storage.read(piece);
      byte[] data = Arrays.copyOfRange(bytes, Math.min(DIGEST_BYTES, bytes.length), bytes.length);
      if (Arrays.equals(Arrays.copyOf(bytes, DIGEST_BYTES), digest(data))) {
        return Optional.of(Partial.read(plan, new DataInputStream(new ByteArrayInputStream(data))));
      }
      storage.files.delete(piece, false);
    } catch (IOException e) {
      if (!storage.files.exists(piece)) {
        return Optional.empty(); // Another driver has finished the job and tidied up.
      }
    }
    warnings.accept(
        "the checkpoint piece " + piece.getName() + " is damaged; its work will be done again");
    return Optional.empty();
  }

  /** Saves a wave. If that fails the run goes on, and the wave is saved with the next one. */
  public void save(Partial<V> wave) {
    unsaved.merge(plan, wave);
    try {
      ByteArrayOutputStream data = new ByteArrayOutputStream();
      unsaved.write(plan, new DataOutputStream(data));
      byte[] piece =
          ByteBuffer.allocate(DIGEST_BYTES + data.size())
              .put(digest(data.toByteArray()))
              .put(data.toByteArray())
              .array();
      storage.write(new Path(storage.path(FOLDER), prefix + UUID.randomUUID() + ".piece"), piece);
      unsaved = new Partial<>();
      failing = false;
    } catch (IOException e) {
      if (!failing) {
        warnings.accept("cannot save a checkpoint, and will try again: " + e.getMessage());
      }
      failing = true;
    }
  }

  static void deleteAll(Storage storage) throws IOException {
    for (Path piece : pieces(storage)) {
      storage.files.delete(piece, false);
    }
    storage.deleteIfEmpty(storage.path(FOLDER));
  }

  private static List<Path> pieces(Storage storage) throws IOException {
    return storage.list(storage.path(FOLDER)).stream()
        .filter(path -> path.getName().matches(NAME))
        .toList();
  }

  private byte[] digest(byte[] data) {
    MessageDigest digest = sha256();
    digest.update(identity);
    return digest.digest(data);
  }

  private static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new LinkageError("every Java has SHA-256", e);
    }
  }
}
