package cavity.model;

import cavity.interval.Exact;
import cavity.interval.NumberReader;
import cavity.interval.Rational;
import cavity.lattice.Lattice;
import cavity.limit.Refusal;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads weights from the keys of a model file, whose values are texts or numbers in nested lists.
 * It undoes {@link Weights#describe}.
 */
public final class Description {
  /** A table that may be given as energies or as Boltzmann weights, and its two keys. */
  private enum Table {
    PAIRS("H", "weights"),
    SINGLE("h", "site_weights"),
    DIAGONAL("diagonal_H", "diagonal_weights");

    private final String energies;
    private final String weights;

    Table(String energies, String weights) {
      this.energies = energies;
      this.weights = weights;
    }
  }

  private static final String VERTEX = "vertex_weights";

  private static final List<String> KEYS =
      List.of(
          "spins",
          "H",
          "h",
          "weights",
          "site_weights",
          "diagonal_H",
          "diagonal_weights",
          Blocks.KEY,
          "on",
          VERTEX,
          "comment");

  private final Map<String, Entry> entries = new HashMap<>();
  private final Lattice lattice;
  private final NumberReader numbers;
  private final Consumer<String> warn;
  private final List<String> spins;

  /** The lattice's, in a user's file. Printed weights have a matrix for each bond. */
  private final List<Integer> labels;

  private Description(
      Map<String, ?> typed,
      Lattice lattice,
      List<Integer> labels,
      NumberReader numbers,
      Consumer<String> warn) {
    this.lattice = lattice.whole();
    this.labels = labels;
    this.numbers = numbers;
    this.warn = warn;
    typed.forEach(this::put);
    spins = entry("spins").perSpin().stream().map(Entry::text).toList();
  }

  /** The weights that a user describes. What is allowed but may be a slip goes to {@code warn}. */
  public static Weights typed(Map<String, ?> entries, Lattice lattice, Consumer<String> warn) {
    return new Description(entries, lattice, lattice.whole().labels(), NumberReader.typed(), warn)
        .weights();
  }

  /** The weights that {@link Weights#describe} gave these entries for. */
  public static Weights printed(Map<String, ?> entries, Lattice lattice) {
    return new Description(entries, lattice, List.of(), NumberReader.printed(), warning -> {})
        .weights();
  }

  /** Letter case tells H from h, and nothing else. */
  private void put(String typed, @Nullable Object value) {
    String word = typed.strip().replaceAll("[- ]", "_");
    Optional<String> key =
        KEYS.stream()
            .filter(known -> known.length() > 1 ? known.equalsIgnoreCase(word) : known.equals(word))
            .findFirst();
    if (key.isEmpty() || entries.put(key.get(), new Entry(key.get(), value)) != null) {
      throw new Refusal(
          "the key "
              + Refusal.quote(typed)
              + " is unknown or repeated; the keys are "
              + String.join(", ", KEYS));
    }
  }

  private Entry entry(String key) {
    return entries.getOrDefault(key, new Entry(key, null));
  }

  private Optional<Entry> entry(Table table) {
    if (entries.containsKey(table.energies) && entries.containsKey(table.weights)) {
      throw new Refusal("give " + table.energies + " or " + table.weights + ", not both");
    }
    return Optional.ofNullable(entries.getOrDefault(table.energies, entries.get(table.weights)));
  }

  private Weights weights() {
    List<Exact> single =
        entry(Table.SINGLE)
            .map(entry -> row(entry, Table.SINGLE))
            .orElse(Collections.nCopies(spins.size(), Rational.ONE));
    Shapes.checkLength(entry(Table.SINGLE).map(Entry::name).orElse("h"), single, spins.size());
    String place = entries.containsKey("on") ? entry("on").text() : "sites";
    return switch (place.strip().toLowerCase(Locale.ROOT)) {
      case "sites", "site", "vertices" -> onSites(single);
      case "edges", "edge", "bonds" -> onEdges(single);
      default -> throw new Refusal("on must be sites or edges, not " + Refusal.quote(place));
    };
  }

  private Weights onSites(List<Exact> single) {
    if (entries.containsKey(VERTEX)) {
      throw new Refusal(VERTEX + " is for spins on edges, so add \"on\": \"edges\"");
    }
    if (!entries.containsKey(Blocks.KEY)
        && Stream.of(Table.values()).allMatch(table -> entry(table).isEmpty())) {
      throw new Refusal("H is missing; give the energies H or h, or weights, or forbidden");
    }
    Optional<Entry> diagonal = entry(Table.DIAGONAL);
    if (diagonal.isPresent() && !lattice.equals(Lattice.hypercubic(2))) {
      throw new Refusal(diagonal.get().name() + " is for Z^2, not for " + lattice);
    }
    return withPatterns(
        new SiteWeights(
            spins,
            single,
            entry(Table.PAIRS).map(this::bonds).orElse(List.of(neutral())),
            diagonal.map(entry -> symmetric(entry, Table.DIAGONAL)).orElse(null)));
  }

  private Weights withPatterns(SiteWeights pairs) {
    List<Block> forbidden =
        entries.containsKey(Blocks.KEY)
            ? Blocks.read(entry(Blocks.KEY), spins, lattice)
            : List.of();
    if (forbidden.isEmpty() && pairs.isSymmetric()) {
      return pairs;
    }
    PatternWeights weights = new PatternWeights(pairs, forbidden);
    if (Existence.of(weights, lattice) == Existence.REFUTED) {
      throw new Refusal(
          "the model has no configuration, since what it allows cannot fill " + lattice);
    }
    return weights;
  }

  /** The matrix of spins that do not feel each other. */
  private Matrix neutral() {
    return Matrix.of(spins.size(), (a, b) -> Rational.ONE);
  }

  private List<Matrix> bonds(Entry pairs) {
    boolean isList = pairs.rank() > 2;
    List<Entry> bonds = isList ? pairs.parts() : List.of(pairs);
    int kinds = labels.isEmpty() ? lattice.kinds() : Set.copyOf(labels).size();
    if (isList && bonds.size() != kinds) {
      String each = labels.isEmpty() ? "bond in a cell of " : "kind of bond of ";
      throw new Refusal(
          pairs.name()
              + " must be one matrix, or "
              + kinds
              + ", one for each "
              + (lattice.isHypercubic() ? "axis of " : each)
              + lattice
              + ", not "
              + bonds.size());
    }
    List<Matrix> matrices = matrices(bonds, Table.PAIRS, /* directed= */ lattice.dim() == 1);
    return isList && !labels.isEmpty() ? labels.stream().map(matrices::get).toList() : matrices;
  }

  private Weights onEdges(List<Exact> single) {
    if (entries.containsKey(Blocks.KEY)) {
      throw new Refusal(Blocks.KEY + " is for spins on sites");
    }
    Optional<Entry> pairs = entry(Table.PAIRS);
    if (entry(Table.DIAGONAL).isPresent() || pairs.map(Entry::rank).orElse(0) > 2) {
      throw new Refusal("spins on edges take one matrix, for all edges that share a site");
    }
    if (pairs.isEmpty() && entry(Table.SINGLE).isEmpty() && !entries.containsKey(VERTEX)) {
      throw new Refusal("spins on edges need H, h, weights or " + VERTEX);
    }
    return new EdgeWeights(
        spins,
        single,
        pairs.map(entry -> symmetric(entry, Table.PAIRS)).orElse(neutral()),
        entries.containsKey(VERTEX) ? vertexWeights() : List.of());
  }

  private List<Exact> vertexWeights() {
    List<Entry> parts = entry(VERTEX).parts();
    int most = lattice.maxDegree();
    if (spins.size() != 2) {
      throw new Refusal(VERTEX + " needs two spins, not " + spins.size());
    }
    if (parts.size() != most + 1) {
      throw new Refusal(
          String.format(
              Locale.ROOT,
              "%s must have %d entries on %s, for 0 to %d edges with the second spin, not %d",
              VERTEX,
              most + 1,
              lattice,
              most,
              parts.size()));
    }
    return parts.stream().map(part -> weight(part, false)).toList();
  }

  private Matrix symmetric(Entry entry, Table table) {
    return matrices(List.of(entry), table, /* directed= */ false).get(0);
  }

  private Matrix matrix(Entry entry, Table table, boolean directed) {
    List<List<Exact>> rows = entry.perSpin().stream().map(row -> row(row, table)).toList();
    Matrix matrix = Matrix.checked(entry.name(), spins.size(), rows);
    boolean isEnergy = entries.containsKey(table.energies);
    return directed
        ? matrix
        : matrix.symmetric(entry.name(), isEnergy ? Energies::text : Exact::toString);
  }

  private List<Matrix> matrices(List<Entry> parts, Table table, boolean directed) {
    boolean isEnergy = entries.containsKey(table.energies);
    List<Matrix> matrices = parts.stream().map(part -> matrix(part, table, directed)).toList();
    Set<String> energies =
        matrices.stream()
            .flatMap(matrix -> matrix.entries().stream())
            .map(Energies::text)
            .collect(Collectors.toSet());
    if (isEnergy && energies.equals(Set.of("0", "1"))) {
      warn.accept(
          table.energies
              + " holds energies, so a 0 allows a pair and a 1 only makes it rarer; a 0/1 matrix of allowed pairs goes under the key "
              + table.weights);
    }
    return matrices;
  }

  private List<Exact> row(Entry row, Table table) {
    boolean isEnergy = entries.containsKey(table.energies);
    return row.perSpin().stream().map(part -> weight(part, isEnergy)).toList();
  }

  private Exact weight(Entry entry, boolean isEnergy) {
    String text = entry.text();
    return Refusal.about(
        entry.name(),
        () -> {
          Exact weight = isEnergy ? Energies.weight(text, numbers) : numbers.read(text);
          if (!isEnergy && weight.signum() < 0) {
            throw new Refusal("a weight is exp(-energy), so it cannot be " + Refusal.quote(text));
          }
          return weight;
        });
  }
}
