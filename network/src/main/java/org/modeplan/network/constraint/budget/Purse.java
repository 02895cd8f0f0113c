package org.modeplan.network.constraint.budget;

import org.jspecify.annotations.Nullable;
import org.modeplan.model.WorkingTime;
import org.modeplan.network.Needs;
import org.modeplan.network.ProjectNetwork;
import org.modeplan.network.constraint.Candidates;
import org.modeplan.network.constraint.Capacity;
import org.modeplan.network.constraint.Room;

/** What placed activities leave of every budget, once those still to come take their least. */
final class Purse implements Room {
  private final ProjectNetwork network;

  /** By place among the project's resources. */
  private final long[] spare;

  /** By mode, then need: what it spends above its activity's least; 0 of other resources. */
  private final int[][] extra;

  private int activitiesLeft;

  /** Takes each budget at its place among the project's resources, and null at the others. */
  Purse(Candidates candidates, @Nullable Capacity[] budgets) {
    network = candidates.network;
    activitiesLeft = network.activities;
    spare = new long[budgets.length];
    for (int resource = 0; resource < spare.length; resource++) {
      Capacity budget = budgets[resource];
      spare[resource] = budget == null ? 0 : budget.most;
    }
    extra = new int[network.modes][];
    for (int mode : candidates.all()) {
      Needs needs = network.needs[mode];
      int[] rivals = candidates.of(network.activityOf[mode]);
      extra[mode] = new int[needs.units.length];
      for (int need = 0; need < needs.units.length; need++) {
        int resource = needs.resources[need];
        if (budgets[resource] != null) {
          int least = needs.units[need];
          for (int rival : rivals) {
            least = Math.min(least, network.needs[rival].of(resource));
          }
          extra[mode][need] = needs.units[need] - least;
          spare[resource] -= mode == rivals[0] ? least : 0;
        }
      }
    }
  }

  @Override
  public int firstStart(int mode, int first, int last) {
    return extravagance(mode) < Double.POSITIVE_INFINITY ? first : WorkingTime.NEVER;
  }

  @Override
  public void take(int mode, int start, int sign) {
    activitiesLeft -= sign;
    for (int need = 0; need < extra[mode].length; need++) {
      spare[network.needs[mode].resources[need]] -= (long) sign * extra[mode][need];
    }
  }

  /** As a share of what is spare. */
  @Override
  public double extravagance(int mode) {
    double worst = 0;
    for (int need = 0; need < extra[mode].length; need++) {
      int more = extra[mode][need];
      if (more > 0) {
        long left = spare[network.needs[mode].resources[need]];
        double share = more > left ? Double.POSITIVE_INFINITY : (double) more / left;
        worst = Math.max(worst, share - 1.0 / activitiesLeft);
      }
    }
    return worst;
  }
}
