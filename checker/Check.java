import static java.math.RoundingMode.*;

import java.io.*;
import java.math.*;
import java.nio.file.*;
import java.util.*;
import java.util.function.*;
import java.util.regex.*;
import java.util.stream.*;

/**
 * Proves the claims of certificates (docs/certificates.md), by the lemmas and the numbered steps of
 * docs/corner-proof.md. Exit code 0: all is proved. 1: a claim is not. 2: unreadable, or declined.
 *
 * <p>It covers the corner method's pressures on Z^2 for hard-core, monomer-dimer, ising, potts,
 * widom-rowlinson, colouring, ice, and custom models on sites or edges with one H, if every spin
 * can occur. It declines all else, and sizes past corner.md's limits or past these: 32 MB a file,
 * 2^24 numbers an array, and 10^12 multiply-adds for the seed and the small ring together.
 */
@SuppressWarnings({"DefaultPackage", "ArrayRecordComponent"}) // One file; arrays are not compared.
public final class Check {
  static final String DECIMAL = "\\d{1,400}(?:\\.\\d{1,400})?(?:[eE][-+]?\\d{1,3})?";
  static final String STRING = "\"(?:[^\"\\\\\\x00-\\x1f]++|\\\\[\"\\\\/bfnrtu])*+\"";
  static final Pattern ATOM = Pattern.compile(STRING + "|-?" + DECIMAL + "|true|false|null");
  static final Real ZERO = real(0), ONE = real(1), LOG2 = ONE.over(3).twiceArtanh();
  static final Real NEVER = new Real(ONE.lo, ZERO.hi); // The log of 0. No operation gives it.

  public static void main(String[] args) {
    System.exit(run(System.out, args));
  }

  static int run(PrintStream out, String... args) {
    try {
      covered(args.length == 1, "give one file: java checker/Check.java FILE");
      covered(Files.size(Path.of(args[0])) <= 32 << 20, "the file is past the limit of 32 MB");
      String text = Files.readString(Path.of(args[0])).replaceFirst("^\\uFEFF", "");
      Tokens in = Tokens.of(text, ATOM + "|[\\[\\]{}:,]");
      Json file = in.before("", in.json(0));
      file.text("format", "cavity certificates");
      file.text("version", "1");
      for (Json certificate : file.get("certificates").items(1, 100_000)) prove(certificate, out);
      return 0;
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      boolean unproved = e instanceof IllegalStateException;
      String why = e instanceof IOException ? "cannot read UTF-8 text: " + e : e.getMessage();
      out.println((unproved ? "Not proved: " : "Declined: ") + why);
      return unproved ? 1 : 2;
    }
  }

  static void prove(Json certificate, PrintStream out) {
    certificate.text("method", "corner");
    certificate.text("quantity", "pressure");
    Json claim = certificate.get("claims").items(1, 1).get(0), model = certificate.get("model");
    Json witness = certificate.get("witnesses").items(1, 1).get(0);
    String lower = claim.text("lower", "-Infinity|-?" + DECIMAL);
    String upper = claim.text("upper", "Infinity|-?" + DECIMAL);
    model.text("dim", "2");
    Real p = new Check(new Model(model), witness).pressure();
    String miss = "the witness gives only [%.70f, %.70f] for %s".formatted(p.lo, p.hi, model.text);
    proved(lower.equals("-Infinity") || new BigDecimal(lower).compareTo(p.lo) <= 0, miss);
    proved(upper.equals("Infinity") || new BigDecimal(upper).compareTo(p.hi) >= 0, miss);
    out.printf("Proved: on Z^2 the model %s%nhas a pressure, lim log Z / sites, of%n", model.text);
    out.printf("  at least %s%n  at most  %s%n", lower, upper);
  }

  static void covered(boolean condition, String otherwise) {
    if (!condition) throw new IllegalArgumentException(otherwise);
  }

  static void proved(boolean condition, String otherwise) {
    if (!condition) throw new IllegalStateException(otherwise);
  }

