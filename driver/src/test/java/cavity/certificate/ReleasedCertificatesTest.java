package cavity.certificate;

import static org.assertj.core.api.Assertions.assertThat;

import cavity.plan.Runner;
import cavity.quantity.Evidence;
import cavity.quantity.Findings;
import cavity.quantity.Problem;
import cavity.result.Results;
import cavity.solve.Effort;
import cavity.solve.Solver;
import cavity.transfer.corner.check.PhasesArgument;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Certificates of every kind, as version 1 was released with them. Never write them afresh. */
class ReleasedCertificatesTest {
  private static final Path FOLDER = Path.of("src/test/resources/released-certificates");

  private static final Set<String> LONG =
      Set.of("layers-classes.json", "layers-dimers-2.json", "layers-hard-core-2.json");

  /** Its search affords longer rings since they skip forbidden words. */
  private static final String RETUNED = "corner-faces.json";

  static List<String> all() throws IOException {
    try (Stream<Path> files = Files.list(FOLDER)) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    }
  }

  static Stream<String> quick() throws IOException {
    return all().stream().filter(name -> !LONG.contains(name));
  }

  static Stream<String> slow() {
    return LONG.stream().sorted();
  }

  @ParameterizedTest
  @MethodSource("quick")
  void itVerifies(String name) {
    assertThat(CertificateReader.read(FOLDER.resolve(name)))
        .isNotEmpty()
        .allSatisfy(certificate -> assertThat(certificate.fault()).isEmpty());
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource("slow")
  void aLargeOneVerifies(String name) {
    itVerifies(name);
  }

  /**
   * A search may be retuned, and then finds other bits. This test tells that from a change that was
   * meant to move nothing. A round that now finds several phases must be narrower.
   */
  @Tag("slow")
  @ParameterizedTest
  @MethodSource("all")
  void itsRoundStillHasTheSameBits(String name) {
    for (Certificate released : CertificateReader.read(FOLDER.resolve(name))) {
      Problem problem = Problem.of(released.quantity(), List.of(released.model()));
      Effort effort = Effort.atDepth(problem, released.method(), released.depth());
      Results results = new Results(problem);
      new Solver(problem, effort, Runner.inProcess()).solve(results);
      Findings found = results.best().get(0).narrowest().findings();
      if (name.equals(RETUNED)) {
        assertThat(released.claims().get(0).value().contains(found.value())).isTrue();
        continue;
      }
      if (released.method().equals("corner")
          && found.evidence().stream().map(Evidence::witness).anyMatch(PhasesArgument::suits)) {
        assertThat(found.value().meets(released.claims().get(0).value())).isTrue();
        assertThat(found.value().width()).isLessThan(released.claims().get(0).value().width());
        continue;
      }
      assertThat(found.bounds().stream().map(Findings.Bound::value))
          .isEqualTo(released.claims().stream().map(Findings.Bound::value).toList());
      assertThat(found.evidence().stream().map(Evidence::witness)).isEqualTo(released.witnesses());
    }
  }
}
