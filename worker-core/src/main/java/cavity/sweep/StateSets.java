package cavity.sweep;

import cavity.plan.Cancellation;
import cavity.sweep.MoveTree.Branch;
import cavity.sweep.MoveTree.Fork;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Makes the sets of states of one sweep. Its work goes with the nodes of their diagrams, which on a
 * lattice are a few for each register, however many states there are.
 */
final class StateSets {
  private final Map<List<StateSet>, StateSet> known = new HashMap<>();
  private long visitsLeft;

  /** It gives up after so many visits to a node, which bounds its time and its memory. */
  StateSets(long visits) {
    visitsLeft = visits;
    known.put(List.of(), StateSet.EMPTY);
    known.put(List.of(StateSet.ZEROS), StateSet.ZEROS);
  }

  /** All states in which each register holds less than its number of values. */
  StateSet all(int[] values) {
    StateSet set = StateSet.ZEROS;
    for (int register = values.length - 1; register >= 0; register--) {
      set = of(filled(values[register], set));
    }
    return set;
  }

  /** The states that the gate can make of these. */
  StateSet image(StateSet set, Gate gate) {
    Cancellation.poll();
    return new Imaging(gate.registers()).image(set, 0, gate.table().tree().root);
  }

  private StateSet of(StateSet[] rests) {
    Outgrown.unless(--visitsLeft >= 0);
    int values = rests.length;
    while (values > 0 && rests[values - 1] == StateSet.EMPTY) {
      values--;
    }
    StateSet[] kept = values == rests.length ? rests : Arrays.copyOf(rests, values);
    StateSet set = known.get(Arrays.asList(kept));
    if (set == null) {
      double size = 0;
      for (StateSet rest : kept) {
        size += rest.size;
      }
      set = new StateSet(size, kept);
      known.put(Arrays.asList(kept), set);
    }
    return set;
  }

  private static StateSet[] filled(int values, StateSet rest) {
    StateSet[] rests = new StateSet[values];
    Arrays.fill(rests, rest);
    return rests;
  }

  /** The key of a visit. Its methods are written out, since a record's are slow in a cold JVM. */
  private static final class Visit {
    private final StateSet set;
    private final Object other;
    private final int register;

    Visit(StateSet set, Object other, int register) {
      this.set = set;
      this.other = other;
      this.register = register;
    }

    @Override
    @SuppressWarnings("ReferenceEquality")
    public boolean equals(Object object) {
      return object instanceof Visit visit
          && set == visit.set
          && other == visit.other
          && register == visit.register;
    }

    @Override
    public int hashCode() {
      return 31 * (31 * set.hashCode() + other.hashCode()) + register;
    }
  }

  /** The work of one gate, which visits each node once for each fork of the gate's moves. */
  private final class Imaging {
    private final List<Integer> registers;
    private final Map<Visit, StateSet> done = new HashMap<>();

    Imaging(List<Integer> registers) {
      this.registers = registers;
    }

    StateSet image(StateSet set, int register, Fork fork) {
      if (set == StateSet.EMPTY || fork.column == registers.size()) {
        return fork.products.isEmpty() ? StateSet.EMPTY : set;
      }
      Visit visit = new Visit(set, fork, register);
      StateSet image = done.get(visit);
      if (image == null) {
        boolean isTouched = registers.get(fork.column) == register;
        image = of(isTouched ? moved(set, register, fork) : passed(set, register, fork));
        done.put(visit, image);
      }
      return image;
    }

    private StateSet[] passed(StateSet set, int register, Fork fork) {
      StateSet[] rests = new StateSet[set.values()];
      for (int value = 0; value < rests.length; value++) {
        rests[value] = image(set.rest(value), register + 1, fork);
      }
      return rests;
    }

    private StateSet[] moved(StateSet set, int register, Fork fork) {
      int values = 0;
      for (Branch branch : fork.branches) {
        values = Math.max(values, branch.to() + 1);
      }
      StateSet[] rests = filled(values, StateSet.EMPTY);
      for (Branch branch : fork.branches) {
        StateSet rest = image(set.rest(branch.from()), register + 1, branch.next());
        rests[branch.to()] = union(rests[branch.to()], rest);
      }
      return rests;
    }

    private StateSet union(StateSet a, StateSet b) {
      if (a == b || a == StateSet.EMPTY || b == StateSet.EMPTY) {
        return a == StateSet.EMPTY ? b : a;
      }
      Visit visit = new Visit(a, b, 0);
      StateSet union = done.get(visit);
      if (union == null) {
        StateSet[] rests = new StateSet[Math.max(a.values(), b.values())];
        for (int value = 0; value < rests.length; value++) {
          rests[value] = union(a.rest(value), b.rest(value));
        }
        union = of(rests);
        done.put(visit, union);
      }
      return union;
    }
  }
}