  final Model model;
  final int q, chi, area, small, ring, length, steps;
  final int[] ladder;
  final BigInteger[] tensor, stateA, stateB, stateC, matrixX, numberC;

  Check(Model model, Json witness) {
    this.model = model;
    q = model.q;
    tensor = model.tensor;
    stateA = witness.integers("A", 128);
    stateB = witness.has("B") ? witness.integers("B", 128) : stateA;
    stateC = witness.integers("C", 128);
    matrixX = witness.integers("X", 400);
    numberC = witness.integers("c", 400);
    small = IntStream.of(witness.sizes("small", 1, 26)).sum(); // 0 if it is absent.
    ring = IntStream.of(witness.sizes("ring", 1, 26)).sum();
    length = IntStream.of(witness.sizes("length", 1, 26)).sum();
    steps = IntStream.of(witness.sizes("steps", 1, 1000)).sum();
    ladder = witness.sizes("ladder", 200, 10_000);
    witness.end("turned"); // A symmetric network is its own turn.
    area = stateC.length;
    chi = (int) Math.sqrt(area);
    covered(chi <= (matrixX.length > 0 ? 64 : 256), "chi is past the limit");
    covered(area > 0 && area == chi * chi, "C is not a square matrix");
    covered(stateA.length == q * area && stateB.length == q * area, "A or B has a wrong size");
    covered(matrixX.length == numberC.length * area && numberC.length < 2, "X or c is malformed");
    for (BigInteger[] m : List.of(stateA, matrixX)) {
      proved(Arrays.equals(m, array(m.length, at -> m[mirror(at)])), "A or X is not symmetric");
    }
    covered(ring > 0 && length <= ring && length + steps > 0, "the seed is malformed");
    covered(ladder.length == 0 || small * length > 0, "a ladder needs small and length");
    double size = Math.pow(q, Math.max(small, steps > 0 ? ring : length) + 1);
    size = Math.max(size, area * Math.pow(q, Math.max(small / 2, ladder.length > 0 ? 3 : 2)));
    double work = ring * (2 * steps * Math.pow(q, ring + 4) + Math.pow(q, 2 * length + 4) / 2);
    work += Math.pow(q, small) * (area + small * Math.pow(q, 4));
    covered(size <= 1 << 24 && work <= 1e12, "the rings or the channels are past the limit");
  }

  /** The norm is at most top, and Tr S^n is at most top^n + rest^n for even n from e on. */
  record Spectrum(Real top, Real rest, int e) {
    /** The second lemma: t bounds Tr S^e, and top the norm. Raising t keeps the rest above 0. */
    static Spectrum of(Real t, Real top, int e) {
      Real rest = logMinus(Real.of(t.plus(real(1e-125)).hi), top.times(real(e))).over(e);
      return new Spectrum(Real.of(top.hi), Real.of(rest.hi), e);
    }

    /** The first lemma, from the moments m. If no gap shows, the second stands in. */
    static Spectrum temple(Real[] m, Real t, int e) {
      Real mean = m[1].minus(m[0]), theta = of(t, mean, e).rest; // The same root gives theta.
      if (mean.minus(theta).lo.doubleValue() < 1e-60) return of(t, t.over(e), e);
      Real top = logMinus(m[2], theta.plus(m[1])).minus(logMinus(m[1], theta.plus(m[0])));
      return new Spectrum(Real.of(top.hi), theta, e);
    }

    static Real logMinus(Real x, Real y) {
      return x.plus(ONE.minus(y.minus(x).exp()).log());
    }

    Real trace(int n) {
      proved(n >= e, "the ladder's ring " + n + " is too small");
      return top.times(real(n)).plus(rest.minus(top).times(real(n)).exp().plus(ONE).log());
    }
  }

