package org.modeplan.search.core.state;

import java.util.Arrays;
import java.util.BitSet;
import org.modeplan.network.Network;
import org.modeplan.network.Precedence;
import org.modeplan.search.kernel.Instance;

/**
 * Which activities must have started before another does, in every schedule. Leads and links
 * between finishes may let a successor start first, so only chains that rule this out count.
 */
final class StartOrder {
  private static final int UNRELATED = Integer.MIN_VALUE / 2;

  /** By activity: those that it waits for directly. All have lower numbers. */
  final int[][] before;

  final int[][] after;

  StartOrder(Instance instance) {
    if (instance.lags.length == 0) {
      before = instance.predecessors;
      after = instance.successors;
      return;
    }
    int count = instance.activities;
    int[] longest = longestSpans(instance);
    BitSet[] later = new BitSet[count];
    after = new int[count][];
    int[] direct = new int[count];
    for (int activity = count - 1; activity >= 0; activity--) {
      int[] distance = distancesFrom(instance, activity, longest);
      later[activity] = new BitSet();
      int size = 0;
      for (int other = activity + 1; other < count; other++) {
        if (distance[other] >= 0 && !later[activity].get(other)) {
          later[activity].set(other);
          later[activity].or(later[other]);
          direct[size++] = other;
        }
      }
      after[activity] = Arrays.copyOf(direct, size);
    }
    before = Network.reverse(after);
  }

  /** By activity: the most time from its start to its finish, pauses included. */
  private static int[] longestSpans(Instance instance) {
    int[] longest = instance.longest.clone();
    for (int mode = 0; instance.hasPauses && mode < instance.modes; mode++) {
      int activity = instance.activityOf[mode];
      for (int start = instance.firstStart[mode]; start <= instance.lastStart[mode]; start++) {
        longest[activity] = Math.max(longest[activity], instance.finish(mode, start) - start);
      }
    }
    return longest;
  }

  /** The least time from one activity's start to each later-numbered one's, by longest paths. */
  private static int[] distancesFrom(Instance instance, int origin, int[] longest) {
    int[] start = new int[instance.activities];
    int[] finish = new int[instance.activities];
    Arrays.fill(start, UNRELATED);
    Arrays.fill(finish, UNRELATED);
    start[origin] = 0;
    finish[origin] = instance.shortest[origin];
    for (int activity = origin + 1; activity < start.length; activity++) {
      for (int earlier : instance.predecessors[activity]) {
        start[activity] = Math.max(start[activity], finish[earlier]);
      }
      for (Precedence lag : instance.lagsInto[activity]) {
        // Counted on a calendar, a lead may reach back over any number of pauses.
        if (start[lag.from] > UNRELATED && (lag.distance > 0 || lag.calendar.isContinuous())) {
          int[] end = lag.toFinish ? finish : start;
          end[activity] =
              Math.max(end[activity], (lag.fromFinish ? finish : start)[lag.from] + lag.distance);
        }
      }
      start[activity] = Math.max(start[activity], finish[activity] - longest[activity]);
      if (start[activity] > UNRELATED) {
        finish[activity] =
            Math.max(finish[activity], start[activity] + instance.shortest[activity]);
      }
    }
    return start;
  }
}
