package cavity.finite.exact;

import cavity.interval.Rational;
import cavity.method.Stages;
import cavity.plan.Codec;
import cavity.plan.Stage;
import cavity.plan.Task;
import cavity.plan.Tasks;
import cavity.sweep.GraphSweep;
import cavity.sweep.ResidueSweep;
import java.io.Serializable;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Partition functions modulo some primes, with a task for each prime, sector and set of weights.
 * The proof needs only that the moduli are coprime, and {@link #join} fails if they are not.
 */
final class Residues {
  /** Each prime is above 2 to this power. */
  static final int BITS = 61;

  private static final double SETTING_UP = 1e-4;

  private Residues() {}

  /** The sum with rational weights, by their names, modulo each of the primes. */
  record Order(Tour way, List<Rational> values, List<BigInteger> primes) implements Serializable {
    private BigInteger ofSector(int sector, BigInteger prime) {
      GraphSweep sweep = way.sweep(sector);
      Map<Rational, Long> known = new HashMap<>();
      long[] weights =
          values.stream()
              .mapToLong(value -> known.computeIfAbsent(value, key -> residue(key, prime)))
              .toArray();
      return BigInteger.valueOf(ResidueSweep.sum(sweep, weights, prime.longValueExact()));
    }
  }

  private static long residue(Rational value, BigInteger prime) {
    return value.numerator().multiply(value.denominator().modInverse(prime)).mod(prime).longValue();
  }

  /** Primes whose product is above 2^bits, and of which none divides {@code avoided}. */
  static List<BigInteger> primes(double bits, BigInteger avoided) {
    return Stream.iterate(
            BigInteger.ONE.shiftLeft(BITS).nextProbablePrime(), BigInteger::nextProbablePrime)
        .filter(prime -> avoided.mod(prime).signum() != 0)
        .limit((long) (Math.max(0, bits) / BITS) + 1)
        .toList();
  }

  private static double seconds(Tour way) {
    return SETTING_UP + way.cost().seconds() + (way.sectors() == 1 ? 0 : way.cost().making());
  }

  /** The stage of so many sums, each modulo one prime. */
  static Stage stage(String name, Tour way, double sums) {
    double tasks = sums * way.sectors();
    return Stage.parallel(
        name, tasks, tasks * seconds(way), way.cost().bytes(), LogSums.threaded(way));
  }

  /** For each order, its residues in the order of its primes. */
  static List<long[]> run(List<Order> orders, String part, String identity, Stages stages) {
    List<Task<BigInteger[]>> tasks = new ArrayList<>();
    for (Order order : orders) {
      Tour way = order.way();
      for (BigInteger prime : order.primes()) {
        for (int sector = 0; sector < way.sectors(); sector++) {
          int own = sector;
          tasks.add(
              new Task<>(
                  seconds(way),
                  way.cost().bytes(),
                  LogSums.threaded(way),
                  place -> new BigInteger[] {order.ofSector(own, prime)}));
        }
      }
    }
    List<String> ways = orders.stream().map(Order::way).distinct().map(Tour::identity).toList();
    int[] counts = orders.stream().mapToInt(order -> order.primes().size()).toArray();
    Iterator<BigInteger[]> values =
        stages
            .run(
                new Tasks<>(part, tasks, Codec.INTEGERS),
                part + ways + Arrays.toString(counts) + identity)
            .iterator();
    return orders.stream().map(order -> read(order, values)).toList();
  }

  private static long[] read(Order order, Iterator<BigInteger[]> values) {
    long[] residues = new long[order.primes().size()];
    for (int i = 0; i < residues.length; i++) {
      for (int sector = 0; sector < order.way().sectors(); sector++) {
        residues[i] =
            (residues[i] + values.next()[0].longValue()) % order.primes().get(i).longValue();
      }
    }
    return residues;
  }

  /** The number below the product of the primes that is {@code factor} times each residue. */
  static BigInteger join(long[] residues, List<BigInteger> primes, BigInteger factor) {
    BigInteger value = BigInteger.ZERO;
    BigInteger modulus = BigInteger.ONE;
    for (int i = 0; i < residues.length; i++) {
      BigInteger prime = primes.get(i);
      BigInteger wanted = BigInteger.valueOf(residues[i]).multiply(factor.mod(prime));
      BigInteger digit =
          wanted.subtract(value.mod(prime)).multiply(modulus.mod(prime).modInverse(prime));
      value = value.add(modulus.multiply(digit.mod(prime)));
      modulus = modulus.multiply(prime);
    }
    return value;
  }
}
