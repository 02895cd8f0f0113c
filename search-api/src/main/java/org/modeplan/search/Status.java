package org.modeplan.search;

/** What a search established. */
public enum Status {
  /** The schedule is proved best, to within 1e-6 + 1e-9 times its value. */
  OPTIMAL,
  /** The schedule is valid, and a limit ended the search. */
  FEASIBLE,
  /** It is proved that no schedule exists. */
  INFEASIBLE,
  /** A limit came before any schedule or proof. */
  UNKNOWN
}
