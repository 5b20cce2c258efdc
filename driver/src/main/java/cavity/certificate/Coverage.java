package cavity.certificate;

import cavity.apriori.APriori;
import cavity.model.Model;
import cavity.model.Parameter;
import cavity.solve.Methods;
import cavity.table.Line;
import cavity.table.SpinPotentials;
import cavity.table.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Which ends of a table of bounds follow from some certificates. */
public final class Coverage {
  /** An end of a row, and the round that gave it. */
  public record End(Line row, boolean isLower) {
    public String source() {
      return row.text(isLower ? "lower_from" : "upper_from");
    }

    /** Whether its method writes certificates. */
    public boolean shouldBeCertified() {
      return Methods.certifying().stream()
          .anyMatch(method -> source().startsWith(method.name() + " "));
    }

    private boolean followsFrom(Certificate certificate) {
      Model model = certificate.model();
      return row.text("model").equals(model.name())
          && row.lattice().equals(model.lattice().name())
          && row.text("quantity").equals(certificate.quantity().toString())
          && row.text("resolution_exact").equals(certificate.resolution())
          && (model.isCustom() || row.text(SpinPotentials.KEY).equals(SpinPotentials.cell(model)))
          && Arrays.stream(Parameter.values())
              .filter(parameter -> parameter.isCertified(model))
              .allMatch(
                  parameter ->
                      row.parameter(parameter)
                          .equals(Objects.toString(model.parameters().get(parameter), "")))
          && certificate.claims().stream()
              .filter(claim -> Objects.equals(claim.spin(), row.get("spin")))
              .anyMatch(
                  claim ->
                      isLower
                          ? !row.bounds().isTighterBelow(claim.value())
                          : !row.bounds().isTighterAbove(claim.value()));
    }
  }

  private final Set<Certificate> needed = new LinkedHashSet<>();
  private final List<End> uncovered = new ArrayList<>();

  public Coverage(Table bounds, List<Certificate> certificates) {
    Map<Integer, List<Certificate>> byPoint =
        certificates.stream().collect(Collectors.groupingBy(Certificate::point));
    for (Line row : bounds.lines()) {
      for (End end : List.of(new End(row, true), new End(row, false))) {
        byPoint.getOrDefault(row.integer("point"), List.of()).stream()
            .filter(end::followsFrom)
            .findFirst()
            .ifPresentOrElse(needed::add, () -> uncovered.add(end));
      }
    }
    Set<Integer> served = needed.stream().map(Certificate::point).collect(Collectors.toSet());
    uncovered.stream()
        .filter(end -> end.source().equals(APriori.NAME))
        .map(end -> end.row().integer("point"))
        .filter(point -> !served.contains(point))
        .map(point -> byPoint.getOrDefault(point, List.of()))
        .flatMap(own -> own.stream().max(Comparator.comparingInt(Certificate::depth)).stream())
        .forEach(needed::add);
  }

  /**
   * The certificates that the table rests on; or a value's deepest, if the a priori bounds beat it.
   */
  public List<Certificate> needed() {
    return List.copyOf(needed);
  }

  /** The ends that no certificate gives. */
  public List<End> uncovered() {
    return uncovered;
  }

  /** A line on those ends, if there are any. */
  public Optional<String> remark() {
    String sources =
        uncovered.stream().map(End::source).distinct().limit(5).collect(Collectors.joining(", "));
    return uncovered.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "no certificate covers "
                + (uncovered.size() == 1 ? "one end" : uncovered.size() + " ends")
                + ", from "
                + sources);
  }
}