  /** The proof. Norms, moments and traces are held as their logarithms, so none overflows. */
  Real pressure() {
    Real[] one = moments(1);
    Real low = one[1].minus(one[0]), torus = length > 0 ? torus() : ZERO;
    BigDecimal lower = log(Collections.max(List.of(tensor))).lo; // Its images tile the plane.
    if (matrixX.length > 0) { // If X and c X - E_0 X are definite, c bounds the norm of E_0.
      BigInteger[] y = channel(matrixX);
      Arrays.setAll(y, i -> numberC[0].multiply(matrixX[i]).subtract(y[i]));
      if (definite(y) && definite(matrixX)) lower = lower.max(low.minus(log(numberC[0])).lo);
    }
    Real top = steps > 0 ? cylinder() : torus.over(length); // Step 4.
    if (length > 0) top = Real.of(top.hi.min(torus.over(length).hi));
    BigDecimal upper = top.over(ring).hi;
    if (small > 0) {
      Doubles psi = psi(); // Step 2.
      Real unit = LOG2.times(real(2 * small * bits(stateA))); // It undoes Doubles.of's scale.
      Spectrum zero = Spectrum.temple(moments(0), psi.squares().log().plus(unit), small);
      lower = lower.max(low.minus(zero.top).lo); // Step 3.
      if (ladder.length > 0) {
        Real rowUnit = unit.plus(LOG2.times(real(2 * small * bits(tensor))));
        Spectrum two = Spectrum.temple(moments(2), row(psi).squares().log().plus(rowUnit), small);
        Spectrum last = Spectrum.of(torus, top, length);
        for (int i = 0; i < ladder.length; i++) { // Steps 5 and 6.
          Real[] m = {zero.trace(ladder[i]), low.times(real(ladder[i])), two.trace(ladder[i])};
          last = Spectrum.temple(m, last.trace(ladder[i]), i == 0 ? ring : ladder[i - 1]);
          upper = upper.min(last.top.over(ladder[i]).hi);
        }
      }
    }
    return new Real(lower, upper.add(model.loss)).minus(model.scale).over(model.edges ? 1 : 2);
  }

  /** Step 1. The sign of m1 is dropped, since a spectrum of -S is also one of S. */
  Real[] moments(int k) {
    BigInteger[] x = array(area, at -> stateC[mirror(at)]);
    for (int i = 0; i < k; i++) x = apply(swapped(stateB), chi * q, x, x.length / chi);
    x = apply(stateC, chi, x, x.length / chi);
    BigInteger[] y = channel(x);
    BigInteger m0 = apply(x, 1, x, 1)[0], m1 = apply(x, 1, y, 1)[0], m2 = apply(y, 1, y, 1)[0];
    return new Real[] {log(m0), log(m1.abs()), log(m2)};
  }

  /** E_k x, a factor at a time: [i,l..,j] to [i',u,l..,j] to [i',r..,u,j] to [i',r..,j']. */
  BigInteger[] channel(BigInteger[] x) {
    x = apply(swapped(stateA), chi * q, x, x.length / chi);
    for (int n = x.length / chi / q / q; n >= chi; n /= q) x = apply(tensor, q * q, x, n);
    return apply(swapped(stateA), chi, x, 1);
  }

  /** Sylvester's test, in place. The pivots of Bareiss's elimination are the leading minors. */
  boolean definite(BigInteger[] m) {
    BigInteger before = BigInteger.ONE;
    for (int p = 0; p < chi; before = m[p * chi + p], p++) {
      if (m[p * chi + p].signum() <= 0) return false;
      for (int at = (p + 1) * chi; at < area; at++) {
        if (at % chi < at / chi) continue; // The upper triangle is enough.
        BigInteger cross = m[p * chi + at / chi].multiply(m[p * chi + at % chi]);
        m[at] = m[at].multiply(m[p * chi + p]).subtract(cross).divide(before);
      }
    }
    return true;
  }

