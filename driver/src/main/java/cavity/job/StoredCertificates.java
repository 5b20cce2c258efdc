package cavity.job;

import cavity.certificate.Certificate;
import cavity.certificate.CertificateReader;
import cavity.certificate.CertificateWriter;
import cavity.input.ModelFile;
import cavity.interval.Enclosure;
import cavity.interval.Exact;
import cavity.interval.NumberReader;
import cavity.interval.Rational;
import cavity.interval.Real;
import cavity.lattice.Lattice;
import cavity.limit.Refusal;
import cavity.model.Model;
import cavity.model.Models;
import cavity.model.Parameter;
import cavity.model.Weights;
import cavity.solve.Results;
import cavity.store.JobFile;
import cavity.store.RunFolder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;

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
   * Whether a certificate has the weights of the stored job at its point. A table names a model by
   * its parameters alone, which do not tell two custom models apart.
   */
  public static boolean isOf(JobFile job, Certificate certificate) {
    Model model = certificate.model();
    if (!model.isCustom() || !job.text("job/model").equals(Model.CUSTOM)) {
      return model.name().equals(job.text("job/model"));
    }
    // The job holds the weights of its first point, and a later one may have another μ.
    Map<Parameter, Exact> conditions = new TreeMap<>(model.parameters());
    conditions.put(Parameter.MU, mu(job, certificate.point()).minus(mu(job, 0)));
    Lattice lattice = model.lattice();
    Weights first = ModelFile.described(job.part("job/hamiltonian"), lattice);
    List<Exact> own = values(model);
    List<Exact> jobs = values(Models.custom(lattice, first, conditions, null));
    return first.getClass() == model.typed().getClass()
        && own.size() == jobs.size()
        && IntStream.range(0, own.size()).allMatch(i -> agree(own.get(i), jobs.get(i)));
  }

  private static Exact mu(JobFile job, int point) {
    String text = job.text("job/parameters/" + point + "/mu");
    return text.isEmpty() ? Rational.ZERO : NumberReader.printed().read(text);
  }

  private static List<Exact> values(Model model) {
    return model.typed().factors(model.lattice()).stream()
        .flatMap(factor -> factor.values().stream())
        .toList();
  }

  /** To more digits than any claim has. */
  private static boolean agree(Exact one, Exact other) {
    if (one.isZero() || other.isZero()) {
      return one.equals(other);
    }
    Real difference =
        one.log().enclose(2 * Enclosure.DIGITS).minus(other.log().enclose(2 * Enclosure.DIGITS));
    return difference.signum() == 0;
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
