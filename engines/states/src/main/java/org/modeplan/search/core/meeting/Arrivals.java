package org.modeplan.search.core.meeting;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.modeplan.search.core.state.ScheduledSet;
import org.modeplan.search.core.state.State;

/** The moves that reach one set, waiting to be built into states. */
final class Arrivals {
  private static final int FIRST_ROOM = 4;

  final ScheduledSet set;
  State[] parent = new State[FIRST_ROOM];
  int[] mode = new int[FIRST_ROOM];
  int[] start = new int[FIRST_ROOM];

  /** The place of each in the order of building, which is by cost. */
  double[] rank = new double[FIRST_ROOM];

  int size;

  /** Those that another thread found for the same set. */
  @Nullable Arrivals more;

  Arrivals(ScheduledSet set) {
    this.set = set;
  }

  void add(State from, int added, int time, double itsRank) {
    if (size == rank.length) {
      resize(2 * size);
    }
    parent[size] = from;
    mode[size] = added;
    start[size] = time;
    rank[size++] = itsRank;
  }

  /** Takes in the moves of the other threads. */
  void gather() {
    for (Arrivals other = more; other != null; other = other.more) {
      resize(size + other.size);
      System.arraycopy(other.parent, 0, parent, size, other.size);
      System.arraycopy(other.mode, 0, mode, size, other.size);
      System.arraycopy(other.start, 0, start, size, other.size);
      System.arraycopy(other.rank, 0, rank, size, other.size);
      size += other.size;
    }
    more = null;
  }

  private void resize(int room) {
    parent = Arrays.copyOf(parent, room);
    mode = Arrays.copyOf(mode, room);
    start = Arrays.copyOf(start, room);
    rank = Arrays.copyOf(rank, room);
  }
}