  /** The state on the small ring, from the transposed products of A over half of it. */
  Doubles psi() {
    Doubles a = Doubles.of(stateA), half = a;
    for (int i = 1; i < small / 2; i++) half = half.apply(a, q * chi, chi);
    int n = half.hi.length / area;
    return half.pick(n * area, i -> mirror(i % n * area + i / n)).apply(half, n, n);
  }

  /** T v. For each state l of the leg that closes the ring, [l,u..] goes to [d..,r], and r = l. */
  Doubles row(Doubles v) {
    int n = v.hi.length;
    Doubles a = Doubles.of(tensor), sum = Doubles.zeros(n);
    for (int l : IntStream.range(0, q).toArray()) {
      Doubles x = Doubles.zeros(q * n);
      x.add(l * n, 1, 1, v, 0, n);
      for (int inner = n / q; inner > 0; inner /= q) x = x.apply(a, q * q, inner);
      sum.add(0, 1, 1, x.pick(n, i -> i * q + l), 0, n);
    }
    return sum;
  }

  /** Z(ring, length), as the squares of T^(ring/2). A column stands for all of its rotations. */
  Real torus() {
    Real sum = ZERO;
    int n = BigInteger.valueOf(q).pow(length).intValueExact();
    for (int s = 0; s < n; s++) {
      int[] orbit = IntStream.iterate(s, t -> t / q + t % q * (n / q)).limit(length).toArray();
      if (IntStream.of(orbit).anyMatch(t -> t < orbit[0])) continue;
      Doubles v = Doubles.zeros(n);
      v.lo[s] = v.hi[s] = 1;
      for (int i = 0; i < ring / 2; i++) v = row(v);
      sum = sum.plus(v.squares().times(real(IntStream.of(orbit).distinct().toArray().length)));
    }
    return sum.log().plus(LOG2.times(real(ring * length * bits(tensor))));
  }

  /** The bound N of Collatz and Wielandt. It holds for any positive v. */
  Real cylinder() {
    double[] v = new double[BigInteger.valueOf(q).pow(ring).intValueExact()];
    Arrays.fill(v, 1);
    double ratio = Double.NaN;
    for (int step = 0; step < steps; step++) {
      double[] w = row(row(new Doubles(v, v))).hi;
      ratio = IntStream.range(0, v.length).mapToDouble(i -> w[i] / v[i]).max().orElseThrow();
      double greatest = DoubleStream.of(w).max().orElseThrow();
      Arrays.setAll(v, i -> Math.max(w[i] / greatest, 0x1p-400));
    }
    return real(Math.nextUp(ratio)).log().over(2).plus(LOG2.times(real(ring * bits(tensor))));
  }

  /** Takes the index [s,i,j] to [s,j,i]. */
  int mirror(int at) {
    return at - at % area + at % chi * chi + at / chi % chi;
  }

  /** Takes m[s,i,j] to [i,s,j]. */
  BigInteger[] swapped(BigInteger[] m) {
    return array(m.length, at -> m[at / chi % q * area + at / chi / q * chi + at % chi]);
  }

  static BigInteger[] array(int size, IntFunction<BigInteger> entry) {
    return IntStream.range(0, size).mapToObj(entry).toArray(BigInteger[]::new);
  }

  /** Applies the matrix m to the middle index of x[outer, middle, inner], exactly. */
  static BigInteger[] apply(BigInteger[] m, int rows, BigInteger[] x, int inner) {
    int n = m.length / rows;
    BigInteger[] y = array(x.length / n * rows, at -> BigInteger.ZERO);
    for (int at = 0; at < y.length; at++) {
      int row = at / inner % rows * n, from = at / inner / rows * n * inner + at % inner;
      for (int j = 0; j < n; j++) y[at] = y[at].add(m[row + j].multiply(x[from + j * inner]));
    }
    return y;
  }

  static Real log(BigInteger x) {
    return Real.of(new BigDecimal(x)).log();
  }

  static int bits(BigInteger[] x) {
    return Stream.of(x).mapToInt(BigInteger::bitLength).max().orElse(0);
  }

