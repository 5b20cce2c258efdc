import static java.math.RoundingMode.CEILING;
import static java.math.RoundingMode.FLOOR;
import static java.math.RoundingMode.HALF_EVEN;
import static java.math.RoundingMode.UNNECESSARY;
import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.io.PrintStream;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * Proves the claims in certificates of the corner and cylinder methods: {@code java Check.java
 * FILE}. The exit code is 0 if all is proved, 1 if a claim is not, and 2 if the file is declined.
 *
 * <p>It follows certificates.md in docs, and the proofs that it links to, and quotes their
 * headings. It has these parts:
 *
 * <ol>
 *   <li>Claims: each quantity from pressures.
 *   <li>The check: the steps that lead from a witness to a pressure.
 *   <li>The lemmas.
 *   <li>The sums: channels, their powers, vectors on a ring, and chains.
 *   <li>The witness.
 *   <li>From a model to a network.
 *   <li>Arithmetic: exact matrices, and intervals that are rounded outward.
 *   <li>Reading JSON and numbers.
 * </ol>
 */
@SuppressWarnings("DefaultPackage") // It runs from this one file.
public final class Check {
  private static final int MAX_BYTES = 128 << 20;
  private static final double MAX_ENTRIES = 1 << 25;
  private static final double MAX_MULTIPLY_ADDS = 4e12;
  private static final String FRACTION = "[1-9]\\d{0,99}/[1-9]\\d{0,99}";

  private Check() {}

  public static void main(String[] args) {
    System.exit(run(System.out, args));
  }

  static int run(PrintStream out, String... args) {
    try {
      require(args.length == 1, "give one file: java checker/Check.java FILE");
      Json file = read(Path.of(args[0]));
      file.get("format").matching("cavity certificates");
      require(Set.of(1, 2).contains(file.get("version").whole()), "this version is not covered");
      file.allowOnly("format", "version", "certificates");
      for (Json certificate : file.get("certificates").items(1, Integer.MAX_VALUE)) {
        prove(certificate, out);
      }
      return 0;
    } catch (Refusal refusal) {
      out.println(refusal.getMessage());
      return refusal.exitCode;
    } catch (IOException e) {
      out.println("Declined: cannot read UTF-8 text: " + e);
    } catch (ArithmeticException e) {
      out.println("Declined: a number is past the limit");
    } catch (OutOfMemoryError e) {
      out.println("Declined: it needs more memory, which java -Xmx gives");
    }
    return 2;
  }

  private static Json read(Path file) throws IOException {
    require(Files.size(file) <= MAX_BYTES, "the file is past the limit of 128 MB");
    return new JsonReader(Files.readString(file).replaceFirst("^\\uFEFF", "")).document();
  }

  /** The end of a run that did not prove all. */
  static final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    final int exitCode;

    private Refusal(int exitCode, String message) {
      super(message);
      this.exitCode = exitCode;
    }

    static Refusal notProved(String reason) {
      return new Refusal(1, "Not proved: " + reason);
    }

