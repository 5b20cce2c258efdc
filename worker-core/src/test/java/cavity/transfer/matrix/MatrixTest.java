package cavity.transfer.matrix;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import cavity.plan.Crew;
import cavity.plan.Simd;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MatrixTest {
  private final Random random = new Random(1);

  private Integers integers(int count, int bits) {
    return new Integers(
        IntStream.range(0, count)
            .mapToObj(i -> new BigInteger(bits, random).multiply(sign()))
            .toList());
  }

  private BigInteger sign() {
    return BigInteger.valueOf(random.nextInt(5) - 2)
        .min(BigInteger.ONE)
        .max(BigInteger.ONE.negate());
  }

  private static BigInteger solve(int bits, ToLongFunction<Modulus> residue) {
    List<Modulus> moduli = Modulus.covering(bits);
    return Modulus.solve(moduli, moduli.stream().mapToLong(residue).toArray());
  }

  private static BigDecimal entry(Dense matrix, int at) {
    return new BigDecimal(matrix.high[at]).add(new BigDecimal(requireNonNull(matrix.low)[at]));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void vectorsGiveThePlainBitsAtEveryLength(boolean precise) {
    Kernel vector = Simd.vectorTwin(Kernel.class);
    for (int length = 8; length < 80; length++) {
      Sparse left = Sparse.of(integers(15, 110).scaled(precise).inRows(3));
      Dense right = integers(10 * length, 110).scaled(precise);
      Dense plain = Dense.zeros(6, length, precise);
      Dense fast = Dense.zeros(6, length, precise);
      left.times(Kernel.PLAIN, right, length, plain, Span.of(2), Span.of(3), Span.of(length));
      left.times(vector, right, length, fast, Span.of(2), Span.of(3), Span.of(length));
      assertThat(Arrays.equals(fast.high, plain.high)).as("length %d", length).isTrue();
      assertThat(Arrays.equals(fast.low, plain.low)).as("length %d", length).isTrue();
    }
  }

  @ParameterizedTest
  @CsvSource({"1,1,300,1001", "1,90,70,83", "3,3,40,3001", "40,5,5,999"})
  void threadsChangeNoBitHoweverTheyCutAProduct(int blocks, int rows, int inner, int length) {
    Dense left = uniform(rows, inner).withPrecision(true);
    Dense right = uniform(blocks * inner, length).withPrecision(true);
    Supplier<Dense> product = () -> Sparse.of(left).times(right, length);
    assertThat(
            Arrays.mismatch(
                Dense.CODEC.encode(new Crew(3).run(product)), Dense.CODEC.encode(product.get())))
        .isEqualTo(-1);
  }

  @ParameterizedTest
  @CsvSource({"1,1,1", "4,256,16", "7,257,17", "193,30,41", "390,515,23"})
  void panelsGiveTheBitsOfThePlainProduct(int rows, int inner, int length) {
    Dense left = uniform(rows, inner);
    Dense right = uniform(inner, length);
    Dense plain = Sparse.of(left).times(right, length);
    for (Panels panels : List.of(Panels.PLAIN, Simd.vectorTwin(Panels.class))) {
      assertThat(Arrays.mismatch(new Crew(3).run(() -> panels.times(left, right)).high, plain.high))
          .isEqualTo(-1);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 7, 130, 201})
  void oneTriangleGivesTheBitsOfTheWholeSquare(int order) {
    Dense matrix = uniform(order, order).mirrored();
    assertThat(matrix.transposed().high).isEqualTo(matrix.high);
    Dense plain = Sparse.of(matrix).times(matrix, order);
    for (Panels panels : List.of(Panels.PLAIN, Simd.vectorTwin(Panels.class))) {
      assertThat(Arrays.mismatch(new Crew(3).run(() -> panels.squared(matrix)).high, plain.high))
          .isEqualTo(-1);
    }
  }

  private Dense uniform(int rows, int columns) {
    return Dense.of(rows, random.doubles((long) rows * columns, -1, 1).toArray());
  }

  @Test
  void aPreciseProductHasThirtyDigits() {
    Dense left = integers(20, 110).scaled(true);
    Dense right = integers(20, 110).scaled(true).inColumns(1);
    BigDecimal exact =
        IntStream.range(0, 20)
            .mapToObj(i -> entry(left, i).multiply(entry(right, i)))
            .reduce(BigDecimal.ZERO, BigDecimal::add);
    assertThat(entry(left.times(right), 0).subtract(exact).abs())
        .isLessThan(new BigDecimal("1e-30"));
  }

  @Test
  void integersSurviveDoubleDoubles() {
    Integers whole = integers(50, 100);
    assertThat(Integers.rounding(whole.scaled(true), whole.bits()).values())
        .isEqualTo(whole.values());
  }

  @Test
  void residuesGiveExactProductsOfEitherSign() {
    for (int bits : new int[] {1, 15, 16, 17, 300}) {
      Integers x = integers(40, bits);
      Integers y = integers(40, bits);
      BigInteger exact =
          IntStream.range(0, 40)
              .mapToObj(i -> x.get(i).multiply(y.get(i)))
              .reduce(BigInteger.ZERO, BigInteger::add);
      for (long sign : new long[] {1, -1}) {
        assertThat(solve(2 * bits + 6, p -> sign * p.dot(x.modulo(p), y.modulo(p))))
            .isEqualTo(exact.multiply(BigInteger.valueOf(sign)));
      }
    }
  }

  @Test
  void theGreatestIntegersOfTheirSizeAreFound() {
    for (int bits = 1; bits < 130; bits++) {
      BigInteger most = BigInteger.ONE.shiftLeft(bits).subtract(BigInteger.ONE);
      for (BigInteger end : List.of(most, most.negate())) {
        assertThat(solve(bits, p -> (long) new Integers(List.of(end)).modulo(p).high[0]))
            .isEqualTo(end);
      }
    }
  }

  @Test
  void aLongSumOfTheGreatestResiduesIsExact() {
    Modulus modulus = new Modulus(1_048_573);
    double[] entries = new double[5 * Modulus.TERMS];
    Arrays.fill(entries, 524_285);
    Dense x = Dense.of(1, entries);
    assertThat(modulus.dot(x, x) % modulus.prime())
        .isEqualTo(524_285L * 524_285 * entries.length % modulus.prime());
  }

  @Test
  void aBasisIsOrthonormalAndLeavesOutWhatItSpans() {
    Dense rows = integers(5 * 12, 110).scaled(true).inRows(5);
    Basis basis = new Basis(8, rows);
    assertThat(basis.addAll(rows.select(0, 1, 0, 2), 1e-20)).containsExactly(0, 1, 3);
    basis.extend(rows, 1e-20);
    assertThat(basis.size()).isEqualTo(5);
    Dense gram = basis.rows().times(basis.rows().transposed());
    for (int at = 0; at < 25; at++) {
      assertThat(entry(gram, at).subtract(BigDecimal.valueOf(at % 6 == 0 ? 1 : 0)).abs())
          .isLessThan(new BigDecimal("1e-30"));
    }
  }
}
