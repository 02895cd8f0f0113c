package org.modeplan.search.local.list;

/** A schedule in a population: its activities listed from both ends. */
final class Individual {
  private final int[] forward;
  private final int[] backward;

  int span;

  Individual(int size) {
    forward = new int[size];
    backward = new int[size];
  }

  int[] list(boolean fromEnd) {
    return fromEnd ? backward : forward;
  }
}
