package cavity.model;

import cavity.interval.Exact;
import cavity.interval.Rational;
import cavity.lattice.Lattice;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Spins on the sites, with a weight for each spin and for each pair of neighbours.
 *
 * @param bonds one matrix for all bonds, or one for each kind of bond
 * @param diagonal between diagonal neighbours on Z², if they interact
 */
public record SiteWeights(
    List<String> spins, List<Exact> single, List<Matrix> bonds, @Nullable Matrix diagonal)
    implements Weights {
  public SiteWeights {
    Shapes.checkSpins(spins, single);
    spins = List.copyOf(spins);
    bonds = bonds.stream().allMatch(bonds.get(0)::equals) ? List.of(bonds.get(0)) : bonds;
  }

  /** Nearest neighbours only, and all bonds alike. */
  public SiteWeights(List<String> spins, List<Exact> single, Matrix bond) {
    this(spins, single, List.of(bond), null);
  }

  public Matrix bond(int kind) {
    return bonds.get(bonds.size() == 1 ? 0 : kind);
  }

  /** Whether only nearest neighbours interact, and all bonds are alike. */
  public boolean isUniform() {
    return bonds.size() == 1 && diagonal == null;
  }

  /** Whether no bond has a direction. */
  public boolean isSymmetric() {
    return bonds.stream().allMatch(Matrix::isSymmetric);
  }

  @Override
  public SiteWeights withSingle(List<Exact> other) {
    return new SiteWeights(spins, other, bonds, diagonal);
  }

  @Override
  public List<Factor> factors(Lattice lattice) {
    List<Factor> factors = new ArrayList<>(List.of(new Factor("h", Rational.ONE, single)));
    for (int kind = 0; kind < bonds.size(); kind++) {
      Rational each = bonds.size() == 1 ? lattice.bondsPerSite() : lattice.bondsPerSite(kind);
      factors.add(new Factor("H", each, bond(kind).entries()));
    }
    if (diagonal != null) {
      factors.add(new Factor("diagonal_H", lattice.diagonalsPerSite(), diagonal.entries()));
    }
    return factors;
  }

  @Override
  public SiteWeights map(UnaryOperator<List<Exact>> change) {
    return new SiteWeights(
        spins,
        change.apply(single),
        bonds.stream().map(bond -> bond.map(change)).toList(),
        diagonal == null ? null : diagonal.map(change));
  }

  @Override
  public Map<String, Object> describe() {
    Map<String, Object> file = new LinkedHashMap<>();
    file.put("spins", spins);
    file.put(
        "H",
        bonds.size() == 1 ? bond(0).energies() : bonds.stream().map(Matrix::energies).toList());
    file.put("h", Energies.texts(single));
    if (diagonal != null) {
      file.put("diagonal_H", diagonal.energies());
    }
    return file;
  }
}
