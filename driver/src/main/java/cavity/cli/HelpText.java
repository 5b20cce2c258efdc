package cavity.cli;

/** The parts of the help that several commands show. A line has at most 79 characters. */
final class HelpText {
  static final String MODELS =
      """

      Models:
        A configuration weighs exp(−β(ΣH + Σh)), where H holds the energies of pairs
        of neighbours and h those of single spins. An infinite energy forbids.
        The pressure is P = lim log Z / sites = −βf, for the free energy f.

        hard-core        h = −log λ for a particle, H = ∞ between two. With their
                         lattices: hard-square, hard-cube, hard-hexagon
        kings            The same on Z², and between diagonal neighbours too
        monomer-dimer    h = −log λ for a dimer, H = ∞ between two that share a site
        ising            H = −K·σσ′ and h = −B·σ, with σ = ±1; K > 0 is a ferromagnet
        potts            H = −K·δ(σ,σ′) and h = −B·δ(σ,1), with σ from 1 to Q
        colouring        H = ∞ between equal colours, of which there are Q
        widom-rowlinson  h = −log λ for a particle A or B, H = ∞ between A and B
        ice              Arrows on the edges of Z², two in and two out at each site\
      """;

  static final String FILES_AND_LISTS =
      """

      A model file gives energies, or in their place weights, which are exp(−energy):
        {"spins": ["a", "b"], "H": [[0, 0], [0, "inf"]], "h": [0, "-log(2)"]}
        {"spins": ["a", "b"], "weights": [[1, 1], [1, 0]], "site_weights": [1, 2]}

      A LIST has exact numbers, expressions, and ranges from:to:step:
        0.1:1.5:0.1,27/16     'log(1+sqrt(2))/2'\
      """;

  static final String METHODS =
      """

      Methods, and what --depth means for each:
        tree    The levels of the cavity recursion. For any lattice
        series  The order of the series. For monomer-dimer
        window  The window's height. For hard-core and monomer-dimer on Z² or Z¹
        corner  χ, the size of the corner matrices. For any model on Z²
        layers  D, the bond size of the trial layer. For Z³
        helix   The largest offset. An upper bound, for two spins or monomer-dimer\
      """;

  private HelpText() {}
}