  /** A vector of intervals of doubles. Every operation is rounded outward. */
  record Doubles(double[] lo, double[] hi) {
    static Doubles zeros(int size) {
      return new Doubles(new double[size], new double[size]);
    }

    /** Encloses x / 2^bits(x). */
    static Doubles of(BigInteger[] x) {
      Doubles y = zeros(x.length);
      for (int i = 0, bits = bits(x); i < x.length; i++) {
        if (x[i].signum() == 0) continue;
        int shift = x[i].bitLength() - 52;
        double floor = x[i].shiftRight(shift).doubleValue();
        y.lo[i] = Math.nextDown(Math.scalb(floor, shift - bits));
        y.hi[i] = Math.nextUp(Math.scalb(floor + 1, shift - bits));
      }
      return y;
    }

    Doubles pick(int size, IntUnaryOperator from) {
      Doubles y = zeros(size);
      Arrays.setAll(y.lo, i -> lo[from.applyAsInt(i)]);
      Arrays.setAll(y.hi, i -> hi[from.applyAsInt(i)]);
      return y;
    }

    /** Adds [c, d] times n entries of x. */
    void add(int to, double c, double d, Doubles x, int from, int n) {
      for (int i = 0; i < n && (c != 0 || d != 0); i++) {
        double a = x.lo[from + i], b = x.hi[from + i], least = a * c, most = b * d;
        if (a == 0 && b == 0) continue;
        if (a < 0 || c < 0) {
          least = Math.min(Math.min(a * c, a * d), Math.min(b * c, b * d));
          most = Math.max(Math.max(a * c, a * d), Math.max(b * c, b * d));
        }
        lo[to + i] = Math.nextDown(lo[to + i] + Math.nextDown(least));
        hi[to + i] = Math.nextUp(hi[to + i] + Math.nextUp(most));
      }
    }

    /** Applies the matrix m to the middle index of this[outer, middle, inner]. */
    Doubles apply(Doubles m, int rows, int inner) {
      int n = m.hi.length / rows;
      Doubles y = zeros(hi.length / n * rows);
      for (int to = 0; to < y.hi.length; to += inner) {
        int i = to / inner % rows * n, k = to / inner / rows * n * inner;
        for (int j = 0; j < n; j++) y.add(to, m.lo[i + j], m.hi[i + j], this, k + j * inner, inner);
      }
      return y;
    }

    /** At least the sum of the squares. After an overflow it throws. */
    Real squares() {
      return real(apply(this, 1, 1).hi[0]);
    }
  }

  /** A model's network. The tensor [d,r,l,u] is e^scale times the true one, rounded down. */
  static final class Model {
    final String name;
    final Json given, file; // The parameters, and the energies of a custom model.
    final boolean edges, monomers;
    final int q;
    final BigInteger[] tensor;
    final Real scale;
    BigDecimal loss = BigDecimal.ZERO; // Rounding lowers no entry's log, and so not f, by more.

