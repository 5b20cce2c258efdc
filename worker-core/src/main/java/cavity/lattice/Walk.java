package cavity.lattice;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/** A {@link Trail} on any periodic graph: a short walk from a root, and the sites it took out. */
public final class Walk {
  private final Rooted rooted;
  private final Map<Place, Integer> taken = new HashMap<>();
  private Place head;
  private int length;

  public Walk(Rooted rooted) {
    this.rooted = rooted;
    head = rooted.root();
  }

  /** The head's number within its cell. */
  public int site() {
    return head.site();
  }

  /** Takes out the head, and its neighbours at the steps of a mask, and moves on. */
  public void step(int step, int excluded) {
    taken.put(head, length);
    for (int rest = excluded; rest != 0; rest &= rest - 1) {
      taken.putIfAbsent(neighbour(Integer.numberOfTrailingZeros(rest)), length);
    }
    head = neighbour(step);
    length++;
  }

  /** How long the walk was when it took out this neighbour of the head, or −1 if it never did. */
  public int whenTaken(int step) {
    return taken.getOrDefault(neighbour(step), -1);
  }

  public boolean isPinned(int step) {
    return rooted.pins(neighbour(step), length + 1);
  }

  /** The steps by which the walk can go on, ascending. */
  public int[] openSteps() {
    return IntStream.range(0, rooted.graph().degree(site()))
        .filter(step -> whenTaken(step) < 0 && !isPinned(step))
        .toArray();
  }

  private Place neighbour(int step) {
    return rooted.graph().neighbour(head, step);
  }
}
