package cavity.apriori;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * A short search for the best spin of each class. It grows a crystal outward from each spin in
 * turn. Then it forces one class at a time to change, lets its neighbours answer, and keeps the
 * outcome unless it is worse.
 */
final class Quench {
  private static final int UNSET = -1;

  /** The forced changes for each class and spin. */
  private static final int KICKS = 4;

  /** No more changes are forced once so many pairs have been looked at. */
  private static final int MOST_WORK = 30_000;

  private record Neighbour(int other, List<Integer> matrix, int count) {}

  private record Star(List<Integer> edges, int count) {}

  private final Grades grades;
  private final Sublattices classes;
  private final int q;
  private final List<List<Neighbour>> neighbours = new ArrayList<>();
  private final List<List<Star>> stars = new ArrayList<>();
  private int[] spins;

  /** The sum of the grades of all that involves no unset class, and of the stars as they stand. */
  private long total;

  private int work;

  Quench(Grades grades, Sublattices classes) {
    this.grades = grades;
    this.classes = classes;
    q = grades.single().size();
    spins = new int[classes.classes()];
    index();
    if (spins.length > 0) {
      growBest();
      kick();
    }
  }

  private void index() {
    for (int i = 0; i < spins.length; i++) {
      neighbours.add(new ArrayList<>());
      stars.add(new ArrayList<>());
    }
    classes.links().forEach(this::index);
    if (!grades.vertex().isEmpty()) {
      classes.stars().forEach(this::index);
    }
  }

  private void index(Sublattices.Link link, int count) {
    List<Integer> matrix = grades.pairs().get(link.matrix());
    neighbours.get(link.first()).add(new Neighbour(link.second(), matrix, count));
    if (!link.isLoop()) {
      neighbours.get(link.second()).add(new Neighbour(link.first(), matrix, count));
    }
  }

  private void index(List<Integer> edges, int count) {
    edges.stream().distinct().forEach(edge -> stars.get(edge).add(new Star(edges, count)));
  }

  /** The sum of the grades for each site, up to a constant. */
  double merit() {
    return total / (double) classes.sites();
  }

  Crystals.Crystal crystal() {
    return new Crystals.Crystal(classes, IntStream.of(spins).boxed().toList());
  }

  private void growBest() {
    int[] best = spins;
    long record = Long.MIN_VALUE;
    for (int seed = 0; seed < q && work < MOST_WORK; seed++) {
      grow(seed);
      if (total > record) {
        best = spins.clone();
        record = total;
      }
    }
    spins = best;
    total = record;
  }

  /** Breadth first, so that nothing is frustrated that need not be. */
  private void grow(int seed) {
    Arrays.fill(spins, UNSET);
    total = 0;
    Deque<Integer> front = new ArrayDeque<>();
    for (int root = 0; root < spins.length; root++) {
      if (spins[root] == UNSET) {
        set(root, seed);
        front.add(root);
      }
      while (!front.isEmpty()) {
        for (Neighbour next : neighbours.get(front.remove())) {
          if (spins[next.other] == UNSET) {
            answer(next.other);
            front.add(next.other);
          }
        }
      }
    }
  }

  private void kick() {
    Random random = new Random(0);
    for (int left = KICKS * spins.length * q; left > 0 && work < MOST_WORK; left--) {
      int[] before = spins.clone();
      long record = total;
      int forced = random.nextInt(spins.length);
      set(forced, (spins[forced] + random.nextInt(1, q)) % q);
      neighbours.get(forced).stream()
          .filter(next -> next.other != forced)
          .forEach(next -> answer(next.other));
      if (total < record) {
        spins = before;
        total = record;
      }
    }
  }

  /** Gives a class the spin that suits the others best. */
  private void answer(int i) {
    int best = Math.max(0, spins[i]);
    long record = share(i, best);
    for (int a = 0; a < q; a++) {
      long share = share(i, a);
      best = share > record ? a : best;
      record = Math.max(record, share);
    }
    if (best != spins[i]) {
      set(i, best);
    }
  }

  private void set(int i, int spin) {
    total += share(i, spin) - share(i, spins[i]);
    spins[i] = spin;
  }

  /** The terms of the total that class i has a part in, if it has this spin. */
  private long share(int i, int spin) {
    long share = 0;
    for (Star star : stars.get(i)) {
      int second = 0;
      for (int edge : star.edges) {
        second += Math.max(0, edge == i ? spin : spins[edge]);
      }
      share += (long) star.count * grades.vertex().get(second);
    }
    if (spin == UNSET) {
      return share;
    }
    for (Neighbour next : neighbours.get(i)) {
      int other = next.other == i ? spin : spins[next.other];
      share += other == UNSET ? 0 : (long) next.count * next.matrix.get(spin * q + other);
    }
    work += neighbours.get(i).size();
    return share + (long) classes.sizes().get(i) * grades.single().get(spin);
  }
}