    Model(Json model) {
      String gases = "hard-core|monomer-dimer|widom-rowlinson", states = "[2-9]|1[0-6]";
      name = model.text("name", gases + "|ising|potts|colouring|ice|custom");
      given = model.get("parameters");
      file = name.equals("custom") ? model.get("energies") : new Json("", Map.of(), Set.of());
      if (file.has("on")) file.text("on", "edges");
      edges = file.has("on") || name.matches("monomer-dimer|ice");
      monomers = name.equals("monomer-dimer") && given.has("monomer_activity");
      if (name.equals("custom")) q = file.get("spins").items(2, 16).size();
      else if (name.matches("potts|colouring")) q = Integer.parseInt(given.text("states", states));
      else q = name.equals("widom-rowlinson") ? 3 : 2;
      Real beta = given.has("beta") ? given.get("beta").number() : ONE;
      if (given.has("temperature")) beta = beta.over(given.get("temperature").number());
      Real mu = given.has("mu") && !name.equals("custom") ? given.get("mu").number() : ZERO;
      Real[] w = new Real[q], m = new Real[q * q], v = new Real[5], logs = new Real[q * q * q * q];
      Arrays.setAll(w, this::site);
      Arrays.setAll(w, a -> w[a].equals(NEVER) ? NEVER : w[a].plus(a > 0 ? mu : ZERO).over(2));
      Arrays.setAll(m, i -> pair(i / q, i % q));
      Arrays.setAll(v, k -> edges && q == 2 ? vertex(k) : ZERO);
      given.end(monomers ? "lambda" : ""); // It only repeats z, as 1/z^2.
      List.of(file, model).forEach(json -> json.end(""));
      for (int i = 0; i < logs.length; i++) { // Sums are exact, so they keep every symmetry.
        int d = i / q / q / q, r = i / q / q % q, l = i / q % q, u = i % q;
        covered(m[l * q + u].equals(m[u * q + l]), "H is not symmetric");
        var all = new ArrayList<>(List.of(m[l * q + u], m[u * q + r], m[r * q + d], m[d * q + l]));
        all.addAll(List.of(w[l], w[u], w[r], w[d], v[q > 2 ? 0 : l + u + r + d]));
        if (edges) all.addAll(List.of(m[l * q + r], m[u * q + d]));
        logs[i] = all.contains(NEVER) ? NEVER : all.stream().reduce(ZERO, Real::plus).times(beta);
      }
      var sorted = Stream.of(logs).filter(x -> !x.equals(NEVER)).map(Real::lo).sorted();
      scale = real(200).minus(Real.of(sorted.findFirst().orElse(ZERO.lo))); // At least 288 bits.
      Map<Real, BigInteger> rounded = new HashMap<>(Map.of(NEVER, BigInteger.ZERO));
      tensor = array(logs.length, i -> rounded.computeIfAbsent(logs[i], this::round));
    }

    BigInteger round(Real log) {
      Real weight = log.plus(scale).exp();
      BigDecimal floor = weight.lo.setScale(0, FLOOR);
      loss = loss.max(weight.hi.subtract(floor).divide(floor, CEILING));
      return floor.toBigIntegerExact();
    }

    /** log w(a), before mu and beta. */
    Real site(int a) {
      if (name.equals("custom")) return file.get("h").items(q, q).get(a).energy();
      if (name.equals("ising")) return given.get("field").number().times(real(a == 0 ? 1 : -1));
      if (name.equals("potts")) return a == 0 ? given.get("field").number() : ZERO;
      if (a == 0 || name.matches("colouring|ice") || given.has("mu") || monomers) return ZERO;
      return given.get("lambda").weight();
    }

    /** log M(a,b). */
    Real pair(int a, int b) {
      return switch (name) {
        case "custom" -> file.get("H").items(q, q).get(a).items(q, q).get(b).energy();
        case "ising" -> given.get("coupling").number().times(real(a == b ? 1 : -1));
        case "potts" -> a == b ? given.get("coupling").number() : ZERO;
        case "colouring" -> a == b ? NEVER : ZERO;
        case "widom-rowlinson" -> a + b == 3 ? NEVER : ZERO;
        default -> a + b == 2 && !name.equals("ice") ? NEVER : ZERO;
      };
    }

    /** log V(k), for a site of whose edges k have the second spin. */
    Real vertex(int k) {
      if (name.equals("ice")) return k == 2 ? ZERO : NEVER;
      if (file.has("vertex_weights")) return file.get("vertex_weights").items(5, 5).get(k).weight();
      return k == 0 && monomers ? given.get("monomer_activity").weight() : ZERO;
    }
  }

  static Real real(double x) {
    return Real.of(new BigDecimal(x));
  }

  /** An interval, whose ends are rounded outward to 160 decimal places. */
  record Real(BigDecimal lo, BigDecimal hi) {
    Real {
      lo = lo.setScale(160, FLOOR);
      hi = hi.setScale(160, CEILING);
    }

