package org.modeplan.search.staff;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.modeplan.model.Mode;
import org.modeplan.model.Resource;
import org.modeplan.model.WorkingTime;
import org.modeplan.network.constraint.renewable.LoadProfile;

/**
 * The loads of the pools and of the other renewables, and the first place at which a mode finds a
 * team beside them. A mode in pieces is taken to hold its most from start to finish.
 */
final class Bookings {
  /** A period by which somebody would delay the finish outweighs pay, and pay any liking. */
  private static final double DELAY = 1e9;

  private static final double PAY = 1e3;

  /** People who never work on the same day would be tried until the calendars end. */
  private static final int MOST_TRIES = 50_000;

  private final Crew crew;
  private final LoadProfile[] pools;

  /** By resource id: a pool's load for each of its members, and those of the other renewables. */
  private final Map<String, LoadProfile> loads = new HashMap<>();

  Bookings(Crew crew) {
    this.crew = crew;
    pools = new LoadProfile[crew.pools.size()];
    Arrays.setAll(pools, number -> new LoadProfile(crew.pools.get(number).all));
    for (Resource resource : crew.project.resources()) {
      Pool pool = crew.poolOf(resource.id());
      if (pool != null) {
        loads.put(resource.id(), pools[pool.number]);
      } else if (resource.isRenewable() && !resource.isAlwaysUnlimited()) {
        loads.put(resource.id(), new LoadProfile(resource));
      }
    }
  }

  /** Books a job, or with -1 frees it. */
  void hold(Job job, int sign) {
    Demand demand = job.demand;
    for (Map.Entry<String, Integer> use : demand.mode.use().entrySet()) {
      LoadProfile load = loads.get(use.getKey());
      // A pool's capacity allows for history already.
      if (load != null && !(Crew.isHistory(demand.activity) && crew.poolOf(use.getKey()) != null)) {
        load.add(job.time, job.start, job.finish, (long) sign * use.getValue());
      }
    }
    for (int at = 0; at < job.team.length; at++) {
      if (job.team[at] > 0) {
        long units = (long) sign * job.team[at] * demand.pools[at].scale;
        pools[demand.pools[at].number].add(job.time, job.start, job.finish, units);
      }
    }
  }

  /** The first job with a start from {@code first} to {@code last} that fits; null if none does. */
  @Nullable Job firstFit(Demand demand, int first, int last, double[] dislike) {
    int span = demand.mode.span();
    if (span == 0) {
      return first <= last ? new Job(demand, first, first, new int[0]) : null;
    }
    WorkingTime[] times = new WorkingTime[demand.pools.length];
    Arrays.setAll(times, demand::timeWith);
    // By pool: it has nobody for any start before this.
    int[] idleFrom = new int[times.length];
    int[] people = new int[times.length];
    int start = firstForUse(demand, first);
    for (int tries = 0; start <= last && tries < MOST_TRIES; tries++) {
      fill(demand, start, times, idleFrom, people, dislike);
      int next = start + 1;
      if (demand.filling.isFull()) {
        int[] team = demand.filling.taken.clone();
        Job job = new Job(demand, start, demand.timeWith(team).finish(start, span), team);
        if (job.finish >= WorkingTime.NEVER) {
          return null;
        }
        if (fits(job)) {
          return job;
        }
      } else {
        next = nextChance(demand, start, times, idleFrom, people);
      }
      start = firstForUse(demand, next);
    }
    return null;
  }

  /** The first start from a time on at which the mode's own use fits. */
  private int firstForUse(Demand demand, int from) {
    Mode mode = demand.mode;
    int start = mode.workingTime().nextWorked(from);
    for (int tried = -1; tried < start && start < WorkingTime.NEVER; ) {
      tried = start;
      for (Map.Entry<String, Integer> use : mode.use().entrySet()) {
        LoadProfile load = loads.get(use.getKey());
        if (load != null && use.getValue() > 0) {
          start = load.firstFit(mode.workingTime(), start, mode.span(), use.getValue());
        }
      }
    }
    return start;
  }

  /** Offers the demand's filling everyone who is free from a start, the most suitable first. */
  private void fill(
      Demand demand,
      int start,
      WorkingTime[] times,
      int[] idleFrom,
      int[] people,
      double[] dislike) {
    List<Integer> free = new ArrayList<>();
    double[] price = new double[people.length];
    for (int at = 0; at < people.length; at++) {
      people[at] = 0;
      if (idleFrom[at] <= start && times[at].works(start)) {
        Pool pool = demand.pools[at];
        int finish = times[at].finish(start, demand.mode.span());
        long room = pools[pool.number].room(times[at], start, finish) - demand.ownUse(pool);
        people[at] = (int) Math.max(0, Math.min(demand.most[at], room / pool.scale));
        price[at] = DELAY * (finish - start) + PAY * pool.pay + dislike[at];
      }
      if (people[at] > 0) {
        free.add(at);
      }
    }
    free.sort(Comparator.comparingDouble(at -> price[at]));
    demand.filling.reset(demand.needs);
    for (int at : free) {
      demand.filling.add(at, people[at]);
    }
  }

  /** The first later start at which one more person is free of those who are too few. */
  private int nextChance(
      Demand demand, int start, WorkingTime[] times, int[] idleFrom, int[] people) {
    Filling filling = demand.filling;
    BitSet few = filling.holdersOf(filling.rivalsOf(filling.firstLack()));
    int chance = WorkingTime.NEVER;
    for (int at = few.nextSetBit(0); at >= 0; at = few.nextSetBit(at + 1)) {
      Pool pool = demand.pools[at];
      int next = idleFrom[at];
      if (people[at] == demand.most[at]) {
        continue;
      }
      if (next <= start) {
        int units = Pool.capped((people[at] + 1L) * pool.scale + demand.ownUse(pool));
        next = pools[pool.number].firstFit(times[at], start + 1, demand.mode.span(), units);
        idleFrom[at] = people[at] == 0 ? next : 0;
      }
      chance = Math.min(chance, next);
    }
    return chance;
  }

  /** Calendars of its people may have made the job longer than it was taken to be. */
  private boolean fits(Job job) {
    Demand demand = job.demand;
    if (job.time == demand.mode.workingTime()) {
      return true;
    }
    boolean fits = job.time.works(job.start);
    for (Map.Entry<String, Integer> use : demand.mode.use().entrySet()) {
      LoadProfile load = loads.get(use.getKey());
      fits &= load == null || load.room(job.time, job.start, job.finish) >= use.getValue();
    }
    for (int at = 0; at < job.team.length; at++) {
      Pool pool = demand.pools[at];
      fits &=
          job.team[at] == 0
              || pools[pool.number].room(job.time, job.start, job.finish)
                  >= (long) job.team[at] * pool.scale + demand.ownUse(pool);
    }
    return fits;
  }
}
