package cavity.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import cavity.plan.Partial;
import cavity.plan.Plan;
import cavity.plan.Runner;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Optional;
import java.util.function.Consumer;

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

  private static final int BUFFER_BYTES = 1 << 16;

  private final Storage storage;
  private final Pieces pieces;
  private final Plan<V> plan;
  private final String title;
  private final Consumer<String> warnings;
  private final byte[] identity;
  private final String name;
  private Partial<V> unsaved = new Partial<>();
  private boolean failing;

  Checkpoint(
      Storage storage, Pieces pieces, Plan<V> plan, Runner.Step step, Consumer<String> warnings) {
    this.storage = storage;
    this.pieces = pieces;
    this.plan = plan;
    this.warnings = warnings;
    title = step.title();
    identity = hash(step.identity());
    name = HexFormat.of().formatHex(identity, 0, 8);
  }

  private static byte[] hash(String identity) {
    return Sha256.start().digest((REVISION + "\n" + identity).getBytes(UTF_8));
  }

  /** What the names of its pieces call a plan. */
  public String name() {
    return name;
  }

  /** All that the sound pieces hold. A damaged piece is dropped, with a warning. */
  public Partial<V> recover() {
    Partial<V> done = new Partial<>();
    try {
      for (String piece : pieces.of(name)) {
        read(piece).ifPresent(part -> done.merge(plan, part));
      }
    } catch (IOException e) {
      warnings.accept("cannot read the checkpoint: " + StoreException.reason(e));
    }
    return done;
  }

  /**
   * A value may be hundreds of megabytes, so a piece is streamed: once to check, once to decode.
   */
  private Optional<Partial<V>> read(String file) {
    try (InputStream checked = storage.open(file).orElse(null);
        InputStream decoded = storage.open(file).orElse(null)) {
      if (checked == null || decoded == null) {
        return Optional.empty(); // Another driver has finished the round and tidied up.
      }
      if (Arrays.equals(checked.readNBytes(Sha256.BYTES), digest(checked::transferTo))) {
        decoded.skipNBytes(Sha256.BYTES);
        return Optional.of(
            Partial.read(plan, new DataInputStream(new BufferedInputStream(decoded))));
      }
      storage.discard(file);
    } catch (IOException e) {
      // It stays, since the fault may pass.
    }
    warnings.accept("the piece " + file + " is damaged; its work will be done again");
    return Optional.empty();
  }

  /**
   * Saves a wave. If that fails the run goes on, and the wave is saved with the next one.
   *
   * @return whether all waves so far are saved
   */
  public boolean save(Partial<V> wave) {
    unsaved.merge(plan, wave);
    try {
      byte[] digest = digest(this::writeUnsaved);
      pieces.add(
          title,
          name,
          out -> {
            out.write(digest);
            writeUnsaved(out);
          });
      unsaved = new Partial<>();
      failing = false;
    } catch (IOException e) {
      if (!failing) {
        warnings.accept(
            "cannot save a checkpoint, and will try again: " + StoreException.reason(e));
      }
      failing = true;
    }
    return !failing;
  }

  private void writeUnsaved(OutputStream out) throws IOException {
    DataOutputStream data = new DataOutputStream(new BufferedOutputStream(out, BUFFER_BYTES));
    unsaved.write(plan, data);
    data.flush();
  }

  private byte[] digest(Storage.Content data) throws IOException {
    MessageDigest digest = Sha256.start();
    digest.update(identity);
    data.writeTo(new DigestOutputStream(OutputStream.nullOutputStream(), digest));
    return digest.digest();
  }
}
