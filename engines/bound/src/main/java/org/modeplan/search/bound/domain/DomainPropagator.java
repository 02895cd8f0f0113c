package org.modeplan.search.bound.domain;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.modeplan.network.Precedence;
import org.modeplan.search.kernel.CapacitySteps;
import org.modeplan.search.kernel.Instance;

/** Removes from a domain the pairs that no valid schedule within it uses. */
public final class DomainPropagator {
  /** Later rounds remove little, and on a long horizon there could be very many. */
  private static final int MOST_ROUNDS = 12;

  private final Goal goal;
  private final Instance instance;
  private final long[] sureLoad;
  private final int[] sureFrom;
  private final int[] sureTo;
  private final int[] least;
  private final @Nullable SumPropagator sums;

  public DomainPropagator(Goal goal) {
    this.goal = goal;
    instance = goal.instance;
    sureLoad = new long[instance.span];
    sureFrom = new int[instance.activities];
    sureTo = new int[instance.activities];
    least = new int[instance.activities];
    sums = instance.sums == null ? null : new SumPropagator(goal, instance.sums);
  }

  /** Applies every rule; false if that leaves no schedule. It ends with consistent windows. */
  public boolean propagate(Domain domain) {
    for (int round = 0; windows(domain); round++) {
      int before = domain.size();
      if (round < MOST_ROUNDS
          && !(budgets(domain) && timetable(domain) && (sums == null || sums.propagate(domain)))) {
        return false;
      }
      if (domain.size() == before) {
        return true;
      }
    }
    return false;
  }

  /** Passes the windows along all links, until each start has a partner at every link's far end. */
  boolean windows(Domain domain) {
    int before;
    do {
      goal.checkpoint();
      before = domain.size();
      if (!pushEarliest(domain) || !pullLatest(domain)) {
        return false;
      }
      // Along arcs alone each earliest finish survives the second pass, so one round is enough.
    } while (instance.lags.length > 0 && domain.size() < before);
    return true;
  }

  private boolean pushEarliest(Domain domain) {
    for (int activity = 0; activity < instance.activities; activity++) {
      int ready = 0;
      for (int before : instance.predecessors[activity]) {
        ready = Math.max(ready, least[before]);
      }
      domain.confine(activity, ready, Domain.NEVER);
      for (Precedence lag : instance.lagsInto[activity]) {
        int start = domain.earliestStart(lag.from);
        int finish = domain.earliestFinish(lag.from);
        if (start == Domain.NEVER) {
          return false;
        }
        for (int mode = instance.firstMode[activity]; mode < instance.endMode(activity); mode++) {
          domain.remove(mode, 0, instance.startAfter(lag, start, finish, mode) - 1);
        }
      }
      least[activity] = domain.earliestFinish(activity);
      if (least[activity] >= Domain.NEVER) {
        return false;
      }
    }
    return true;
  }

  private boolean pullLatest(Domain domain) {
    for (int activity = instance.activities - 1; activity >= 0; activity--) {
      int due = Domain.NEVER;
      for (int after : instance.successors[activity]) {
        due = Math.min(due, least[after]);
      }
      domain.confine(activity, 0, due);
      for (Precedence lag : instance.lagsFrom[activity]) {
        int start = domain.latestStart(lag.to);
        int finish = domain.latestFinish(lag.to);
        for (int mode = instance.firstMode[activity]; mode < instance.endMode(activity); mode++) {
          domain.remove(mode, instance.startBefore(lag, start, finish, mode) + 1, Domain.NEVER);
        }
      }
      least[activity] = domain.latestStart(activity);
      if (least[activity] < 0) {
        return false;
      }
    }
    return true;
  }

  /** A mode must fit each budget when all other activities take their least. */
  boolean budgets(Domain domain) {
    for (int account = 0; account < instance.budgets; account++) {
      long spare =
          instance.budget[account] - findLeast(domain, instance.spend, instance.budgets, account);
      if (spare < 0) {
        return false;
      }
      for (int mode = 0; mode < instance.modes; mode++) {
        if (instance.spend(mode, account) - least[instance.activityOf[mode]] > spare) {
          domain.remove(mode);
        }
      }
    }
    return true;
  }

  /** A mode must fit beside what other activities use in the periods that they surely occupy. */
  boolean timetable(Domain domain) {
    for (int activity = 0; activity < instance.activities; activity++) {
      sureFrom[activity] = domain.latestStart(activity);
      sureTo[activity] = domain.earliestFinish(activity);
      if (sureFrom[activity] < 0) {
        return false;
      }
    }
    for (int renewable = 0; renewable < instance.renewables; renewable++) {
      goal.checkpoint();
      findLeast(domain, instance.use, instance.renewables, renewable);
      long peak = findSureLoad(domain, renewable);
      if (peak > instance.capacity[renewable]) {
        return false;
      }
      for (int mode = 0; mode < instance.modes; mode++) {
        int room = instance.capacity[renewable] - instance.use(mode, renewable);
        if (room < peak && domain.has(mode)) {
          removeOverloads(domain, mode, room);
        }
      }
    }
    return true;
  }

  /** Notes what is surely taken of the greatest capacity in each period, and returns the most. */
  private long findSureLoad(Domain domain, int renewable) {
    CapacitySteps steps = instance.capacitySteps;
    long peak = 0;
    for (int step = 0; step < steps.count && steps.begins[step] < instance.span; step++) {
      int missing = instance.capacity[renewable] - steps.units(step, renewable);
      Arrays.fill(sureLoad, steps.begins[step], steps.end(step, instance.span), missing);
      peak = Math.max(peak, missing);
    }
    for (int activity = 0; activity < instance.activities; activity++) {
      for (int period = sureFrom[activity]; period < sureTo[activity]; period++) {
        sureLoad[period] += sureUse(domain, activity, period);
        peak = Math.max(peak, sureLoad[period]);
      }
    }
    return peak;
  }

  /** What an activity that is under way in a period uses then, whichever mode it takes. */
  private int sureUse(Domain domain, int activity, int period) {
    for (int mode = instance.firstMode[activity];
        instance.hasPauses && mode < instance.endMode(activity);
        mode++) {
      if (domain.has(mode) && !instance.works(mode, period)) {
        return 0;
      }
    }
    return least[activity];
  }

  private void removeOverloads(Domain domain, int mode, int room) {
    int activity = instance.activityOf[mode];
    int end = instance.duration[mode] == 0 ? 0 : domain.lastFinish(mode);
    for (int period = domain.first(mode); period < end; period++) {
      if (sureLoad[period] > room && instance.works(mode, period)) {
        boolean own = period >= sureFrom[activity] && period < sureTo[activity];
        if (!own || sureLoad[period] - least[activity] > room) {
          domain.remove(mode, instance.startToFinishFrom(mode, period + 1), period);
        }
      }
    }
  }

  /** Notes each activity's least amount of one resource, and returns their sum. */
  private long findLeast(Domain domain, int[] amounts, int stride, int resource) {
    Arrays.fill(least, Integer.MAX_VALUE);
    for (int mode = 0; mode < instance.modes; mode++) {
      if (domain.has(mode)) {
        int activity = instance.activityOf[mode];
        least[activity] = Math.min(least[activity], amounts[mode * stride + resource]);
      }
    }
    long sum = 0;
    for (int amount : least) {
      sum += amount;
    }
    return sum;
  }
}
