package cavity.transfer.network;

import cavity.plan.Task;
import cavity.transfer.matrix.Dense;
import cavity.transfer.matrix.Integers;
import cavity.transfer.matrix.Modulus;
import cavity.transfer.spectrum.VectorMoments;
import java.util.List;
import java.util.Map;

/** The moments xᵀFʲx of a {@link PairChannel}, from exact integers. Each prime is a task. */
public record PairMoments(PairChannel channel, Integers vector, int digits)
    implements Measurement<VectorMoments> {
  @Override
  public String kind() {
    return "wall";
  }

  @Override
  public List<Task<double[]>> tasks() {
    if (channel.legs() * channel.lowerSize() > Modulus.TERMS) {
      throw new IllegalArgumentException("the state is too large for exact sums");
    }
    Price price = Prices.ofProducts(2 * channel.work(), 4.0 * channel.legs() * channel.length());
    return moduli().stream().map(p -> price.task(place -> residues(p))).toList();
  }

  private int scale() {
    return channel.upper().bits() + channel.lower().bits();
  }

  private List<Modulus> moduli() {
    int length = ExactMoments.bits(channel.length());
    int image = vector.bits() + scale() + length + ExactMoments.bits(channel.legs());
    return Modulus.covering(2 * image + length);
  }

  private double[] residues(Modulus p) {
    Dense x = vector.modulo(p);
    Dense y = channel.apply(channel.upper().modulo(p), channel.lower().modulo(p), x, p::reduce);
    return ExactMoments.products(p, x, y);
  }

  @Override
  public Map<Measurement<VectorMoments>, VectorMoments> read(List<double[]> values) {
    return Map.of(this, ExactMoments.solve(moduli(), values, scale(), digits));
  }
}
