package cavity.job;

import cavity.certificate.Certificate;
import cavity.input.ModelFile;
import cavity.interval.Enclosure;
import cavity.interval.Exact;
import cavity.interval.NumberReader;
import cavity.interval.Rational;
import cavity.interval.Real;
import cavity.lattice.Lattice;
import cavity.model.Conditions;
import cavity.model.Model;
import cavity.model.Models;
import cavity.model.Parameter;
import cavity.model.Weights;
import cavity.store.Identity;
import cavity.table.SpinPotentials;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;

/** Tells whether a certificate is a stored job's. It spells out its model, so it needs no id. */
record Provenance(Identity job) {
  boolean gave(Certificate certificate) {
    Model model = certificate.model();
    Lattice lattice = model.lattice();
    int point = certificate.point();
    return certificate.quantity().toString().equals(job.text("quantity"))
        && certificate.resolution().equals(job.text("resolution"))
        && job.allows(certificate.method(), certificate.depth())
        && job.hasPoint(point)
        && hasShape(certificate)
        && job.text("bonds").equals(lattice.isHypercubic() ? "" : lattice.definition())
        && lattice.name().equals(job.lattice())
        && model.name().equals(job.text("model"))
        && hasParameters(model, point)
        && (model.isCustom()
            ? hasWeights(model, point)
            : job.potentials(point).equals(SpinPotentials.cell(model)));
  }

  private boolean hasShape(Certificate certificate) {
    List<String> sides = new ArrayList<>();
    job.keys().path("shape").forEach(side -> sides.add(side.asText()));
    return sides.equals(certificate.shape().stream().map(Rational::toString).toList());
  }

  private boolean hasParameters(Model model, int point) {
    return Arrays.stream(Parameter.values())
        .filter(parameter -> parameter.isCertified(model))
        .allMatch(
            parameter ->
                job.parameter(point, parameter)
                    .equals(Objects.toString(model.parameters().get(parameter), "")));
  }

  private boolean hasWeights(Model model, int point) {
    // The job holds the weights of its first point, and a later one may have another μ.
    Map<Parameter, Exact> conditions = new TreeMap<>(model.parameters());
    conditions.put(Parameter.MU, mu(point).minus(mu(0)));
    Weights first = ModelFile.described(job.keys().path("hamiltonian"), model.lattice());
    Map<String, Exact> moves = SpinPotentials.read(job.potentials(point));
    SpinPotentials.read(job.potentials(0))
        .forEach((spin, mu) -> moves.merge(spin, mu, Exact::minus));
    Weights moved = Models.custom(model.lattice(), first, conditions, null).typed();
    Weights wanted = Conditions.withPotentials(moved, moves);
    Weights found = model.typed();
    return wanted.getClass() == found.getClass()
        && wanted.spins().equals(found.spins())
        && wanted.forbidden().equals(found.forbidden())
        && match(
            wanted.factors(model.lattice()), found.factors(model.lattice()), Provenance::agree);
  }

  private Exact mu(int point) {
    String text = job.parameter(point, Parameter.MU);
    return text.isEmpty() ? Rational.ZERO : NumberReader.printed().read(text);
  }

  private static <T> boolean match(List<T> one, List<T> other, BiPredicate<T, T> test) {
    return one.size() == other.size()
        && IntStream.range(0, one.size()).allMatch(i -> test.test(one.get(i), other.get(i)));
  }

  private static boolean agree(Weights.Factor one, Weights.Factor other) {
    return one.name().equals(other.name())
        && one.perSite().equals(other.perSite())
        && match(one.values(), other.values(), Provenance::agreeInDigits);
  }

  /** To more digits than any claim has. */
  private static boolean agreeInDigits(Exact one, Exact other) {
    if (one.equals(other) || one.isZero() || other.isZero()) {
      return one.equals(other);
    }
    Real difference =
        one.log().enclose(2 * Enclosure.DIGITS).minus(other.log().enclose(2 * Enclosure.DIGITS));
    return difference.signum() == 0;
  }
}
