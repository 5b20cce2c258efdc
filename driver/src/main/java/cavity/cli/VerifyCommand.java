package cavity.cli;

import cavity.certificate.Certificate;
import cavity.certificate.CertificateReader;
import cavity.certificate.Coverage;
import cavity.interval.Exact;
import cavity.job.Activity;
import cavity.job.StoredCertificates;
import cavity.lattice.Lattice;
import cavity.lattice.Lattices;
import cavity.limit.Refusal;
import cavity.model.Model;
import cavity.model.Parameter;
import cavity.print.Layout;
import cavity.print.Subject;
import cavity.print.Terminal;
import cavity.print.Units;
import cavity.quantity.Findings;
import cavity.quantity.Quantity;
import cavity.solve.Methods;
import cavity.store.Contents;
import cavity.store.RunFolder;
import cavity.table.Table;
import cavity.table.TableName;
import java.io.File;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "verify",
    description = "Check certificates again, with no search and no Spark.",
    footer = {"", "Exit codes: 0 all hold, 1 one does not, 2 there is none or it cannot be read."})
final class VerifyCommand implements Verb {
  @Parameters(
      paramLabel = "RUN-OR-FILE",
      description = "A run folder, or a file that --certificate wrote.")
  String source = "";

  @Mixin VerboseOption verbose = new VerboseOption();

  @Override
  public int run(Terminal terminal, List<String> arguments) {
    boolean holds =
        Refusal.about(
            source,
            () ->
                new File(source).isFile()
                    ? check(CertificateReader.read(Path.of(source)), terminal)
                    : checkRun(terminal));
    return holds ? ExitCode.DONE : ExitCode.FAILED;
  }

  /**
   * The run's table must follow from the certificates, wherever it names a method that has them.
   */
  private boolean checkRun(Terminal terminal) {
    if (source.toLowerCase(Locale.ROOT).endsWith(".json") && !new File(source).exists()) {
      throw new Refusal("there is no such file");
    }
    RunFolder folder = new RunFolder(source, terminal::warn);
    Contents run = folder.contents();
    StoredCertificates stored = new StoredCertificates(folder, run.job());
    if (!stored.unreadable().isEmpty()) {
      String advice = stored.damaged().isEmpty() ? "" : Contents.ADVICE;
      throw new Refusal(stored.unreadable().get(0) + advice);
    }
    Table bounds = run.get(TableName.BOUNDS);
    List<String> faults = stored.faults(bounds);
    if (folder.certificates().isEmpty()) {
      throw new Refusal(
          "it has no certificates; "
              + (faults.isEmpty()
                  ? "they come only from " + Methods.namesOfCertifying()
                  : "run the job's command again to restore them"));
    }
    faults.forEach(folder::warn);
    folder.mention(stored.strays());
    Coverage coverage = new Coverage(bounds, stored.own());
    boolean holds = check(stored.own(), terminal) && !stored.own().isEmpty();
    coverage
        .remark()
        .ifPresent(
            remark -> Layout.paragraph("In the run's table, " + remark + ".", terminal.out()));
    return holds && coverage.uncovered().stream().noneMatch(Coverage.End::shouldBeCertified);
  }

  private static boolean check(List<Certificate> certificates, Terminal terminal) {
    Activity activity = new Activity(terminal);
    int faults = 0;
    for (Certificate certificate : certificates) {
      Optional<String> fault = activity.during("checking", certificate::fault);
      print(certificate, fault, terminal.out());
      faults += fault.isPresent() ? 1 : 0;
    }
    if (certificates.size() > 1) {
      terminal
          .out()
          .println(
              faults == 0
                  ? "All " + certificates.size() + " certificates hold."
                  : "Not proven: " + faults + " of " + certificates.size() + " certificates.");
    }
    return faults == 0;
  }

  private static void print(Certificate certificate, Optional<String> fault, PrintWriter out) {
    Quantity quantity = certificate.quantity();
    String heading =
        subject(certificate.model())
            + ": "
            + Units.NATS.label(quantity.toString())
            + scope(certificate);
    if (fault.isPresent()) {
      Layout.paragraph("NOT PROVEN: " + heading + ": " + fault.get(), out);
    } else {
      for (Findings.Bound claim : certificate.claims()) {
        Layout.paragraph(
            "Proven: " + heading + (claim.spin() == null ? "" : ", spin " + spin(claim.spin())),
            out);
        Layout.ends(claim.value(), out);
      }
    }
    out.flush();
  }

  /** Of what the quantity is proven. */
  private static String scope(Certificate certificate) {
    return switch (certificate.quantity()) {
      case DENSITY, ENERGY, ENTROPY, MAGNETISATION -> " in every equilibrium state";
      case HEAT_CAPACITY -> " at the resolution " + certificate.resolution();
      case SURFACE ->
          (certificate.model().dim() == 2 ? ", of strips" : ", of slabs")
              + " weighted as in a box with the sides "
              + certificate.shape();
      default -> "";
    };
  }

  /** All that defines a model. The λ that goes with a monomer activity is no part of it. */
  private static String subject(Model model) {
    StringBuilder subject = new StringBuilder(Subject.of(model.name(), lattice(model.lattice())));
    Map<Parameter, Exact> parameters = new TreeMap<>(model.parameters());
    if (parameters.containsKey(Parameter.MONOMER_ACTIVITY)) {
      parameters.remove(Parameter.LAMBDA);
    }
    parameters.forEach(
        (parameter, value) -> subject.append(", ").append(parameter).append(' ').append(value));
    model
        .potentials()
        .forEach((spin, mu) -> subject.append(", mu ").append(spin(spin)).append('=').append(mu));
    if (model.isCustom()) {
      Map<String, Object> energies = new LinkedHashMap<>(model.typed().describe());
      energies.put("spins", model.typed().spins().stream().map(VerifyCommand::spin).toList());
      subject.append(", ").append(energies);
    }
    return subject.toString();
  }

  /** A name stands alone only for the very lattice that has it here. */
  private static String lattice(Lattice lattice) {
    return lattice.isHypercubic() || Lattices.OTHERS.contains(lattice)
        ? lattice.name()
        : "a lattice called " + spin(lattice.name()) + " (" + lattice.definition() + ")";
  }

  /** A name that is no plain word is quoted, so that it cannot pass for more of the model. */
  private static String spin(String name) {
    return name.matches("[-+.\\w]+") ? name : '"' + name.replaceAll("[\"\\\\]", "\\\\$0") + '"';
  }
}