    static Real of(BigDecimal x) {
      return new Real(x, x);
    }

    Real plus(Real y) {
      return new Real(lo.add(y.lo), hi.add(y.hi));
    }

    Real minus(Real y) {
      return new Real(lo.subtract(y.hi), hi.subtract(y.lo));
    }

    Real times(Real y) {
      var p = List.of(lo.multiply(y.lo), lo.multiply(y.hi), hi.multiply(y.lo), hi.multiply(y.hi));
      return new Real(Collections.min(p), Collections.max(p));
    }

    Real over(Real y) {
      covered(y.lo.signum() * y.hi.signum() > 0, "a divisor may be 0");
      BigDecimal a = lo.divide(y.lo, FLOOR), b = lo.divide(y.hi, FLOOR);
      BigDecimal c = hi.divide(y.lo, FLOOR), d = hi.divide(y.hi, FLOOR);
      return new Real(a.min(b).min(c).min(d), a.max(b).max(c).max(d).add(hi.ulp()));
    }

    Real over(long n) { // Only for n > 0.
      return new Real(lo.divide(new BigDecimal(n), FLOOR), hi.divide(new BigDecimal(n), CEILING));
    }

    /** 1 + x(1 + x/2(1 + x/3(...))). For |x| up to 1/16, every bracket lies in [0, 2]. */
    Real exp() {
      covered(hi.doubleValue() < 2000 && lo.doubleValue() > -1e15, "a number is past the limit");
      int halvings = hi.abs().max(lo.abs()).toBigInteger().bitLength() + 4;
      Real x = over(1L << halvings), sum = new Real(ZERO.lo, real(2).hi);
      for (int n = 62; n > 0; n--) sum = ONE.plus(x.times(sum).over(n));
      for (int i = 0; i < halvings; i++) sum = sum.times(sum);
      return sum;
    }

    /** log x = n log 2 + 2 artanh((x - 2^n) / (x + 2^n)), for any n. */
    Real log() {
      covered(lo.signum() > 0, "a weight, moment or argument of log, sqrt or ^ is not positive");
      int n = lo.unscaledValue().bitLength() - ONE.lo.unscaledValue().bitLength();
      Real y = of(new BigDecimal(n < 0 ? "0.5" : "2").pow(Math.abs(n)));
      return minus(y).over(plus(y)).twiceArtanh().plus(LOG2.times(real(n)));
    }

    /** 2x(1 + x^2(1/3 + x^2(1/5 + ...))). Every bracket lies in [0, 1/(1 - x^2)]. */
    Real twiceArtanh() {
      Real square = times(this), sum = new Real(ZERO.lo, ONE.hi).over(ONE.minus(square));
      for (int n = 335; n > 0; n -= 2) sum = ONE.over(n).plus(square.times(sum));
      return plus(this).times(sum);
    }
  }

  /** Reads JSON or an expression. The last token is empty. */
  record Tokens(Deque<String> rest) {
    static Tokens of(String text, String token) {
      var found = Pattern.compile(token + "|(?s)\\S.*|\\z").matcher(text).results();
      return new Tokens(new ArrayDeque<>(found.map(MatchResult::group).toList()));
    }

    boolean take(String token) {
      return token.equals(rest.peek()) && rest.remove(token);
    }

    <T> T before(String token, T value) {
      covered(take(token), "the JSON, or a number in it, is malformed or cut short");
      return value;
    }

    Json json(int depth) {
      String first = rest.remove();
      boolean list = first.equals("["), nested = list || first.equals("{");
      covered(nested ? depth < 16 : ATOM.matcher(first).matches(), "the JSON is cut or malformed");
      Map<String, Json> parts = new LinkedHashMap<>();
      StringJoiner text = new StringJoiner(", ", first, list ? "]" : "}");
      for (int i = 0; nested && !take(list ? "]" : "}"); i++) {
        if (i > 0) before(",", i);
        String key = list ? "" + i : before(":", json(16)).text;
        covered(parts.put(key, json(depth + 1)) == null, "a key is repeated");
        text.add((list ? "" : key + ": ") + Objects.requireNonNull(parts.get(key)).text);
      }
      return new Json(nested ? "" + text : first.replaceAll("^\"|\"$", ""), parts, new HashSet<>());
    }

