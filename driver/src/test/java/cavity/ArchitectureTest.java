package cavity;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("cavity");

  /** A package may use only those before it. The core ends with the library, "cavity". */
  private static final List<String> ORDER =
      Stream.of(
              ".limit",
              ".interval",
              ".plan",
              ".lattice",
              ".model",
              ".quantity",
              ".apriori",
              ".method",
              ".result",
              ".sweep",
              ".finite",
              ".finite.exact",
              ".marginal",
              ".marginal.grid",
              ".marginal.walk",
              ".marginal.tree.gas",
              ".marginal.tree.spin",
              ".marginal.tree.graph",
              ".marginal.tree.finite",
              ".marginal.tree",
              ".marginal.series",
              ".marginal.window",
              ".transfer",
              ".transfer.matrix",
              ".transfer.spectrum",
              ".transfer.network",
              ".transfer.corner.check",
              ".transfer.wall.check",
              ".transfer.layers.check",
              ".transfer.cylinder.check",
              ".transfer.search",
              ".transfer.wall",
              ".transfer.corner",
              ".transfer.layers",
              ".transfer.helix",
              ".transfer.cylinder",
              ".solve",
              "",
              ".input.graph",
              ".input",
              ".table",
              ".certificate",
              ".print",
              ".store",
              ".spark",
              ".job",
              ".paper",
              ".plot",
              ".cli")
          .map(name -> "cavity" + name)
          .toList();

  private static final String[] METHODS = {
    "cavity.finite.exact",
    "cavity.marginal.tree..",
    "cavity.marginal.series",
    "cavity.marginal.window",
    "cavity.transfer.[corner|wall]..",
    "cavity.transfer.layers..",
    "cavity.transfer.cylinder..",
    "cavity.transfer.helix"
  };

  @Test
  void dependenciesPointOneWay() {
    classes().should().resideInAnyPackage(ORDER.toArray(String[]::new)).check(PRODUCT);
    slices().matching("cavity.(*)").should().beFreeOfCycles().check(PRODUCT);
    for (int i = 0; i < ORDER.size() - 1; i++) {
      noClasses()
          .that()
          .resideInAPackage(ORDER.get(i))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(ORDER.subList(i + 1, ORDER.size()).toArray(String[]::new))
          .allowEmptyShould(true)
          .check(PRODUCT);
    }
  }

  @Test
  void theCoreNeedsOnlyTheJdk() {
    classes()
        .that()
        .resideInAnyPackage(ORDER.subList(0, ORDER.indexOf("cavity") + 1).toArray(String[]::new))
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage("cavity..", "java..", "jdk..", "org.jspecify..", "")
        .check(PRODUCT);
  }

  @Test
  void onlyTheSolverKnowsAMethodByName() {
    for (String method : METHODS) {
      noClasses()
          .that()
          .resideOutsideOfPackages(method, "cavity.solve")
          .should()
          .dependOnClassesThat()
          .resideInAPackage(method)
          .check(PRODUCT);
    }
  }

  /** So retuning a search can never fail a released certificate. */
  @Test
  void noCheckUsesASearch() {
    String[] checks = {
      "cavity.transfer..check",
      "cavity.transfer.network",
      "cavity.transfer.spectrum",
      "cavity.transfer.matrix"
    };
    noClasses()
        .that()
        .resideInAnyPackage(checks)
        .should()
        .dependOnClassesThat(
            resideInAnyPackage("cavity.transfer..", "cavity.solve")
                .and(not(resideInAnyPackage(checks))))
        .check(PRODUCT);
    noClasses()
        .that()
        .resideInAnyPackage(checks)
        .and()
        .doNotHaveSimpleName("Basis")
        .should()
        .dependOnClassesThat()
        .haveSimpleName("Basis")
        .check(PRODUCT);
    noClasses()
        .that()
        .haveNameMatching(".*helix[.](GrowthBound|.*Chain)")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(".*helix[.](Iteration|Sketch)")
        .check(PRODUCT);
  }

  @Test
  void noTwoClassesShareAName() {
    assertThat(
            PRODUCT.stream()
                .filter(JavaClass::isTopLevelClass)
                .map(JavaClass::getSimpleName)
                .filter(name -> !name.equals("package-info")))
        .doesNotHaveDuplicates();
  }

  @Test
  void theTwoFamiliesKnowNothingOfEachOther() {
    noClasses()
        .that()
        .resideInAPackage("cavity.transfer..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("cavity.marginal..")
        .check(PRODUCT);
  }

  @Test
  void sparkStaysInItsPackageAndKnowsNoModel() {
    noClasses()
        .that()
        .resideOutsideOfPackage("cavity.spark")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.apache.spark..")
        .check(PRODUCT);
    noClasses()
        .that()
        .resideInAPackage("cavity.spark")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("cavity.model", "scala.collection..")
        .check(PRODUCT);
  }
}
