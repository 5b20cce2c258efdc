package cavity.transfer.corner;

import cavity.interval.Enclosure;
import cavity.interval.Rational;
import cavity.model.Model;
import cavity.quantity.Findings;
import cavity.transfer.corner.check.Argument;
import cavity.transfer.corner.check.Proof;
import cavity.transfer.wall.WallNotes;
import cavity.transfer.wall.WallSearch;
import cavity.transfer.wall.check.FreeWall;
import cavity.transfer.wall.check.WallArgument;
import cavity.transfer.wall.check.WallProof;
import java.util.List;

/**
 * The surface pressure of a box with these sides. It takes the pressure's place in a conclusion.
 */
record SurfaceAim(List<Rational> shape) implements Aim {
  @Override
  public String identity() {
    return "surface " + shape;
  }

  @Override
  public Model searched(Model model) {
    return FreeWall.upright(model);
  }

  @Override
  public double seconds(int chi) {
    return WallSearch.seconds(chi);
  }

  @Override
  public boolean triesPhases() {
    return false;
  }

  /** The walls need a proof with one phase, and take their measurements with its table. */
  @Override
  public Conclusion round(Model model, Search search) {
    Search.Proven found = search.prove();
    Proof proof = found.proof();
    Conclusion ofSearch = found.conclusion();
    Argument bulk = Argument.of(ofSearch.witness());
    WallProof walls = new WallProof(model, proof, bulk, ofSearch.pressure());
    WallArgument argument = WallSearch.find(walls, proof, bulk.sizes().ladder());
    Enclosure surface = walls.conclude(argument, shape);
    return new Conclusion(surface, ofSearch.gapless(), argument.addedTo(ofSearch.witness()));
  }

  @Override
  public Findings findings(Model model, Conclusion conclusion) {
    Enclosure surface = conclusion.pressure();
    return Findings.ofSurface(surface, WallNotes.on(model, surface)).with(conclusion.witness());
  }
}
