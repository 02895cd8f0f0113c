package org.modeplan.search.learn.search;

import java.util.Arrays;
import org.modeplan.search.kernel.Instance;
import org.modeplan.search.learn.engine.IntList;

/**
 * Turns a schedule into arcs that keep some of its activities within the capacities at any times:
 * each takes its units over from activities that finished before it started, and must follow those.
 */
final class PartialOrder {
  private final Instance instance;
  private final IntList[] added;
  private final int[] finish;
  private final int[] holders;
  private final int[] units;

  /** For each activity, the last one that it was found to precede directly. */
  private final int[] precedes;

  PartialOrder(Instance instance) {
    this.instance = instance;
    int count = instance.activities;

    added = new IntList[count];
    for (int activity = 0; activity < count; activity++) {

      added[activity] = new IntList();
    }
    finish = new int[count];
    holders = new int[count];
    units = new int[count];
    precedes = new int[count];
  }

  /** The problem's successors, and those that order the activities that are not free. */
  int[][] successors(int[] modes, int[] starts, int[] order, boolean[] free) {
    for (int activity = 0; activity < finish.length; activity++) {
      finish[activity] = instance.finish(modes[activity], starts[activity]);
      added[activity].size = 0;
    }
    for (int renewable = 0; renewable < instance.renewables; renewable++) {
      passUnits(renewable, modes, starts, order, free);
    }
    int[][] all = new int[finish.length][];
    for (int activity = 0; activity < all.length; activity++) {
      int given = instance.successors[activity].length;
      all[activity] = Arrays.copyOf(instance.successors[activity], given + added[activity].size);
      System.arraycopy(added[activity].items, 0, all[activity], given, added[activity].size);
    }
    return all;
  }

  private void passUnits(int renewable, int[] modes, int[] starts, int[] order, boolean[] free) {
    Arrays.fill(precedes, -1);
    int unused = instance.capacity[renewable];
    int count = 0;
    for (int activity : order) {
      int use = free[activity] ? 0 : instance.use(modes[activity], renewable);
      if (use == 0) {
        continue;
      }
      for (int predecessor : instance.predecessors[activity]) {
        precedes[predecessor] = activity;
      }
      int missing = use;
      while (missing > 0) {
        int giver = bestGiver(activity, starts[activity], count);
        if (unused > 0 && (giver < 0 || precedes[holders[giver]] != activity)) {
          int taken = Math.min(missing, unused);
          unused -= taken;
          missing -= taken;
          continue;
        }
        if (giver < 0) {
          // It works in the pauses of another. The time-table keeps such activities apart.
          break;
        }
        int taken = Math.min(missing, units[giver]);
        link(holders[giver], activity);
        missing -= taken;
        units[giver] -= taken;
        if (units[giver] == 0) {
          holders[giver] = holders[--count];
          units[giver] = units[count];
        }
      }
      if (missing < use) {
        holders[count] = activity;
        units[count++] = use - missing;
      }
    }
  }

  /** A finished holder that precedes the activity anyway, or else the one that finished first. */
  private int bestGiver(int activity, int start, int count) {
    int best = -1;
    for (int i = 0; i < count; i++) {
      if (precedes[holders[i]] == activity) {
        return i;
      }
      if (finish[holders[i]] <= start && (best < 0 || finish[holders[i]] < finish[holders[best]])) {
        best = i;
      }
    }
    return best;
  }

  private void link(int before, int after) {
    IntList list = added[before];
    boolean known = precedes[before] == after;
    for (int i = 0; i < list.size; i++) {
      known |= list.items[i] == after;
    }
    if (!known) {
      list.add(after);
    }
  }
}
