package cavity.lattice;

/** What a region does with a site. Hard-core and monomer-dimer delete pinned sites too. */
public enum Site {
  FREE,
  /** Held at the safe spin. */
  PINNED,
  DELETED
}
