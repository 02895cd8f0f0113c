package org.modeplan.search.learn;

import java.util.EnumSet;
import java.util.Set;

/** How one engine searches. No choice changes the optimum; tests use extreme ones. */
final class Tuning {
  /** Rules that only speed the search up. */
  enum Aid {
    ENERGY,
    SURROGATES,
    PAIRS,
    LOCAL_SEARCH
  }

  final Set<Aid> aids = EnumSet.allOf(Aid.class);

  /** Failures in the shortest run between restarts. */
  int restartUnit = 50;

  /** Nogoods kept before the first deletion: more prune more, and each step is slower. */
  int firstNogoodLimit = 2000;

  /** Failures before surrogate rows are derived, which easy projects never need. */
  int surrogateDelay = 20;

  /** The share of its score that a variable keeps at each failure. */
  float decay = 95 / 100f;

  /** Effort before other threads start, which costs more than an easy project takes. */
  int soloEffort = 500;

  /** The same aids and limits, with another memory for failures unless the seed is 0. */
  Tuning varied(long seed) {
    Tuning varied = new Tuning();
    varied.aids.retainAll(aids);
    varied.restartUnit = restartUnit;
    varied.firstNogoodLimit = firstNogoodLimit;
    varied.surrogateDelay = surrogateDelay;
    varied.decay = decay - 0.013f * Math.floorMod(seed * 3, 8);
    return varied;
  }
}
