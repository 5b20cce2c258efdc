package cavity.transfer.helix;

import cavity.model.Exclusion;
import cavity.model.Matchings;
import cavity.model.Model;
import cavity.model.SiteWeights;

/** The kinds of chain, with what each is expected to cost. */
enum Form {
  MATCHINGS(8, 4),
  EXCLUSION(20, 120),
  SPINS(8, 4),
  SYMMETRIC_SPINS(8, 4);

  /**
   * The log of the factor by which the patterns of blocked sites grow in number with each unit of
   * the largest offset, by dimension from 2. It is fitted to counts of up to some millions.
   */
  private static final double[] PATTERN_GROWTH = {0.562, 0.507, 0.477, 0.451, 0.428, 0.405, 0.385};

  final int bytesPerState;

  /** The nanoseconds that setting up takes for each state. */
  final double setUp;

  Form(int bytesPerState, double setUp) {
    this.bytesPerState = bytesPerState;
    this.setUp = setUp;
  }

  /** The model must be one that the method takes. */
  static Form of(Model model) {
    if (!(model.weights() instanceof SiteWeights spins)) {
      return MATCHINGS;
    }
    if (Exclusion.of(spins).isPresent()) {
      return EXCLUSION;
    }
    return SpinChain.isSymmetric(spins) ? SYMMETRIC_SPINS : SPINS;
  }

  /** About how many states the best offsets give. */
  double states(int dim, int largest) {
    return switch (this) {
      case EXCLUSION -> 2 * dim * StrictMath.exp(PATTERN_GROWTH[dim - 2] * (largest - 2 * dim + 1));
      case SYMMETRIC_SPINS -> Math.scalb(1.0, largest - 1);
      case MATCHINGS, SPINS -> Math.scalb(1.0, largest);
    };
  }

  /** The nanoseconds of a step, for each state and on one core. */
  double step(int dim) {
    return switch (this) {
      case EXCLUSION -> 0.9;
      case MATCHINGS -> 0.12 + 0.07 * dim;
      case SPINS, SYMMETRIC_SPINS -> 0.2;
    };
  }

  /**
   * The model's chain.
   *
   * @param model one whose weights can be written out
   * @param vectors whether to use vector instructions
   */
  Chain chain(Model model, Offsets offsets, boolean vectors) {
    if (this == EXCLUSION) {
      return new ExclusionChain(Exclusion.of(model.weights()).orElseThrow(), offsets);
    }
    Chain first = inPlace(model, offsets, vectors);
    return offsets.alternates()
        ? new AlternatingChain(first, inPlace(model, offsets.shifted(), vectors))
        : first;
  }

  private Chain inPlace(Model model, Offsets offsets, boolean vectors) {
    return model.weights() instanceof SiteWeights spins
        ? new SpinChain(spins, offsets, this == SYMMETRIC_SPINS, vectors)
        : new MatchingChain(Matchings.of(model).orElseThrow(), offsets, vectors);
  }
}
