package cavity.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import cavity.plan.Partial;
import cavity.plan.Plan;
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
import java.util.Collection;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Collectors;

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
  private static final String FOLDER = "checkpoint";
  private static final String NAME = "[0-9a-f]{16}-[0-9a-f-]{36}\\.piece";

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
    this.identity = hash(identity);
    prefix = prefix(identity);
  }

  private static byte[] hash(String identity) {
    return Sha256.start().digest((REVISION + "\n" + identity).getBytes(UTF_8));
  }

  private static String prefix(String identity) {
    return HexFormat.of().formatHex(hash(identity), 0, 8);
  }

  /** All that the sound pieces hold. A damaged piece is dropped, with a warning. */
  public Partial<V> recover() {
    Partial<V> done = new Partial<>();
    try {
      for (String piece : pieces(storage, Set.of(prefix))) {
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
  private Optional<Partial<V>> read(String piece) {
    String file = FOLDER + "/" + piece;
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
    warnings.accept("the checkpoint piece " + piece + " is damaged; its work will be done again");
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
      storage.write(
          FOLDER + "/" + prefix + "-" + UUID.randomUUID() + ".piece",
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

  /** Deletes the pieces of the plans with these identities, and no others. */
  static void delete(Storage storage, Collection<String> identities) throws IOException {
    Set<String> prefixes = identities.stream().map(Checkpoint::prefix).collect(Collectors.toSet());
    for (String piece : pieces(storage, prefixes)) {
      storage.delete(FOLDER + "/" + piece);
    }
    if (!storage.isFile(FOLDER)) {
      storage.delete(FOLDER);
    }
  }

  private static List<String> pieces(Storage storage, Set<String> prefixes) throws IOException {
    return storage.list(FOLDER).stream()
        .filter(name -> prefixes.contains(name.split("-", 2)[0]) && name.matches(NAME))
        .toList();
  }
}
