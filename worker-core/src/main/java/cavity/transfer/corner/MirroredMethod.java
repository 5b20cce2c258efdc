package cavity.transfer.corner;

import cavity.interval.Enclosure;
import cavity.lattice.Lattice;
import cavity.method.Stages;
import cavity.method.Survey;
import cavity.model.Faces;
import cavity.model.Model;
import cavity.model.PatternWeights;
import cavity.plan.Stage;
import cavity.quantity.Findings;
import cavity.quantity.Problem;
import cavity.quantity.Quantity;
import cavity.transfer.TransferMethod;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Bounds a rule on Z² that lacks a mirror. Forbidding more can only lower a pressure, so it lies
 * between those of a stricter and a looser rule that have both mirrors, which the corner method
 * bounds. The two ends do not close.
 */
public final class MirroredMethod extends TransferMethod {
  private static final String NOTE =
      "The forbidden patterns lack a mirror, so the ends are those of a stricter and a looser rule"
          + " that have both, and do not close.";

  /** The distance between the two rules soon outweighs all that a larger χ gains. */
  private static final int MOST_CHI = 16;

  private final CornerMethod corner = new CornerMethod();

  @Override
  public String name() {
    return "mirrored";
  }

  @Override
  public String summary() {
    return "χ, as for corner. For forbidden patterns on Z² that lack a mirror";
  }

  @Override
  public boolean treatsPatterns(Problem problem) {
    return corner.treatsPatterns(problem);
  }

  @Override
  protected Optional<String> objection(Model model) {
    return model.lattice().equals(Lattice.hypercubic(2))
            && model.typed() instanceof PatternWeights
            && !faces(model).hasMirrors()
        ? Optional.empty()
        : Optional.of("treats only forbidden patterns on Z^2 that lack a mirror");
  }

  @Override
  public Optional<String> overload(Model model) {
    return corner.overload(model);
  }

  private static Faces faces(Model model) {
    return new Faces((PatternWeights) model.weights());
  }

  /** The stricter rule may allow nothing. */
  @Override
  public boolean givesBothEnds(Model model) {
    return faces(model).tiles();
  }

  @Override
  protected Survey pressures(List<Model> sweep, int depth) {
    List<Model> rules = new ArrayList<>();
    for (Model model : sweep) {
      Faces faces = faces(model);
      rules.add(model.with(faces.looser()));
      if (faces.tiles()) {
        rules.add(model.with(faces.stricter()));
      }
    }
    Survey ofRules = corner.survey(Problem.of(Quantity.PRESSURE, rules), depth);
    return new Survey() {
      @Override
      public List<Stage> outline() {
        return ofRules.outline();
      }

      @Override
      public List<Findings> run(Stages stages) {
        return between(sweep, ofRules.run(stages).iterator());
      }
    };
  }

  private List<Findings> between(List<Model> sweep, Iterator<Findings> ofRules) {
    List<Findings> findings = new ArrayList<>();
    for (Model model : sweep) {
      Enclosure looser = ofRules.next().value();
      Enclosure pressure =
          new Enclosure(
              givesBothEnds(model) ? ofRules.next().value().lower() : null, looser.upper());
      findings.add(Findings.ofPressure(pressure, NOTE));
    }
    return findings;
  }

  @Override
  public int maxDepth() {
    return MOST_CHI;
  }

  @Override
  public IntStream depths(Problem problem) {
    return corner.depths(problem).filter(chi -> chi <= MOST_CHI && Integer.bitCount(chi) == 1);
  }

  @Override
  public double level(int depth) {
    return corner.level(depth);
  }

  @Override
  protected double pressureFloor() {
    return corner.pressureFloor();
  }
}
