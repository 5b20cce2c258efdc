import static java.math.RoundingMode.CEILING;
import static java.math.RoundingMode.FLOOR;
import static java.math.RoundingMode.HALF_EVEN;
import static java.math.RoundingMode.UNNECESSARY;
import static java.util.Comparator.comparingInt;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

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
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Proves the claims in a file of the corner method's certificates: {@code java Check.java FILE}.
 * The exit code is 0 if all is proved, 1 if a claim is not, and 2 if the file is declined.
 *
 * <p>It follows docs/certificates.md and docs/corner-proof.md, and quotes their headings. Its parts
 * use only those that come after them:
 *
 * <ol>
 *   <li>Claims: each quantity from pressures.
 *   <li>The check: the steps that lead from a witness to a pressure.
 *   <li>The lemmas.
 *   <li>The sums: channels, and vectors on a ring.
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

  private Check() {}

  public static void main(String[] args) {
    System.exit(run(System.out, args));
  }

  static int run(PrintStream out, String... args) {
    try {
      require(args.length == 1, "give one file: java checker/Check.java FILE");
      Json file = read(Path.of(args[0]));
      file.get("format").matching("cavity certificates");
      require(file.get("version").whole() == 1, "this version is not covered");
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

  // ---- 1. Claims ----

  /**
   * An interval that is proved to hold a quantity.
   *
   * @param spin the one that a claim must name, if any
   * @param words what the quantity is called in print
   */
  record Bound(Optional<String> spin, String words, Real value) {
    Bound(String words, Real value) {
      this(Optional.empty(), words, value);
    }
  }

  /** Prints the claims of one certificate, once all of them are proved. */
  static void prove(Json certificate, PrintStream out) {
    certificate.allowOnly(
        "model", "quantity", "claims", "method", "depth", "point", "step", "witnesses");
    certificate.get("method").matching("corner");
    for (String label : List.of("depth", "point")) {
      require(certificate.get(label).whole() >= 0, label + " is negative");
    }
    Model model = Model.read(certificate.get("model"));
    List<Claim> claims =
        certificate.get("claims").items(1, Integer.MAX_VALUE).stream().map(Claim::read).toList();
    List<Bound> bounds = Quantities.read(model, certificate).bounds(certificate.get("quantity"));
    List<String> proved = claims.stream().map(claim -> claim.proveFrom(bounds, model)).toList();
    out.println("Proved: on Z^2 the model " + model.title);
    proved.forEach(out::print);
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
      Real value = bound.value;
      boolean below = lower.equals("-Infinity") || new BigDecimal(lower).compareTo(value.lo) <= 0;
      boolean above = upper.equals("Infinity") || new BigDecimal(upper).compareTo(value.hi) >= 0;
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
  record Quantities(Model model, List<Witness> witnesses, Optional<Real> step) {
    private static final String IN_EQUILIBRIUM = "in every equilibrium state ";

    static Quantities read(Model model, Json certificate) {
      List<Json> witnesses = certificate.get("witnesses").items(1, 1 + 2 * Model.MAX_SPINS);
      Optional<String> step =
          certificate.find("step").map(text -> text.matching("[1-9]\\d{0,99}/[1-9]\\d{0,99}"));
      require(step.isPresent() == (witnesses.size() > 1), "a step goes with secants, and only so");
      return new Quantities(
          model, witnesses.stream().map(Witness::read).toList(), step.map(NumberReader::value));
    }

    List<Bound> bounds(Json quantity) {
      return switch (quantity.text()) {
        case "pressure" -> List.of(new Bound("a pressure, lim log Z / sites,", centre(0)));
        case "density" -> model.isGas ? List.of(gasDensity()) : spinDensities();
        case "energy" -> List.of(new Bound(IN_EQUILIBRIUM + "an energy per site", energy()));
        case "entropy" -> List.of(new Bound(IN_EQUILIBRIUM + "an entropy per site", entropy()));
        default -> throw Refusal.declined("the quantity " + quantity + " is not covered");
      };
    }

    /** The pressure of the model itself, for a quantity that has so many secants. */
    private Real centre(int secants) {
      int needed = 1 + 2 * secants;
      require(witnesses.size() == needed, "the number of witnesses must be " + needed);
      return pressure(model.weights(), witnesses.get(0));
    }

    /** The pressure is convex in the tilt. So its slopes at 0 lie between the two secants. */
    private Real slope(Real centre, int secant, Function<Real, Weights> tilted) {
      Real delta = step.orElseThrow();
      Real before = pressure(tilted.apply(delta.negate()), witnesses.get(1 + 2 * secant));
      Real after = pressure(tilted.apply(delta), witnesses.get(2 + 2 * secant));
      return new Real(centre.minus(before).lo, after.minus(centre).hi).over(delta);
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
      Real places = Real.of(model.typed.spinsForEachSite());
      List<Real> shares =
          new ArrayList<>(listOf(secants, spin -> count(centre, spin, spin).over(places)));
      if (spins == 2) {
        shares.add(Real.ONE.minus(shares.get(0)));
      }
      return listOf(spins, spin -> spinDensity(model.spins.get(spin), shares.get(spin)));
    }

    private static Bound spinDensity(String spin, Real share) {
      String words = IN_EQUILIBRIUM + "for the spin " + Json.show(spin) + " a share";
      return new Bound(Optional.of(spin), words, share);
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
  }

  // ---- 2. The check ----

  /** Which network a witness speaks of: each one of the model that it fits. */
  static Real pressure(Weights weights, Witness witness) {
    List<Network> networks =
        Network.allOf(weights).stream().map(each -> witness.turned ? each.turned() : each).toList();
    return networks.stream()
        .filter(network -> witness.state.misfit(network).isEmpty())
        .map(network -> new Proof(network, witness).pressure())
        .reduce(Real::intersect)
        .orElseThrow(() -> witness.state.misfit(networks.get(0)).orElseThrow());
  }

  /**
   * What steps 1 and 2 prove of the channels of a network.
   *
   * @param low at most the norm of E_1
   * @param zero a spectrum of E_0, if its gap shows
   * @param two a spectrum of E_2, if a ladder needs it and its gap shows
   */
  record Channels(Real low, Optional<Spectrum> zero, Optional<Spectrum> two) {}

  /** A spectrum of the matrix T of a ring. */
  record Rung(int ring, Spectrum spectrum) {}

  /** The check of a witness that fits the network. */
  record Proof(Network network, Witness witness) {
    /** Step 1: the moments. These are of the channel E_k. */
    static Moments moments(Network network, TrialState state, int k) {
      Map<List<Integer>, Matrix> x = Channel.vector(state, k);
      Map<List<Integer>, Matrix> y = Channel.apply(network, state, k, x);
      return new Moments(Channel.dot(x, x), Channel.dot(x, y), Channel.dot(y, y));
    }

    /** Step 2: the small ring. It gives the traces of E_0 and E_2. */
    Channels smallRing(Network network, TrialState state) {
      Moments one = moments(network, state, 1);
      Real low = one.m0.isPositive() ? one.m1.abs().over(one.m0) : Real.ZERO;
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
      BigDecimal lower = greatestEntry(network).lo;
      if (normOfZero.isPresent() && channels.low.isPositive()) {
        return lower.max(channels.low.over(normOfZero.get()).log().lo);
      }
      return lower;
    }

    /** Step 4: the seed. The norm is the cylinder's, if there is one. */
    Rung seed(int length, Optional<Real> norm) {
      Real torus = new Ring(network.turned(), length).torus(witness.ring);
      return new Rung(witness.ring, spectrumFromATrace(torus, length, norm));
    }

    /** Step 5: the ladder. It returns the seed, and the rungs as far as their gaps show. */
    List<Rung> ladder(Rung seed, Channels own) {
      Channels turned =
          witness.ladder.isEmpty() || network.isSymmetric()
              ? own
              : smallRing(network.turned(), witness.state.turned());
      List<Rung> rungs = new ArrayList<>(List.of(seed));
      for (int index = 0; index < witness.ladder.size(); index++) {
        Channels channels = index % 2 == 0 ? turned : own;
        if (channels.zero.isEmpty() || channels.two.isEmpty()) {
          break;
        }
        int ring = witness.ladder.get(index);
        Rung before = rungs.get(index);
        Moments moments =
            new Moments(
                channels.zero.get().trace(ring),
                channels.low.pow(ring),
                channels.two.get().trace(ring));
        Optional<Spectrum> spectrum =
            spectrumFromMoments(moments, before.spectrum.trace(ring), before.ring);
        if (spectrum.isEmpty()) {
          break;
        }
        rungs.add(new Rung(ring, spectrum.get()));
      }
      return rungs;
    }

    /** Step 6: the upper bound. */
    BigDecimal upperBound(Channels channels) {
      Optional<Real> norm =
          witness.steps.map(steps -> new Ring(network, witness.ring).cylinder(steps));
      if (witness.length.isEmpty()) {
        return norm.orElseThrow().log().over(witness.ring).hi;
      }
      return Collections.min(
          ladder(seed(witness.length.get(), norm), channels).stream()
              .map(rung -> rung.spectrum.top.log().over(rung.ring).hi)
              .toList());
    }

    /** Step 7: the pressure. */
    Real pressure() {
      Channels channels = smallRing(network, witness.state);
      Real f = new Real(lowerBound(channels), upperBound(channels));
      return f.over(network.sites).plus(network.offset);
    }
  }

  // ---- 3. The lemmas ----

  /**
   * Of a symmetric matrix S: its norm is at most top, and Tr S^n is at most top^n + rest^n for
   * every even n from the exponent on.
   */
  record Spectrum(Real top, Real rest, int exponent) {
    Real trace(int n) {
      require(n >= exponent && n % 2 == 0, "a spectrum says nothing of the power " + n);
      return top.pow(n).plus(rest.pow(n));
    }
  }

  /** For some vector x, m0 is at least x.x, m1 is at most x.Sx, and m2 is at least Sx.Sx. */
  record Moments(Real m0, Real m1, Real m2) {}

  /** Lemma 1: a spectrum from moments. The trace is at least Tr S^exponent. */
  static Optional<Spectrum> spectrumFromMoments(Moments moments, Real trace, int exponent) {
    if (!moments.m1.isPositive()) {
      return Optional.empty();
    }
    Real mean = moments.m1.over(moments.m0);
    Real theta = trace.minus(mean.pow(exponent)).rootFromAbove(exponent);
    Real margin = moments.m1.minus(theta.times(moments.m0));
    if (!margin.isPositive()) {
      return Optional.empty();
    }
    Real top = moments.m2.minus(theta.times(moments.m1)).over(margin);
    return Optional.of(new Spectrum(Real.of(top.hi), theta, exponent));
  }

  /** Lemma 2: a spectrum from a trace. A bound on the norm may come with it. */
  static Spectrum spectrumFromATrace(Real trace, int exponent, Optional<Real> norm) {
    Real root = trace.rootFromAbove(exponent);
    Real top = Real.of(root.hi.min(norm.orElse(root).hi));
    return new Spectrum(top, trace.minus(top.pow(exponent)).rootFromAbove(exponent), exponent);
  }

  /** Lemma 3: Collatz and Wielandt. It bounds the norm of S, where the image encloses S^2 v. */
  static Real collatzAndWielandt(double[] v, Doubles image) {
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

  // ---- 4. The sums ----

  /**
   * Channels, in exact arithmetic. A vector x[i, l_1..l_k, j] maps the states of its k horizontal
   * legs to a matrix over i and j. What it leaves out is 0.
   */
  static final class Channel {
    private Channel() {}

    /** A part of a channel's sum: its horizontal legs, and the vertical one that is still open. */
    private record Open(List<Integer> horizontal, int vertical) {
      /** Past the tensor in this row, whose right leg takes the place of its left. */
      Open past(int row, Entry entry) {
        List<Integer> legs = new ArrayList<>(horizontal);
        legs.set(row, entry.right);
        return new Open(legs, entry.down);
      }
    }

    /** x_k = C B[l_1] ... B[l_k] C^T. */
    static Map<List<Integer>, Matrix> vector(TrialState state, int k) {
      double size = Math.pow(state.left.size(), k) * state.chi() * state.chi();
      require(size <= MAX_ENTRIES, "a channel is past the limit");
      Map<List<Integer>, Matrix> products = Map.of(List.of(), state.corner);
      for (int row = 0; row < k; row++) {
        Map<List<Integer>, Matrix> longer = new HashMap<>();
        for (Map.Entry<List<Integer>, Matrix> product : products.entrySet()) {
          for (int leg = 0; leg < state.left.size(); leg++) {
            List<Integer> legs = Stream.concat(product.getKey().stream(), Stream.of(leg)).toList();
            longer.put(legs, product.getValue().times(state.left.get(leg)));
          }
        }
        products = longer;
      }
      Map<List<Integer>, Matrix> x = new HashMap<>();
      products.forEach((legs, product) -> x.put(legs, product.times(state.corner.transposed())));
      return x;
    }

    /** E_k x, one factor at a time: the upper A, the tensors from the top down, the lower A. */
    static Map<List<Integer>, Matrix> apply(
        Network network, TrialState state, int k, Map<List<Integer>, Matrix> x) {
      Map<Open, Matrix> sum = new HashMap<>();
      for (Map.Entry<List<Integer>, Matrix> part : x.entrySet()) {
        for (int up = 0; up < state.top.size(); up++) {
          Matrix product = state.top.get(up).transposed().times(part.getValue());
          sum.put(new Open(part.getKey(), up), product);
        }
      }
      for (int row = 0; row < k; row++) {
        sum = pastTensor(network, row, sum);
      }
      Map<List<Integer>, Matrix> y = new HashMap<>();
      sum.forEach(
          (open, part) ->
              y.merge(open.horizontal, part.times(state.top.get(open.vertical)), Matrix::plus));
      return y;
    }

    private static Map<Open, Matrix> pastTensor(Network network, int row, Map<Open, Matrix> sum) {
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

    static Real dot(Map<List<Integer>, Matrix> x, Map<List<Integer>, Matrix> y) {
      BigDecimal sum = BigDecimal.ZERO;
      for (Map.Entry<List<Integer>, Matrix> part : x.entrySet()) {
        Matrix other = y.get(part.getKey());
        if (other != null) {
          sum = sum.add(part.getValue().dot(other));
        }
      }
      return Real.of(sum);
    }
  }

  /**
   * A ring of tensors that is written out, in intervals of doubles. A vector has an entry for each
   * word, which has a letter for each vertical leg and is read as a number in that base.
   */
  static final class Ring {
    private static final double LEAST_ENTRY = 0x1p-400;

    private final Network network;
    private final int size;
    private final int letters;
    private final int words;
    private final Doubles values;

    Ring(Network network, int size) {
      this.network = network;
      this.size = size;
      letters = network.vertical.letters();
      require(Math.pow(letters, size) <= MAX_ENTRIES, "a ring of " + size + " is past the limit");
      words = BigInteger.valueOf(letters).pow(size).intValueExact();
      values = Doubles.around(network.entries.stream().map(Entry::value).toList());
    }

    /** T v. The horizontal leg that closes the ring has the same state at both ends. */
    Doubles transfer(Doubles v) {
      Doubles image = new Doubles(words);
      for (int closing = 0; closing < network.horizontal.count(); closing++) {
        Map<Integer, Doubles> byOpenLeg = Map.of(closing, v);
        for (int tensor = 1; tensor < size; tensor++) {
          byOpenLeg = pastTensor(byOpenLeg, right -> true);
        }
        int last = closing;
        pastTensor(byOpenLeg, right -> right == last).values().forEach(image::add);
      }
      return image;
    }

    /**
     * One tensor takes its upper letter from the front of each word, and puts its lower letter at
     * the back. So after the whole ring the letters are in order again.
     */
    private Map<Integer, Doubles> pastTensor(Map<Integer, Doubles> byLeft, IntPredicate isWanted) {
      Map<Integer, Doubles> byRight = new HashMap<>();
      int shorterWords = words / letters;
      for (int index = 0; index < network.entries.size(); index++) {
        Entry entry = network.entries.get(index);
        Doubles from = byLeft.get(entry.left);
        if (from != null && isWanted.test(entry.right)) {
          Doubles to = byRight.computeIfAbsent(entry.right, right -> new Doubles(words));
          int front = network.vertical.letter(entry.up) * shorterWords;
          int back = network.vertical.letter(entry.down);
          for (int rest = 0; rest < shorterWords; rest++) {
            to.addProduct(rest * letters + back, values, index, from, front + rest);
          }
        }
      }
      return byRight;
    }

    /** The trial state psi for these matrices A, from their products over half of the ring. */
    Doubles writeOut(List<Matrix> top) {
      int chi = top.get(0).size();
      require(Math.sqrt(words) * chi * chi <= MAX_ENTRIES, "the small ring is past the limit");
      List<Doubles> factors = listOf(letters, letter -> Doubles.around(sum(top, letter).entries()));
      List<Doubles> halves = factors;
      for (int length = 1; length < size / 2; length++) {
        halves =
            halves.stream()
                .flatMap(half -> factors.stream().map(factor -> half.matrixTimes(factor, chi)))
                .toList();
      }
      Doubles psi = new Doubles(words);
      for (int second = 0; second < halves.size(); second++) {
        Doubles transposed = halves.get(second).transposed(chi);
        for (int first = 0; first < halves.size(); first++) {
          psi.addDot(first * halves.size() + second, halves.get(first), transposed);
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
      require((double) words * words <= MAX_ENTRIES, "the torus is past the limit");
      Real sum = Real.ZERO;
      for (int word = 0; word < words; word++) {
        List<Integer> rotations =
            Stream.iterate(word, this::rotate).limit(size).distinct().toList();
        if (word == Collections.min(rotations)) {
          double[] unit = new double[words];
          unit[word] = 1;
          Doubles column = new Doubles(unit, unit);
          for (int row = 0; row < length / 2; row++) {
            column = transfer(column);
          }
          sum = sum.plus(column.squares().times(Real.of(rotations.size())));
        }
      }
      return sum;
    }

    /** Moves the last letter to the front. */
    private int rotate(int word) {
      return word % letters * (words / letters) + word / letters;
    }

    /** At least the norm of T. Any positive v serves, so how it is found needs no proof. */
    Real cylinder(int steps) {
      double ofOneTensor = (double) network.entries.size() * words / letters;
      double work = 2.0 * steps * network.horizontal.count() * size * ofOneTensor;
      require(work <= MAX_MULTIPLY_ADDS, "the cylinder is past the limit");
      double[] v = new double[words];
      Arrays.fill(v, 1);
      for (int step = 1; step < steps; step++) {
        double[] image = transfer(transfer(new Doubles(v, v))).hi;
        double greatest = Arrays.stream(image).max().orElseThrow();
        Arrays.setAll(v, word -> Math.max(image[word] / greatest, LEAST_ENTRY));
      }
      return collatzAndWielandt(v, transfer(transfer(new Doubles(v, v))));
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
      return top.stream()
          .flatMap(matrix -> matrix.entries().stream())
          .mapToInt(BigDecimal::precision)
          .max()
          .orElseThrow();
    }

    /** The state of the turned network. */
    TrialState turned() {
      return new TrialState(corner.transposed(), /* top= */ left, /* left= */ top);
    }

    /** Why it is no trial state of this network, if it is none. */
    Optional<Refusal> misfit(Network network) {
      if (top.size() != network.vertical.count() || left.size() != network.horizontal.count()) {
        return Optional.of(Refusal.declined("A or B has a wrong size"));
      }
      Optional<Refusal> ofTop = misfit("A", top, network.vertical);
      return ofTop.isPresent() || network.isSymmetric()
          ? ofTop
          : misfit("B", left, network.horizontal);
    }

    private Optional<Refusal> misfit(String name, List<Matrix> matrices, Legs legs) {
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

  /** The lists of a witness, within their limits. All rings and lengths are even. */
  record Witness(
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

    static Witness read(Json lists) {
      lists.allowOnly(
          "A", "B", "C", "X", "c", "small", "ring", "length", "steps", "ladder", "turned");
      TrialState state = state(lists);
      List<Json> ladder = lists.find("ladder").map(l -> l.items(0, MAX_RUNGS)).orElse(List.of());
      Witness witness =
          new Witness(
              lists.find("turned").map(list -> size(list.onlyItem(), 1)).isPresent(),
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

    private static TrialState state(Json lists) {
      int chi = (int) Math.sqrt(lists.get("C").items(1, Integer.MAX_VALUE).size());
      require(chi <= MAX_CHI, "chi is past the limit");
      List<Matrix> corner = matrices(lists.get("C"), chi);
      require(corner.size() == 1, "C has a wrong size");
      List<Matrix> top = matrices(lists.get("A"), chi);
      return new TrialState(
          corner.get(0), top, lists.find("B").map(list -> matrices(list, chi)).orElse(top));
    }

    private static List<Matrix> matrices(Json list, int chi) {
      List<BigDecimal> all = integers(list, MAX_BITS);
      int area = chi * chi;
      require(all.size() % area == 0, list.name + " has a wrong size");
      require(all.stream().anyMatch(entry -> entry.signum() != 0), list.name + " is all zeros");
      return listOf(
          all.size() / area,
          index -> Matrix.byRows(chi, all.subList(index * area, (index + 1) * area)));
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

  // ---- 6. From a model to a network ----

  /** The state of a leg: a pair of spins for faces, and otherwise one spin as head and tail. */
  record LegState(int head, int tail) {
    static LegState of(int spin) {
      return new LegState(spin, spin);
    }

    LegState reversed() {
      return new LegState(/* head= */ tail, /* tail= */ head);
    }
  }

  /** The states of the legs that point one way, in the order of their numbers. */
  record Legs(boolean arePairs, List<LegState> states, List<Integer> heads) {
    static Legs of(boolean arePairs, Stream<LegState> occurring) {
      List<LegState> states =
          occurring
              .distinct()
              .sorted(comparingInt(LegState::head).thenComparingInt(LegState::tail))
              .toList();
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
      return heads.indexOf(states.get(state).head);
    }

    int letters() {
      return heads.size();
    }
  }

  /** An entry of the true tensor. */
  record TrueEntry(LegState left, LegState up, LegState right, LegState down, Weight weight) {}

  /** An entry of the rounded tensor. It is positive, and the greatest is 1. */
  record Entry(int left, int up, int right, int down, BigDecimal value) {
    Entry turned() {
      return new Entry(/* left= */ up, /* up= */ left, /* right= */ down, /* down= */ right, value);
    }
  }

  /**
   * A network with both mirrors. The model's pressure lies in f / sites + offset.
   *
   * @param entries those that are not 0
   * @param sites those of the lattice for each tensor
   */
  record Network(Legs horizontal, Legs vertical, List<Entry> entries, int sites, Real offset) {
    /** Far fewer digits than an interval has, so that equal entries are rounded alike. */
    private static final MathContext ENTRY = new MathContext(90, HALF_EVEN);

    /** An entry from the four spins that its tensor sees. */
    private interface Rule {
      TrueEntry entry(Weights weights, int first, int second, int third, int fourth);
    }

    /** The networks that a witness may speak of. */
    static List<Network> allOf(Weights weights) {
      if (weights.onEdges) {
        return List.of(edges(weights));
      }
      if (weights.diagonal.isPresent()) {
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
      return rounded(trueEntries(weights, Network::face), /* ofPairs= */ true, 1);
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
      Weight diagonals =
          weights.diagonal.map(g -> Weight.product(g.at(nw, se), g.at(ne, sw))).orElse(Weight.ONE);
      return new TrueEntry(
          new LegState(nw, sw),
          new LegState(nw, ne),
          new LegState(ne, se),
          new LegState(sw, se),
          Weight.product(sides.sqrt(), diagonals, weights.singles(nw, ne, sw, se).sqrt().sqrt()));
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

    /**
     * Divides by the greatest entry, and rounds. No entry has a sign, so that moves f by the log of
     * a number between the least and the greatest ratio of a true entry to a rounded one.
     */
    private static Network rounded(List<TrueEntry> all, boolean ofPairs, int sites) {
      Legs horizontal = Legs.of(ofPairs, all.stream().map(TrueEntry::left));
      Legs vertical = Legs.of(ofPairs, all.stream().map(TrueEntry::up));
      Real logScale = Real.of(Collections.max(all.stream().map(e -> e.weight.log().hi).toList()));
      Map<Real, Real> exponentials = new HashMap<>();
      List<Entry> entries = new ArrayList<>();
      Real ratios = Real.ONE;
      for (TrueEntry entry : all) {
        Real scaled = exponentials.computeIfAbsent(entry.weight.log().minus(logScale), Real::exp);
        BigDecimal value = scaled.lo.round(ENTRY).stripTrailingZeros();
        ratios = ratios.hull(scaled.over(Real.of(value)));
        entries.add(
            new Entry(
                horizontal.number(entry.left),
                vertical.number(entry.up),
                horizontal.number(entry.right),
                vertical.number(entry.down),
                value));
      }
      Real offset = logScale.plus(ratios.log()).over(sites);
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

    private Network raisedBy(Real excess) {
      return new Network(horizontal, vertical, entries, sites, offset.plus(excess));
    }
  }

  /** A weight: 0, or a positive number that is held by its log, since it may be e^(10^12). */
  record Weight(Optional<Real> logIfPositive) {
    static final Weight ZERO = new Weight(Optional.empty());
    static final Weight ONE = exp(Real.ZERO);

    static Weight exp(Real log) {
      return new Weight(Optional.of(log));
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

    Pairs pow(Real exponent) {
      return of(spins, (one, other) -> at(one, other).pow(exponent));
    }
  }

  /**
   * The weights of a model.
   *
   * @param single w
   * @param bonds M, or one M for each axis
   * @param diagonal G
   * @param vertex V, by the number of a site's edges that have the second of two spins
   */
  record Weights(
      boolean onEdges,
      List<Weight> single,
      List<Pairs> bonds,
      Optional<Pairs> diagonal,
      Optional<List<Weight>> vertex) {
    static Weights ofSites(List<Weight> single, List<Pairs> bonds, Optional<Pairs> diagonal) {
      return new Weights(/* onEdges= */ false, single, bonds, diagonal, Optional.empty());
    }

    static Weights ofSites(List<Weight> single, Pairs bond) {
      return ofSites(single, List.of(bond), Optional.empty());
    }

    static Weights ofEdges(List<Weight> single, Pairs pairs, Optional<List<Weight>> vertex) {
      return new Weights(/* onEdges= */ true, single, List.of(pairs), Optional.empty(), vertex);
    }

    int spinsForEachSite() {
      return onEdges ? 2 : 1;
    }

    Pairs bond(int axis) {
      return bonds.get(bonds.size() == 1 ? 0 : axis);
    }

    /** The product of the weights w of some spins. */
    Weight singles(int... spins) {
      return Weight.product(IntStream.of(spins).mapToObj(single::get).toArray(Weight[]::new));
    }

    Weights atBeta(Real beta) {
      UnaryOperator<List<Weight>> raise = list -> list.stream().map(w -> w.pow(beta)).toList();
      return new Weights(
          onEdges,
          raise.apply(single),
          bonds.stream().map(pairs -> pairs.pow(beta)).toList(),
          diagonal.map(pairs -> pairs.pow(beta)),
          vertex.map(raise));
    }

    /** With the weight of one spin times exp(tilt). */
    Weights favouring(int spin, Real tilt) {
      List<Weight> tilted = new ArrayList<>(single);
      tilted.set(spin, Weight.product(single.get(spin), Weight.exp(tilt)));
      return new Weights(onEdges, tilted, bonds, diagonal, vertex);
    }

    /** Holds the energy per site of every configuration, by the factors that a site has. */
    Real energyRange() {
      Real ofSpins = energies(single, spinsForEachSite());
      Real ofPairs =
          onEdges
              ? energies(bond(0).all, 6)
              : energies(bond(0).all, 1).plus(energies(bond(1).all, 1));
      return ofSpins
          .plus(ofPairs)
          .plus(diagonal.map(pairs -> energies(pairs.all, 2)).orElse(Real.ZERO))
          .plus(vertex.map(weights -> energies(weights, 1)).orElse(Real.ZERO));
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
   * @param typed its weights with mu, and before beta
   */
  record Model(String title, List<String> spins, boolean isGas, Weights typed, Real beta) {
    static final int MAX_SPINS = 16;

    Weights weights() {
      return typed.atBeta(beta);
    }

    static Model read(Json model) {
      model.allowOnly("name", "dim", "parameters", "energies");
      require(model.get("dim").whole() == 2, "this dim is not covered");
      String name = model.get("name").text();
      require(model.has("energies") == name.equals("custom"), "only custom goes with energies");
      Parameters given = new Parameters(model.get("parameters"));
      List<String> spins = spins(model, given);
      Weights typed =
          name.equals("custom")
              ? custom(model.get("energies"), spins.size())
              : withMu(named(name, spins.size(), given), given);
      Real beta = beta(given);
      String title =
          "{name: %s, dim: 2, parameters: %s%s}"
              .formatted(
                  name,
                  given.allUsed(),
                  model.find("energies").map(energies -> ", energies: " + energies).orElse(""));
      boolean isGas = Set.of("hard-core", "kings", "monomer-dimer").contains(name);
      return new Model(title, spins, isGas, typed, beta);
    }

    private static List<String> spins(Json model, Parameters given) {
      return switch (model.get("name").text()) {
        case "hard-core" -> List.of("empty", "full");
        case "kings" -> List.of("empty", "king");
        case "monomer-dimer" -> List.of("bare", "dimer");
        case "ising" -> List.of("up", "down");
        case "ice" -> List.of("in", "out");
        case "widom-rowlinson" -> List.of("empty", "A", "B");
        case "potts", "colouring" -> {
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

    private static Weights named(String name, int spins, Parameters given) {
      List<Weight> ones = Collections.nCopies(spins, Weight.ONE);
      Pairs exclusion = Pairs.forbidding(2, 1, 1);
      return switch (name) {
        case "hard-core" -> Weights.ofSites(particles(spins, given), exclusion);
        case "kings" ->
            Weights.ofSites(particles(spins, given), List.of(exclusion), Optional.of(exclusion));
        case "widom-rowlinson" ->
            Weights.ofSites(particles(spins, given), Pairs.forbidding(spins, 1, 2));
        case "monomer-dimer" ->
            given.has("monomer_activity")
                ? Weights.ofEdges(ones, exclusion, Optional.of(monomers(given)))
                : Weights.ofEdges(particles(spins, given), exclusion, Optional.empty());
        case "ising" -> {
          Real coupling = given.use("coupling").number();
          Real field = given.use("field").number();
          yield Weights.ofSites(
              List.of(Weight.exp(field), Weight.exp(field.negate())),
              Pairs.byLikeness(spins, Weight.exp(coupling), Weight.exp(coupling.negate())));
        }
        case "potts" -> {
          Weight alike = Weight.exp(given.use("coupling").number());
          yield Weights.ofSites(ones, Pairs.byLikeness(spins, alike, Weight.ONE))
              .favouring(0, given.use("field").number());
        }
        case "colouring" -> Weights.ofSites(ones, Pairs.byLikeness(spins, Weight.ZERO, Weight.ONE));
        case "ice" ->
            Weights.ofEdges(
                ones,
                Pairs.byLikeness(spins, Weight.ONE, Weight.ONE),
                Optional.of(listOf(5, out -> out == 2 ? Weight.ONE : Weight.ZERO)));
        default -> throw new IllegalArgumentException(name);
      };
    }

    /** Every spin but the first weighs lambda, unless mu gives that weight. */
    private static List<Weight> particles(int spins, Parameters given) {
      Weight lambda = given.has("mu") ? Weight.ONE : weight(given.use("lambda"));
      return listOf(spins, spin -> spin == 0 ? Weight.ONE : lambda);
    }

    /** V for the monomer activity z. Its lambda must agree, but is no part of the model. */
    private static List<Weight> monomers(Parameters given) {
      require(!given.has("mu"), "mu is not covered beside monomer_activity");
      Json activity = given.use("monomer_activity");
      Weight z = weight(activity);
      if (!z.isZero()) {
        Real one = given.drop("lambda").number().times(activity.number().pow(2));
        require(one.minus(Real.ONE).isAllButZero(), "lambda is not 1/monomer_activity^2");
      }
      return listOf(5, dimers -> dimers == 0 ? z : Weight.ONE);
    }

    private static Weights withMu(Weights bare, Parameters given) {
      Weights weights = bare;
      if (given.has("mu")) {
        Real mu = given.use("mu").number();
        for (int spin = 1; spin < bare.single.size(); spin++) {
          weights = weights.favouring(spin, mu);
        }
      }
      return weights;
    }

    private static Real beta(Parameters given) {
      if (given.has("temperature")) {
        return Real.ONE.over(given.use("temperature").number());
      }
      return given.has("beta") ? given.use("beta").number() : Real.ONE;
    }

    private static Weights custom(Json energies, int spins) {
      List<Weight> single =
          energies.get("h").items(spins, spins).stream().map(Model::weightOfEnergy).toList();
      Json pairs = energies.get("H");
      if (energies.has("on")) {
        energies.allowOnly("on", "spins", "H", "h", "vertex_weights");
        energies.get("on").matching("edges");
        Optional<List<Json>> vertex = energies.find("vertex_weights").map(list -> list.items(5, 5));
        require(vertex.isEmpty() || spins == 2, "vertex_weights needs two spins");
        return Weights.ofEdges(
            single,
            pairs(pairs, spins),
            vertex.map(items -> items.stream().map(Model::weight).toList()));
      }
      energies.allowOnly("spins", "H", "h", "diagonal_H");
      List<Json> bonds = pairs.depth() > 2 ? pairs.items(2, 2) : List.of(pairs);
      return Weights.ofSites(
          single,
          bonds.stream().map(bond -> pairs(bond, spins)).toList(),
          energies.find("diagonal_H").map(diagonal -> pairs(diagonal, spins)));
    }

    private static Pairs pairs(Json matrix, int spins) {
      List<List<Json>> rows =
          matrix.items(spins, spins).stream().map(row -> row.items(spins, spins)).toList();
      Pairs pairs = Pairs.of(spins, (one, other) -> weightOfEnergy(rows.get(one).get(other)));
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
    private final Set<String> used = new HashSet<>();
    private final Set<String> dropped = new HashSet<>();

    Parameters(Json given) {
      this.given = given;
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
      Map<String, Json> defining = new LinkedHashMap<>(given.members());
      defining.keySet().removeAll(dropped);
      return new Json(given.name, defining);
    }
  }

  // ---- 7. Arithmetic ----

  /** A square matrix of decimals. Nothing here rounds. */
  static final class Matrix {
    private final BigDecimal[][] rows;

    private Matrix(int size, BiFunction<Integer, Integer, BigDecimal> entry) {
      rows = new BigDecimal[size][size];
      for (int row = 0; row < size; row++) {
        for (int column = 0; column < size; column++) {
          rows[row][column] = entry.apply(row, column);
        }
      }
    }

    static Matrix byRows(int size, List<BigDecimal> entries) {
      return new Matrix(size, (row, column) -> entries.get(row * size + column));
    }

    int size() {
      return rows.length;
    }

    /** Row by row. */
    List<BigDecimal> entries() {
      return Stream.of(rows).flatMap(Stream::of).toList();
    }

    Matrix transposed() {
      return new Matrix(size(), (row, column) -> rows[column][row]);
    }

    Matrix plus(Matrix other) {
      return new Matrix(size(), (row, column) -> rows[row][column].add(other.rows[row][column]));
    }

    Matrix minus(Matrix other) {
      return plus(other.times(BigDecimal.ONE.negate()));
    }

    Matrix times(BigDecimal factor) {
      return new Matrix(size(), (row, column) -> rows[row][column].multiply(factor));
    }

    Matrix times(Matrix other) {
      BigDecimal[][] columns = other.transposed().rows;
      return new Matrix(size(), (row, column) -> dot(rows[row], columns[column]));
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

  /** An interval of decimals. Each operation rounds its ends outward, to 160 significant digits. */
  record Real(BigDecimal lo, BigDecimal hi) {
    private static final MathContext DOWN = new MathContext(160, FLOOR);
    private static final MathContext UP = new MathContext(160, CEILING);
    private static final int DIGITS_IN_PRINT = 70;
    private static final BigDecimal MAX_ARGUMENT_OF_EXP = new BigDecimal("1e6");

    // A series encloses its tail, so its number of terms decides only its width.
    private static final int TERMS_OF_EXP = 42;
    private static final int TERMS_OF_ARTANH = 168;
    private static final int TERMS_OF_PI = 540;

    static final Real ZERO = of(0);
    static final Real ONE = of(1);
    private static final Real TWO = of(2);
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
      int halvings = BigInteger.valueOf(abs().hi.max(BigDecimal.ONE).longValue()).bitLength() + 10;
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
      BigDecimal lower = lo.round(new MathContext(DIGITS_IN_PRINT, FLOOR));
      BigDecimal upper = hi.round(new MathContext(DIGITS_IN_PRINT, CEILING));
      return "[" + lower + ", " + upper + "]";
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
   * atom    = decimal | "pi" | ["sqrt" | "exp" | "log"] "(" sum ")"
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
        default -> {
          expect(token.matches(DECIMAL));
          yield Real.of(new BigDecimal(token));
        }
      };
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
