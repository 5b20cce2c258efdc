package cavity.transfer.layers.check;

import static cavity.transfer.layers.check.Rounded.DIGITS;
import static cavity.transfer.layers.check.Rounded.number;

import cavity.interval.Enclosure;
import cavity.interval.Exact;
import cavity.interval.Real;
import cavity.method.Stages;
import cavity.model.EdgeWeights;
import cavity.model.Model;
import cavity.quantity.Witness;
import cavity.transfer.network.Channels;
import cavity.transfer.network.Measurements;
import cavity.transfer.spectrum.Ladder;
import cavity.transfer.spectrum.LeadingVector;
import cavity.transfer.spectrum.Rung;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * The proof of the surface pressure of monomer-dimer on Z³, as in docs/surface.md. On a torus of
 * area A, with the leading unit eigenvector φ of T, it is close to s_n = (1/A)·log ⟨b,φ⟩².
 */
public final class SlabCheck {
  private final int k;
  private final DimerMixing dimers;
  private final Tori tori;
  private final Map<Integer, Rung> ofOwn;
  private final Map<Integer, Rung> ofMixed;
  private final Optional<Real> mixedGrowth;

  private SlabCheck(Model model, Witness witness) {
    k = witness.number(Slab.LAYERS, 1, Slab.MAX_LAYERS);
    Witness ofPressure = ofPressure(witness);
    Channels own = channels(Slab.OWN, model, witness);
    Channels mixed = channels(Slab.MIXED, model, witness);
    tori = new LayersCheck(model, ofPressure).tori();
    dimers = (DimerMixing) new Lists(ofPressure).stack(model).mixing().orElseThrow();

    // The ladders start from the smallest torus: T gives ‖b_k‖², and ⟨b_k,ψ⟩ ≤ ‖b_k‖·‖ψ‖.
    Optional<Real> square = dimers.wall(Climb.SMALL, k);
    ofOwn = rungs(square, own);
    ofMixed =
        rungs(square.flatMap(its -> tori.smallSquare().map(its::times)).map(Real::sqrt), mixed);
    mixedGrowth = mixed.lower(Climb.SMALL);
  }

  /** What a witness proves, for monomer-dimer with a rate. Either end may be missing. */
  public static Enclosure surface(Model model, Witness witness) {
    SlabCheck check = new SlabCheck(model, witness);
    Real root = rootOfSpectrum(check.dimers.root().pow(2));
    Real rho = root.minus(number(1)).over(root.plus(number(1)));
    Enclosure rounded = Enclosure.EVERYTHING;
    for (int side = Climb.SMALL; side <= Climb.LAST_RING; side += 2) {
      Real tail = rho.top().pow(side).times(8).over(number(1).minus(rho));
      rounded = rounded.intersect(check.onTorus(side).plus(around(tail)));
    }
    Real shift = rootOfSpectrum(activity(model)).minus(root).times(2);
    return rounded.plus(around(shift)).trimmed();
  }

  static Witness ofPressure(Witness witness) {
    Map<String, List<BigInteger>> lists = new TreeMap<>(witness.lists());
    lists.remove(Slab.LAYERS);
    for (Slab slab : Slab.values()) {
      lists.keySet().removeIf(name -> name.matches("[ABC]" + slab.suffix()));
    }
    return new Witness(lists);
  }

  private Channels channels(Slab slab, Model model, Witness witness) {
    return new Channels(
        slab.network(model, ofPressure(witness), k),
        Lists.state(witness, slab.suffix()),
        /* exact= */ false,
        DIGITS,
        new Measurements(Stages.IN_PLACE));
  }

  private static Map<Integer, Rung> rungs(Optional<Real> torus, Channels channels) {
    return torus
        .map(bound -> List.of(Rung.ofTorus(Climb.SMALL, Climb.SMALL, bound)))
        .map(seeds -> Ladder.everyRing(seeds, channels.onRings(Climb.SMALL), Climb.LAST_RING))
        .orElse(Map.of());
  }

  /** Encloses s_n, by ⟨b_k,φ⟩ = Λᵏ·⟨b,φ⟩. */
  private Enclosure onTorus(int side) {
    Optional<LeadingVector> leading = tori.leading(side);
    Optional<Real> square = Climb.torus(ofOwn, side);
    Optional<Real> along =
        Tori.between(mixedGrowth, ofMixed, side)
            .flatMap(product -> tori.square(side).map(psi -> product.over(psi.sqrt())));
    if (leading.isEmpty() || square.isEmpty() || along.isEmpty()) {
      return Enclosure.EVERYTHING;
    }
    Real eigenvalue = leading.get().low().hull(leading.get().top());
    Real weight = leading.get().weight(along.get(), square.get()).over(eigenvalue.pow(2 * k));
    return Enclosure.ofLog(weight).map(end -> end.over((long) side * side));
  }

  /** The weight of a dimer against two monomers. */
  private static Real activity(Model model) {
    EdgeWeights weights = (EdgeWeights) model.weights();
    Exact end = weights.atSite(1, 0, 0, 0, 0, 0).over(weights.atSite(0, 0, 0, 0, 0, 0));
    return weights
        .single()
        .get(1)
        .over(weights.single().get(0))
        .times(end)
        .times(end)
        .enclose(DIGITS);
  }

  /** √(1 + 20λ), where 20 bounds the squares of the matching polynomial's roots. */
  private static Real rootOfSpectrum(Real activity) {
    return activity.times(20).plus(number(1)).sqrt();
  }

  private static Enclosure around(Real size) {
    return Enclosure.of(size.hull(size.negate()));
  }
}