    /** Level 0 takes a sum, 1 a product, 2 a power, and 3 a single operand. */
    Real number(int level) {
      Real x;
      if (take("(")) x = before(")", number(0));
      else if (take("-")) x = ZERO.minus(number(2));
      else if (take("exp")) x = number(3).exp();
      else if (take("log")) x = number(3).log();
      else if (take("sqrt")) x = number(3).log().over(2).exp();
      else if (take("pi")) { // 2 + 1/3(2 + 2/5(2 + 3/7(...))). Every bracket lies in [2, 4].
        x = new Real(real(2).lo, real(4).hi);
        for (int n = 540; n > 0; n--) x = real(2).plus(x.times(real(n)).over(2L * n + 1));
      } else if (rest.element().matches(DECIMAL)) x = Real.of(new BigDecimal(rest.remove()));
      else throw new IllegalArgumentException("a number is malformed");
      while (true) {
        if (level <= 2 && take("^")) x = x.log().times(number(2)).exp();
        else if (level <= 1 && take("*")) x = x.times(number(2));
        else if (level <= 1 && take("/")) x = x.over(number(2));
        else if (level == 0 && take("+")) x = x.plus(number(1));
        else if (level == 0 && take("-")) x = x.minus(number(1));
        else return x;
      }
    }
  }

  /** A value as text, and its parts. It knows which keys were read, to decline all others. */
  record Json(String text, Map<String, Json> parts, Set<String> read) {
    boolean has(String key) {
      return parts.containsKey(key);
    }

    Json get(String key) {
      covered(has(key), "'" + key + "' is missing");
      read.add(key);
      return Objects.requireNonNull(parts.get(key));
    }

    String text(String key, String pattern) {
      String value = get(key).text;
      covered(value.matches(pattern), "the %s '%.40s' is not covered".formatted(key, value));
      return value;
    }

    void end(String label) {
      parts.forEach((k, v) -> covered(read.contains(k) || k.equals(label), k + " is not covered"));
    }

    List<Json> items(int least, int most) {
      covered(text.startsWith("["), "a list is missing");
      covered(least <= parts.size() && parts.size() <= most, "a list is too short or too long");
      return List.copyOf(parts.values());
    }

    BigInteger[] integers(String key, int bits) {
      List<Json> x = has(key) ? get(key).items(1, 1 << 20) : List.of();
      covered(x.stream().allMatch(t -> t.text.matches("-?\\d{1,400}")), key + " is malformed");
      BigInteger[] y = array(x.size(), i -> new BigInteger(x.get(i).text));
      covered(bits(y) <= bits, "an entry of " + key + " is past the limit");
      return y;
    }

    int[] sizes(String key, int count, int most) {
      int[] x = Stream.of(integers(key, 31)).mapToInt(BigInteger::intValueExact).toArray();
      covered(x.length <= count && IntStream.of(x).allMatch(n -> n <= most), key + " is too large");
      for (int n : x) proved(n > 0 && (n % 2 == 0 || key.equals("steps")), key + " is odd or < 1");
      return x;
    }

    Real number() {
      covered(text.length() <= 400 && parts.isEmpty(), "a number is too long, or is a list");
      Tokens in = Tokens.of(text, DECIMAL + "|[a-z]+|[-+*/^()]");
      return in.before("", in.number(0));
    }

    Real energy() {
      return text.equals("inf") ? NEVER : ZERO.minus(number());
    }

    Real weight() {
      return number().equals(ZERO) ? NEVER : number().log();
    }
  }
}
