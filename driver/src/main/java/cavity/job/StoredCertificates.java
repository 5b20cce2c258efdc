package cavity.job;

import cavity.certificate.Certificate;
import cavity.certificate.CertificateReader;
import cavity.certificate.CertificateWriter;
import cavity.limit.Refusal;
import cavity.result.Results;
import cavity.store.Identity;
import cavity.store.JobFile;
import cavity.store.RunFolder;
import cavity.store.Stray;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * The certificates of a run folder, a file for each, by whose they are and whether they are whole.
 */
public final class StoredCertificates {
  /** The point, the method, the depth, and a digest of the content. */
  static final Pattern NAME =
      Pattern.compile("([0-9]{1,9})-([a-z]+)-([0-9]{1,9})-[0-9a-f]{8}\\.json");

  private final List<Certificate> own = new ArrayList<>();
  private final List<Stray> strays = new ArrayList<>();
  private final List<String> damaged = new ArrayList<>();
  private final Map<String, String> unreadable = new LinkedHashMap<>();

  /** Reads them all. */
  public StoredCertificates(RunFolder folder, JobFile job) {
    List<String> names = folder.certificates();
    List<Identity> others = names.isEmpty() ? List.of() : folder.otherJobs(job);
    for (String name : names) {
      byte[] bytes = folder.certificate(name);
      List<Certificate> certificates = List.of();
      try {
        certificates = CertificateReader.read(bytes);
      } catch (Refusal e) {
        unreadable.put(name, String.valueOf(e.getMessage()));
      }
      boolean isWhole =
          certificates.size() == 1
              && name.equals(CertificateWriter.name(certificates.get(0), bytes));
      if (!isWhole && NAME.matcher(name).matches()) {
        damaged.add(name);
      }
      for (Certificate certificate : certificates) {
        if (new Provenance(job.identity()).gave(certificate)) {
          own.add(certificate);
        } else if (isWhole) {
          strays.add(RunFolder.strayCertificate(owner(certificate, others), name));
        }
      }
    }
  }

  private static String owner(Certificate certificate, List<Identity> jobs) {
    return jobs.stream()
        .filter(job -> new Provenance(job).gave(certificate))
        .map(Identity::id)
        .findFirst()
        .orElse(Stray.UNKNOWN);
  }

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

  /** Those of the folder's job. They are read, and not yet checked. */
  public List<Certificate> own() {
    return own;
  }

  /** The files of other jobs. */
  public List<Stray> strays() {
    return strays;
  }

  /** The files that do not hold what their names say. */
  public List<String> damaged() {
    return damaged;
  }

  /** A line for each file that cannot be read, with the reason. */
  public List<String> unreadable() {
    return unreadable.entrySet().stream()
        .map(file -> "certificates/" + file.getKey() + ": " + file.getValue())
        .toList();
  }
}
