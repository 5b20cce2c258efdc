package cavity.job;

import cavity.certificate.Certificate;
import cavity.certificate.CertificateReader;
import cavity.certificate.CertificateWriter;
import cavity.limit.Refusal;
import cavity.solve.Results;
import cavity.store.RunFolder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** The certificates of a run folder, a file for each. */
public final class StoredCertificates {
  private StoredCertificates() {}

  /** Adds those of the results that the folder lacks. */
  static void add(Results results, RunFolder folder) {
    List<Certificate> certificates = Certificate.of(results);
    Set<String> known = certificates.isEmpty() ? Set.of() : Set.copyOf(folder.certificates());
    for (Certificate certificate : certificates) {
      byte[] bytes = CertificateWriter.bytes(List.of(certificate));
      String name = CertificateWriter.name(certificate, bytes);
      if (!known.contains(name) || !Arrays.equals(bytes, folder.certificate(name))) {
        folder.addCertificate(name, bytes);
      }
    }
  }

  /**
   * All that it has. A file that cannot be read is passed to {@code unreadable}, with the reason.
   */
  public static List<Certificate> read(RunFolder folder, Consumer<String> unreadable) {
    List<Certificate> certificates = new ArrayList<>();
    for (String name : folder.certificates()) {
      try {
        certificates.addAll(CertificateReader.read(folder.certificate(name)));
      } catch (Refusal e) {
        unreadable.accept("certificates/" + name + ": " + e.getMessage());
      }
    }
    return certificates;
  }
}
