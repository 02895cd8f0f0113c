package org.modeplan.search.staff;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.modeplan.model.Activity;
import org.modeplan.model.Link;
import org.modeplan.model.Resource;
import org.modeplan.network.constraint.Capacity;
import org.modeplan.network.constraint.renewable.LoadProfile;

/**
 * A small project in bits: each person, and each unit of another renewable, is a seat of one word.
 * An activity asks for so many seats of each of a few sets. Its mode is that of a given job.
 */
final class Seats {
  /** The walk keeps a word for each period, and goes through them. */
  private static final int LONGEST = 4_000;

  final List<Job> jobs;

  /** By activity, and then by what it asks for: the seats that will do, and how many. */
  final long[][] able;

  final int[][] counts;

  /** By activity: all seats that it may be given. */
  final long[] useful;

  /** By period: the seats that there are. */
  final long[] present;

  /** By resource id; members of a pool have the same. */
  private final Map<String, Long> seatsOf = new HashMap<>();

  Seats(Crew crew, List<Job> jobs, int horizon) {
    this.jobs = jobs;
    present = new long[horizon];
    int next = 0;
    for (Holder holder : holders(crew)) {
      long seats = lowest(holder.capacity.most) << next;
      holder.ids.forEach(id -> seatsOf.put(id, seats));
      for (int period = 0; period < horizon; period++) {
        present[period] |= lowest(holder.capacity.at(period)) << next;
      }
      next += holder.capacity.most;
    }
    able = new long[jobs.size()][];
    counts = new int[jobs.size()][];
    useful = new long[jobs.size()];
    jobs.forEach(job -> ask(job.demand));
  }

  private record Holder(List<String> ids, Capacity capacity) {}

  /** Those whom least work could go to come first, and so get the seats that are tried first. */
  private static List<Holder> holders(Crew crew) {
    double[] sought = new double[crew.pools.size()];
    for (List<Demand> demands : crew.demands) {
      for (Demand demand : demands) {
        for (String skill : demand.skills) {
          List<Pool> able =
              Arrays.stream(demand.pools)
                  .filter(pool -> pool.first.skills().contains(skill))
                  .toList();
          double people = able.stream().mapToDouble(pool -> pool.all.most).sum();
          double work =
              (double) demand.mode.needs().getOrDefault(skill, 0) * demand.mode.duration();
          able.forEach(pool -> sought[pool.number] += work / people);
        }
      }
    }
    List<Holder> holders = new ArrayList<>();
    crew.pools.stream()
        .sorted(Comparator.comparingDouble(pool -> sought[pool.number]))
        .forEach(
            pool ->
                holders.add(
                    new Holder(pool.members.stream().map(Resource::id).toList(), pool.all)));
    for (Resource other : others(crew)) {
      holders.add(new Holder(List.of(other.id()), new LoadProfile(other).left()));
    }
    return holders;
  }

  private static List<Resource> others(Crew crew) {
    return crew.project.resources().stream()
        .filter(it -> it.isRenewable() && !it.isAlwaysUnlimited() && crew.poolOf(it.id()) == null)
        .filter(it -> it.mostUseIn(crew.project) > 0)
        .toList();
  }

  /**
   * Whether all seats fit a word, and only links from finish to start tie work that never pauses.
   */
  static boolean suit(Crew crew, int horizon) {
    if (crew.project.resources().stream().anyMatch(it -> !it.deliveries().isEmpty())) {
      return false;
    }
    long seats = 0;
    for (Pool pool : crew.pools) {
      seats += pool.scale == 1 && pool.calendar == null ? pool.all.most : Long.SIZE + 1;
    }
    for (Resource other : others(crew)) {
      seats += new LoadProfile(other).left().most;
    }
    for (Activity activity : crew.project.activities()) {
      boolean isPlain =
          activity.started().isEmpty()
              && activity.links().stream().allMatch(Link::isPlain)
              && activity.latestStart().isEmpty()
              && activity.earliestFinish().isEmpty()
              && activity.deadline().isEmpty()
              && activity.modes().stream().allMatch(mode -> mode.gives().isEmpty())
              && activity.modes().stream()
                  .allMatch(mode -> mode.workingTime().isContinuous() && !mode.isInPieces());
      if (!isPlain) {
        return false;
      }
    }
    return seats <= Long.SIZE && horizon <= LONGEST;
  }

  private static long lowest(int count) {
    return count == 0 ? 0 : -1L >>> (Long.SIZE - count);
  }

  private void ask(Demand demand) {
    List<Long> sets = new ArrayList<>();
    List<Integer> numbers = new ArrayList<>();
    for (int skill = 0; skill < demand.needs.length; skill++) {
      long seats = 0;
      for (Pool pool : demand.pools) {
        seats |= pool.first.skills().contains(demand.skills.get(skill)) ? seatsOf(pool) : 0;
      }
      sets.add(seats);
      numbers.add(demand.needs[skill]);
    }
    demand
        .mode
        .use()
        .forEach(
            (id, units) -> {
              if (units > 0 && demand.mode.duration() > 0 && seatsOf.containsKey(id)) {
                sets.add(seatsOf.get(id));
                numbers.add(units);
              }
            });
    able[demand.position] = sets.stream().mapToLong(Long::longValue).toArray();
    counts[demand.position] = numbers.stream().mapToInt(Integer::intValue).toArray();
    sets.forEach(seats -> useful[demand.position] |= seats);
  }

  long seatsOf(Pool pool) {
    return seatsOf.getOrDefault(pool.first.id(), 0L);
  }

  /** An activity that holds these seats, as a job. */
  Job job(int activity, int start, long seats) {
    Demand demand = jobs.get(activity).demand;
    int[] team = new int[demand.pools.length];
    for (int at = 0; at < team.length; at++) {
      team[at] = Long.bitCount(seats & seatsOf(demand.pools[at])) - demand.ownUse(demand.pools[at]);
    }
    return new Job(demand, start, start + demand.mode.duration(), team);
  }
}
