package org.modeplan.search.auto;

/** The methods that {@code auto} combines. */
enum MethodKind {
  LOCAL_SEARCH("local search", true),
  SWEEPS("sweeps", false),
  SPLITTING("splitting", true),
  MEETING("meeting sweeps", true),
  RESOLVING("re-solving", true),
  LAGRANGIAN("pricing", false),
  LEARNING("clause learning", false);

  final String phase;

  /** Whether several threads can each run a method of this kind. */
  final boolean isParallel;

  MethodKind(String phase, boolean isParallel) {
    this.phase = phase;
    this.isParallel = isParallel;
  }
}
