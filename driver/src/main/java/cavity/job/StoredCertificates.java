package cavity.job;

import cavity.certificate.Certificate;
import cavity.certificate.CertificateReader;
import cavity.certificate.CertificateWriter;
import cavity.certificate.Coverage;
import cavity.limit.Refusal;
import cavity.result.Results;
import cavity.store.Contents;
import cavity.store.Identity;
import cavity.store.JobFile;
import cavity.store.RunFolder;
import cavity.store.Stray;
import cavity.table.Line;
import cavity.table.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The certificates of a run folder, a file for each, by whose they are and whether they are whole.
 */
public final class StoredCertificates {
  /** The point, the method, the depth, and a digest of the content. */
  private static final Pattern NAME =
      Pattern.compile("([0-9]{1,9})-([a-z]+)-([0-9]{1,9})-[0-9a-f]{8}\\.json");

  private final List<Certificate> own = new ArrayList<>();
  private final Set<Source> whole = new HashSet<>();
  private final List<Stray> strays = new ArrayList<>();
  private final List<String> damaged = new ArrayList<>();
  private final Map<String, String> unreadable = new LinkedHashMap<>();

  /** The round that gave a certificate, and the point of the sweep that it is for. */
  record Source(int point, String method, int depth) {
    private static Optional<Source> ofFile(String name) {
      Matcher parts = NAME.matcher(name);
      return parts.matches()
          ? Optional.of(
              new Source(
                  Integer.parseInt(parts.group(1)),
                  parts.group(2),
                  Integer.parseInt(parts.group(3))))
          : Optional.empty();
    }

    private static Source ofRow(Line row) {
      return new Source(row.integer("point"), row.text("method"), row.integer("depth"));
    }

    private static Source ofEnd(Coverage.End end) {
      String[] round = end.source().split(" ", -1);
      return new Source(end.row().integer("point"), round[0], Integer.parseInt(round[1]));
    }
  }

  /** Reads them all. */
  public StoredCertificates(RunFolder folder, JobFile job) {
    List<String> names = folder.certificates();
    List<Identity> others = names.isEmpty() ? List.of() : folder.otherJobs(job);
    for (String name : names) {
      sort(name, folder.certificate(name), job.identity(), others);
    }
  }

  private void sort(String name, byte[] bytes, Identity job, List<Identity> others) {
    List<Certificate> all = List.of();
    try {
      all = CertificateReader.read(bytes);
    } catch (Refusal e) {
      unreadable.put(name, String.valueOf(e.getMessage()));
    }
    List<Certificate> its = all.stream().filter(new Provenance(job)::gave).toList();
    own.addAll(its);
    boolean isWhole = all.size() == 1 && name.equals(CertificateWriter.name(all.get(0), bytes));
    if (!isWhole && NAME.matcher(name).matches()) {
      damaged.add(name);
    } else if (its.size() < all.size()) {
      String keptAs = isWhole ? name : UUID.randomUUID() + "-" + name;
      strays.add(RunFolder.strayCertificate(owner(all.get(0), others), name, keptAs));
    } else {
      Source.ofFile(name).ifPresent(whole::add);
    }
  }

  private static String owner(Certificate certificate, List<Identity> jobs) {
    return jobs.stream()
        .filter(job -> new Provenance(job).gave(certificate))
        .map(Identity::id)
        .findFirst()
        .orElse(Stray.UNKNOWN);
  }

  /** Adds those of the results that the folder lacks, and returns the names of them all. */
  static List<String> add(Results results, RunFolder folder) {
    List<Certificate> certificates = Certificate.of(results);
    Set<String> known = certificates.isEmpty() ? Set.of() : Set.copyOf(folder.certificates());
    List<String> names = new ArrayList<>();
    for (Certificate certificate : certificates) {
      byte[] bytes = CertificateWriter.bytes(List.of(certificate));
      String name = CertificateWriter.name(certificate, bytes);
      if (!known.contains(name) || !Arrays.equals(bytes, folder.certificate(name))) {
        folder.addCertificate(name, bytes);
      }
      names.add(name);
    }
    return names;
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

  /** Those that gave an end of the bounds, and have no file at all. */
  private List<Source> missing(Table bounds) {
    Set<Source> known = new HashSet<>(whole);
    damaged.forEach(name -> Source.ofFile(name).ifPresent(known::add));
    return new Coverage(bounds, own)
        .uncovered().stream()
            .filter(Coverage.End::shouldBeCertified)
            .map(Source::ofEnd)
            .distinct()
            .filter(source -> !known.contains(source))
            .toList();
  }

  /** Those that are missing, and those of the job's rounds that are damaged. */
  List<Source> lost(Table bounds, Table rounds) {
    Set<Source> done = rounds.lines().stream().map(Source::ofRow).collect(Collectors.toSet());
    Stream<Source> broken =
        damaged.stream().flatMap(name -> Source.ofFile(name).stream()).filter(done::contains);
    return Stream.concat(missing(bounds).stream(), broken.filter(each -> !whole.contains(each)))
        .distinct()
        .toList();
  }

  /** A line for each file that is damaged, and for each round whose files are missing. */
  public List<String> faults(Table bounds) {
    return Stream.concat(
            damaged.stream().map(name -> "certificates/" + name + " is damaged"),
            missing(bounds).stream()
                .map(
                    each ->
                        "a certificate of " + each.method() + " " + each.depth() + " is missing"))
        .distinct()
        .map(fault -> fault + Contents.ADVICE)
        .toList();
  }

  /** A line for each file that cannot be read, with the reason. */
  public List<String> unreadable() {
    return unreadable.entrySet().stream()
        .map(file -> "certificates/" + file.getKey() + ": " + file.getValue())
        .toList();
  }
}
