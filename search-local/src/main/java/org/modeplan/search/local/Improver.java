package org.modeplan.search.local;

import org.modeplan.preprocess.Plan;

/** A search that improves a schedule in runs of many small steps. */
interface Improver {
  /** Goes on from this plan. */
  void adopt(Plan plan);

  /** Tries one move; false if the run has ended instead. */
  boolean step();
}
