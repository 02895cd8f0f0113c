package org.modeplan.network.constraint.renewable;

import org.jspecify.annotations.Nullable;
import org.modeplan.model.Resource;
import org.modeplan.network.constraint.Candidates;
import org.modeplan.network.constraint.Capacity;
import org.modeplan.network.constraint.Infeasible;
import org.modeplan.network.constraint.ResourceConstraint;
import org.modeplan.network.constraint.Room;
import org.modeplan.network.constraint.Rows;

/** In no period may the work hold more of a renewable than its capacity. */
public final class RenewableConstraint extends ResourceConstraint {
  public RenewableConstraint(Candidates candidates) {
    super(Rows.RENEWABLES, Resource.Kind.RENEWABLE, candidates);
    for (int resource : own) {
      capacity[resource] = leftByStartedWork(resource);
    }
  }

  private Capacity leftByStartedWork(int resource) {
    int now = network.project.now();
    if (network.historyEnd <= now && resource(resource).givenChanges().isEmpty()) {
      return Capacity.constant(resource(resource).capacity());
    }
    LoadProfile profile = new LoadProfile(resource(resource));
    for (int activity = network.activities; activity < network.activity.length; activity++) {
      int mode = network.startedMode(activity);
      int units = network.needs[mode].of(resource);
      if (units > 0) {
        profile.add(
            network.mode[mode].workingTime(), now, network.startedEnd(activity, true), units);
      }
    }
    return profile.left().between(now, Integer.MAX_VALUE, Integer.MAX_VALUE);
  }

  @Override
  public void screen(Runnable checkpoint) throws Infeasible {
    for (int activity = 0; activity < network.activities; activity++) {
      for (int resource : own) {
        int[] modes = candidates.of(activity);
        int[] units = useOf(resource);
        for (int i = modes.length - 1; i >= 0; i--) {
          if (units[modes[i]] > capacity[resource].most) {
            candidates.drop(modes[i], Candidates.Cause.OVER_CAPACITY);
          }
        }
        if (candidates.of(activity).length == 0) {
          throw fitsNowhere(activity, resource(resource), units[modes[0]], capacity[resource].most);
        }
      }
    }
  }

  private Infeasible fitsNowhere(int activity, Resource limit, int units, int most) {
    String need = " fits in no mode: one needs " + limit.describe(units) + " " + limit.id();
    String cap = most == limit.capacity() ? "the capacity is " : "the most it can have is ";
    return new Infeasible(
        network.label(activity) + need + ", but " + cap + limit.describe(most) + ".");
  }

  /** Keeps only the capacity between the first start and the horizon. */
  @Override
  public void narrow(boolean reduces, Runnable checkpoint) throws Infeasible {
    int first = candidates.horizon;
    for (int activity = 0; activity < network.activities; activity++) {
      first = Math.min(first, candidates.earliestStart(activity));
    }
    boolean fell = false;
    for (int resource : own) {
      Capacity whole = capacity[resource];
      if (whole.least < whole.most) {
        capacity[resource] = whole.between(first, candidates.horizon, mostUse(resource));
        fell |= capacity[resource].most < whole.most;
      }
    }
    if (fell) {
      screen(checkpoint);
    }
  }

  @Override
  public Room room() {
    @Nullable LoadProfile[] profiles = new LoadProfile[capacity.length];
    for (int resource : own) {
      if (capacity[resource].least < Resource.UNLIMITED) {
        profiles[resource] = new LoadProfile(capacity[resource]);
      }
    }
    return new Loads(network, profiles);
  }
}