    static Refusal declined(String reason) {
      return new Refusal(2, "Declined: " + reason);
    }
  }

  static void require(boolean condition, String otherwise) {
    if (!condition) {
      throw Refusal.declined(otherwise);
    }
  }

  static <T> List<T> listOf(int size, IntFunction<T> item) {
    return IntStream.range(0, size).mapToObj(item).toList();
  }

  static Real sum(int terms, IntFunction<Real> term) {
    return listOf(terms, term).stream().reduce(Real.ZERO, Real::plus);
  }

  // ---- 1. Claims ----

  /**
   * An interval that is proved to hold a quantity.
   *
   * @param spin the one that a claim must name, if any
   * @param words what the quantity is called in print
   */
  record Bound(Optional<String> spin, String words, Ends value) {
    Bound(String words, Ends value) {
      this(Optional.empty(), words, value);
    }

    Bound(String words, Real value) {
      this(words, Ends.of(value));
    }
  }

  /** Prints the claims of one certificate, once all of them are proved. */
  static void prove(Json certificate, PrintStream out) {
    certificate.allowOnly(
        "model", "quantity", "claims", "method", "depth", "point", "step", "shape", "witnesses");
    boolean isCorner = certificate.get("method").matching("corner|cylinder").equals("corner");
    for (String label : List.of("depth", "point")) {
      require(certificate.get(label).whole() >= 0, label + " is negative");
    }
    Model model = Model.read(certificate.get("model"));
    Lattice lattice = model.typed.lattice;
    require(
        !isCorner || lattice.isPlane(),
        "the corner method on " + lattice.title + " is not covered");
    List<Claim> claims =
        certificate.get("claims").items(1, Integer.MAX_VALUE).stream().map(Claim::read).toList();
    Json quantity = certificate.get("quantity");
    boolean isSurface = quantity.text().equals("surface");
    require(certificate.has("shape") == isSurface, "a shape goes with surface, and only so");
    require(isCorner || !isSurface, "the surface pressure by cylinders is not covered");
    Function<Json, Witness> reader =
        isCorner ? Witness::ofCorners : lists -> Witness.ofCylinders(lists, lattice);
    List<Bound> bounds =
        isSurface
            ? List.of(surface(model, certificate))
            : Quantities.read(model, certificate, reader).bounds(quantity);
    List<String> proved = claims.stream().map(claim -> claim.proveFrom(bounds, model)).toList();
    out.println("Proved: on " + lattice.title + " the model " + model.title);
    proved.forEach(out::print);
  }

  private static Bound surface(Model model, Json certificate) {
    require(!certificate.has("step"), "a step goes with secants, and only so");
    Json shape = certificate.get("shape");
    List<Real> sides =
        shape.items(2, 2).stream()
            .map(side -> NumberReader.value(side.matching(FRACTION)))
            .toList();
    Walls witness = Walls.read(certificate.get("witnesses").onlyItem());
    return new Bound(
        "over strips, for the shape " + shape + ", a surface pressure",
        SurfaceProof.of(model, witness).surfacePressure(sides));
  }

  /** The ends are kept as text, so that what is printed is what was compared. */
  record Claim(Optional<String> spin, String lower, String upper) {
    private static final String DECIMAL = "-?\\d{1,100}(\\.\\d{1,400})?([eE][-+]?\\d{1,3})?";

    static Claim read(Json claim) {
      claim.allowOnly("spin", "lower", "upper");
      return new Claim(
          claim.find("spin").map(Json::text),
          claim.get("lower").matching("-Infinity|" + DECIMAL),
          claim.get("upper").matching("Infinity|" + DECIMAL));
    }

    /** The claim in words, if it contains the bound on its quantity. */
    String proveFrom(List<Bound> bounds, Model model) {
      Bound bound =
          bounds.stream()
              .filter(each -> each.spin.equals(spin))
              .findFirst()
              .orElseThrow(() -> Refusal.notProved("a claim does not name the model's spins"));
      Ends value = bound.value;
      boolean below =
          lower.equals("-Infinity")
              || value.lo.filter(lo -> new BigDecimal(lower).compareTo(lo) <= 0).isPresent();
      boolean above =
          upper.equals("Infinity")
              || value.hi.filter(hi -> new BigDecimal(upper).compareTo(hi) >= 0).isPresent();
      if (!below || !above) {
        throw Refusal.notProved("the witness gives only " + value + " for " + model.title);
      }
      return "has %s of%n  at least %s%n  at most  %s%n".formatted(bound.words, lower, upper);
    }
  }

  /**
   * The quantities of a model, as "Secants" in certificates.md has them.
   *
   * @param witnesses that of the model itself, and then a pair for each secant
   * @param step the tilt of the secants, if there are any
   */
  record Quantities(Model model, List<Witness> witnesses, Optional<String> step) {
    private static final String IN_EQUILIBRIUM = "in every equilibrium state ";

    static Quantities read(Model model, Json certificate, Function<Json, Witness> reader) {
      List<Json> witnesses = certificate.get("witnesses").items(1, 1 + 2 * Model.MAX_SPINS);
      Optional<String> step = certificate.find("step").map(text -> text.matching(FRACTION));
      require(step.isPresent() == (witnesses.size() > 1), "a step goes with secants, and only so");
      return new Quantities(model, witnesses.stream().map(reader).toList(), step);
    }

    List<Bound> bounds(Json quantity) {
      return switch (quantity.text()) {
        case "pressure" -> List.of(new Bound("a pressure, lim log Z / sites,", own(0)));
        case "density" -> model.isGas ? List.of(gasDensity()) : spinDensities();
        case "energy" -> List.of(new Bound(IN_EQUILIBRIUM + "an energy per site", energy()));
        case "entropy" -> List.of(new Bound(IN_EQUILIBRIUM + "an entropy per site", entropy()));
        case "magnetisation" ->
            List.of(new Bound(IN_EQUILIBRIUM + "a magnetisation", magnetisation()));
        case "free-energy" -> List.of(new Bound("a free energy per site", freeEnergy()));
        case "heat-capacity" -> List.of(heatCapacity());
        default -> throw Refusal.declined("the quantity " + quantity + " is not covered");
      };
    }

    /** The pressure of the model itself, for a quantity that has so many secants. */
    private Ends own(int secants) {
      int needed = 1 + 2 * secants;
      require(witnesses.size() == needed, "the number of witnesses must be " + needed);
      return witnesses.get(0).pressure(model.weights());
    }

    private Real centre(int secants) {
      return own(secants).finite();
    }

    /** The pressure is convex in the tilt. So its slopes at 0 lie between the two secants. */
    private Real slope(Real centre, int secant, Function<Real, Weights> tilted) {
      Real delta = NumberReader.value(step.orElseThrow());
      Ends before = witnesses.get(1 + 2 * secant).pressure(tilted.apply(delta.negate()));
      Ends after = witnesses.get(2 + 2 * secant).pressure(tilted.apply(delta));
      Real below = centre.minus(Real.of(before.hi.orElseThrow()));
      Real above = Real.of(after.hi.orElseThrow()).minus(centre);
      return new Real(below.lo, above.hi).over(delta);
    }

    /** How many spins of one kind there are for each site. */
    private Real count(Real centre, int secant, int spin) {
      return slope(centre, secant, tilt -> model.weights().favouring(spin, tilt));
    }

    private Bound gasDensity() {
      Real sitesOfAParticle = Real.of(model.typed.onEdges ? 2 : 1);
      Real covered = count(centre(1), 0, 1).times(sitesOfAParticle);
      return new Bound(IN_EQUILIBRIUM + "a share of covered sites", covered);
    }

    private List<Bound> spinDensities() {
      int spins = model.spins.size();
      int secants = spins == 2 ? 1 : spins;
      Real centre = centre(secants);
      List<Real> shares =
          new ArrayList<>(
              listOf(secants, spin -> model.typed.forEachSpin(count(centre, spin, spin))));
      if (spins == 2) {
        shares.add(Real.ONE.minus(shares.get(0)));
      }
      return listOf(spins, spin -> spinDensity(model.spins.get(spin), shares.get(spin)));
    }

    private static Bound spinDensity(String spin, Real share) {
      String words = IN_EQUILIBRIUM + "for the spin " + Json.show(spin) + " a share";
      return new Bound(Optional.of(spin), words, Ends.of(share));
    }

    private Real energy() {
      return energy(centre(step.isPresent() ? 1 : 0));
    }

    private Real energy(Real centre) {
      Real range = model.typed.energyRange();
      if (step.isEmpty()) {
        return range;
      }
      Real slope = slope(centre, 0, tilt -> model.typed.atBeta(model.beta.plus(tilt)));
      return range.intersect(slope.negate());
    }

    private Real entropy() {
      Real centre = centre(step.isPresent() ? 1 : 0);
      return centre.plus(model.beta.times(energy(centre)));
    }

    private Real magnetisation() {
      List<Real> values =
          model.values.orElseThrow(() -> Refusal.declined("the model has no magnetisation"));
      Function<Real, Weights> tilted =
          tilt -> model.weights().favouring(spin -> tilt.times(values.get(spin)));
      Real range = values.stream().reduce(Real::hull).orElseThrow();
      return range.intersect(model.typed.forEachSpin(slope(centre(1), 0, tilted)));
    }

    private Ends freeEnergy() {
      return own(0).negate().over(model.beta);
    }

    /** The pressure is convex in beta, so its second difference is not negative. */
    private Bound heatCapacity() {
      Real centre = centre(1);
      Real r = NumberReader.value(step.orElseThrow());
      require(
          r.lo.compareTo(new BigDecimal("1e-20")) >= 0 && Real.ONE.minus(r).isPositive(),
          "the resolution is past the limit");
      Weights warmer = model.typed.atBeta(model.beta.times(Real.ONE.minus(r)));
      Weights colder = model.typed.atBeta(model.beta.times(Real.ONE.plus(r)));
      Ends sides = witnesses.get(1).pressure(warmer).plus(witnesses.get(2).pressure(colder));
      Real sum = sides.finite().minus(Real.TWO.times(centre));
      Real difference = new Real(sum.lo.max(BigDecimal.ZERO), sum.hi).over(r.pow(2));
      return new Bound(
          "at the resolution " + step.orElseThrow() + " a heat capacity per site", difference);
    }
  }

  // ---- 2. The check ----

  /** What proves a pressure. That always has an upper end. */
  interface Witness {
    Ends pressure(Weights weights);

    static Witness ofCorners(Json lists) {
      if (lists.has("C1")) {
        Phases phases = Phases.read(lists);
        return weights -> Ends.of(PhasesProof.pressure(weights, phases));
      }
      Corner corner = Corner.read(lists);
      return weights -> Ends.of(Proof.pressure(weights, corner));
    }

    static Witness ofCylinders(Json lists, Lattice lattice) {
      Cylinders cylinders = Cylinders.read(lists, lattice);
      return weights -> new CylinderProof(weights, cylinders).pressure();
    }
  }

  /** Which network a witness speaks of: each one that it fits. */
  static <T> Stream<T> fitting(List<T> networks, Function<T, Optional<Refusal>> misfit) {
    List<T> fitting = networks.stream().filter(each -> misfit.apply(each).isEmpty()).toList();
    if (fitting.isEmpty()) {
      throw misfit.apply(networks.get(0)).orElseThrow();
    }
    return fitting.stream();
  }

  /**
   * What is proved of the channels of a trial state.
   *
   * @param low at most the norm of E_1
   * @param zero a spectrum of E_0, if its gap shows
   * @param two a spectrum of E_2, if a ladder needs it and its gap shows
   */
  record Channels(Real low, Optional<Spectrum> zero, Optional<Spectrum> two) {
    /** The moments of T and the trial state, if both spectra reach this ring. */
    Optional<Moments> onARing(int ring) {
      if (zero.isEmpty() || two.isEmpty() || ring < zero.get().exponent) {
        return Optional.empty();
      }
      return Optional.of(new Moments(zero.get().trace(ring), low.pow(ring), two.get().trace(ring)));
    }
  }

  /** A spectrum of the matrix T of a ring. */
  record Rung(int ring, Spectrum spectrum) {
    /** At least f. */
    BigDecimal bound() {
      return spectrum.top().log().over(ring).hi;
    }

    /** A rung of the other direction, from vectors on its ring. The two share a torus. */
    Optional<Rung> next(int nextRing, List<Moments> vectors) {
      if (nextRing < spectrum.exponent) {
        return Optional.empty();
      }
      return spectrumWithSeveralTops(vectors, spectrum.trace(nextRing), ring)
          .map(next -> new Rung(nextRing, next));
    }

    Optional<Rung> next(int nextRing, Channels channels) {
      return channels.onARing(nextRing).flatMap(moments -> next(nextRing, List.of(moments)));
    }

    /** This one and so many more, as far as their gaps show. A step has its number from 0. */
    List<Rung> climb(int steps, BiFunction<Rung, Integer, Optional<Rung>> step) {
      List<Rung> rungs = new ArrayList<>(List.of(this));
      for (int index = 0; index < steps && index < rungs.size(); index++) {
        step.apply(rungs.get(index), index).ifPresent(rungs::add);
      }
      return rungs;
    }
  }

  /** The check of corner-proof.md, for a witness that fits the network. */
  record Proof(Network network, Corner witness) {
    static Real pressure(Weights weights, Corner witness) {
      List<Network> networks =
          Network.allOf(weights).stream().map(each -> each.turnedIf(witness.turned)).toList();
      return fitting(networks, witness.state::misfit)
          .map(network -> new Proof(network, witness).pressure().pressure)
          .reduce(Real::intersect)
          .orElseThrow();
    }

    /** Step 1: the moments. These are of the channel E_k. */
    static Moments moments(Network network, TrialState state, int k) {
      return new Channel(network, state.top, k, state.top).moments(state.vector(k));
    }

    /** Step 2: the small ring. It gives the traces of E_0 and E_2. */
    Channels smallRing(Network network, TrialState state) {
      Real low = moments(network, state, 1).low();
      if (witness.small.isEmpty()) {
        return new Channels(low, Optional.empty(), Optional.empty());
      }
      int small = witness.small.get();
      Ring ring = new Ring(network, small);
      // Doubles need entries within 1, and each trace has 2 * small factors A.
      BigDecimal unit = BigDecimal.ONE.scaleByPowerOfTen(-state.digitsOfA());
      Real scale = Real.ONE.over(Real.of(unit)).pow(2 * small);
      Doubles psi = ring.writeOut(state.top.stream().map(each -> each.times(unit)).toList());
      Optional<Spectrum> zero =
          spectrumFromMoments(moments(network, state, 0), psi.squares().times(scale), small);
      if (witness.ladder.isEmpty()) {
        return new Channels(low, zero, Optional.empty());
      }
      Real traceOfTwo = ring.transfer(psi).squares().times(scale);
      return new Channels(
          low, zero, spectrumFromMoments(moments(network, state, 2), traceOfTwo, small));
    }

    /** Step 3: the lower bound. */
    BigDecimal lowerBound(Channels channels) {
      Optional<Real> normOfZero =
          witness.dominance.isPresent()
              ? channelWithoutAGap(witness.state, witness.dominance.get())
              : channels.zero.map(Spectrum::top);
      return lowerBound(network, channels.low, normOfZero);
    }

    static BigDecimal lowerBound(Network network, Real low, Optional<Real> normOfZero) {
      BigDecimal lower = greatestEntry(network).lo;
      if (normOfZero.isPresent() && low.isPositive()) {
        return lower.max(low.over(normOfZero.get()).log().lo);
      }
      return lower;
    }

    /** Step 4: the seed. The norm is the cylinder's, if there is one. */
    Rung seed(int length, Optional<Real> norm) {
      Real torus = new Ring(network.turned(), length).torus(witness.ring);
      return new Rung(witness.ring, spectrumFromATrace(torus, length, norm));
    }

    /** The channels of the turned network, if a ladder needs them. */
    Channels turned(Channels own) {
      return witness.ladder.isEmpty() || network.isSymmetric()
          ? own
          : smallRing(network.turned(), witness.state.turned());
    }

    /** Step 5: the ladder. It returns the seed, and the rungs as far as their gaps show. */
    List<Rung> ladder(Rung seed, Channels own, Channels turned) {
      return seed.climb(
          witness.ladder.size(),
          (rung, index) -> rung.next(witness.ladder.get(index), index % 2 == 0 ? turned : own));
    }

    /** Step 6: the upper bound. Without a torus there are no rungs. */
    BigDecimal upperBound(List<Rung> rungs, Optional<Real> norm) {
      return rungs.isEmpty()
          ? norm.orElseThrow().log().over(witness.ring).hi
          : Collections.min(rungs.stream().map(Rung::bound).toList());
    }

    /** Step 7: the pressure. */
    Proved pressure() {
      Channels own = smallRing(network, witness.state);
      Channels turned = turned(own);
      Optional<Real> norm =
          witness.steps.map(steps -> new Ring(network, witness.ring).cylinder(steps));
      List<Rung> rungs =
          witness.length.map(length -> ladder(seed(length, norm), own, turned)).orElse(List.of());
      Real f = new Real(lowerBound(own), upperBound(rungs, norm));
      return new Proved(network.pressure(f), own, turned, rungs);
    }
  }

  /** A pressure, and what a wall takes over from its proof. */
  record Proved(Real pressure, Channels own, Channels turned, List<Rung> rungs) {}

  /**
   * The check of phases-proof.md, for a witness that fits the network.
   *
   * @param plain the model's own network, which is the other one unless that is joined
   */
  record PhasesProof(Network plain, Network network, Phases witness) {
    static Real pressure(Weights weights, Phases witness) {
      List<PhasesProof> proofs =
          Network.allOf(weights).stream()
              .map(
                  plain -> new PhasesProof(plain, witness.joined ? plain.joined() : plain, witness))
              .toList();
      return fitting(proofs, PhasesProof::misfit)
          .map(proof -> proof.network.pressure(new Real(proof.lowerBound(), proof.upperBound())))
          .reduce(Real::intersect)
          .orElseThrow();
    }

    /** Why a state is no trial state in a direction in which it is used, if there is such a one. */
    private Optional<Refusal> misfit() {
      List<Optional<Refusal>> misfits = new ArrayList<>();
      for (TrialState state : witness.finest) {
        misfits.add(state.misfitOfSizes(network).or(() -> state.misfitOfA(network)));
      }
      witness.ladder.ifPresent(
          ladder -> {
            for (int index = 0; index < ladder.rungs.size(); index++) {
              for (TrialState state : ladder.rungs.get(index).tier.states) {
                misfits.add(
                    isTurned(ladder, index) ? state.misfitOfB(network) : state.misfitOfA(network));
              }
            }
          });
      return misfits.stream().flatMap(Optional::stream).findFirst();
    }

    /** At least Tr E_0(i,j)^small, for two of the finest states. */
    private Real overlap(TrialState one, TrialState other) {
      Powers powers = new Channel(network, one.top, 0, other.top).powers(witness.small);
      return Real.of(powers.trace(witness.small).hi);
    }

    /** Step 8: the lower bound. */
    BigDecimal lowerBound() {
      TrialState state = witness.finest.get(0);
      Real trace = overlap(state, state);
      Optional<Real> top =
          spectrumFromMoments(Proof.moments(network, state, 0), trace, witness.small)
              .map(Spectrum::top);
      Real lesser = spectrumFromATrace(trace, witness.small, top).top();
      return Proof.lowerBound(network, Proof.moments(network, state, 1).low(), Optional.of(lesser));
    }

    /** Whether the rung with this number, from 0, belongs to the turned network. */
    private boolean isTurned(Ladder ladder, int rung) {
      int rungsAfter = ladder.rungs.size() - rung - (ladder.last.isPresent() ? 0 : 1);
      return rungsAfter % 2 == 1 && !network.isSymmetric();
    }

    /** Step 9: the seed. */
    Rung seed(Ladder ladder) {
      int side = witness.joined ? 2 : 1;
      int first = ladder.rungs.get(0).ring;
      Ring ring = new Ring(plain.turnedIf(!isTurned(ladder, 0)), ladder.seed);
      Real torus = ring.powers(3 * ladder.seed).trace(side * first);
      Spectrum spectrum = new Spectrum(List.of(torus.rootFromAbove(first)), Real.ZERO, first);
      return new Rung(ladder.seed / side, spectrum);
    }

    /** Step 10: the rungs of the tiers. It returns the seed, and those whose gaps show. */
    List<Rung> rungsOfTheTiers(Ladder ladder) {
      Map<Tier, Traces> own = new HashMap<>();
      Map<Tier, Traces> turned = new HashMap<>();
      return seed(ladder)
          .climb(
              ladder.rungs.size(),
              (before, index) -> {
                TierRung rung = ladder.rungs.get(index);
                Traces traces =
                    isTurned(ladder, index)
                        ? turned.computeIfAbsent(
                            rung.tier, tier -> new Traces(network.turned(), tier.turned()))
                        : own.computeIfAbsent(rung.tier, tier -> new Traces(network, tier));
                return before.next(rung.ring, vectorsApart(rung.vectors.size(), traces.of(rung)));
              });
    }

    /** Step 11: the last rung. The rungs are those of step 10. */
    Optional<Rung> lastRung(Ladder ladder, int last, List<Rung> rungs) {
      int small = witness.small;
      int ofSmall =
          IntStream.range(0, ladder.rungs.size())
              .filter(index -> ladder.rungs.get(index).ring == small && !isTurned(ladder, index))
              .findFirst()
              .orElseThrow(() -> Refusal.declined("small is no ring of the network itself"));
      if (rungs.size() <= ladder.rungs.size()) {
        return Optional.empty();
      }
      Real norm = rungs.get(1 + ofSmall).spectrum.top();
      List<Channels> states = witness.finest.stream().map(state -> channels(state, norm)).toList();
      if (states.stream().anyMatch(state -> state.onARing(last).isEmpty())) {
        return Optional.empty();
      }
      List<List<List<Real>>> moments =
          listOf(states.size(), i -> listOf(i + 1, j -> mixedMoments(states, i, j, last)));
      List<Real> lengths =
          states.stream().map(state -> state.zero.orElseThrow().top().pow(last / 2)).toList();
      Grams scaled =
          (k, i, j) -> moments.get(i).get(j).get(k).over(lengths.get(i).times(lengths.get(j)));
      return rungs.get(ladder.rungs.size()).next(last, vectorsApart(states.size(), scaled));
    }

    /** Of one of the finest states, where the norm is at least that of T on the small ring. */
    private Channels channels(TrialState state, Real norm) {
      Real trace = overlap(state, state);
      return new Channels(
          Proof.moments(network, state, 1).low(),
          spectrumFromMoments(Proof.moments(network, state, 0), trace, witness.small),
          spectrumFromMoments(
              Proof.moments(network, state, 2), norm.pow(2).times(trace), witness.small));
    }

    /** Bounds on G_0, G_1 and G_2 at one place, each from the side that lemma 7 needs. */
    private List<Real> mixedMoments(List<Channels> states, int i, int j, int ring) {
      if (i == j) {
        Moments own = states.get(i).onARing(ring).orElseThrow();
        return List.of(own.m0, own.m1, own.m2);
      }
      return twoStatesThatPart(
          states.get(i).onARing(witness.small).orElseThrow(),
          states.get(j).onARing(witness.small).orElseThrow(),
          overlap(witness.finest.get(i), witness.finest.get(j)),
          witness.small,
          ring);
    }

    /** Step 12: the upper bound. */
    BigDecimal upperBound() {
      List<BigDecimal> bounds = new ArrayList<>();
      if (witness.ladder.isPresent()) {
        Ladder ladder = witness.ladder.get();
        List<Rung> rungs = rungsOfTheTiers(ladder);
        rungs.forEach(rung -> bounds.add(rung.bound()));
        ladder
            .last
            .flatMap(last -> lastRung(ladder, last, rungs))
            .ifPresent(rung -> bounds.add(rung.bound()));
      }
      if (witness.cylinder.isPresent()) {
        CylinderLists cylinder = witness.cylinder.get();
        Ring ring = new Ring(plain.turnedIf(cylinder.turned), cylinder.ring);
        Real ofPlain = ring.cylinder(cylinder.steps).log().over(cylinder.ring);
        bounds.add(ofPlain.times(Real.of(witness.joined ? 4 : 1)).hi);
      }
      return Collections.min(bounds);
    }
  }

  /**
   * The check of "Walls on the plane" in surface.md.
   *
   * @param own the network of the faces or of the edges, turned if the witness says so
   */
  record SurfaceProof(Weights weights, Network own, Walls witness) {
    static SurfaceProof of(Model model, Walls witness) {
      Weights weights = model.weights();
      require(
          (model.isGas || !weights.onEdges) && weights.forbidden.isEmpty(),
          "the surface pressure of this model is not covered");
      require(
          weights.bonds.size() == 2 || !witness.byNumber.containsKey(2),
          "the model has only one wall");
      Network network = weights.onEdges ? Network.edges(weights) : Network.faces(weights);
      Network own = network.turnedIf(witness.bulk.turned);
      return new SurfaceProof(
          weights, fitting(List.of(own), witness.bulk.state::misfit).toList().get(0), witness);
    }

    /** Step 1: the pressure. */
    Proved pressure() {
      return new Proof(own, witness.bulk).pressure();
    }

    /** Step 2: the walls. This one lies across the axis with its number, 1 or 2. */
    WallProof wall(Proved bulk, int number) {
      boolean isOnly = weights.bonds.size() == 1;
      require(!isOnly || own.isSymmetric(), "the tensor is not symmetric");
      boolean isOwn = isOnly || (number == 2) != witness.bulk.turned;
      List<Rung> across =
          IntStream.range(0, witness.bulk.ladder.isEmpty() ? 0 : bulk.rungs.size())
              .filter(index -> isOnly || index % 2 == (isOwn ? 1 : 0))
              .mapToObj(bulk.rungs::get)
              .toList();
      Network network = own.turnedIf(!isOwn);
      TrialState state = witness.bulk.state;
      return new WallProof(
          Wall.of(weights, weights.bond(2 - number), network, witness.rows),
          isOwn || own.isSymmetric() ? state : state.turned(),
          isOwn ? bulk.own : bulk.turned,
          across,
          bulk.pressure);
    }

    /** Step 7: the surface pressure. */
    Ends surfacePressure(List<Real> shape) {
      Proved bulk = pressure();
      IntFunction<Ends> s =
          number -> wall(bulk, number).excess(Optional.ofNullable(witness.byNumber.get(number)));
      Ends mean = s.apply(1);
      if (weights.bonds.size() == 2) {
        mean =
            mean.times(shape.get(1))
                .plus(s.apply(2).times(shape.get(0)))
                .over(shape.get(0).plus(shape.get(1)));
      }
      return weights.onEdges ? mean : mean.plus(Ends.of(bulk.pressure.negate()));
    }
  }

  /**
   * Steps 3 to 6 of surface.md, for one wall.
   *
   * @param channels those of its own rows and state
   * @param across the rungs that lie across it
   */
  record WallProof(
      Wall wall, TrialState state, Channels channels, List<Rung> across, Real pressure) {
    private static final int STEPS = 100;
    private static final int EXPONENT = 16;
    private static final int MAX_ORDER = 2048;

    /** The spectra of G and F, and low_F. */
    record Spectra(Spectrum ofG, Spectrum ofF, Real low) {}

    /** A spectrum of T on a ring, and the bounds on the strips round it, by their rows. */
    record Strips(Spectrum spectrum, IntFunction<Ends> z) {}

    /** Holds s. */
    Ends excess(Optional<WallLists> lists) {
      WrittenOut g = writeOut(new Channel(wall.network, wall.state, 0, wall.state));
      Real normOfG = g.norm(STEPS);
      Ends thin = thinStrip(normOfG);
      return lists
          .flatMap(
              given ->
                  twoSpectra(g, normOfG, given.vector)
                      .flatMap(spectra -> theorem(spectra, given.ring)))
          .map(thin::intersect)
          .orElse(thin);
    }

    private static WrittenOut writeOut(Channel channel) {
      WrittenOut matrix = channel.writeOut();
      require(
          matrix.order >= 1 && matrix.order <= MAX_ORDER,
          "the order of a wall's channel is past the limit");
      return matrix;
    }

    /** z for one column of so many rows, from the log of its growth in the rounded network. */
    private Real ofTrueModel(int rows) {
      return wall.network
          .offset
          .minus(pressure)
          .times(Real.of(rows))
          .plus(Real.TWO.times(wall.offset));
    }

    /** Step 3: the thin strip. */
    Ends thinStrip(Real normOfG) {
      return Ends.atMost(normOfG.log().plus(ofTrueModel(2 * wall.rows)).hi);
    }

    /** Step 4: the two spectra. */
    Optional<Spectra> twoSpectra(WrittenOut g, Real normOfG, List<BigDecimal> vector) {
      require(
          vector.size() == wall.state.get(0).size() * state.chi(),
          "a wall's vector has a wrong size");
      Channel f = new Channel(wall.network, wall.state, 0, state.top);
      Moments moments = f.moments(Map.of(List.of(), Matrix.byRows(state.chi(), vector)));
      Spectrum ofG = spectrumFromATrace(trace(g), EXPONENT, Optional.of(normOfG));
      return spectrumFromMoments(moments, trace(writeOut(f)), EXPONENT)
          .map(ofF -> new Spectra(ofG, ofF, moments.low()));
    }

    private static Real trace(WrittenOut matrix) {
      return Real.of(matrix.powers(Powers.squarings(EXPONENT)).trace(EXPONENT).hi);
    }

    /** Step 5: the strips. These are round a ring of m. */
    Optional<Strips> strips(Spectra spectra, int m) {
      return across.stream()
          .filter(rung -> rung.ring <= m)
          .reduce((earlier, later) -> later.ring > earlier.ring ? later : earlier)
          .flatMap(rung -> rung.next(m, channels))
          .map(rung -> strips(spectra, m, rung.spectrum));
    }

    private Strips strips(Spectra spectra, int m, Spectrum spectrum) {
      Moments psi = channels.onARing(m).orElseThrow();
      Real lowOfZero = Proof.moments(wall.network, state, 0).low();
      Real overlap =
          new Real(
              spectra.low.pow(m).over(psi.m0.sqrt()).lo,
              spectra.ofF.trace(m).over(lowOfZero.pow(m / 2)).hi);
      IntFunction<Real> sum =
          twoAngles(spectrum, psi.m1.over(psi.m0), spectra.ofG.trace(m), overlap);
      return new Strips(
          spectrum,
          rows ->
              Ends.logOf(sum.apply(rows - 2 * wall.rows))
                  .plus(Ends.of(ofTrueModel(rows).times(Real.of(m)))));
    }

    /** Step 6: the theorem. */
    Optional<Ends> theorem(Spectra spectra, int n) {
      return strips(spectra, n).map(narrow -> theorem(narrow, strips(spectra, 2 * n), n));
    }

    private Ends theorem(Strips narrow, Optional<Strips> wide, int n) {
      Ends square = narrow.z.apply(n);
      Real ofTorus =
          narrow
              .spectrum
              .trace(n)
              .log()
              .plus(wall.network.offset.minus(pressure).times(Real.of(n * n)));
      Optional<Real> epsilon =
          wide.flatMap(
                  twice ->
                      square.plus(narrow.z.apply(2 * n)).plus(twice.z.apply(2 * n).negate()).hi)
              .map(ofStrips -> Real.of(ofStrips.max(ofTorus.hi)))
              .filter(greater -> greater.hi.compareTo(new BigDecimal("0.005")) <= 0);
      Optional<BigDecimal> loss =
          epsilon.map(small -> small.times(Real.of(new BigDecimal("-1.2"))).lo);
      return square.plus(new Ends(loss, Optional.of(BigDecimal.ZERO))).over(Real.of(n));
    }
  }

  /** The check of cylinder.md. */
  record CylinderProof(Weights weights, Cylinders witness) {
    /** Step 1: the model. It needs symmetric matrices for a mirror, which reading has seen to. */
    void requireTheModel() {
      require(weights.diagonal.isEmpty(), "diagonal neighbours are not covered by cylinders");
      require(
          weights.forbidden.isEmpty() || weights.lattice.dim == 1,
          "forbidden patterns are covered only on a chain");
    }

    /**
     * Step 2: the mirror. Matrices count as the same if their enclosures are. The theorem then
     * holds with all weights at their lower ends, and at their upper ends, and P and C lie between.
     */
    void testTheMirror(Mirror mirror) {
      Lattice lattice = weights.lattice;
      for (int s = 0; s < lattice.sites; s++) {
        Site site = new Site(s, lattice.origin());
        Site image = mirror.image(0, site);
        int level = mirror.level(site);
        holds(1, mirror.image(0, image).equals(site) && mirror.level(image) == -level);
        holds(
            2, level % 2 != 0 || (!weights.onEdges && mirror.image(level / 2, site).equals(site)));
      }
      for (int kind = 0; kind < lattice.bonds.size(); kind++) {
        Site from = new Site(lattice.bonds.get(kind).from, lattice.origin());
        Site to = lattice.bonds.get(kind).to;
        int image = lattice.kindOfBond(mirror.image(0, from), mirror.image(0, to));
        holds(3, image >= 0 && weights.bond(image).equals(weights.bond(kind)));
        int low = Math.min(mirror.level(from), mirror.level(to));
        int high = Math.max(mirror.level(from), mirror.level(to));
        int m = Math.floorDiv(low, 2) + 1;
        if (2 * m < high) {
          holds(4, low == 2 * m - 1 && high == 2 * m + 1 && mirror.image(m, from).equals(to));
          holds(4, weights.onEdges || weights.bond(kind).isSemidefinite());
        }
      }
    }

    private static void holds(int number, boolean condition) {
      if (!condition) {
        throw Refusal.notProved("the mirror does not meet condition " + number);
      }
    }

    /** Step 3: the sums. It returns the bounds on the C of a chain, once they are proved. */
    Ends proveTheSums(Rolling rolling, Optional<BigDecimal> lower, BigDecimal upper) {
      Sweep sweep = new Sweep(Chain.of(weights, rolling), witness.decimals);
      double[] near = sweep.powerMethod();
      if (sweep
          .vectors(near, Real.of(upper).minus(sweep.nudge()))
          .noneMatch(v -> growsAtMost(sweep, v, upper))) {
        throw Refusal.notProved("no vector was found that shows C <= " + upper.toPlainString());
      }
      if (lower.isPresent()
          && sweep
              .vectors(near, Real.of(lower.get()).plus(sweep.nudge()))
              .noneMatch(u -> growsAtLeast(sweep, u, lower.get()))) {
        throw Refusal.notProved(
            "no vector was found that shows C >= " + lower.get().toPlainString());
      }
      return new Ends(lower, Optional.of(upper));
    }

    /** Step 4: the pressure. */
    Ends pressure() {
      requireTheModel();
      Lattice lattice = weights.lattice;
      BigDecimal upper = witness.upper.get(0);
      if (lattice.dim == 1) {
        return proveTheSums(Rolling.ofAChain(witness.position), witness.lower, upper)
            .over(Real.of(lattice.sites));
      }
      if (lattice.dim == 3) {
        int a = witness.sizes.get(0);
        int b = witness.sizes.get(1);
        return proveTheSums(Rolling.ofSpace(a, b), Optional.empty(), upper).over(Real.of(a * b));
      }
      Mirror mirror = witness.mirror.orElseThrow();
      testTheMirror(mirror);
      int k = witness.sizes.get(0);
      Ends wide = proveTheSums(Rolling.ofAPlane(mirror, k, witness.position), witness.lower, upper);
      Ends narrow =
          proveTheSums(
              Rolling.ofAPlane(mirror, k - 1, witness.position),
              Optional.empty(),
              witness.upper.get(1));
      Real sites = Real.of(mirror.determinant() * lattice.sites);
      return new Ends(
          wide.plus(narrow.negate()).over(sites).lo, wide.over(sites.times(Real.of(k))).hi);
    }
  }

  // ---- 3. The lemmas ----

  /**
   * Of a symmetric matrix S: its norm is at most the first of the tops, and for every even n from
   * the exponent on, Tr S^n is at most the sum of the n-th powers of the tops and the rest.
   */
  record Spectrum(List<Real> tops, Real rest, int exponent) {
    Real top() {
      return tops.get(0);
    }

    Real trace(int n) {
      require(n >= exponent && n % 2 == 0, "a spectrum says nothing of the power " + n);
      return sum(tops.size(), index -> tops.get(index).pow(n)).plus(rest.pow(n));
    }
  }

  /** For some vector x, m0 is at least x.x, m1 is at most x.Sx, and m2 is at least Sx.Sx. */
  record Moments(Real m0, Real m1, Real m2) {
    /** At most the norm of S, if the moments are exact. */
    Real low() {
      return m0.isPositive() ? m1.abs().over(m0) : Real.ZERO;
    }
  }

  /** Lemma 1: a spectrum from moments. It is lemma 8 for one vector. */
  static Optional<Spectrum> spectrumFromMoments(Moments moments, Real trace, int exponent) {
    return spectrumWithSeveralTops(List.of(moments), trace, exponent);
  }

  /** Lemma 2: a spectrum from a trace. A bound on the norm may come with it. */
  static Spectrum spectrumFromATrace(Real trace, int exponent, Optional<Real> norm) {
    Real root = trace.rootFromAbove(exponent);
    Real top = Real.of(root.hi.min(norm.orElse(root).hi));
    return new Spectrum(
        List.of(top), trace.minus(top.pow(exponent)).rootFromAbove(exponent), exponent);
  }

  /**
   * Lemma 3: Collatz and Wielandt. It bounds the norm of a symmetric matrix that has no negative
   * entry. Any positive v serves, so how the steps find it needs no proof.
   */
  static Real collatzAndWielandt(int order, UnaryOperator<Doubles> matrix, int steps) {
    double[] v = new double[order];
    Arrays.fill(v, 1);
    for (int step = 1; step < steps; step++) {
      double[] next = matrix.apply(matrix.apply(new Doubles(v, v))).hi;
      double greatest = Arrays.stream(next).max().orElseThrow();
      Arrays.setAll(v, word -> Math.max(next[word] / greatest, 0x1p-400));
    }
    Doubles image = matrix.apply(matrix.apply(new Doubles(v, v)));
    double ratio = 0;
    for (int word = 0; word < v.length; word++) {
      require(v[word] > 0, "the cylinder's vector is not positive");
      ratio = Math.max(ratio, Math.nextUp(image.hi[word] / v[word]));
    }
    return Real.of(ratio).rootFromAbove(2);
  }

  /** Lemma 4: a channel without a gap. It bounds the norm of E_0, if its conditions hold. */
  static Optional<Real> channelWithoutAGap(TrialState state, Dominance given) {
    Matrix room = given.x.times(given.c);
    for (Matrix a : state.top) {
      room = room.minus(a.times(given.x).times(a.transposed()));
    }
    return given.x.isPositiveDefinite() && room.isPositiveDefinite()
        ? Optional.of(Real.of(given.c))
        : Optional.empty();
  }

  /** Lemma 5: the greatest entry. Its log is at most f. */
  static Real greatestEntry(Network network) {
    return Real.of(Collections.max(network.entries.stream().map(Entry::value).toList())).log();
  }

  /** Lemma 6: one matrix for two. What the second adds to the pressure, if the zeros agree. */
  static Optional<Real> oneMatrixForTwo(Pairs first, Pairs second) {
    List<Real> differences = new ArrayList<>();
    for (int place = 0; place < first.all.size(); place++) {
      Weight one = first.all.get(place);
      Weight other = second.all.get(place);
      if (one.isZero() != other.isZero()) {
        return Optional.empty();
      }
      if (!one.isZero()) {
        differences.add(other.log().minus(one.log()));
      }
    }
    return differences.stream().reduce(Real::hull);
  }

  /** G_k[i,j] = x_i . S^k x_j for some vectors, where j is at most i. */
  interface Grams {
    Real at(int k, int i, int j);
  }

  /** Lemma 7: vectors apart. It returns the entries of the three diagonal matrices. */
  static List<Moments> vectorsApart(int vectors, Grams grams) {
    BiFunction<Integer, Integer, Real> restOfRow =
        (k, i) ->
            sum(
                vectors,
                j -> j == i ? Real.ZERO : grams.at(k, Math.max(i, j), Math.min(i, j)).abs());
    return listOf(
        vectors,
        i ->
            new Moments(
                Real.of(grams.at(0, i, i).plus(restOfRow.apply(0, i)).hi),
                Real.of(grams.at(1, i, i).minus(restOfRow.apply(1, i)).lo),
                Real.of(grams.at(2, i, i).plus(restOfRow.apply(2, i)).hi)));
  }

  /** Lemma 8: a spectrum with several tops. The trace is at least Tr S^exponent. */
  static Optional<Spectrum> spectrumWithSeveralTops(
      List<Moments> vectors, Real trace, int exponent) {
    if (!vectors.stream().allMatch(moments -> moments.m1.isPositive())) {
      return Optional.empty();
    }
    Real ofTops = sum(vectors.size(), i -> vectors.get(i).m1.over(vectors.get(i).m0).pow(exponent));
    Real theta = trace.minus(ofTops).rootFromAbove(exponent);
    List<Real> tops = new ArrayList<>();
    for (Moments moments : vectors) {
      Real margin = moments.m1.minus(theta.times(moments.m0));
      if (!margin.isPositive()) {
        return Optional.empty();
      }
      tops.add(Real.of(moments.m2.minus(theta.times(moments.m1)).over(margin).hi));
    }
    tops.sort(comparing(Real::hi, Comparator.reverseOrder()));
    return Optional.of(new Spectrum(tops, theta, exponent));
  }

  /**
   * What is kept of X_a, for a = 1, 2, 4 and so on.
   *
   * @param norm at least its Frobenius norm
   * @param error at least its distance from the square of the X before it, or from S if a is 1
   * @param dots the sums of the products of its entries with those of X_a, X_(a/2) and X_(a/4)
   */
  record Power(Real norm, Real error, List<Real> dots) {}

  /** Lemma 9: whole traces. The deltas bound the distance of each X_a from S^a. */
  record Powers(List<Power> powers, List<Real> deltas) {
    static Powers of(List<Power> powers) {
      Real[] nu = new Real[powers.size()];
      deltas(powers, (index, delta) -> nu[index] = powers.get(index).norm.plus(delta));
      for (int index = nu.length - 2; index >= 0; index--) {
        nu[index] = Real.of(nu[index].hi.min(nu[index + 1].rootFromAbove(2).hi));
      }
      return new Powers(powers, deltas(powers, (index, delta) -> nu[index]));
    }

    /** One pass. The norm of a power of S may be bounded from its delta. */
    private static List<Real> deltas(List<Power> powers, BiFunction<Integer, Real, Real> norm) {
      List<Real> deltas = new ArrayList<>();
      Real inherited = Real.ZERO;
      for (int index = 0; index < powers.size(); index++) {
        Real delta = inherited.plus(powers.get(index).error);
        deltas.add(delta);
        inherited = Real.TWO.times(norm.apply(index, delta)).plus(delta).times(delta);
      }
      return deltas;
    }

    /** The least squarings that give a ring of at least n. */
    static int squarings(int n) {
      return BigInteger.valueOf(n - 1).bitLength() - 1;
    }

    /** Whether n is one of the rings that so many squarings give. */
    static boolean give(int squarings, int n) {
      int a = Integer.highestOneBit(n - 1);
      return n % 2 == 0 && a <= 1 << squarings && List.of(a, a / 2, a / 4).contains(n - a);
    }

    /** Holds Tr S^n. */
    Real trace(int n) {
      require(give(powers.size() - 1, n), "the squarings do not give the ring " + n);
      int a = squarings(n);
      int b = Integer.numberOfTrailingZeros(n - (1 << a));
      Real error =
          deltas
              .get(a)
              .times(powers.get(b).norm.plus(deltas.get(b)))
              .plus(deltas.get(b).times(powers.get(a).norm));
      return powers.get(a).dots.get(a - b).widenedBy(error);
    }
  }

  /** Lemma 10: two states that part. From the ring e, it encloses y . T^k x on a longer ring. */
  static List<Real> twoStatesThatPart(Moments x, Moments y, Real g0, int e, int ring) {
    UnaryOperator<Real> root = square -> square.rootFromAbove(2);
    Function<Moments, Real> rho = m -> m.m1.over(m.m0);
    // With that rho, m2 - 2 rho m1 + rho^2 m0 is m2 - rho m1.
    Function<Moments, Real> s = m -> root.apply(m.m2.minus(rho.apply(m).times(m.m1)));
    Real g1 = rho.apply(x).times(g0).plus(s.apply(x).times(root.apply(y.m0)));
    Real g2 = rho.apply(y).times(g1).plus(s.apply(y).times(root.apply(x.m2)));
    return Stream.of(g0, g1, g2).map(g -> Real.ZERO.hull(g.rootFromAbove(e).pow(ring))).toList();
  }

  /**
   * The lemma of two angles. It encloses v . T^m v for each even m.
   *
   * @param spectrum of T, from lemma 1, whose rest bounds all eigenvalues but the largest
   * @param square at least v . v
   * @param p holds the size of v . psi, over the length of psi
   */
  static IntFunction<Real> twoAngles(Spectrum spectrum, Real rho, Real square, Real p) {
    Real top = spectrum.top();
    Real theta = spectrum.rest;
    Real gap = top.minus(theta);
    Real a = gap.isPositive() ? Real.of(top.minus(rho).over(gap).hi.min(BigDecimal.ONE)) : Real.ONE;
    Real e = a.times(square.minus(Real.of(p.lo).pow(2))).rootFromAbove(2);
    Real least = Real.of(p.times(Real.ONE.minus(a).sqrt()).minus(e).lo.max(BigDecimal.ZERO)).pow(2);
    Real most = Real.of(p.plus(e).pow(2).hi.min(square.hi));
    Real others = Real.of(square.hi).minus(most);
    return m ->
        new Real(
            least.times(rho.pow(m)).lo, most.times(top.pow(m)).plus(others.times(theta.pow(m))).hi);
  }

  /** The lemma of a chain, from above: whether v is positive, and T v is at most exp(c) v. */
  static boolean growsAtMost(Sweep sweep, List<BigDecimal> v, BigDecimal c) {
    BigDecimal ratio = Real.of(c).exp().lo.round(sweep.down);
    List<BigDecimal> image = sweep.apply(v, /* upward= */ true);
    return IntStream.range(0, v.size())
        .allMatch(
            i -> v.get(i).signum() > 0 && image.get(i).compareTo(ratio.multiply(v.get(i))) <= 0);
  }

  /**
   * The lemma of a chain, from below: whether some u is not 0, and T u is at least exp(c) u. It
   * starts from a vector, and drops the states that fall behind until none does.
   */
  static boolean growsAtLeast(Sweep sweep, List<BigDecimal> start, BigDecimal c) {
    BigDecimal ratio = Real.of(c).exp().hi.round(sweep.up);
    List<BigDecimal> u = new ArrayList<>(start);
    u.replaceAll(BigDecimal.ZERO::max);
    for (boolean hasDropped = true; hasDropped; ) {
      hasDropped = false;
      List<BigDecimal> image = sweep.apply(u, /* upward= */ false);
      for (int i = 0; i < u.size(); i++) {
        if (image.get(i).compareTo(ratio.multiply(u.get(i))) < 0) {
          u.set(i, BigDecimal.ZERO);
          hasDropped = true;
        }
      }
    }
    return u.stream().anyMatch(entry -> entry.signum() > 0);
  }

  // ---- 4. The sums ----

  /**
   * A channel: a column of k tensors between the matrices of two states. A vector x[i, l_1..l_k, j]
   * maps the states of its k horizontal legs to a matrix over i and j. What it leaves out is 0.
   */
  record Channel(Network network, List<Matrix> upper, int k, List<Matrix> lower) {
    /** A part of a channel's sum: its horizontal legs, and the vertical one that is still open. */
    private record Open(List<Integer> horizontal, int vertical) {
      /** Past the tensor in this row, whose right leg takes the place of its left. */
      Open past(int row, Entry entry) {
        List<Integer> legs = new ArrayList<>(horizontal);
        legs.set(row, entry.right);
        return new Open(legs, entry.down);
      }
    }

    /** They are exact. */
    Moments moments(Map<List<Integer>, Matrix> x) {
      Map<List<Integer>, Matrix> y = apply(x);
      return new Moments(dot(x, x), dot(x, y), dot(y, y));
    }

    /** E_k x, one factor at a time: the upper A, the tensors from the top down, the lower A. */
    private Map<List<Integer>, Matrix> apply(Map<List<Integer>, Matrix> x) {
      Map<Open, Matrix> sum = new HashMap<>();
      for (Map.Entry<List<Integer>, Matrix> part : x.entrySet()) {
        for (int up = 0; up < upper.size(); up++) {
          Matrix product = upper.get(up).transposed().times(part.getValue());
          sum.put(new Open(part.getKey(), up), product);
        }
      }
      for (int row = 0; row < k; row++) {
        sum = pastTensor(row, sum);
      }
      Map<List<Integer>, Matrix> y = new HashMap<>();
      sum.forEach(
          (open, part) ->
              y.merge(open.horizontal, part.times(lower.get(open.vertical)), Matrix::plus));
      return y;
    }

    private Map<Open, Matrix> pastTensor(int row, Map<Open, Matrix> sum) {
      Map<List<Integer>, List<Entry>> byLeftAndUp =
          network.entries.stream().collect(groupingBy(entry -> List.of(entry.left, entry.up)));
      Map<Open, Matrix> next = new HashMap<>();
      sum.forEach(
          (open, part) -> {
            List<Integer> leftAndUp = List.of(open.horizontal.get(row), open.vertical);
            for (Entry entry : byLeftAndUp.getOrDefault(leftAndUp, List.of())) {
              next.merge(open.past(row, entry), part.times(entry.value), Matrix::plus);
            }
          });
      return next;
    }

    private static Real dot(Map<List<Integer>, Matrix> x, Map<List<Integer>, Matrix> y) {
      BigDecimal sum = BigDecimal.ZERO;
      for (Map.Entry<List<Integer>, Matrix> part : x.entrySet()) {
        Matrix other = y.get(part.getKey());
        if (other != null) {
          sum = sum.add(part.getValue().dot(other));
        }
      }
      return Real.of(sum);
    }

    /**
     * The matrix, without the rows and columns in which no product can occur. Each state takes up
     * the tensor next to it, which leaves the sum over s of P[s] (x) Q[s]. For k = 2 that only
     * renames the states of the lower leg, by the second mirror.
     */
    WrittenOut writeOut() {
      List<Matrix> p = k > 0 ? network.afterARow(upper) : upper;
      List<Matrix> q = k > 1 ? network.afterARow(lower) : lower;
      int height = p.get(0).size();
      int width = q.get(0).size();
      IntPredicate occurs =
          row ->
              IntStream.range(0, p.size())
                  .anyMatch(
                      s ->
                          !p.get(s).isZeroInRow(row / width) && !q.get(s).isZeroInRow(row % width));
      int[] rows = IntStream.range(0, height * width).filter(occurs).toArray();
      List<Doubles> ofP = p.stream().map(each -> Doubles.around(each.entries())).toList();
      List<Doubles> ofQ = q.stream().map(each -> Doubles.around(each.entries())).toList();
      return new WrittenOut(
          rows.length,
          row -> {
            Doubles entries = new Doubles(rows.length);
            for (int column = 0; column < rows.length; column++) {
              int inP = rows[row] / width * height + rows[column] / width;
              int inQ = rows[row] % width * width + rows[column] % width;
              for (int s = 0; s < p.size(); s++) {
                entries.addProduct(column, ofP.get(s), inP, ofQ.get(s), inQ);
              }
            }
            return entries;
          });
    }

    Powers powers(int longestRing) {
      return writeOut().powers(Powers.squarings(longestRing));
    }
  }

  /** The whole traces of the channels between the states of a tier. */
  static final class Traces {
    private final Tier tier;
    private final List<List<List<Powers>>> powers;

    Traces(Network network, Tier tier) {
      this.tier = tier;
      List<List<Matrix>> tops = tier.states.stream().map(TrialState::top).toList();
      powers =
          listOf(
              3,
              k ->
                  listOf(
                      tops.size(),
                      i ->
                          listOf(
                              i + 1,
                              j ->
                                  new Channel(network, tops.get(i), k, tops.get(j))
                                      .writeOut()
                                      .powers(tier.squarings))));
    }

    /** The matrices G_k of a rung's vectors. */
    Grams of(TierRung rung) {
      int states = tier.states.size();
      List<Real> scales =
          listOf(
              states,
              i -> Real.TWO.pow(rung.scales.get(i) - tier.states.get(i).bitsOfA() * rung.ring));
      Grams ofStates =
          (k, i, j) ->
              powers
                  .get(k)
                  .get(i)
                  .get(j)
                  .trace(rung.ring)
                  .times(scales.get(i))
                  .times(scales.get(j));
      List<List<List<Real>>> g =
          listOf(
              3,
              k ->
                  listOf(
                      states,
                      i -> listOf(states, j -> ofStates.at(k, Math.max(i, j), Math.min(i, j)))));
      return (k, one, other) ->
          dot(
              rung.vectors.get(one),
              listOf(states, i -> dot(g.get(k).get(i), rung.vectors.get(other))));
    }

    private static Real dot(List<Real> x, List<Real> y) {
      return sum(x.size(), index -> x.get(index).times(y.get(index)));
    }
  }

  /** A symmetric matrix S, whose rows are enclosed on demand. */
  record WrittenOut(int order, IntFunction<Doubles> row) {
    WrittenOut {
      require((double) order * order <= MAX_ENTRIES, "a matrix to be squared is past the limit");
    }

    Powers powers(int squarings) {
      double work = Math.pow(order, 3) / 2 * squarings;
      require(work <= MAX_MULTIPLY_ADDS, "the squarings are past the limit");
      Deque<Scaled> latest = new ArrayDeque<>();
      List<Power> powers = new ArrayList<>();
      for (int index = 0; index <= squarings; index++) {
        Scaled x = index == 0 ? middle() : latest.getFirst().squared();
        latest.addFirst(x);
        powers.add(new Power(x.norm, x.error, latest.stream().map(x::dot).toList()));
        if (latest.size() > 2) {
          latest.removeLast();
        }
      }
      return Powers.of(powers);
    }

    /** At least its norm, if it has no negative entry. */
    Real norm(int steps) {
      List<Doubles> rows = listOf(order, row);
      UnaryOperator<Doubles> matrix =
          v -> {
            Doubles image = new Doubles(order);
            for (int i = 0; i < order; i++) {
              image.addDot(i, rows.get(i), v);
            }
            return image;
          };
      return collatzAndWielandt(order, matrix, steps);
    }

    /** The middles of the intervals in one triangle. */
    private Scaled middle() {
      double[][] x = new double[order][order];
      Real squares = Real.ZERO;
      for (int i = 0; i < order; i++) {
        Doubles entries = row.apply(i);
        double[] radii = new double[i + 1];
        for (int j = 0; j <= i; j++) {
          x[i][j] = (entries.lo[j] + entries.hi[j]) / 2;
          double radius = Math.max(entries.hi[j] - x[i][j], x[i][j] - entries.lo[j]);
          radii[j] = radius == 0 ? 0 : Math.nextUp(radius);
        }
        squares = squares.plus(new Doubles(radii, radii).squares());
      }
      return new Scaled(x, Real.ONE, squares.times(Real.TWO).rootFromAbove(2));
    }
  }

  /**
   * The words of each length in which every letter may follow the one before. A word is a number in
   * the base of the letters, and its index is its place among those of its length.
   */
  static final class Words {
    private final int letters;
    private final List<long[]> byLength = new ArrayList<>();
    private final Map<List<Integer>, int[]> extended = new HashMap<>();
    private final boolean[][] mayFollow;

    Words(Legs legs, int longest) {
      letters = legs.letters();
      require(Math.pow(letters, longest) < 0x1p62, "a ring of " + longest + " is past the limit");
      mayFollow = new boolean[letters][letters];
      double[] endingIn = new double[letters];
      for (int letter = 0; letter < letters; letter++) {
        endingIn[letter] = 1;
        for (int next = 0; next < letters; next++) {
          mayFollow[letter][next] = legs.mayFollow(letter, next);
        }
      }
      require(
          count(endingIn, longest) <= MAX_ENTRIES, "a ring of " + longest + " is past the limit");
      byLength.add(new long[] {0});
      byLength.add(LongStream.range(0, letters).toArray());
      for (int length = 1; length < longest; length++) {
        byLength.add(LongStream.of(byLength.get(length)).flatMap(this::longer).toArray());
      }
    }

    /** How many words there would be, from the numbers of those that end in each letter. */
    private double count(double[] endingIn, int length) {
      if (length == 1) {
        return Arrays.stream(endingIn).sum();
      }
      double[] longer = new double[letters];
      for (int letter = 0; letter < letters; letter++) {
        for (int next = 0; next < letters; next++) {
          longer[next] += mayFollow[letter][next] ? endingIn[letter] : 0;
        }
      }
      return count(longer, length - 1);
    }

    private LongStream longer(long word) {
      return IntStream.range(0, letters)
          .filter(next -> mayFollow[(int) (word % letters)][next])
          .mapToLong(next -> word * letters + next);
    }

    long[] of(int length) {
      return byLength.get(length);
    }

    /** Negative if it is no word. */
    int index(int length, long word) {
      return Arrays.binarySearch(of(length), word);
    }

    /** The value of a letter that has so many others after it. */
    long place(int others) {
      return BigInteger.valueOf(letters).pow(others).longValueExact();
    }

    /** For each word of a length, its index once it has one more letter in front or at the back. */
    int[] extended(int length, int letter, boolean inFront) {
      long front = letter * place(length);
      return extended.computeIfAbsent(
          List.of(length, letter, inFront ? 1 : 0),
          key ->
              LongStream.of(of(length))
                  .mapToInt(
                      word -> index(length + 1, inFront ? front + word : word * letters + letter))
                  .toArray());
    }
  }

  /**
   * A ring of tensors that is written out, in intervals of doubles. A vector has an entry for each
   * word, which has a letter for each vertical leg. At all other rows of letters, T and psi are 0.
   */
  static final class Ring {
    private final Network network;
    private final int size;
    private final int letters;
    private final Words words;
    private final int order;
    private final Doubles values;

    Ring(Network network, int size) {
      this.network = network;
      this.size = size;
      letters = network.vertical.letters();
      words = new Words(network.vertical, size);
      order = words.of(size).length;
      values = Doubles.around(network.entries.stream().map(Entry::value).toList());
    }

    /** T v. The horizontal leg that closes the ring has the same state at both ends. */
    Doubles transfer(Doubles v) {
      Doubles image = new Doubles(order);
      for (int closing = 0; closing < network.horizontal.count(); closing++) {
        Map<Integer, Doubles> byOpenLeg = Map.of(closing, v);
        for (int done = 0; done < size - 1; done++) {
          byOpenLeg = pastTensor(done, byOpenLeg, right -> true);
        }
        int last = closing;
        pastTensor(size - 1, byOpenLeg, right -> right == last).values().forEach(image::add);
      }
      return image;
    }

    /**
     * With some tensors done, an index is a pair of words: the upper letters that are left, and the
     * lower ones so far. The next tensor takes the front of the first, and adds to the second.
     */
    private Map<Integer, Doubles> pastTensor(
        int done, Map<Integer, Doubles> byLeft, IntPredicate isWanted) {
      Map<Integer, Doubles> byRight = new HashMap<>();
      int left = size - done - 1;
      int before = words.of(done).length;
      int after = words.of(done + 1).length;
      for (int index = 0; index < network.entries.size(); index++) {
        Entry entry = network.entries.get(index);
        Doubles from = byLeft.get(entry.left);
        if (from != null && isWanted.test(entry.right)) {
          int[] uppers =
              words.extended(left, network.vertical.letter(entry.up), /* inFront= */ true);
          int[] lowers =
              words.extended(done, network.vertical.letter(entry.down), /* inFront= */ false);
          Doubles to =
              byRight.computeIfAbsent(entry.right, right -> new Doubles(uppers.length * after));
          for (int upper = 0; upper < uppers.length; upper++) {
            for (int lower = 0; lower < before && uppers[upper] >= 0; lower++) {
              if (lowers[lower] >= 0) {
                int source = uppers[upper] * before + lower;
                to.addProduct(upper * after + lowers[lower], values, index, from, source);
              }
            }
          }
        }
      }
      return byRight;
    }

    /** The trial state psi for these matrices A, from their products over half of the ring. */
    Doubles writeOut(List<Matrix> top) {
      int chi = top.get(0).size();
      int half = size / 2;
      require(
          (double) words.of(half).length * chi * chi <= MAX_ENTRIES,
          "the small ring is past the limit");
      List<Doubles> factors = listOf(letters, letter -> Doubles.around(sum(top, letter).entries()));
      List<Doubles> halves = factors;
      for (int length = 1; length < half; length++) {
        List<Doubles> longer = new ArrayList<>();
        for (long word : words.of(length + 1)) {
          Doubles start = halves.get(words.index(length, word / letters));
          longer.add(start.matrixTimes(factors.get((int) (word % letters)), chi));
        }
        halves = longer;
      }
      Doubles psi = new Doubles(order);
      long place = words.place(half);
      for (int second = 0; second < halves.size(); second++) {
        Doubles transposed = halves.get(second).transposed(chi);
        for (int first = 0; first < halves.size(); first++) {
          int index = words.index(size, words.of(half)[first] * place + words.of(half)[second]);
          if (index >= 0) {
            psi.addDot(index, halves.get(first), transposed);
          }
        }
      }
      return psi;
    }

    /** The sum of the A's with one letter. Of faces, only the pairs that agree survive in psi. */
    private Matrix sum(List<Matrix> top, int letter) {
      return IntStream.range(0, top.size())
          .filter(state -> network.vertical.letter(state) == letter)
          .mapToObj(top::get)
          .reduce(Matrix::plus)
          .orElseThrow();
    }

    /**
     * At least Tr T^length, which is the sum of the squares in T^(length/2). Rotating a word only
     * permutes its column, so the least of its rotations stands for them all.
     */
    Real torus(int length) {
      require((double) order * order <= MAX_ENTRIES, "the torus is past the limit");
      Real sum = Real.ZERO;
      for (long word : words.of(size)) {
        List<Long> rotations = Stream.iterate(word, this::rotate).limit(size).distinct().toList();
        if (word == Collections.min(rotations)) {
          Doubles column = unit(word);
          for (int row = 0; row < length / 2; row++) {
            column = transfer(column);
          }
          sum = sum.plus(column.squares().times(Real.of(rotations.size())));
        }
      }
      return sum;
    }

    private Doubles unit(long word) {
      double[] unit = new double[order];
      unit[words.index(size, word)] = 1;
      return new Doubles(unit, unit);
    }

    /** Moves the last letter to the front. */
    private long rotate(long word) {
      return word % letters * words.place(size - 1) + word / letters;
    }

    /** The powers of T, without the words that do not close to a ring. */
    Powers powers(int longestRing) {
      long[] all = words.of(size);
      int[] closed =
          IntStream.range(0, order).filter(i -> words.index(size, rotate(all[i])) >= 0).toArray();
      return new WrittenOut(closed.length, row -> transfer(unit(all[closed[row]])).at(closed))
          .powers(Powers.squarings(longestRing));
    }

    /** At least the norm of T. */
    Real cylinder(int steps) {
      double ofOneTensor = (double) network.entries.size() * order / letters;
      double work = 2.0 * steps * network.horizontal.count() * size * ofOneTensor;
      require(work <= MAX_MULTIPLY_ADDS, "the cylinder is past the limit");
      return collatzAndWielandt(order, this::transfer, steps);
    }
  }

  /** The matrix T of a chain, as the product of one step for each spin of its cell. */
  static final class Sweep {
    private static final int MAX_TURNS = 2000;
    private static final int REFINEMENTS = 100;
    private static final int MAX_STATES_TO_ELIMINATE = 2048;
    private static final double LEAST_ENTRY = 0x1p-500;
    private static final double FAINT = 0x1p-200;

    final MathContext down;
    final MathContext up;
    private final int decimals;
    private final int order;
    private final double[] logsOfStart;
    private final List<Step> steps = new ArrayList<>();
    private final Map<Weight, Real> values = new HashMap<>();

    /**
     * Starts from a bare end, and adds cells until one leads from a set of states to the same set.
     * From there on every configuration is a path of T, and every path continues a configuration.
     */
    Sweep(Chain chain, int decimals) {
      this.decimals = decimals;
      down = new MathContext(decimals + 16, FLOOR);
      up = new MathContext(decimals + 16, CEILING);
      List<String> before = List.of();
      List<String> after = List.of(chain.bareEnd());
      while (!after.equals(before)) {
        before = after;
        steps.clear();
        for (int place = 0; place < chain.spins; place++) {
          Map<String, Integer> numbers = new HashMap<>();
          steps.add(chain.step(place, after, numbers));
          after = steps.get(place).sort(numbers);
        }
      }
      order = after.size();
      logsOfStart = chain.logsOfRoots(after);
      if (order == 0) {
        throw Refusal.notProved("a chain has no configuration");
      }
    }

    private Real value(Weight weight) {
      return values.computeIfAbsent(weight, Weight::value);
    }

    /** At least or at most T v, for a v that has no negative entry. */
    List<BigDecimal> apply(List<BigDecimal> v, boolean upward) {
      MathContext way = upward ? up : down;
      BigDecimal[] before = v.toArray(BigDecimal[]::new);
      for (Step step : steps) {
        List<BigDecimal> weights =
            step.weights.stream()
                .map(this::value)
                .map(w -> (upward ? w.hi : w.lo).round(way).stripTrailingZeros())
                .toList();
        BigDecimal[] after = new BigDecimal[step.states];
        Arrays.fill(after, BigDecimal.ZERO);
        for (int entry = 0; entry < step.from.length; entry++) {
          if (before[step.from[entry]].signum() != 0) {
            BigDecimal term = before[step.from[entry]].multiply(weights.get(step.weight[entry]));
            after[step.to[entry]] = after[step.to[entry]].add(term, way);
          }
        }
        before = after;
      }
      return List.of(before);
    }

    // The rest only searches for vectors, and no proof rests on it.

    /** Far less than the last decimal of a bound, and far more than rounding. */
    Real nudge() {
      return Real.of(BigDecimal.ONE.scaleByPowerOfTen(-decimals - 4));
    }

    /**
     * Vectors that may show a growth of exp(c), each made only when it is asked for: the power
     * method's in doubles, then in decimals if doubles lack the digits or the range, and
     * elimination's.
     */
    Stream<List<BigDecimal>> vectors(double[] near, Real c) {
      BigDecimal rho = c.exp().lo.round(down);
      boolean needsDecimals =
          decimals > Cylinders.MAX_DECIMALS || Arrays.stream(near).anyMatch(entry -> entry < FAINT);
      Stream<List<BigDecimal>> inDoubles =
          Stream.of(listOf(order, i -> new BigDecimal(near[i], down)));
      Stream<List<BigDecimal>> inDecimals =
          Stream.iterate(listOf(order, this::start), v -> refined(v, rho))
              .limit(needsDecimals ? REFINEMENTS : 0);
      return Stream.concat(
          Stream.concat(inDoubles, inDecimals),
          Stream.of(rho).filter(r -> order <= MAX_STATES_TO_ELIMINATE).map(this::eliminate));
    }

    private BigDecimal start(int state) {
      return BigDecimal.ONE.scaleByPowerOfTen((int) (logsOfStart[state] / Math.log(10)));
    }

    /** Every other turn adds rho v / 2, since T may cycle. The others let small entries fall. */
    private List<BigDecimal> refined(List<BigDecimal> start, BigDecimal rho) {
      List<BigDecimal> v = new ArrayList<>(start);
      for (int turn = 0; turn < MAX_TURNS / REFINEMENTS; turn++) {
        List<BigDecimal> image = apply(v, /* upward= */ true);
        BigDecimal shift = rho.multiply(BigDecimal.valueOf(turn % 2 * 0.5));
        for (int i = 0; i < order; i++) {
          v.set(i, image.get(i).add(shift.multiply(v.get(i)), down).divide(rho, down));
        }
      }
      return v;
    }

    /** Repeats v = T v / rho + v / 4, until that changes no more than rounding does. */
    double[] powerMethod() {
      List<double[]> weights = steps.stream().map(this::scaledWeights).toList();
      double greatest = Arrays.stream(logsOfStart).max().orElseThrow();
      double[] v =
          Arrays.stream(logsOfStart)
              .map(log -> Math.max(Math.exp(log - greatest), LEAST_ENTRY))
              .toArray();
      double change = 1;
      for (int turn = 0; turn < MAX_TURNS && change > steps.size() * 0x1p-52; turn++) {
        double[] image = v;
        for (int place = 0; place < steps.size(); place++) {
          image = roughly(steps.get(place), weights.get(place), image);
        }
        change = 0;
        for (int i = 0; i < order; i++) {
          double next = Math.max(0.8 * image[i] + 0.2 * v[i], LEAST_ENTRY);
          change = Math.max(change, Math.abs(next / v[i] - 1));
          v[i] = next;
        }
      }
      return v;
    }

    private double[] scaledWeights(Step step) {
      Real greatest =
          Real.of(Collections.max(step.weights.stream().map(w -> value(w).hi).toList()));
      return step.weights.stream()
          .mapToDouble(w -> Math.max(value(w).over(greatest).hi.doubleValue(), LEAST_ENTRY))
          .toArray();
    }

    /** One step in doubles, with the greatest entry brought to 1. */
    private static double[] roughly(Step step, double[] weights, double[] before) {
      double[] after = new double[step.states];
      for (int entry = 0; entry < step.from.length; entry++) {
        after[step.to[entry]] += before[step.from[entry]] * weights[step.weight[entry]];
      }
      double greatest = Double.MIN_NORMAL;
      for (double entry : after) {
        greatest = entry > greatest ? entry : greatest;
      }
      for (int i = 0; i < after.length; i++) {
        after[i] /= greatest;
      }
      return after;
    }

    /**
     * Eliminates r - T up to its first pivot that is not positive, and solves the rows before that
     * for a vector with 1 at the pivot. A further column of -1 stands in if all pivots are
     * positive, so that the vector is then the inverse of r - T, applied to ones.
     */
    private List<BigDecimal> eliminate(BigDecimal r) {
      BigDecimal[][] rows = new BigDecimal[order][order + 1];
      for (int j = 0; j < order; j++) {
        List<BigDecimal> unit = new ArrayList<>(Collections.nCopies(order, BigDecimal.ZERO));
        unit.set(j, BigDecimal.ONE);
        List<BigDecimal> column = apply(unit, /* upward= */ true);
        for (int i = 0; i < order; i++) {
          rows[i][j] = i == j ? r.subtract(column.get(i), down) : column.get(i).negate();
        }
        rows[j][order] = BigDecimal.ONE.negate();
      }
      int pivot = 0;
      for (; pivot < order && rows[pivot][pivot].signum() > 0; pivot++) {
        for (int i = pivot + 1; i < order; i++) {
          BigDecimal factor = rows[i][pivot].divide(rows[pivot][pivot], down);
          for (int j = pivot + 1; j <= order && factor.signum() != 0; j++) {
            if (rows[pivot][j].signum() != 0) {
              rows[i][j] = rows[i][j].subtract(factor.multiply(rows[pivot][j]), down);
            }
          }
        }
      }
      List<BigDecimal> v = new ArrayList<>(Collections.nCopies(order + 1, BigDecimal.ZERO));
      v.set(pivot, BigDecimal.ONE);
      for (int i = pivot - 1; i >= 0; i--) {
        BigDecimal sum = BigDecimal.ZERO;
        for (int j = i + 1; j <= pivot; j++) {
          sum = sum.subtract(rows[i][j].multiply(v.get(j)), down);
        }
        v.set(i, sum.divide(rows[i][i], down));
      }
      return v.subList(0, order);
    }
  }

  /** A sparse matrix from the states before one spin of a chain to those after it. */
  static final class Step {
    final int states;
    final List<Weight> weights;

    /** For each entry, the numbers of its state before, of its state after, and of its weight. */
    final int[] from;

    final int[] to;
    final int[] weight;

    Step(int states, int[] triples, List<Weight> weights) {
      this.states = states;
      this.weights = weights;
      IntFunction<int[]> column =
          first ->
              IntStream.range(0, triples.length / 3)
                  .map(entry -> triples[3 * entry + first])
                  .toArray();
      from = column.apply(0);
      to = column.apply(1);
      weight = column.apply(2);
    }

    /** Numbers the states after it anew, so that equal sets have equal numbers, and lists them. */
    List<String> sort(Map<String, Integer> numbers) {
      List<Map.Entry<String, Integer>> sorted =
          numbers.entrySet().stream().sorted(Map.Entry.comparingByKey()).toList();
      int[] ranks = new int[states];
      for (int rank = 0; rank < states; rank++) {
        ranks[sorted.get(rank).getValue()] = rank;
      }
      Arrays.setAll(to, entry -> ranks[to[entry]]);
      return sorted.stream().map(Map.Entry::getKey).toList();
    }
  }

  /** A weight that depends on the spins at some places of a chain. Every cell has a copy of it. */
  record Factor(List<Integer> places, Function<List<Integer>, Weight> weight) {
    int last() {
      return Collections.max(places);
    }
  }

  /**
   * A chain, as a row of spins with so many in each cell. A state of a cut through it is a text. It
   * has a letter for each spin behind the cut that shares a factor with one ahead. Then it has a
   * letter for each place of each forbidden word: 1 if the row ends with the word up to there.
   */
  record Chain(int spins, int values, List<Factor> factors, List<Forbidden> words) {
    /** A spin before the bare end. Its factors count as 1, which changes no rate of growth. */
    private static final char ABSENT = '?';

    private static final int MAX_REACH = 10_000;

    /** A bond of the chain, between the places of its sites. */
    private record Link(int from, int to, int kind) {}

    static Chain of(Weights weights, Rolling rolling) {
      Lattice lattice = weights.lattice;
      List<Site> cell = rolling.cell(lattice);
      List<Link> links = new ArrayList<>();
      for (Site site : cell) {
        for (int kind = 0; kind < lattice.bonds.size(); kind++) {
          Bond bond = lattice.bonds.get(kind);
          if (bond.from == site.number) {
            int from = rolling.place(cell, site);
            int to = rolling.place(cell, bond.to.movedBy(site.cell, 1));
            require(Math.abs((long) to - from) <= MAX_REACH, "a bond's length is past the limit");
            int shift = Math.floorDiv(Math.min(from, to), cell.size()) * cell.size();
            links.add(new Link(from - shift, to - shift, kind));
          }
        }
      }
      links.sort(comparing(link -> Math.min(link.from, link.to)));
      int spins = weights.onEdges ? links.size() : cell.size();
      List<Factor> factors =
          new ArrayList<>(
              listOf(
                  spins, place -> new Factor(List.of(place), at -> weights.single.get(at.get(0)))));
      if (weights.onEdges) {
        IntStream.range(0, cell.size())
            .forEach(site -> factors.addAll(ofEdges(weights, edgesAt(site, cell.size(), links))));
      } else {
        links.forEach(link -> factors.add(pair(link.from, link.to, weights.bond(link.kind))));
      }
      factors.replaceAll(factor -> endingInCellZero(factor, spins));
      return new Chain(spins, weights.single.size(), factors, weights.forbidden);
    }

    private static Factor pair(int one, int other, Pairs matrix) {
      return new Factor(List.of(one, other), at -> matrix.at(at.get(0), at.get(1)));
    }

    /** Their places in the row of edges. A loop is there twice. */
    private static List<Integer> edgesAt(int site, int sites, List<Link> links) {
      List<Integer> edges = new ArrayList<>();
      for (int edge = 0; edge < links.size(); edge++) {
        for (int end : List.of(links.get(edge).from, links.get(edge).to)) {
          if (end % sites == site) {
            edges.add(edge - end / sites * links.size());
          }
        }
      }
      return edges;
    }

    /** The factors of one site. One without edges has V(0), which any spin may carry. */
    private static List<Factor> ofEdges(Weights weights, List<Integer> edges) {
      List<Factor> factors = new ArrayList<>();
      for (int one = 0; one < edges.size(); one++) {
        for (int other = 0; other < one; other++) {
          factors.add(pair(edges.get(one), edges.get(other), weights.bond(0)));
        }
      }
      weights.vertex.ifPresent(
          v ->
              factors.add(
                  edges.isEmpty()
                      ? new Factor(List.of(0), at -> v.get(0))
                      : new Factor(edges, at -> v.get(Collections.frequency(at, 1)))));
      return factors;
    }

    private static Factor endingInCellZero(Factor factor, int spins) {
      int shift = Math.floorDiv(factor.last(), spins) * spins;
      return new Factor(factor.places.stream().map(place -> place - shift).toList(), factor.weight);
    }

    /** The places before this one that share a factor with it or with a later one. */
    private List<Integer> frontier(int cut) {
      Set<Integer> frontier = new TreeSet<>();
      for (Factor factor : factors) {
        for (int place : factor.places) {
          for (int shift = factor.last() < cut ? spins : 0; place + shift < cut; shift += spins) {
            frontier.add(place + shift);
          }
        }
      }
      return List.copyOf(frontier);
    }

    /**
     * For each state at a cell's end, about the log of the root of the factors among its spins. A
     * search that starts there finds two cold phases in balance. No proof rests on this.
     */
    double[] logsOfRoots(List<String> states) {
      List<Integer> frontier = frontier(0);
      double[] logs = new double[states.size()];
      for (Factor factor : factors) {
        for (int place : frontier) {
          int shift = place - factor.last();
          int[] indices =
              factor.places.stream().mapToInt(each -> frontier.indexOf(each + shift)).toArray();
          if (shift % spins == 0 && IntStream.of(indices).allMatch(index -> index >= 0)) {
            Map<String, Double> known = new HashMap<>();
            Function<String, Double> log =
                local -> factor.weight.apply(local.chars().boxed().toList()).log().hi.doubleValue();
            Arrays.setAll(
                logs,
                i -> logs[i] + known.computeIfAbsent(letters(states.get(i), indices), log) / 2);
          }
        }
      }
      return logs;
    }

    String bareEnd() {
      return String.valueOf(ABSENT).repeat(frontier(0).size())
          + "0".repeat(words.stream().mapToInt(Forbidden::width).sum());
    }

    /** Adds the spin at one place to these states. It numbers the new states as they occur. */
    Step step(int place, List<String> before, Map<String, Integer> after) {
      List<Integer> known = new ArrayList<>(frontier(place));
      int behind = known.size();
      known.add(place);
      List<Factor> ending = factors.stream().filter(factor -> factor.last() == place).toList();
      List<Integer> seen =
          ending.stream().flatMap(factor -> factor.places.stream()).distinct().toList();
      int[] toWeigh = seen.stream().mapToInt(known::indexOf).toArray();
      int[] toKeep = frontier(place + 1).stream().mapToInt(known::indexOf).toArray();
      Map<String, Integer> numbers = new HashMap<>();
      List<Weight> weights = new ArrayList<>();
      IntStream.Builder entries = IntStream.builder();
      for (int from = 0; from < before.size(); from++) {
        String state = before.get(from);
        for (char spin = 0; spin < values; spin++) {
          String row = state.substring(0, behind) + spin;
          String local = letters(row, toWeigh);
          int weight = number(numbers, local);
          if (weight == weights.size()) {
            weights.add(weight(ending, seen, local));
          }
          Optional<String> beginnings = beginnings(state.substring(behind), spin);
          if (!weights.get(weight).isZero() && beginnings.isPresent()) {
            entries
                .add(from)
                .add(number(after, letters(row, toKeep) + beginnings.get()))
                .add(weight);
          }
        }
        require(after.size() <= MAX_ENTRIES, "the states of a chain are past the limit");
      }
      return new Step(after.size(), entries.build().toArray(), weights);
    }

    private static int number(Map<String, Integer> numbers, String text) {
      return Objects.requireNonNullElse(
          numbers.putIfAbsent(text, numbers.size()), numbers.size() - 1);
    }

    private static String letters(String row, int[] indices) {
      StringBuilder letters = new StringBuilder(indices.length);
      for (int index : indices) {
        letters.append(row.charAt(index));
      }
      return letters.toString();
    }

    private static Weight weight(List<Factor> factors, List<Integer> places, String spins) {
      Weight product = Weight.ONE;
      for (Factor factor : factors) {
        List<Integer> at =
            factor.places.stream().map(place -> (int) spins.charAt(places.indexOf(place))).toList();
        product =
            at.contains((int) ABSENT) ? product : Weight.product(product, factor.weight.apply(at));
      }
      return product;
    }

    /** The beginnings of words that the row ends with after one more spin, unless one is whole. */
    private Optional<String> beginnings(String before, int spin) {
      StringBuilder after = new StringBuilder();
      for (Forbidden word : words) {
        for (int place = 0; place < word.width(); place++) {
          boolean goesOn = place == 0 || before.charAt(after.length() - 1) == '1';
          after.append(goesOn && word.matches(0, place, spin) ? '1' : '0');
        }
        if (after.charAt(after.length() - 1) == '1') {
          return Optional.empty();
        }
      }
      return Optional.of(after.toString());
    }
  }

  // ---- 5. The witness ----

  /**
   * The trial state.
   *
   * @param corner C
   * @param top A[s] for each state of a vertical leg
   * @param left B[s] for each state of a horizontal leg
   */
  record TrialState(Matrix corner, List<Matrix> top, List<Matrix> left) {
    int chi() {
      return corner.size();
    }

    int digitsOfA() {
      return entriesOfA().mapToInt(BigDecimal::precision).max().orElseThrow();
    }

    /** x_k = C B[l_1] ... B[l_k] C^T. */
    Map<List<Integer>, Matrix> vector(int k) {
      double size = Math.pow(left.size(), k) * chi() * chi();
      require(size <= MAX_ENTRIES, "a channel is past the limit");
      Map<List<Integer>, Matrix> products = Map.of(List.of(), corner);
      for (int row = 0; row < k; row++) {
        Map<List<Integer>, Matrix> longer = new HashMap<>();
        for (Map.Entry<List<Integer>, Matrix> product : products.entrySet()) {
          for (int leg = 0; leg < left.size(); leg++) {
            List<Integer> legs = Stream.concat(product.getKey().stream(), Stream.of(leg)).toList();
            longer.put(legs, product.getValue().times(left.get(leg)));
          }
        }
        products = longer;
      }
      Map<List<Integer>, Matrix> x = new HashMap<>();
      products.forEach((legs, product) -> x.put(legs, product.times(corner.transposed())));
      return x;
    }

    /** The number b, by which the A's count as their integers over 2^b. */
    int bitsOfA() {
      return entriesOfA()
          .mapToInt(entry -> entry.abs().toBigInteger().bitLength())
          .max()
          .orElseThrow();
    }

    private Stream<BigDecimal> entriesOfA() {
      return top.stream().flatMap(matrix -> matrix.entries().stream());
    }

    /** The state of the turned network. */
    TrialState turned() {
      return new TrialState(corner.transposed(), /* top= */ left, /* left= */ top);
    }

    /** Why it is no trial state of this network, if it is none. */
    Optional<Refusal> misfit(Network network) {
      return misfitOfSizes(network)
          .or(() -> misfitOfA(network))
          .or(() -> network.isSymmetric() ? Optional.empty() : misfitOfB(network));
    }

    Optional<Refusal> misfitOfSizes(Network network) {
      boolean fits =
          top.size() == network.vertical.count() && left.size() == network.horizontal.count();
      return fits ? Optional.empty() : Optional.of(Refusal.declined("A or B has a wrong size"));
    }

    Optional<Refusal> misfitOfA(Network network) {
      return misfit("A", top, network.vertical);
    }

    Optional<Refusal> misfitOfB(Network network) {
      return misfit("B", left, network.horizontal);
    }

    private Optional<Refusal> misfit(String name, List<Matrix> matrices, Legs legs) {
      if (matrices.size() != legs.count()) {
        return Optional.of(Refusal.declined(name + " has a wrong size"));
      }
      for (int state = 0; state < legs.count(); state++) {
        if (!matrices.get(state).isTransposeOf(matrices.get(legs.mirror(state)))) {
          return Optional.of(Refusal.notProved(name + " is not symmetric"));
        }
      }
      for (int row = 0; row < chi(); row++) {
        Set<Integer> heads = new HashSet<>();
        for (int state = 0; state < legs.count(); state++) {
          if (!matrices.get(state).isZeroInRow(row)) {
            heads.add(legs.letter(state));
          }
        }
        if (legs.arePairs && heads.size() > 1) {
          return Optional.of(Refusal.notProved("a row of " + name + " has two heads"));
        }
      }
      return Optional.empty();
    }
  }

  /** The symmetric matrix X and the number c of lemma 4. */
  record Dominance(Matrix x, BigDecimal c) {}

  /** A witness of corner-proof.md, within its limits. All rings and lengths are even. */
  record Corner(
      boolean turned,
      TrialState state,
      Optional<Integer> small,
      int ring,
      Optional<Integer> length,
      Optional<Integer> steps,
      List<Integer> ladder,
      Optional<Dominance> dominance) {
    private static final int MAX_CHI = 256;
    private static final int MAX_CHI_WITH_X = 64;
    private static final int MAX_BITS = 128;
    private static final int MAX_BITS_OF_X = 400;
    private static final int MAX_RING = 26;
    private static final int MAX_STEPS = 1000;
    private static final int MAX_RUNGS = 200;
    private static final int MAX_RING_OF_A_RUNG = 10_000;

    static Corner read(Json lists) {
      lists.allowOnly(
          "A", "B", "C", "X", "c", "small", "ring", "length", "steps", "ladder", "turned");
      TrialState state = state(lists, "");
      List<Json> ladder = lists.find("ladder").map(l -> l.items(0, MAX_RUNGS)).orElse(List.of());
      Corner witness =
          new Corner(
              flag(lists, "turned"),
              state,
              lists.find("small").map(list -> evenSize(list.onlyItem(), MAX_RING)),
              evenSize(lists.get("ring").onlyItem(), MAX_RING),
              lists.find("length").map(list -> evenSize(list.onlyItem(), MAX_RING)),
              lists.find("steps").map(list -> size(list.onlyItem(), MAX_STEPS)),
              ladder.stream().map(ring -> evenSize(ring, MAX_RING_OF_A_RUNG)).toList(),
              lists.has("X") || lists.has("c")
                  ? Optional.of(dominance(lists, state.chi()))
                  : Optional.empty());
      witness.requireSizesToFit();
      return witness;
    }

    private void requireSizesToFit() {
      require(length.isPresent() || steps.isPresent(), "the seed needs length or steps");
      require(length.orElse(ring) <= ring, "the seed is malformed: length is above ring");
      if (ladder.isEmpty()) {
        return;
      }
      require(small.isPresent() && length.isPresent(), "a ladder needs small and length");
      int exponent = length.orElseThrow();
      int before = ring;
      for (int next : ladder) {
        if (next < exponent || next < small.orElseThrow()) {
          throw Refusal.notProved("the ladder's ring " + next + " is too small");
        }
        exponent = before;
        before = next;
      }
    }

    /** The state whose lists have this number after their names. */
    private static TrialState state(Json lists, String number) {
      int chi = (int) Math.sqrt(lists.get("C" + number).items(1, Integer.MAX_VALUE).size());
      require(chi <= MAX_CHI, "chi is past the limit");
      List<Matrix> corner = matrices(lists.get("C" + number), chi);
      require(corner.size() == 1, "C" + number + " has a wrong size");
      List<Matrix> top = matrices(lists.get("A" + number), chi);
      return new TrialState(
          corner.get(0),
          top,
          lists.find("B" + number).map(list -> matrices(list, chi)).orElse(top));
    }

    private static boolean flag(Json lists, String name) {
      return lists.find(name).map(list -> size(list.onlyItem(), 1)).isPresent();
    }

    private static List<Matrix> matrices(Json list, int chi) {
      List<BigDecimal> all = notAllZeros(list);
      int area = chi * chi;
      require(all.size() % area == 0, list.name + " has a wrong size");
      return listOf(
          all.size() / area,
          index -> Matrix.byRows(chi, all.subList(index * area, (index + 1) * area)));
    }

    private static List<BigDecimal> notAllZeros(Json list) {
      List<BigDecimal> all = integers(list, MAX_BITS);
      require(all.stream().anyMatch(entry -> entry.signum() != 0), list.name + " is all zeros");
      return all;
    }

    private static Dominance dominance(Json lists, int chi) {
      require(chi <= MAX_CHI_WITH_X, "chi is past the limit for X");
      List<BigDecimal> entries = integers(lists.get("X"), MAX_BITS_OF_X);
      List<BigDecimal> c = integers(lists.get("c"), MAX_BITS_OF_X);
      require(entries.size() == chi * chi && c.size() == 1, "X or c has a wrong size");
      Matrix x = Matrix.byRows(chi, entries);
      if (!x.isTransposeOf(x)) {
        throw Refusal.notProved("X is not symmetric");
      }
      return new Dominance(x, c.get(0));
    }

    private static List<BigDecimal> integers(Json list, int bits) {
      List<BigInteger> all = list.items(1, Integer.MAX_VALUE).stream().map(Json::integer).toList();
      require(
          all.stream().allMatch(entry -> entry.bitLength() <= bits),
          "an entry of " + list.name + " is past the limit");
      return all.stream().map(BigDecimal::new).toList();
    }

    private static int size(Json item, int most) {
      BigInteger size = item.integer();
      require(size.compareTo(BigInteger.valueOf(most)) <= 0, item.name + " is too large");
      if (size.signum() <= 0) {
        throw Refusal.notProved(item.name + " is not positive");
      }
      return size.intValueExact();
    }

    private static int evenSize(Json item, int most) {
      int size = size(item, most);
      if (size % 2 != 0) {
        throw Refusal.notProved(item.name + " is odd");
      }
      return size;
    }
  }

  /** Small trial states, and the squarings of their channels. */
  record Tier(List<TrialState> states, int squarings) {
    Tier turned() {
      return new Tier(states.stream().map(TrialState::turned).toList(), squarings);
    }
  }

  /** A ring of step 10. The scales and each vector have a number for each state of the tier. */
  record TierRung(int ring, Tier tier, List<Integer> scales, List<List<Real>> vectors) {}

  record Ladder(int seed, List<TierRung> rungs, Optional<Integer> last) {}

  record CylinderLists(int ring, int steps, boolean turned) {}

  /** A witness of phases-proof.md, within its limits. */
  record Phases(
      boolean joined,
      List<TrialState> finest,
      int small,
      Optional<Ladder> ladder,
      Optional<CylinderLists> cylinder) {
    private static final int MAX_STATES = 16;
    private static final int MAX_SQUARINGS = 12;
    private static final int MAX_SCALE = 10_000_000;
    private static final int MAX_BITS_OF_A_VECTOR = 64;
    private static final List<String> OF_A_LADDER =
        List.of("seed", "squarings", "rings", "tiers", "tops", "scales", "vectors", "last");
    private static final List<String> OF_A_CYLINDER = List.of("ring", "steps", "turned");

    static Phases read(Json lists) {
      List<String> known = new ArrayList<>(List.of("small", "joined"));
      known.addAll(OF_A_LADDER);
      known.addAll(OF_A_CYLINDER);
      Phases witness =
          new Phases(
              Corner.flag(lists, "joined"),
              states(lists, "", known),
              Corner.evenSize(lists.get("small").onlyItem(), 2 << MAX_SQUARINGS),
              OF_A_LADDER.stream().filter(lists::has).findAny().map(any -> ladder(lists, known)),
              OF_A_CYLINDER.stream().filter(lists::has).findAny().map(any -> cylinder(lists)));
      lists.allowOnly(known.toArray(String[]::new));
      require(
          witness.ladder.isPresent() || witness.cylinder.isPresent(),
          "a witness needs a ladder or a cylinder");
      require(witness.finest.size() == 1 || lists.has("last"), "several finest states need last");
      return witness;
    }

    /** The states whose numbers have a prefix. The names of their lists become known. */
    private static List<TrialState> states(Json lists, String prefix, List<String> known) {
      List<TrialState> states = new ArrayList<>();
      for (int index = 1;
          index == 1 || (index <= MAX_STATES && lists.has("C" + prefix + index));
          index++) {
        String number = prefix + index;
        states.add(Corner.state(lists, number));
        known.addAll(List.of("A" + number, "B" + number, "C" + number));
      }
      return states;
    }

    private static CylinderLists cylinder(Json lists) {
      return new CylinderLists(
          Corner.evenSize(lists.get("ring").onlyItem(), Corner.MAX_RING),
          Corner.size(lists.get("steps").onlyItem(), Corner.MAX_STEPS),
          Corner.flag(lists, "turned"));
    }

    private static Ladder ladder(Json lists, List<String> known) {
      int seed = Corner.evenSize(lists.get("seed").onlyItem(), Corner.MAX_RING);
      require(
          seed % 4 == 0 || !lists.has("joined"), "the seed of a joined tensor is no multiple of 4");
      List<Tier> tiers = new ArrayList<>();
      for (Json squarings : lists.get("squarings").items(1, MAX_STATES)) {
        List<TrialState> states = states(lists, (tiers.size() + 1) + ".", known);
        tiers.add(new Tier(states, Corner.size(squarings, MAX_SQUARINGS)));
      }
      Optional<Integer> last =
          lists
              .find("last")
              .map(list -> Corner.evenSize(list.onlyItem(), Corner.MAX_RING_OF_A_RUNG));
      return new Ladder(seed, rungs(lists, tiers), last);
    }

    private static List<TierRung> rungs(Json lists, List<Tier> tiers) {
      List<Json> rings = lists.get("rings").items(1, Corner.MAX_RUNGS);
      List<Integer> numbers =
          lists.get("tiers").items(rings.size(), rings.size()).stream()
              .map(number -> Corner.size(number, tiers.size()) - 1)
              .toList();
      require(
          numbers.stream().distinct().toList().equals(listOf(tiers.size(), number -> number)),
          "the tiers are not all used, in their order");
      List<Json> tops = lists.get("tops").items(rings.size(), rings.size());
      Deque<Integer> scales = new ArrayDeque<>();
      lists
          .get("scales")
          .items(1, Integer.MAX_VALUE)
          .forEach(scale -> scales.add(scale.within(-MAX_SCALE, MAX_SCALE)));
      Deque<Real> vectors = new ArrayDeque<>();
      Corner.integers(lists.get("vectors"), MAX_BITS_OF_A_VECTOR)
          .forEach(entry -> vectors.add(Real.of(entry)));
      List<TierRung> rungs = new ArrayList<>();
      for (int index = 0; index < rings.size(); index++) {
        Tier tier = tiers.get(numbers.get(index));
        int ring = Corner.evenSize(rings.get(index), 2 << MAX_SQUARINGS);
        require(Powers.give(tier.squarings, ring), "the squarings do not give the ring " + ring);
        int states = tier.states.size();
        int count = Corner.size(tops.get(index), MAX_STATES);
        rungs.add(
            new TierRung(
                ring, tier, take(scales, states), listOf(count, vector -> take(vectors, states))));
      }
      require(scales.isEmpty() && vectors.isEmpty(), "scales or vectors is too long");
      return rungs;
    }

    private static <T> List<T> take(Deque<T> items, int count) {
      require(items.size() >= count, "scales or vectors is too short");
      return listOf(count, index -> items.remove());
    }
  }

  /** The lists of one wall. */
  record WallLists(int ring, List<BigDecimal> vector) {}

  /** A witness of surface.md, within its limits. */
  record Walls(Corner bulk, int rows, Map<Integer, WallLists> byNumber) {
    private static final int MAX_ROWS = 8;
    private static final int MIN_RING = 16;
    private static final int MAX_RING = 4096;

    static Walls read(Json lists) {
      Map<Integer, WallLists> byNumber = new HashMap<>();
      for (int number = 1; number <= 2; number++) {
        if (lists.has("wall_ring_" + number) || lists.has("wall_vector_" + number)) {
          int ring = Corner.evenSize(lists.get("wall_ring_" + number).onlyItem(), MAX_RING);
          require(ring >= MIN_RING, "a wall's ring is too small");
          List<BigDecimal> vector = Corner.notAllZeros(lists.get("wall_vector_" + number));
          byNumber.put(number, new WallLists(ring, vector));
        }
      }
      Json bulk =
          lists.without(
              List.of("wall_rows", "wall_ring_1", "wall_ring_2", "wall_vector_1", "wall_vector_2"));
      return new Walls(
          Corner.read(bulk), lists.get("wall_rows").onlyItem().within(0, MAX_ROWS), byNumber);
    }
  }

  /**
   * A row of parallel mirrors of a planar lattice.
   *
   * @param images for each site of cell 0, its image in mirror 0
   * @param levels for each site of cell 0, its level
   */
  record Mirror(
      List<Integer> along, List<Integer> across, List<Site> images, List<Integer> levels) {
    private static final int MAX_TRANSLATION = 32;
    private static final int MAX_NUMBER = 1_000_000;

    static Mirror read(Json lists, int sites) {
      List<Integer> image = lists.get("image").integers(3 * sites, MAX_NUMBER);
      Mirror mirror =
          new Mirror(
              lists.get("along").integers(2, MAX_TRANSLATION),
              lists.get("across").integers(2, MAX_TRANSLATION),
              listOf(sites, s -> new Site(image.get(3 * s), image.subList(3 * s + 1, 3 * s + 3))),
              lists.get("level").integers(sites, MAX_NUMBER));
      require(
          mirror.images.stream().allMatch(site -> site.number >= 0 && site.number < sites),
          "an image is no site");
      if (mirror.determinant() != 1 && mirror.determinant() != 2) {
        throw Refusal.notProved("the mirror's determinant is not 1 or 2");
      }
      return mirror;
    }

    static int det(List<Integer> x, List<Integer> y) {
      return Math.toIntExact((long) x.get(0) * y.get(1) - (long) x.get(1) * y.get(0));
    }

    int determinant() {
      return det(along, across);
    }

    private int r(Site site) {
      return Math.multiplyExact(2 / determinant(), det(along, site.cell));
    }

    int level(Site site) {
      return Math.toIntExact(levels.get(site.number) + 2L * r(site));
    }

    /** In the m-th mirror. */
    Site image(int m, Site site) {
      return images
          .get(site.number)
          .movedBy(site.cell, 1)
          .movedBy(across, Math.subtractExact(m, r(site)));
    }
  }

  /**
   * A witness of cylinder.md, within its limits.
   *
   * @param sizes k for a plane, and the two sides in space
   */
  record Cylinders(
      Optional<Mirror> mirror,
      List<Integer> sizes,
      List<Integer> position,
      int decimals,
      Optional<BigDecimal> lower,
      List<BigDecimal> upper) {
    private static final int MAX_PERIODS = 64;
    private static final int MAX_SIDE = 16;
    private static final int MAX_POSITION = 1_000_000_000;
    private static final int MAX_DECIMALS = 18;
    private static final int MAX_DECIMALS_OF_A_CHAIN = 74;

    static Cylinders read(Json lists, Lattice lattice) {
      int dim = lattice.dim;
      require(
          dim <= 2 || (dim == 3 && lattice.isCubic),
          "cylinders on " + lattice.title + " are not covered");
      List<Integer> sizes = List.of();
      if (dim == 1) {
        lists.allowOnly("decimals", "upper", "lower", "position");
      } else if (dim == 2) {
        lists.allowOnly(
            "decimals",
            "upper",
            "lower",
            "position",
            "along",
            "across",
            "image",
            "level",
            "periods");
        sizes = List.of(lists.get("periods").onlyItem().within(2, MAX_PERIODS));
      } else {
        lists.allowOnly("decimals", "upper", "sides");
        sizes =
            lists.get("sides").items(2, 2).stream()
                .map(side -> Corner.evenSize(side, MAX_SIDE))
                .toList();
      }
      int decimals =
          lists
              .get("decimals")
              .onlyItem()
              .within(0, dim == 1 ? MAX_DECIMALS_OF_A_CHAIN : MAX_DECIMALS);
      Function<Json, BigDecimal> bound = units -> new BigDecimal(units.integer(), decimals);
      int chains = dim == 2 ? 2 : 1;
      return new Cylinders(
          dim == 2 ? Optional.of(Mirror.read(lists, lattice.sites)) : Optional.empty(),
          sizes,
          dim == 3 ? List.of() : lists.get("position").integers(dim * lattice.sites, MAX_POSITION),
          decimals,
          lists.find("lower").map(Json::onlyItem).map(bound),
          lists.get("upper").items(chains, chains).stream().map(bound).toList());
    }
  }

  /**
   * How a lattice is rolled up to a chain. Two sites are one if they have the same number, x and y.
   * One cell further along the chain, x is greater by the period.
   */
  record Rolling(ToLongFunction<Site> x, long period, ToLongFunction<Site> y) {
    private static final long UNIT = 5040;

    static Rolling ofAChain(List<Integer> position) {
      return new Rolling(
          site -> position.get(site.number) + UNIT * site.cell.get(0), UNIT, site -> 0);
    }

    static Rolling ofAPlane(Mirror mirror, int periods, List<Integer> position) {
      long period = UNIT * mirror.determinant();
      return new Rolling(
          site -> position.get(2 * site.number) + UNIT * Mirror.det(site.cell, mirror.across),
          period,
          site ->
              Math.floorMod(
                  position.get(2 * site.number + 1) + UNIT * Mirror.det(mirror.along, site.cell),
                  period * periods));
    }

    static Rolling ofSpace(int a, int b) {
      return new Rolling(
          site -> site.cell.get(0),
          1,
          site ->
              (long) Math.floorMod(site.cell.get(1), a) * b + Math.floorMod(site.cell.get(2), b));
    }

    /** Sites that differ only by their cell of the chain are equal in this order. */
    private Comparator<Site> order() {
      return Comparator.<Site>comparingLong(site -> Math.floorMod(x.applyAsLong(site), period))
          .thenComparingLong(y)
          .thenComparingInt(Site::number);
    }

    /** One site for each of those in the chain's cell, in order. Steps along the axes reach all. */
    List<Site> cell(Lattice lattice) {
      Set<Site> found = new TreeSet<>(order());
      Deque<Site> waiting =
          new ArrayDeque<>(listOf(lattice.sites, s -> new Site(s, lattice.origin())));
      while (!waiting.isEmpty()) {
        Site site = waiting.remove();
        if (found.add(site)) {
          waiting.addAll(
              listOf(lattice.dim, axis -> site.movedBy(Lattice.step(lattice.dim, axis), 1)));
        }
      }
      return List.copyOf(found);
    }

    /** Its number in the row of all sites of the chain. */
    int place(List<Site> cell, Site site) {
      long cells = Math.floorDiv(x.applyAsLong(site), period);
      return Math.toIntExact(cells * cell.size() + Collections.binarySearch(cell, site, order()));
    }
  }

  // ---- 6. From a model to a network ----

  /** The state of a leg: one spin, a pair for faces, or the spins of two legs that are joined. */
  record LegState(String spins) {
    static LegState of(int... spins) {
      return new LegState(new String(spins, 0, spins.length));
    }

    int head() {
      return spins.charAt(0);
    }

    LegState reversed() {
      return new LegState(new StringBuilder(spins).reverse().toString());
    }

    LegState followedBy(LegState next) {
      return new LegState(spins + next.spins);
    }
  }

  /** The states of the legs that point one way, in the order of their numbers. */
  record Legs(boolean arePairs, List<LegState> states, List<Integer> heads) {
    static Legs of(boolean arePairs, Stream<LegState> occurring) {
      List<LegState> states = occurring.distinct().sorted(comparing(LegState::spins)).toList();
      return new Legs(arePairs, states, states.stream().map(LegState::head).distinct().toList());
    }

    int count() {
      return states.size();
    }

    int number(LegState state) {
      return states.indexOf(state);
    }

    /** The permutation pi. */
    int mirror(int state) {
      return number(states.get(state).reversed());
    }

    /** A ring is written out by the heads of its legs, which are numbered as its letters. */
    int letter(int state) {
      return heads.indexOf(states.get(state).head());
    }

    int letters() {
      return heads.size();
    }

    /** Whether two letters may be neighbours on a ring. No joined ring is ever written out. */
    boolean mayFollow(int letter, int next) {
      return !arePairs || states.contains(LegState.of(heads.get(letter), heads.get(next)));
    }
  }

  /** An entry of the true tensor. */
  record TrueEntry(LegState left, LegState up, LegState right, LegState down, Weight weight) {}

  /** An entry of the rounded tensor. It is positive, and the greatest is 1 unless it is joined. */
  record Entry(int left, int up, int right, int down, BigDecimal value) {
    Entry turned() {
      return new Entry(/* left= */ up, /* up= */ left, /* right= */ down, /* down= */ right, value);
    }
  }

  /**
   * Some weights that are not 0, divided by the greatest and then rounded.
   *
   * @param logRatios holds the log of each true weight over its rounded one
   */
  record Rounded(Map<Weight, BigDecimal> values, Real logRatios) {
    /** Far fewer digits than an interval has, so that equal entries are rounded alike. */
    private static final MathContext ENTRY = new MathContext(90, HALF_EVEN);

    static Rounded of(List<Weight> all) {
      Real logScale = Real.of(Collections.max(all.stream().map(each -> each.log().hi).toList()));
      Map<Weight, BigDecimal> values = new HashMap<>();
      Real ratios = Real.ONE;
      for (Weight weight : Set.copyOf(all)) {
        Real scaled = weight.log().minus(logScale).exp();
        BigDecimal value = scaled.lo.round(ENTRY).stripTrailingZeros();
        ratios = ratios.hull(scaled.over(Real.of(value)));
        values.put(weight, value);
      }
      return new Rounded(values, logScale.plus(ratios.log()));
    }

    BigDecimal value(Weight weight) {
      return weight.isZero() ? BigDecimal.ZERO : Objects.requireNonNull(values.get(weight));
    }
  }

  /**
   * A network with both mirrors. The model's pressure lies in f / sites + offset.
   *
   * @param entries those that are not 0
   * @param sites those of the lattice for each tensor
   */
  record Network(Legs horizontal, Legs vertical, List<Entry> entries, int sites, Real offset) {
    private static final int MAX_ENTRIES_TO_JOIN = 256;

    /** An entry from the four spins that its tensor sees. */
    private interface Rule {
      TrueEntry entry(Weights weights, int first, int second, int third, int fourth);
    }

    /** The networks that a witness may speak of. */
    static List<Network> allOf(Weights weights) {
      if (weights.onEdges) {
        return List.of(edges(weights));
      }
      if (weights.diagonal.isPresent() || !weights.forbidden.isEmpty()) {
        return List.of(faces(weights));
      }
      if (weights.bonds.size() == 1) {
        return List.of(plaquettes(weights));
      }
      List<Network> networks = new ArrayList<>(List.of(faces(weights)));
      oneMatrixForTwo(weights.bond(0), weights.bond(1))
          .ifPresent(excess -> networks.add(plaquettes(weights).raisedBy(excess)));
      return networks;
    }

    private static Network plaquettes(Weights weights) {
      return rounded(trueEntries(weights, Network::plaquette), /* ofPairs= */ false, 2);
    }

    private static Network edges(Weights weights) {
      return rounded(trueEntries(weights, Network::site), /* ofPairs= */ false, 1);
    }

    private static Network faces(Weights weights) {
      List<TrueEntry> all = trueEntries(weights, Network::face);
      Set<List<LegState>> allowed =
          all.stream().map(face -> List.of(face.up, face.down)).collect(toSet());
      for (TrueEntry face : all) {
        if (!allowed.contains(List.of(face.up.reversed(), face.down.reversed()))
            || !allowed.contains(List.of(face.down, face.up))) {
          throw Refusal.notProved("the forbidden patterns lack a mirror");
        }
      }
      return rounded(all, /* ofPairs= */ true, 1);
    }

    private static TrueEntry plaquette(Weights weights, int left, int up, int right, int down) {
      Pairs m = weights.bond(0);
      Weight round =
          Weight.product(m.at(left, up), m.at(up, right), m.at(right, down), m.at(down, left));
      return new TrueEntry(
          LegState.of(left),
          LegState.of(up),
          LegState.of(right),
          LegState.of(down),
          Weight.product(round, weights.singles(left, up, right, down).sqrt()));
    }

    /** The four edges of a site have a plaquette's factors, and three more. */
    private static TrueEntry site(Weights weights, int left, int up, int right, int down) {
      TrueEntry round = plaquette(weights, left, up, right, down);
      Pairs m = weights.bond(0);
      Weight vertex = weights.vertex.map(v -> v.get(left + up + right + down)).orElse(Weight.ONE);
      Weight weight = Weight.product(round.weight, m.at(left, right), m.at(up, down), vertex);
      return new TrueEntry(round.left, round.up, round.right, round.down, weight);
    }

    private static TrueEntry face(Weights weights, int nw, int ne, int sw, int se) {
      Pairs m1 = weights.bond(0);
      Pairs m2 = weights.bond(1);
      Weight sides = Weight.product(m1.at(nw, ne), m1.at(sw, se), m2.at(nw, sw), m2.at(ne, se));
      List<List<Integer>> face = List.of(List.of(nw, ne), List.of(sw, se));
      boolean isForbidden = weights.forbidden.stream().anyMatch(pattern -> pattern.liesIn(face));
      Weight diagonals =
          weights.diagonal.map(g -> Weight.product(g.at(nw, se), g.at(ne, sw))).orElse(Weight.ONE);
      return new TrueEntry(
          LegState.of(nw, sw),
          LegState.of(nw, ne),
          LegState.of(ne, se),
          LegState.of(sw, se),
          isForbidden
              ? Weight.ZERO
              : Weight.product(
                  sides.sqrt(), diagonals, weights.singles(nw, ne, sw, se).sqrt().sqrt()));
    }

    /** Those that are not 0. */
    private static List<TrueEntry> trueEntries(Weights weights, Rule rule) {
      int spins = weights.single.size();
      List<TrueEntry> entries = new ArrayList<>();
      for (int first = 0; first < spins; first++) {
        for (int second = 0; second < spins; second++) {
          for (int third = 0; third < spins; third++) {
            for (int fourth = 0; fourth < spins; fourth++) {
              entries.add(rule.entry(weights, first, second, third, fourth));
            }
          }
        }
      }
      entries.removeIf(entry -> entry.weight.isZero());
      require(!entries.isEmpty(), "the model has no configuration");
      return entries;
    }

    /** No entry has a sign, so rounding moves f by the log of some ratio that it has caused. */
    private static Network rounded(List<TrueEntry> all, boolean ofPairs, int sites) {
      Legs horizontal = Legs.of(ofPairs, all.stream().map(TrueEntry::left));
      Legs vertical = Legs.of(ofPairs, all.stream().map(TrueEntry::up));
      Rounded rounded = Rounded.of(all.stream().map(TrueEntry::weight).toList());
      List<Entry> entries = new ArrayList<>();
      for (TrueEntry entry : all) {
        entries.add(
            new Entry(
                horizontal.number(entry.left),
                vertical.number(entry.up),
                horizontal.number(entry.right),
                vertical.number(entry.down),
                rounded.value(entry.weight)));
      }
      Real offset = rounded.logRatios.over(sites);
      Network network = new Network(horizontal, vertical, entries, sites, offset);
      require(network.hasMirror() && network.turned().hasMirror(), "the tensor lacks a mirror");
      return network;
    }

    /** Whether a[l,u,r,d] = a[r, pi u, l, pi d]. The other mirror is this one, turned. */
    private boolean hasMirror() {
      return isUnchangedBy(
          entry ->
              new Entry(
                  /* left= */ entry.right,
                  vertical.mirror(entry.up),
                  /* right= */ entry.left,
                  vertical.mirror(entry.down),
                  entry.value));
    }

    boolean isSymmetric() {
      return horizontal.equals(vertical) && isUnchangedBy(Entry::turned);
    }

    private boolean isUnchangedBy(UnaryOperator<Entry> reflection) {
      return new HashSet<>(entries).containsAll(entries.stream().map(reflection).toList());
    }

    Network turned() {
      List<Entry> turned = entries.stream().map(Entry::turned).toList();
      return new Network(
          /* horizontal= */ vertical, /* vertical= */ horizontal, turned, sites, offset);
    }

    Network turnedIf(boolean isTurned) {
      return isTurned ? turned() : this;
    }

    /** Two by two tensors as one, exactly. */
    Network joined() {
      require(entries.size() <= MAX_ENTRIES_TO_JOIN, "the tensor to be joined is past the limit");
      return sideBySide().turned().sideBySide().turned();
    }

    /** Two tensors of a row as one, summed over the leg between them. */
    private Network sideBySide() {
      record Place(int left, LegState up, int right, LegState down) {}
      Map<Place, BigDecimal> sums = new LinkedHashMap<>();
      for (Entry first : entries) {
        for (Entry second : entries) {
          if (first.right == second.left) {
            LegState up = vertical.states.get(first.up).followedBy(vertical.states.get(second.up));
            LegState down =
                vertical.states.get(first.down).followedBy(vertical.states.get(second.down));
            Place place = new Place(first.left, up, second.right, down);
            sums.merge(place, first.value.multiply(second.value), BigDecimal::add);
          }
        }
      }
      Legs legs = Legs.of(vertical.arePairs, sums.keySet().stream().map(Place::up));
      List<Entry> pairs = new ArrayList<>();
      sums.forEach(
          (at, sum) ->
              pairs.add(
                  new Entry(
                      at.left,
                      legs.number(at.up),
                      at.right,
                      legs.number(at.down),
                      sum.stripTrailingZeros())));
      return new Network(horizontal, legs, pairs, 2 * sites, offset);
    }

    /**
     * The matrices of T psi, from those of psi. An index i becomes the pair (i, l), with a state l
     * of the horizontal leg.
     */
    List<Matrix> afterARow(List<Matrix> state) {
      int legs = horizontal.count();
      int size = state.get(0).size() * legs;
      require((double) size * size * state.size() <= MAX_ENTRIES, "a channel is past the limit");
      Map<List<Integer>, Matrix> blocks = new HashMap<>();
      for (Entry entry : entries) {
        List<Integer> place = List.of(entry.down, entry.left, entry.right);
        blocks.merge(place, state.get(entry.up).times(entry.value), Matrix::plus);
      }
      return listOf(
          state.size(),
          down ->
              new Matrix(
                  size,
                  size,
                  (row, column) -> {
                    Matrix block = blocks.get(List.of(down, row % legs, column % legs));
                    return block == null ? BigDecimal.ZERO : block.rows[row / legs][column / legs];
                  }));
    }

    /** The model's pressure, from an interval that holds f. */
    Real pressure(Real f) {
      return f.over(sites).plus(offset);
    }

    private Network raisedBy(Real excess) {
      return new Network(horizontal, vertical, entries, sites, offset.plus(excess));
    }
  }

  /**
   * A free wall along the rows of a network, after some of those rows.
   *
   * @param state the matrices W_k
   * @param offset holds the log of each true entry of b over its rounded one
   */
  record Wall(Network network, int rows, List<Matrix> state, Real offset) {
    private static final int MAX_SIZE = 64;

    static Wall of(Weights weights, Pairs along, Network network, int rows) {
      List<LegState> legs = network.vertical.states;
      List<Weight> b = legs.stream().map(leg -> entry(weights, along, leg)).toList();
      List<Weight> positive = b.stream().filter(entry -> !entry.isZero()).toList();
      require(!positive.isEmpty(), "the wall has no configuration");
      Rounded rounded = Rounded.of(positive);
      int size = weights.onEdges ? 1 : weights.single.size();
      BiFunction<Integer, LegState, BigDecimal> entry =
          (s, place) ->
              weights.onEdges || legs.get(s).equals(place)
                  ? rounded.value(b.get(s))
                  : BigDecimal.ZERO;
      List<Matrix> state =
          withoutZeroRows(
              listOf(
                  legs.size(),
                  s -> new Matrix(size, size, (x, y) -> entry.apply(s, LegState.of(x, y)))));
      for (int row = 0; row < rows; row++) {
        state = withoutZeroRows(network.afterARow(state));
      }
      for (int s = 0; s < legs.size(); s++) {
        Matrix mirrored = state.get(network.vertical.mirror(s));
        require(state.get(s).isTransposeOf(mirrored), "the wall lacks a mirror");
      }
      return new Wall(network, rows, state, rounded.logRatios);
    }

    private static Weight entry(Weights weights, Pairs along, LegState leg) {
      int x = leg.head();
      int y = leg.reversed().head();
      if (weights.onEdges) {
        return x == 0 ? Weight.ONE : Weight.ZERO;
      }
      return Weight.product(along.at(x, y), weights.singles(x, y).sqrt()).sqrt();
    }

    private static List<Matrix> withoutZeroRows(List<Matrix> state) {
      int[] kept =
          IntStream.range(0, state.get(0).size())
              .filter(row -> state.stream().anyMatch(matrix -> !matrix.isZeroInRow(row)))
              .toArray();
      require(
          kept.length >= 1 && kept.length <= MAX_SIZE, "the wall's matrices are past the limit");
      return state.stream()
          .map(
              matrix ->
                  new Matrix(kept.length, kept.length, (i, j) -> matrix.rows[kept[i]][kept[j]]))
          .toList();
    }
  }

  /** A weight: 0, or a positive number that is held by its log, since it may be e^(10^12). */
  record Weight(Optional<Real> logIfPositive) {
    static final Weight ZERO = new Weight(Optional.empty());
    static final Weight ONE = exp(Real.ZERO);

    /** Weights with the same enclosure are equal, however their digits were written. */
    static Weight exp(Real log) {
      return new Weight(
          Optional.of(new Real(log.lo.stripTrailingZeros(), log.hi.stripTrailingZeros())));
    }

    static Weight product(Weight... factors) {
      return Stream.of(factors).anyMatch(Weight::isZero)
          ? ZERO
          : exp(Stream.of(factors).map(Weight::log).reduce(Real.ZERO, Real::plus));
    }

    boolean isZero() {
      return logIfPositive.isEmpty();
    }

    Real log() {
      return logIfPositive.orElseThrow();
    }

    Real value() {
      return logIfPositive.map(Real::exp).orElse(Real.ZERO);
    }

    /** What is forbidden stays so, whatever the exponent. */
    Weight pow(Real exponent) {
      return isZero() ? ZERO : exp(log().times(exponent));
    }

    Weight sqrt() {
      return pow(Real.of(0.5));
    }
  }

  /** The weights of pairs of spins, row by row. */
  record Pairs(int spins, List<Weight> all) {
    static Pairs of(int spins, BiFunction<Integer, Integer, Weight> weight) {
      List<Weight> all = new ArrayList<>();
      for (int one = 0; one < spins; one++) {
        for (int other = 0; other < spins; other++) {
          all.add(weight.apply(one, other));
        }
      }
      return new Pairs(spins, all);
    }

    /** One weight for equal spins, and one for all other pairs. */
    static Pairs byLikeness(int spins, Weight alike, Weight unlike) {
      return of(spins, (one, other) -> one.equals(other) ? alike : unlike);
    }

    /** All pairs weigh 1, but for these two spins, which may not meet. */
    static Pairs forbidding(int spins, int first, int second) {
      Set<List<Integer>> banned =
          Set.copyOf(List.of(List.of(first, second), List.of(second, first)));
      return of(
          spins, (one, other) -> banned.contains(List.of(one, other)) ? Weight.ZERO : Weight.ONE);
    }

    Weight at(int one, int other) {
      return all.get(one * spins + other);
    }

    /** Without its repeated spins, every pivot of Gauss's elimination must be positive. */
    boolean isSemidefinite() {
      List<List<Weight>> rows =
          listOf(spins, spin -> all.subList(spin * spins, (spin + 1) * spins));
      List<Integer> kept = rows.stream().distinct().map(rows::indexOf).toList();
      List<List<Real>> rest =
          kept.stream()
              .map(one -> kept.stream().map(other -> at(one, other).value()).toList())
              .toList();
      while (!rest.isEmpty() && rest.get(0).get(0).isPositive()) {
        List<Real> first = rest.get(0);
        rest = rest.stream().skip(1).map(row -> eliminated(row, first)).toList();
      }
      return rest.isEmpty();
    }

    private static List<Real> eliminated(List<Real> row, List<Real> first) {
      Real factor = row.get(0).over(first.get(0));
      return listOf(row.size() - 1, j -> row.get(j + 1).minus(factor.times(first.get(j + 1))));
    }

    Pairs pow(Real exponent) {
      return of(spins, (one, other) -> at(one, other).pow(exponent));
    }
  }

  /** The site with some number in a cell. */
  record Site(int number, List<Integer> cell) {
    Site movedBy(List<Integer> translation, int times) {
      return new Site(
          number,
          listOf(
              cell.size(),
              axis -> Math.toIntExact(cell.get(axis) + (long) times * translation.get(axis))));
    }
  }

  /** It starts from a site of cell 0. */
  record Bond(int from, Site to) {}

  /**
   * "The lattice" of certificates.md.
   *
   * @param title all that defines it, and nothing else
   * @param isCubic whether it is Z^dim, because the model names no other
   */
  record Lattice(String title, int dim, boolean isCubic, int sites, List<Bond> bonds) {
    private static final int MAX_DIM = 3;
    private static final int MAX_SITES = 64;
    private static final int MAX_DEGREE = 16;
    private static final int MAX_OFFSET = 8;

    static Lattice read(Json model) {
      int dim = model.get("dim").whole();
      require(dim >= 1 && dim <= MAX_DIM, "this dim is not covered");
      if (!model.has("lattice")) {
        List<Bond> axes = listOf(dim, axis -> new Bond(0, new Site(0, step(dim, axis))));
        return new Lattice("Z^" + dim, dim, /* isCubic= */ true, 1, axes);
      }
      Json given = model.get("lattice");
      given.allowOnly("name", "sites", "bonds");
      given.get("name").matching("(?s).*");
      List<String> sites = given.get("sites").items(1, MAX_SITES).stream().map(Json::text).toList();
      require(Set.copyOf(sites).size() == sites.size(), "a site is repeated");
      List<Bond> bonds = new ArrayList<>();
      for (Json bond : given.get("bonds").items(1, MAX_SITES * MAX_DEGREE / 2)) {
        List<Json> parts = bond.items(3, 3);
        Site to = new Site(parts.get(1).indexIn(sites), parts.get(2).integers(dim, MAX_OFFSET));
        bonds.add(new Bond(parts.get(0).indexIn(sites), to));
      }
      Lattice lattice =
          new Lattice(
              "the lattice " + given.without(List.of("name")),
              dim,
              /* isCubic= */ false,
              sites.size(),
              bonds);
      for (int kind = 0; kind < bonds.size(); kind++) {
        Site from = new Site(bonds.get(kind).from, lattice.origin());
        Site to = bonds.get(kind).to;
        require(
            !from.equals(to) && lattice.kindOfBond(from, to) == kind,
            "a bond is a loop, or is repeated");
      }
      require(lattice.greatestDegree() <= MAX_DEGREE, "the bonds at a site are past the limit");
      return lattice;
    }

    static List<Integer> step(int dim, int axis) {
      return listOf(dim, each -> each == axis ? 1 : 0);
    }

    List<Integer> origin() {
      return Collections.nCopies(dim, 0);
    }

    boolean isPlane() {
      return isCubic && dim == 2;
    }

    /** The number of the first bond that joins two sites in either direction, or else -1. */
    int kindOfBond(Site one, Site other) {
      List<Bond> both =
          List.of(
              new Bond(one.number, other.movedBy(one.cell, -1)),
              new Bond(other.number, one.movedBy(other.cell, -1)));
      return IntStream.range(0, bonds.size())
          .filter(kind -> both.contains(bonds.get(kind)))
          .findFirst()
          .orElse(-1);
    }

    IntStream degrees() {
      List<Integer> ends =
          bonds.stream().flatMap(bond -> Stream.of(bond.from, bond.to.number)).toList();
      return IntStream.range(0, sites).map(site -> Collections.frequency(ends, site));
    }

    int greatestDegree() {
      return degrees().max().orElseThrow();
    }
  }

  /** A forbidden pattern. Each place of its rows has the number of a spin, or else ANY. */
  record Forbidden(List<List<Integer>> rows) {
    static final int ANY = -1;
    private static final int MAX_PLACES = 10_000;

    static List<Forbidden> readAll(Json patterns, List<String> spins, int dim) {
      require(!spins.contains("*"), "a spin is called *");
      List<Forbidden> all =
          patterns.items(1, MAX_PLACES).stream().map(each -> read(each, spins, dim)).toList();
      int places = all.stream().mapToInt(each -> each.rows.size() * each.width()).sum();
      require(places <= MAX_PLACES, "the forbidden patterns are past the limit");
      return all;
    }

    private static Forbidden read(Json pattern, List<String> spins, int dim) {
      List<Json> rows = pattern.items(1, dim);
      int width = rows.get(0).items(1, dim == 1 ? MAX_PLACES : 2).size();
      Function<Json, Integer> spin = place -> place.text().equals("*") ? ANY : place.indexIn(spins);
      return new Forbidden(
          rows.stream().map(row -> row.items(width, width).stream().map(spin).toList()).toList());
    }

    int width() {
      return rows.get(0).size();
    }

    boolean matches(int row, int place, int spin) {
      return rows.get(row).get(place) == ANY || rows.get(row).get(place) == spin;
    }

    /** Whether it occurs in the two rows of a face. */
    boolean liesIn(List<List<Integer>> face) {
      for (int y = 0; y + rows.size() <= 2; y++) {
        for (int x = 0; x + width() <= 2; x++) {
          boolean lies = true;
          for (int row = 0; row < rows.size(); row++) {
            for (int place = 0; place < width(); place++) {
              lies &= matches(row, place, face.get(y + row).get(x + place));
            }
          }
          if (lies) {
            return true;
          }
        }
      }
      return false;
    }
  }

  /**
   * The weights of a model.
   *
   * @param single w
   * @param bonds M, or one M for each bond of the cell
   * @param diagonal G
   * @param vertex V, by the number of a site's edges that have the second of two spins
   */
  record Weights(
      Lattice lattice,
      boolean onEdges,
      List<Weight> single,
      List<Pairs> bonds,
      Optional<Pairs> diagonal,
      Optional<List<Weight>> vertex,
      List<Forbidden> forbidden) {
    static Weights ofSites(
        Lattice lattice,
        List<Weight> single,
        List<Pairs> bonds,
        Optional<Pairs> diagonal,
        List<Forbidden> forbidden) {
      require(
          diagonal.isEmpty() || lattice.isPlane(), "diagonal neighbours are covered only on Z^2");
      require(
          forbidden.isEmpty() || lattice.isCubic, "forbidden patterns do not go with a lattice");
      return new Weights(
          lattice, /* onEdges= */ false, single, bonds, diagonal, Optional.empty(), forbidden);
    }

    static Weights ofSites(Lattice lattice, List<Weight> single, Pairs bond) {
      return ofSites(lattice, single, List.of(bond), Optional.empty(), List.of());
    }

    static Weights ofEdges(
        Lattice lattice, List<Weight> single, Pairs pairs, Optional<List<Weight>> vertex) {
      return new Weights(
          lattice,
          /* onEdges= */ true,
          single,
          List.of(pairs),
          Optional.empty(),
          vertex,
          List.of());
    }

    private int spinsOfACell() {
      return onEdges ? lattice.bonds.size() : lattice.sites;
    }

    /** From an amount for each site. */
    Real forEachSpin(Real amount) {
      return amount.times(Real.of(lattice.sites)).over(spinsOfACell());
    }

    Pairs bond(int kind) {
      return bonds.get(bonds.size() == 1 ? 0 : kind);
    }

    /** The product of the weights w of some spins. */
    Weight singles(int... spins) {
      return Weight.product(IntStream.of(spins).mapToObj(single::get).toArray(Weight[]::new));
    }

    Weights atBeta(Real beta) {
      UnaryOperator<List<Weight>> raise = list -> list.stream().map(w -> w.pow(beta)).toList();
      return new Weights(
          lattice,
          onEdges,
          raise.apply(single),
          bonds.stream().map(pairs -> pairs.pow(beta)).toList(),
          diagonal.map(pairs -> pairs.pow(beta)),
          vertex.map(raise),
          forbidden);
    }

    /** With the weight of one spin times exp(tilt). */
    Weights favouring(int spin, Real tilt) {
      return favouring(each -> each == spin ? tilt : Real.ZERO);
    }

    /** With the weight of each spin times the exp of its own tilt. */
    Weights favouring(IntFunction<Real> tilt) {
      List<Weight> tilted =
          listOf(
              single.size(),
              spin -> Weight.product(single.get(spin), Weight.exp(tilt.apply(spin))));
      return new Weights(lattice, onEdges, tilted, bonds, diagonal, vertex, forbidden);
    }

    /** Holds the energy per site of every configuration, by the factors that a cell has. */
    Real energyRange() {
      Real ofPairs =
          onEdges
              ? energies(bond(0).all, lattice.degrees().map(d -> d * (d - 1) / 2).sum())
              : sum(lattice.bonds.size(), kind -> energies(bond(kind).all, 1));
      return energies(single, spinsOfACell())
          .plus(ofPairs)
          .plus(diagonal.map(pairs -> energies(pairs.all, 2)).orElse(Real.ZERO))
          .plus(vertex.map(weights -> energies(weights, lattice.sites)).orElse(Real.ZERO))
          .over(lattice.sites);
    }

    private static Real energies(List<Weight> values, int factors) {
      return values.stream()
          .filter(weight -> !weight.isZero())
          .map(weight -> weight.log().negate())
          .reduce(Real::hull)
          .orElseThrow(() -> Refusal.declined("the model has no configuration"))
          .times(Real.of(factors));
    }
  }

  /**
   * "The model" of certificates.md.
   *
   * @param title all that defines it, and nothing else
   * @param isGas whether it has one density, which names no spin
   * @param values m(a) for each spin, if it has a magnetisation
   * @param typed its weights with mu, and before beta
   */
  record Model(
      String title,
      List<String> spins,
      boolean isGas,
      Optional<List<Real>> values,
      Weights typed,
      Real beta) {
    static final int MAX_SPINS = 16;
    private static final String NUMBER = "[-+\u2212]?\\d{1,9}(\\.\\d{1,9}|/[1-9]\\d{0,8})?";

    Weights weights() {
      return typed.atBeta(beta);
    }

    static Model read(Json model) {
      model.allowOnly("name", "dim", "parameters", "energies", "spin_mu", "lattice");
      Lattice lattice = Lattice.read(model);
      String name = model.get("name").text();
      require(model.has("energies") == name.equals("custom"), "only custom goes with energies");
      require(!model.has("energies") || !model.has("spin_mu"), "custom does not go with spin_mu");
      boolean isGas = Set.of("hard-core", "kings", "monomer-dimer").contains(name);
      Parameters given = new Parameters(model);
      List<String> spins = spins(model, given);
      Weights typed =
          name.equals("custom")
              ? custom(model.get("energies"), lattice, spins)
              : withMu(named(name, lattice, spins.size(), given), given, spins, isGas);
      Real beta = beta(given);
      StringBuilder title =
          new StringBuilder(
              "{name: " + name + ", dim: " + lattice.dim + ", parameters: " + given.allUsed());
      for (String key : List.of("energies", "spin_mu")) {
        model
            .find(key)
            .ifPresent(value -> title.append(", ").append(key).append(": ").append(value));
      }
      return new Model(title + "}", spins, isGas, values(name, spins), typed, beta);
    }

    private static Optional<List<Real>> values(String name, List<String> spins) {
      int q = spins.size();
      return switch (name) {
        case "ising", "potts" ->
            Optional.of(listOf(q, spin -> spin == 0 ? Real.ONE : Real.ONE.over(1 - q)));
        case "clock" -> Optional.of(listOf(q, spin -> cosine(spin, q)));
        case "custom" ->
            spins.stream().allMatch(spin -> spin.matches(NUMBER))
                ? Optional.of(
                    listOf(
                        q,
                        spin ->
                            NumberReader.value(
                                spins.get(spin).replace('\u2212', '-').replace("+", ""))))
                : Optional.empty();
        default -> Optional.empty();
      };
    }

    /** cos(2 pi a/q), exactly if it is a fraction, and alike for a and q - a. */
    private static Real cosine(int a, int q) {
      int least = Math.min(a, q - a);
      Map<Integer, Double> byTwelfths = Map.of(0, 1.0, 2, 0.5, 3, 0.0, 4, -0.5, 6, -1.0);
      Double exact = 12 * least % q == 0 ? byTwelfths.get(12 * least / q) : null;
      return exact != null ? Real.of(exact) : Real.pi().times(Real.of(2 * least)).over(q).cos();
    }

    private static List<String> spins(Json model, Parameters given) {
      return switch (model.get("name").text()) {
        case "hard-core" -> List.of("empty", "full");
        case "kings" -> List.of("empty", "king");
        case "monomer-dimer" -> List.of("bare", "dimer");
        case "ising" -> List.of("up", "down");
        case "ice" -> List.of("in", "out");
        case "widom-rowlinson" -> List.of("empty", "A", "B");
        case "potts", "clock", "colouring" -> {
          int states = Integer.parseInt(given.use("states").matching("[2-9]|1[0-6]"));
          yield listOf(states, spin -> Integer.toString(spin + 1));
        }
        case "custom" -> {
          List<Json> names = model.get("energies").get("spins").items(2, MAX_SPINS);
          List<String> spins = names.stream().map(Json::text).distinct().toList();
          require(spins.size() == names.size(), "a spin is repeated");
          yield spins;
        }
        default -> throw Refusal.declined("the name " + model.get("name") + " is not covered");
      };
    }

    private static Weights named(String name, Lattice lattice, int spins, Parameters given) {
      List<Weight> ones = Collections.nCopies(spins, Weight.ONE);
      Pairs exclusion = Pairs.forbidding(2, 1, 1);
      require(!name.equals("ice") || lattice.isPlane(), "ice is covered only on Z^2");
      return switch (name) {
        case "hard-core" -> Weights.ofSites(lattice, particles(spins, given), exclusion);
        case "kings" ->
            Weights.ofSites(
                lattice,
                particles(spins, given),
                List.of(exclusion),
                Optional.of(exclusion),
                List.of());
        case "widom-rowlinson" ->
            Weights.ofSites(lattice, particles(spins, given), Pairs.forbidding(spins, 1, 2));
        case "monomer-dimer" ->
            given.has("monomer_activity")
                ? Weights.ofEdges(lattice, ones, exclusion, Optional.of(monomers(given, lattice)))
                : Weights.ofEdges(lattice, particles(spins, given), exclusion, Optional.empty());
        case "ising" -> {
          Real coupling = given.use("coupling").number();
          Real field = given.use("field").number();
          yield Weights.ofSites(
              lattice,
              List.of(Weight.exp(field), Weight.exp(field.negate())),
              Pairs.byLikeness(spins, Weight.exp(coupling), Weight.exp(coupling.negate())));
        }
        case "potts" -> {
          Weight alike = Weight.exp(given.use("coupling").number());
          yield Weights.ofSites(lattice, ones, Pairs.byLikeness(spins, alike, Weight.ONE))
              .favouring(0, given.use("field").number());
        }
        case "clock" -> {
          Real coupling = given.use("coupling").number();
          Real field = given.use("field").number();
          List<Real> cosines = listOf(spins, spin -> cosine(spin, spins));
          Pairs bond =
              Pairs.of(spins, (a, b) -> Weight.exp(coupling.times(cosines.get(Math.abs(a - b)))));
          yield Weights.ofSites(lattice, ones, bond)
              .favouring(spin -> field.times(cosines.get(spin)));
        }
        case "colouring" ->
            Weights.ofSites(lattice, ones, Pairs.byLikeness(spins, Weight.ZERO, Weight.ONE));
        case "ice" ->
            Weights.ofEdges(
                lattice,
                ones,
                Pairs.byLikeness(spins, Weight.ONE, Weight.ONE),
                Optional.of(listOf(5, out -> out == 2 ? Weight.ONE : Weight.ZERO)));
        default -> throw new IllegalArgumentException(name);
      };
    }

    /** Every spin but the first weighs lambda, unless mu gives that weight. */
    private static List<Weight> particles(int spins, Parameters given) {
      Weight lambda = given.hasAnyMu() ? Weight.ONE : weight(given.use("lambda"));
      return listOf(spins, spin -> spin == 0 ? Weight.ONE : lambda);
    }

    /** V for the monomer activity z. Its lambda must agree, but is no part of the model. */
    private static List<Weight> monomers(Parameters given, Lattice lattice) {
      require(!given.hasAnyMu(), "mu is not covered beside monomer_activity");
      Json activity = given.use("monomer_activity");
      Weight z = weight(activity);
      if (!z.isZero()) {
        Real one = given.drop("lambda").number().times(activity.number().pow(2));
        require(one.minus(Real.ONE).isAllButZero(), "lambda is not 1/monomer_activity^2");
      }
      return listOf(lattice.greatestDegree() + 1, dimers -> dimers == 0 ? z : Weight.ONE);
    }

    private static Weights withMu(
        Weights bare, Parameters given, List<String> spins, boolean isGas) {
      if (given.spinMu.isPresent()) {
        Json ofSpins = given.spinMu.get();
        ofSpins.allowOnly(spins.stream().skip(isGas ? 1 : 0).toArray(String[]::new));
        require(!ofSpins.members().isEmpty(), "spin_mu is empty");
        return bare.favouring(
            spin -> ofSpins.find(spins.get(spin)).map(Json::number).orElse(Real.ZERO));
      }
      Real mu = given.has("mu") ? given.use("mu").number() : Real.ZERO;
      return bare.favouring(spin -> spin == 0 ? Real.ZERO : mu);
    }

    private static Real beta(Parameters given) {
      if (given.has("temperature")) {
        return Real.ONE.over(given.use("temperature").number());
      }
      return given.has("beta") ? given.use("beta").number() : Real.ONE;
    }

    private static Weights custom(Json energies, Lattice lattice, List<String> names) {
      int spins = names.size();
      List<Weight> single =
          energies.get("h").items(spins, spins).stream().map(Model::weightOfEnergy).toList();
      Json pairs = energies.get("H");
      if (energies.has("on")) {
        energies.allowOnly("on", "spins", "H", "h", "vertex_weights");
        energies.get("on").matching("edges");
        int counts = lattice.greatestDegree() + 1;
        Optional<List<Json>> vertex =
            energies.find("vertex_weights").map(list -> list.items(counts, counts));
        require(vertex.isEmpty() || spins == 2, "vertex_weights needs two spins");
        return Weights.ofEdges(
            lattice,
            single,
            pairs(pairs, spins),
            vertex.map(items -> items.stream().map(Model::weight).toList()));
      }
      energies.allowOnly("spins", "H", "h", "diagonal_H", "forbidden");
      int kinds = lattice.bonds.size();
      List<Json> bonds = pairs.depth() > 2 ? pairs.items(kinds, kinds) : List.of(pairs);
      return Weights.ofSites(
          lattice,
          single,
          bonds.stream()
              .map(bond -> lattice.dim == 1 ? directed(bond, spins) : pairs(bond, spins))
              .toList(),
          energies.find("diagonal_H").map(diagonal -> pairs(diagonal, spins)),
          energies
              .find("forbidden")
              .map(all -> Forbidden.readAll(all, names, lattice.dim))
              .orElse(List.of()));
    }

    private static Pairs directed(Json matrix, int spins) {
      List<List<Json>> rows =
          matrix.items(spins, spins).stream().map(row -> row.items(spins, spins)).toList();
      return Pairs.of(spins, (one, other) -> weightOfEnergy(rows.get(one).get(other)));
    }

    private static Pairs pairs(Json matrix, int spins) {
      Pairs pairs = directed(matrix, spins);
      Pairs transposed = Pairs.of(spins, (row, column) -> pairs.at(column, row));
      require(pairs.equals(transposed), matrix.name + " is not symmetric");
      return pairs;
    }

    private static Weight weightOfEnergy(Json energy) {
      return energy.text().equals("inf") ? Weight.ZERO : Weight.exp(energy.number().negate());
    }

    private static Weight weight(Json weight) {
      return weight.text().equals("0") ? Weight.ZERO : Weight.exp(NumberReader.log(weight.text()));
    }
  }

  /** The parameters of a model. Each must be used, or else the file is declined. */
  static final class Parameters {
    private final Json given;
    private final Optional<Json> spinMu;
    private final Set<String> used = new HashSet<>();
    private final Set<String> dropped = new HashSet<>();

    Parameters(Json model) {
      given = model.get("parameters");
      spinMu = model.find("spin_mu");
    }

    boolean hasAnyMu() {
      return has("mu") || spinMu.isPresent();
    }

    boolean has(String key) {
      return given.has(key);
    }

    Json use(String key) {
      used.add(key);
      return given.get(key);
    }

    /** One that only repeats another, and so is not printed. */
    Json drop(String key) {
      dropped.add(key);
      return use(key);
    }

    /** Those that define the model. */
    Json allUsed() {
      given.allowOnly(used.toArray(String[]::new));
      return given.without(dropped);
    }
  }

  // ---- 7. Arithmetic ----

  /** A matrix of decimals. Nothing here rounds. */
  static final class Matrix {
    private final BigDecimal[][] rows;
    private final int width;

    private Matrix(int size, int width, BiFunction<Integer, Integer, BigDecimal> entry) {
      this.width = width;
      rows = new BigDecimal[size][width];
      for (int row = 0; row < size; row++) {
        for (int column = 0; column < width; column++) {
          rows[row][column] = entry.apply(row, column);
        }
      }
    }

    static Matrix byRows(int width, List<BigDecimal> entries) {
      return new Matrix(
          entries.size() / width, width, (row, column) -> entries.get(row * width + column));
    }

    /** The number of its rows. */
    int size() {
      return rows.length;
    }

    /** Row by row. */
    List<BigDecimal> entries() {
      return Stream.of(rows).flatMap(Stream::of).toList();
    }

    Matrix transposed() {
      return new Matrix(/* size= */ width, /* width= */ size(), (row, column) -> rows[column][row]);
    }

    Matrix plus(Matrix other) {
      return new Matrix(
          size(), width, (row, column) -> rows[row][column].add(other.rows[row][column]));
    }

    Matrix minus(Matrix other) {
      return plus(other.times(BigDecimal.ONE.negate()));
    }

    Matrix times(BigDecimal factor) {
      return new Matrix(size(), width, (row, column) -> rows[row][column].multiply(factor));
    }

    Matrix times(Matrix other) {
      BigDecimal[][] columns = other.transposed().rows;
      return new Matrix(size(), other.width, (row, column) -> dot(rows[row], columns[column]));
    }

    /** The sum of the products of entries in the same place. */
    BigDecimal dot(Matrix other) {
      return listOf(size(), row -> dot(rows[row], other.rows[row])).stream()
          .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    private static BigDecimal dot(BigDecimal[] x, BigDecimal[] y) {
      BigDecimal sum = BigDecimal.ZERO;
      for (int index = 0; index < x.length; index++) {
        if (x[index].signum() != 0 && y[index].signum() != 0) {
          sum = sum.add(x[index].multiply(y[index]));
        }
      }
      return sum;
    }

    boolean isZeroInRow(int row) {
      return Stream.of(rows[row]).allMatch(entry -> entry.signum() == 0);
    }

    boolean isTransposeOf(Matrix other) {
      return IntStream.range(0, size()).allMatch(minus(other.transposed())::isZeroInRow);
    }

    /**
     * Sylvester's test, for a symmetric matrix of integers. The pivots of Bareiss's elimination are
     * the leading minors, and its divisions are exact. It works on the upper triangle.
     */
    boolean isPositiveDefinite() {
      BigDecimal[][] work = transposed().rows;
      BigDecimal pivotBefore = BigDecimal.ONE;
      for (int step = 0; step < size(); step++) {
        BigDecimal pivot = work[step][step];
        if (pivot.signum() <= 0) {
          return false;
        }
        for (int row = step + 1; row < size(); row++) {
          for (int column = row; column < size(); column++) {
            BigDecimal cross = work[step][row].multiply(work[step][column]);
            work[row][column] =
                work[row][column].multiply(pivot).subtract(cross).divide(pivotBefore, UNNECESSARY);
          }
        }
        pivotBefore = pivot;
      }
      return true;
    }
  }

  /**
   * A vector of intervals of doubles, or a square matrix of them, row by row. Each result of
   * floating point is moved outward to the next double.
   */
  static final class Doubles {
    final double[] lo;
    final double[] hi;

    Doubles(double[] lo, double[] hi) {
      this.lo = lo;
      this.hi = hi;
    }

    /** All zeros. */
    Doubles(int length) {
      this(new double[length], new double[length]);
    }

    static Doubles around(List<BigDecimal> values) {
      return new Doubles(
          values.stream().mapToDouble(Doubles::below).toArray(),
          values.stream().mapToDouble(value -> -below(value.negate())).toArray());
    }

    private static double below(BigDecimal value) {
      double near = value.doubleValue();
      while (new BigDecimal(near).compareTo(value) > 0) {
        near = Math.nextDown(near);
      }
      return near;
    }

    /** Some of its entries. */
    Doubles at(int[] indices) {
      return new Doubles(
          IntStream.of(indices).mapToDouble(index -> lo[index]).toArray(),
          IntStream.of(indices).mapToDouble(index -> hi[index]).toArray());
    }

    private boolean isZero(int index) {
      return lo[index] == 0 && hi[index] == 0;
    }

    private void add(int index, double least, double most) {
      lo[index] = Math.nextDown(lo[index] + least);
      hi[index] = Math.nextUp(hi[index] + most);
    }

    void add(Doubles other) {
      for (int index = 0; index < lo.length; index++) {
        if (!other.isZero(index)) {
          add(index, other.lo[index], other.hi[index]);
        }
      }
    }

    /** Adds x[i] y[j] to one entry. */
    void addProduct(int index, Doubles x, int i, Doubles y, int j) {
      if (x.isZero(i) || y.isZero(j)) {
        return;
      }
      double loLo = x.lo[i] * y.lo[j];
      double loHi = x.lo[i] * y.hi[j];
      double hiLo = x.hi[i] * y.lo[j];
      double hiHi = x.hi[i] * y.hi[j];
      double least = Math.min(Math.min(loLo, loHi), Math.min(hiLo, hiHi));
      double most = Math.max(Math.max(loLo, loHi), Math.max(hiLo, hiHi));
      add(index, Math.nextDown(least), Math.nextUp(most));
    }

    /** Adds the dot product of x and y to one entry. */
    void addDot(int index, Doubles x, Doubles y) {
      for (int term = 0; term < x.lo.length; term++) {
        addProduct(index, x, term, y, term);
      }
    }

    /** At least the sum of the squares. */
    Real squares() {
      Doubles sum = new Doubles(1);
      sum.addDot(0, this, this);
      return Real.of(sum.hi[0]);
    }

    Doubles matrixTimes(Doubles other, int size) {
      Doubles product = new Doubles(size * size);
      for (int row = 0; row < size; row++) {
        for (int inner = 0; inner < size; inner++) {
          for (int column = 0; column < size; column++) {
            product.addProduct(
                row * size + column, this, row * size + inner, other, inner * size + column);
          }
        }
      }
      return product;
    }

    Doubles transposed(int size) {
      Doubles transposed = new Doubles(size * size);
      for (int row = 0; row < size; row++) {
        for (int column = 0; column < size; column++) {
          transposed.lo[column * size + row] = lo[row * size + column];
          transposed.hi[column * size + row] = hi[row * size + column];
        }
      }
      return transposed;
    }
  }

  /**
   * A symmetric matrix: doubles times a unit. The doubles are 0, or lie between 2^-200 and 2 in
   * size, so that no sum of their products underflows or overflows.
   */
  static final class Scaled {
    private static final double LEAST = 0x1p-200;
    private static final int ROWS_IN_CACHE = 64;

    /** Each rounding costs a factor within 2^-53 of 1. The rest covers the higher orders. */
    private static final Real ROUNDING = Real.of(1.01 * 0x1p-53);

    /** In a dot: one product, and twice the halvings of an order below 2^13. */
    private static final Real OF_A_DOT = ROUNDING.times(Real.of(27));

    private final double[][] x;
    private final Real unit;

    /** At least its Frobenius norm. */
    final Real norm;

    /** At least its distance, in that norm, from the matrix that it stands for. */
    final Real error;

    /** Takes over the array, and reads its lower triangle. */
    Scaled(double[][] x, Real unitBefore, Real errorBefore) {
      double greatest = Stream.of(x).flatMapToDouble(Arrays::stream).map(Math::abs).max().orElse(0);
      require(Double.isFinite(greatest), "a sum in doubles is past the limit");
      int exponent = Math.getExponent(greatest);
      for (int i = 0; i < x.length; i++) {
        for (int j = 0; j <= i; j++) {
          double entry = Math.scalb(x[i][j], -exponent);
          x[i][j] = Math.abs(entry) < LEAST ? 0 : entry;
          x[j][i] = x[i][j];
        }
      }
      this.x = x;
      unit = unitBefore.times(Real.TWO.pow(exponent));
      error = errorBefore.plus(unit.times(Real.of(x.length * LEAST)));
      norm = roundedDot(this).over(Real.ONE.minus(OF_A_DOT)).rootFromAbove(2);
    }

    /** Holds the sum of the products of entries in the same place. */
    Real dot(Scaled other) {
      return roundedDot(other).widenedBy(OF_A_DOT.times(norm).times(other.norm));
    }

    private Real roundedDot(Scaled other) {
      double sum = byHalves(0, x.length, i -> byHalves(0, x.length, j -> x[i][j] * other.x[i][j]));
      return Real.of(sum).times(unit).times(other.unit);
    }

    private static double byHalves(int from, int to, IntToDoubleFunction term) {
      if (to - from <= 1) {
        return from < to ? term.applyAsDouble(from) : 0;
      }
      int middle = (from + to) / 2;
      return byHalves(from, middle, term) + byHalves(middle, to, term);
    }

    /**
     * Row i of the square is the sum of x[i][k] times row k. A few k at a time stay in the cache.
     */
    Scaled squared() {
      int order = x.length;
      double[][] square = new double[order][order];
      for (int block = 0; block < order; block += ROWS_IN_CACHE) {
        for (int i = 0; i < order; i++) {
          for (int k = block; k < Math.min(block + ROWS_IN_CACHE, order); k++) {
            addMultiple(square[i], x[i][k], x[k], i + 1);
          }
        }
      }
      return new Scaled(square, unit.pow(2), ROUNDING.times(Real.of(order)).times(norm.pow(2)));
    }

    private static void addMultiple(double[] sum, double factor, double[] row, int length) {
      for (int j = 0; j < length; j++) {
        sum[j] += factor * row[j];
      }
    }
  }

  /** An interval of decimals. Each operation rounds its ends outward, to 160 significant digits. */
  record Real(BigDecimal lo, BigDecimal hi) {
    private static final MathContext DOWN = new MathContext(160, FLOOR);
    private static final MathContext UP = new MathContext(160, CEILING);
    private static final BigDecimal MAX_ARGUMENT_OF_EXP = new BigDecimal("1e6");
    private static final BigDecimal MAX_ANGLE = new BigDecimal("2e9");

    // A series encloses its tail, so its number of terms decides only its width.
    private static final int TERMS_OF_EXP = 42; // Even, since the cosine takes every other one.
    private static final int TERMS_OF_ARTANH = 168;
    private static final int TERMS_OF_PI = 540;

    static final Real ZERO = of(0);
    static final Real ONE = of(1);
    static final Real TWO = of(2);
    private static final List<Real> ODD_RECIPROCALS =
        listOf(TERMS_OF_ARTANH, term -> ONE.over(2 * term + 1));
    private static final Real LOG_2 = TWO.logNearOne();
    private static final Real LOG_10 = LOG_2.times(of(3)).plus(of(1.25).logNearOne());

    Real {
      if (lo.compareTo(hi) > 0) {
        throw new IllegalStateException("two proved bounds cross, which is a bug in this checker");
      }
    }

    static Real of(BigDecimal exact) {
      return new Real(exact, exact);
    }

    static Real of(double exact) {
      require(Double.isFinite(exact), "a sum in doubles is past the limit");
      return of(new BigDecimal(exact));
    }

    boolean isPositive() {
      return lo.signum() > 0;
    }

    /** Whether it holds 0, and nothing above 1e-100 in size. No proof rests on this. */
    boolean isAllButZero() {
      return lo.signum() * hi.signum() <= 0 && abs().hi.compareTo(new BigDecimal("1e-100")) < 0;
    }

    Real hull(Real other) {
      return new Real(lo.min(other.lo), hi.max(other.hi));
    }

    Real intersect(Real other) {
      return new Real(lo.max(other.lo), hi.min(other.hi));
    }

    Real widenedBy(Real radius) {
      return new Real(minus(radius).lo, plus(radius).hi);
    }

    Real negate() {
      return new Real(hi.negate(), lo.negate());
    }

    Real abs() {
      return new Real(lo.max(hi.negate()).max(BigDecimal.ZERO), hi.max(lo.negate()));
    }

    Real plus(Real other) {
      return new Real(lo.add(other.lo, DOWN), hi.add(other.hi, UP));
    }

    Real minus(Real other) {
      return plus(other.negate());
    }

    Real times(Real other) {
      if (isPositive() && other.isPositive()) {
        return new Real(lo.multiply(other.lo, DOWN), hi.multiply(other.hi, UP));
      }
      List<BigDecimal> products =
          List.of(
              lo.multiply(other.lo),
              lo.multiply(other.hi),
              hi.multiply(other.lo),
              hi.multiply(other.hi));
      return new Real(Collections.min(products).round(DOWN), Collections.max(products).round(UP));
    }

    Real over(Real divisor) {
      if (divisor.negate().isPositive()) {
        return negate().over(divisor.negate());
      }
      require(divisor.isPositive(), "a divisor may be 0");
      return new Real(
          lo.divide(lo.signum() < 0 ? divisor.lo : divisor.hi, DOWN),
          hi.divide(hi.signum() < 0 ? divisor.hi : divisor.lo, UP));
    }

    Real over(int divisor) {
      return over(of(divisor));
    }

    Real pow(int exponent) {
      if (exponent <= 0) {
        return exponent == 0 ? ONE : ONE.over(pow(-exponent));
      }
      Real half = pow(exponent / 2);
      return exponent % 2 == 0 ? half.times(half) : half.times(half).times(this);
    }

    /** One number that is at least the root of the upper end, or 0 if that is not positive. */
    Real rootFromAbove(int order) {
      return hi.signum() > 0 ? of(of(hi).log().over(order).exp().hi) : ZERO;
    }

    /**
     * Halves x until it is within 1/1024, and squares as often in the end. In between, exp x is 1 +
     * x (1 + x/2 (1 + x/3 (...))), where every bracket lies in [0, 2].
     */
    Real exp() {
      require(abs().hi.compareTo(MAX_ARGUMENT_OF_EXP) <= 0, "an argument of exp is past the limit");
      int halvings = halvings();
      Real x = over(TWO.pow(halvings));
      Real sum = ZERO.hull(TWO);
      for (int term = TERMS_OF_EXP; term > 0; term--) {
        sum = ONE.plus(x.times(sum).over(term));
      }
      for (int square = 0; square < halvings; square++) {
        sum = sum.times(sum);
      }
      return sum;
    }

    /** Of a number that is not negative, although its enclosure may reach below 0. */
    Real sqrt() {
      BigDecimal lower = isPositive() ? of(lo).log().over(2).exp().lo : BigDecimal.ZERO;
      return new Real(lower, rootFromAbove(2).hi);
    }

    /**
     * Halves x until it is within 1/1024, and doubles the angle as often in the end. In between,
     * cos x is 1 - x^2/2 (1 - x^2/12 (...)), where every bracket lies in [0, 1].
     */
    Real cos() {
      require(abs().hi.compareTo(MAX_ANGLE) <= 0, "an angle is past the limit");
      int halvings = halvings();
      Real square = over(TWO.pow(halvings)).pow(2);
      Real sum = ZERO.hull(ONE);
      for (int term = TERMS_OF_EXP; term > 0; term -= 2) {
        sum = ONE.minus(square.times(sum).over(term * (term - 1)));
      }
      for (int doubling = 0; doubling < halvings; doubling++) {
        sum = TWO.times(sum).times(sum).minus(ONE);
      }
      return sum;
    }

    private int halvings() {
      return BigInteger.valueOf(abs().hi.max(BigDecimal.ONE).longValue()).bitLength() + 10;
    }

    /** Takes out the powers of 10 and of 2 that bring the lower end to between 1 and 2. */
    Real log() {
      require(isPositive(), "a weight, or an argument of log, sqrt or ^, is not positive");
      int tens = lo.precision() - lo.scale() - 1;
      Real digits = new Real(lo.scaleByPowerOfTen(-tens), hi.scaleByPowerOfTen(-tens));
      int twos = digits.lo.toBigInteger().bitLength() - 1;
      Real nearOne = digits.over(TWO.pow(twos));
      return nearOne.logNearOne().plus(LOG_2.times(of(twos))).plus(LOG_10.times(of(tens)));
    }

    /**
     * With z = (x - 1)/(x + 1), log x is 2z (1 + z^2 (1/3 + z^2 (1/5 + ...))), where every bracket
     * lies in [0, 1/(1 - z^2)].
     */
    private Real logNearOne() {
      Real z = minus(ONE).over(plus(ONE));
      Real square = z.times(z);
      Real sum = ZERO.hull(ONE.over(ONE.minus(square)));
      for (int term = TERMS_OF_ARTANH - 1; term >= 0; term--) {
        sum = ODD_RECIPROCALS.get(term).plus(square.times(sum));
      }
      return TWO.times(z).times(sum);
    }

    /** 2 + 1/3 (2 + 2/5 (2 + 3/7 (...))), where every bracket lies in [2, 4]. */
    static Real pi() {
      Real sum = TWO.hull(of(4));
      for (int term = TERMS_OF_PI; term > 0; term--) {
        sum = TWO.plus(sum.times(of(term)).over(2 * term + 1));
      }
      return sum;
    }

    @Override
    public String toString() {
      return Ends.of(this).toString();
    }
  }

  /** An interval that may lack an end, and then reaches to infinity. */
  record Ends(Optional<BigDecimal> lo, Optional<BigDecimal> hi) {
    private static final int DIGITS_IN_PRINT = 70;

    static Ends of(Real both) {
      return new Ends(Optional.of(both.lo), Optional.of(both.hi));
    }

    static Ends atMost(BigDecimal hi) {
      return new Ends(Optional.empty(), Optional.of(hi));
    }

    static Ends logOf(Real x) {
      return new Ends(Optional.of(x.lo).filter(lo -> lo.signum() > 0), Optional.of(x.hi))
          .under(Real::log);
    }

    /** The image under a rising function. */
    private Ends under(UnaryOperator<Real> rising) {
      return new Ends(
          lo.map(end -> rising.apply(Real.of(end)).lo),
          hi.map(end -> rising.apply(Real.of(end)).hi));
    }

    Real finite() {
      Supplier<Refusal> open =
          () -> Refusal.notProved("the quantity needs both ends of a pressure");
      return new Real(lo.orElseThrow(open), hi.orElseThrow(open));
    }

    Ends negate() {
      return new Ends(hi.map(BigDecimal::negate), lo.map(BigDecimal::negate));
    }

    Ends plus(Ends other) {
      return new Ends(
          lo.flatMap(end -> other.lo.map(more -> end.add(more, Real.DOWN))),
          hi.flatMap(end -> other.hi.map(more -> end.add(more, Real.UP))));
    }

    /** By a positive number. */
    Ends times(Real factor) {
      return under(factor::times);
    }

    Ends over(Real divisor) {
      return (divisor.isPositive() ? this : negate()).under(end -> end.over(divisor.abs()));
    }

    Ends intersect(Ends other) {
      return new Ends(
          Stream.concat(lo.stream(), other.lo.stream()).max(BigDecimal::compareTo),
          Stream.concat(hi.stream(), other.hi.stream()).min(BigDecimal::compareTo));
    }

    @Override
    public String toString() {
      return "[%s, %s]"
          .formatted(
              lo.map(end -> end.round(new MathContext(DIGITS_IN_PRINT, FLOOR)).toString())
                  .orElse("-Infinity"),
              hi.map(end -> end.round(new MathContext(DIGITS_IN_PRINT, CEILING)).toString())
                  .orElse("Infinity"));
    }
  }

  // ---- 8. Reading JSON and numbers ----

  /**
   * Encloses an exact number, by this grammar:
   *
   * <pre>
   * sum     = product {("+" | "-") product}
   * product = signed {("*" | "/") signed}
   * signed  = ["-"] atom ["^" ["-"] atom]
   * atom    = decimal | "pi" | [name] "(" sum ")"
   * </pre>
   */
  static final class NumberReader {
    private static final String DECIMAL = "\\d{1,5000}(?:\\.\\d{1,5000})?(?:[eE][-+]?\\d{1,4})?";
    private static final Pattern TOKEN = Pattern.compile(DECIMAL + "|[a-z]+|[^ ]");
    private static final int MAX_DEPTH = 500;
    private static final int MAX_WHOLE_POWER = 1 << 20;

    private final String text;
    private final Deque<String> tokens = new ArrayDeque<>();
    private int depth;

    private NumberReader(String text) {
      this.text = text;
      TOKEN.matcher(text).results().forEach(token -> tokens.add(token.group()));
    }

    static Real value(String text) {
      NumberReader reader = new NumberReader(text);
      Real value = reader.sum();
      reader.expect(reader.tokens.isEmpty());
      return value;
    }

    /** The log of a number. That of exp(x) is x itself, which an energy's range needs exactly. */
    static Real log(String text) {
      NumberReader reader = new NumberReader(text);
      if (reader.take("exp")) {
        Real argument = reader.bracket();
        if (reader.tokens.isEmpty()) {
          return argument;
        }
      }
      return value(text).log();
    }

    private Real sum() {
      Real sum = product();
      while (true) {
        if (take("+")) {
          sum = sum.plus(product());
        } else if (take("-")) {
          sum = sum.minus(product());
        } else {
          return sum;
        }
      }
    }

    private Real product() {
      Real product = signed();
      while (true) {
        if (take("*")) {
          product = product.times(signed());
        } else if (take("/")) {
          product = product.over(signed());
        } else {
          return product;
        }
      }
    }

    private Real signed() {
      boolean negative = take("-");
      Real value = atom();
      if (take("^")) {
        value = power(value, take("-") ? atom().negate() : atom());
      }
      return negative ? value.negate() : value;
    }

    /** A small whole exponent allows a base of either sign. */
    private static Real power(Real base, Real exponent) {
      boolean isWhole =
          exponent.lo.compareTo(exponent.hi) == 0
              && exponent.lo.stripTrailingZeros().scale() <= 0
              && exponent.lo.abs().compareTo(BigDecimal.valueOf(MAX_WHOLE_POWER)) <= 0;
      return isWhole ? base.pow(exponent.lo.intValueExact()) : base.log().times(exponent).exp();
    }

    private Real atom() {
      expect(!tokens.isEmpty());
      if (tokens.element().equals("(")) {
        return bracket();
      }
      String token = tokens.remove();
      return switch (token) {
        case "pi" -> Real.pi();
        case "exp" -> bracket().exp();
        case "log" -> bracket().log();
        case "sqrt" -> bracket().log().over(2).exp();
        case "cos" -> bracket().cos();
        case "sin" -> bracket().minus(Real.pi().over(2)).cos();
        case "cosh" -> cosh(bracket().exp());
        case "sinh" -> sinh(bracket().exp());
        case "tanh" -> Real.ONE.minus(Real.TWO.over(bracket().exp().pow(2).plus(Real.ONE)));
        case "acosh" -> acosh(bracket());
        case "asinh" -> asinh(bracket());
        case "atanh" -> Real.TWO.over(Real.ONE.minus(bracket())).minus(Real.ONE).log().over(2);
        default -> {
          expect(token.matches(DECIMAL));
          yield Real.of(new BigDecimal(token));
        }
      };
    }

    private static Real cosh(Real exp) {
      return exp.plus(Real.ONE.over(exp)).over(2);
    }

    private static Real sinh(Real exp) {
      return exp.minus(Real.ONE.over(exp)).over(2);
    }

    private static Real acosh(Real x) {
      require(x.lo.compareTo(BigDecimal.ONE) >= 0, "an argument of acosh may be below 1");
      return x.plus(x.pow(2).minus(Real.ONE).sqrt()).log();
    }

    private static Real asinh(Real x) {
      return x.negate().isPositive()
          ? asinh(x.negate()).negate()
          : x.plus(x.pow(2).plus(Real.ONE).sqrt()).log();
    }

    private Real bracket() {
      depth++;
      expect(depth <= MAX_DEPTH && take("("));
      Real inner = sum();
      expect(take(")"));
      depth--;
      return inner;
    }

    private boolean take(String token) {
      boolean isNext = token.equals(tokens.peek());
      if (isNext) {
        tokens.remove();
      }
      return isNext;
    }

    private void expect(boolean condition) {
      if (!condition) {
        throw Refusal.declined("the number " + Json.show(text) + " is malformed");
      }
    }
  }

  /**
   * A value in the file.
   *
   * @param name the key under which it stands, or that of the list around it
   * @param value a String, a BigInteger, a List of values, or a Map from keys to values
   */
  record Json(String name, Object value) {
    private static final Pattern PLAIN = Pattern.compile("[-+*/^().\\w]+");
    private static final Pattern INTEGER = Pattern.compile("-?\\d{1,400}");

    Map<String, Json> members() {
      if (!(value instanceof Map<?, ?> map)) {
        throw Refusal.declined(name + " must be an object");
      }
      Map<String, Json> members = new LinkedHashMap<>();
      map.forEach((key, member) -> members.put((String) key, (Json) member));
      return members;
    }

    void allowOnly(String... keys) {
      for (String key : members().keySet()) {
        require(List.of(keys).contains(key), show(key) + " is not covered in " + name);
      }
    }

    boolean has(String key) {
      return members().containsKey(key);
    }

    Json without(Collection<String> keys) {
      Map<String, Json> others = members();
      keys.forEach(others::remove);
      return new Json(name, others);
    }

    Optional<Json> find(String key) {
      return Optional.ofNullable(members().get(key));
    }

    Json get(String key) {
      return find(key).orElseThrow(() -> Refusal.declined(key + " is missing in " + name));
    }

    List<Json> items(int least, int most) {
      if (!(value instanceof List<?> list) || list.size() < least || list.size() > most) {
        throw Refusal.declined(name + " is no list, or is too short or too long");
      }
      return list.stream().map(Json.class::cast).toList();
    }

    Json onlyItem() {
      return items(1, 1).get(0);
    }

    /** How many lists lie around its first value. */
    int depth() {
      return value instanceof List<?> list && !list.isEmpty()
          ? 1 + ((Json) list.get(0)).depth()
          : 0;
    }

    String text() {
      if (!(value instanceof String text)) {
        throw Refusal.declined(name + " must be text");
      }
      return text;
    }

    String matching(String pattern) {
      require(text().matches(pattern), "the " + name + " " + this + " is not covered");
      return text();
    }

    /** The number of a name. */
    int indexIn(List<String> names) {
      require(names.contains(text()), this + " is not covered in " + name);
      return names.indexOf(text());
    }

    Real number() {
      return NumberReader.value(text());
    }

    /** A number of JSON. */
    int whole() {
      if (!(value instanceof BigInteger whole) || whole.bitLength() >= Integer.SIZE) {
        throw Refusal.declined(name + " must be a small whole number");
      }
      return whole.intValueExact();
    }

    /** An entry of a witness, with or without its quotes. */
    BigInteger integer() {
      if (value instanceof BigInteger integer) {
        return integer;
      }
      if (!INTEGER.matcher(text()).matches()) {
        throw Refusal.declined(name + " must hold whole numbers of at most 400 digits");
      }
      return new BigInteger(text());
    }

    /** A list of so many entries, each at most so great in size. */
    List<Integer> integers(int length, int most) {
      return items(length, length).stream().map(item -> item.within(-most, most)).toList();
    }

    /** An entry of a witness that has these limits. */
    int within(int least, int most) {
      BigInteger integer = integer();
      require(
          integer.bitLength() < Integer.SIZE
              && integer.intValue() >= least
              && integer.intValue() <= most,
          "an entry of " + name + " is past the limit");
      return integer.intValue();
    }

    /** Text is printed bare, or else quoted in ASCII, so that no name can pass for more. */
    static String show(String text) {
      if (PLAIN.matcher(text).matches()) {
        return text;
      }
      StringBuilder quoted = new StringBuilder("\"");
      for (int index = 0; index < text.length(); index++) {
        char letter = text.charAt(index);
        boolean isSafe = letter >= ' ' && letter <= '~' && letter != '"' && letter != '\\';
        quoted.append(isSafe ? String.valueOf(letter) : "\\u%04x".formatted((int) letter));
      }
      return quoted + "\"";
    }

    @Override
    public String toString() {
      if (value instanceof Map<?, ?>) {
        return members().entrySet().stream()
            .map(member -> show(member.getKey()) + ": " + member.getValue())
            .collect(joining(", ", "{", "}"));
      }
      return value instanceof String text ? show(text) : value.toString();
    }
  }

  /** Reads the JSON that a certificate can have: objects, lists, text and whole numbers. */
  static final class JsonReader {
    private static final Pattern INTEGER = Pattern.compile("-?(?:0|[1-9]\\d{0,399})");
    private static final Pattern HEXADECIMAL = Pattern.compile("[0-9a-fA-F]{4}");
    private static final String ESCAPES = "\"\\/bfnrt";
    private static final String ESCAPED = "\"\\/\b\f\n\r\t";
    private static final int MAX_DEPTH = 16;

    private final String text;
    private int position;

    JsonReader(String text) {
      this.text = text;
    }

    Json document() {
      Json document = value("the file", 0);
      skipSpace();
      expect(position == text.length());
      return document;
    }

    private Json value(String name, int depth) {
      expect(depth <= MAX_DEPTH);
      if (take('{')) {
        return new Json(name, members(depth));
      }
      if (take('[')) {
        return new Json(name, items(name, depth));
      }
      return new Json(name, take('"') ? restOfText() : new BigInteger(match(INTEGER)));
    }

    /** Keys are compared after their escapes are undone. */
    private Map<String, Json> members(int depth) {
      Map<String, Json> members = new LinkedHashMap<>();
      while (!take('}')) {
        expect((members.isEmpty() || take(',')) && take('"'));
        String key = restOfText();
        expect(take(':'));
        require(!members.containsKey(key), "a key is repeated: " + Json.show(key));
        members.put(key, value(Json.show(key), depth + 1));
      }
      return members;
    }

    private List<Json> items(String name, int depth) {
      List<Json> items = new ArrayList<>();
      while (!take(']')) {
        expect(items.isEmpty() || take(','));
        items.add(value(name, depth + 1));
      }
      return items;
    }

    /** What follows an opening quote. */
    private String restOfText() {
      StringBuilder letters = new StringBuilder();
      for (char letter = next(); letter != '"'; letter = next()) {
        expect(letter >= ' ');
        letters.append(letter == '\\' ? escaped() : letter);
      }
      return letters.toString();
    }

    private char escaped() {
      char kind = next();
      if (kind == 'u') {
        return (char) Integer.parseInt(match(HEXADECIMAL), 16);
      }
      expect(ESCAPES.indexOf(kind) >= 0);
      return ESCAPED.charAt(ESCAPES.indexOf(kind));
    }

    private String match(Pattern pattern) {
      Matcher matcher = pattern.matcher(text).region(position, text.length());
      expect(matcher.lookingAt());
      position = matcher.end();
      return matcher.group();
    }

    private char next() {
      expect(position < text.length());
      return text.charAt(position++);
    }

    /** Passes white space, and then this sign if it comes next. */
    private boolean take(char sign) {
      skipSpace();
      boolean isNext = position < text.length() && text.charAt(position) == sign;
      if (isNext) {
        position++;
      }
      return isNext;
    }

    private void skipSpace() {
      while (position < text.length() && " \t\r\n".indexOf(text.charAt(position)) >= 0) {
        position++;
      }
    }

    private void expect(boolean condition) {
      if (!condition) {
        throw Refusal.declined("the JSON is malformed or cut short, at character " + position);
      }
    }
  }
}
