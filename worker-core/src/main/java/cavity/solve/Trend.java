package cavity.solve;

import cavity.interval.Interval;
import java.util.Comparator;
import java.util.List;

/** How one model's width has fallen with one method's depth. It is for planning only. */
final class Trend {
  /** A width this small, relative to the value, may be all rounding. */
  private static final double TINY = 1e-9;

  private final List<Answer> answers;

  Trend(List<Answer> answers) {
    this.answers = answers.stream().sorted(Comparator.comparingInt(Answer::depth)).toList();
  }

  /** The greatest depth so far, or 0. */
  int depth() {
    return answers.isEmpty() ? 0 : last().depth();
  }

  private Answer last() {
    return answers.get(answers.size() - 1);
  }

  /** Whether two rounds lie far enough apart: the ends of an interval move on alternate levels. */
  boolean isKnown() {
    return !answers.isEmpty() && answers.get(0).depth() <= depth() - 2;
  }

  /** The factor by which a level has lately narrowed the interval. The trend must be known. */
  double rate() {
    return rateSince(
        answers.stream()
            .filter(answer -> answer.depth() <= depth() - 2)
            .reduce((a, b) -> b)
            .orElseThrow());
  }

  private double rateSince(Answer earlier) {
    double ratio = last().width() / earlier.width();
    return ratio < 1 ? StrictMath.pow(ratio, 1.0 / (depth() - earlier.depth())) : 1;
  }

  double widthAt(int depth) {
    return last().width() * (isKnown() ? StrictMath.pow(rate(), depth - depth()) : 1);
  }

  /** The depth at which the width should fall to this; past every limit if it does not fall. */
  int depthFor(double width) {
    if (!isKnown() || last().width() <= width) {
      return depth() + 2;
    }
    double levels = StrictMath.log(width / last().width()) / StrictMath.log(rate());
    return rate() < 1
        ? depth() + (int) Math.max(1, Math.min(1e6, Math.ceil(levels)))
        : Integer.MAX_VALUE / 2;
  }

  /** Whether the width is tiny and has all but stopped falling. */
  boolean isAtRoundingFloor() {
    if (answers.isEmpty()) {
      return false;
    }
    Interval widest = last().findings().widest();
    return widest.width() == 0
        || (isKnown()
            && widest.width() < TINY * Math.max(1, Math.abs(widest.upper()))
            && rate() >= StrictMath.pow(rateSince(answers.get(0)), 0.25));
  }
}
