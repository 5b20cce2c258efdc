package cavity.store;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/**
 * The folder {@code copies}: files that never change, each named {@code SUBJECT-DIGEST-UNIQUE}. So
 * a copy vouches for itself and for its twin outside, and no driver can overwrite another's.
 */
record Copies(Storage storage) {
  static final String FOLDER = "copies";

  /** A file in the folder, by its name. */
  record Copy(String name) {
    String digest() {
      return name.split("-", -1)[1];
    }

    String file() {
      return FOLDER + "/" + name;
    }

    boolean matches(byte[] bytes) {
      return Sha256.hex(bytes).equals(digest());
    }
  }

  List<Copy> of(String subject) throws IOException {
    return storage.list(FOLDER).stream()
        .filter(name -> name.matches(subject + "-[0-9a-f]{64}-[0-9a-f]{8}"))
        .map(Copy::new)
        .toList();
  }

  /** Its bytes, sound or not; empty if another driver has just replaced it with a better one. */
  Optional<byte[]> read(Copy copy) throws IOException {
    return storage.read(copy.file());
  }

  /** A new name for these bytes. */
  static Copy name(String subject, byte[] bytes) {
    String unique = UUID.randomUUID().toString().substring(0, 8);
    return new Copy(subject + "-" + Sha256.hex(bytes) + "-" + unique);
  }

  Copy add(String subject, byte[] bytes) throws IOException {
    Copy copy = name(subject, bytes);
    storage.write(copy.file(), bytes);
    return copy;
  }

  void delete(Copy copy) throws IOException {
    storage.delete(copy.file());
  }
}
