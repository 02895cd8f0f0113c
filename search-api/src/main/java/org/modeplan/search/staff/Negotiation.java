package org.modeplan.search.staff;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import org.modeplan.model.WorkingTime;

/**
 * Looks for teams that fit a {@link Timetable}, by breakout local search (Morris, 1993). Each job
 * in turn takes the team that overbooks least, and a clash that lasts weighs more each round. Any
 * team that it tries works the same periods. It may miss teams that exist, and proves nothing.
 */
final class Negotiation {
  // One clash outweighs any pay, and pay outweighs any liking.
  private static final double CLASH = 1e9;
  private static final double PAY = 1e6;

  final Timetable table;
  private final List<Job> byStart;
  private final SplittableRandom random = new SplittableRandom(0);
  private final Likings likings;
  private final double highestPay;

  /**
   * By pool and segment: how many rounds it has been overbooked; null for a pool that never was.
   */
  private final int[][] blame;

  /** By job: the people that it must keep, and those that it may have. */
  private final int[][] least;

  private final int[][] most;

  Negotiation(Timetable table) {
    this.table = table;
    byStart = Job.byStart(table.crew, table.jobs);
    byStart.removeIf(job -> job.team.length == 0);
    likings = new Likings(table.crew);
    highestPay = table.crew.pools.stream().mapToDouble(pool -> Math.abs(pool.pay)).max().orElse(0);
    blame = new int[table.free.length][];
    least = new int[table.jobs.size()][];
    most = new int[least.length][];
    byStart.forEach(this::bound);
  }

  /** Those whose days off make a job pause stay, and nobody joins who would add a pause. */
  private void bound(Job job) {
    Demand demand = job.demand;
    int[] kept = new int[job.team.length];
    int[] allowed = demand.most.clone();
    boolean isPaused = demand.mode.finish(job.start) != job.finish;
    for (int at = 0; at < kept.length; at++) {
      if (!demand.canPause(at)) {
        continue;
      }
      if (job.team[at] > 0) {
        kept[at] = isPaused ? 1 : 0;
      } else if (!worksWith(job, demand.timeWith(at))) {
        allowed[at] = 0;
      }
    }
    least[demand.position] = kept;
    most[demand.position] = allowed;
  }

  private static boolean worksWith(Job job, WorkingTime time) {
    for (int from = job.start; from < job.finish; ) {
      int to = job.time.nextPause(from, job.finish);
      if (time.workedBefore(to) - time.workedBefore(from) < to - from) {
        return false;
      }
      from = job.time.nextWorked(to);
    }
    return true;
  }

  /** Picks every team anew, and says whether they fit after at most so many rounds. */
  boolean settle(int rounds) {
    byStart.forEach(job -> table.hold(job.demand.position, -1));
    for (Job job : byStart) {
      pick(job, likings.of(job.demand));
      likings.note(job.demand, table.teams[job.demand.position]);
    }
    for (int round = 0; round < rounds; round++) {
      BitSet clashes = blameClashes();
      if (clashes.isEmpty()) {
        return true;
      }
      for (Job job : byStart) {
        if (isNear(job, clashes)) {
          double[] noise = new double[job.team.length];
          Arrays.setAll(noise, at -> random.nextDouble());
          table.hold(job.demand.position, -1);
          pick(job, noise);
        }
      }
    }
    return !hasClashes();
  }

  boolean hasClashes() {
    return !table.clashes().isEmpty();
  }

  private boolean isNear(Job job, BitSet clashes) {
    for (int segment : table.segmentsOf[job.demand.position]) {
      if (clashes.get(segment)) {
        return true;
      }
    }
    return false;
  }

  private BitSet blameClashes() {
    BitSet clashes = table.clashes();
    for (int segment = clashes.nextSetBit(0);
        segment >= 0;
        segment = clashes.nextSetBit(segment + 1)) {
      for (int pool = 0; pool < blame.length; pool++) {
        if (table.free[pool][segment] < 0) {
          blame[pool] = blame[pool] == null ? new int[table.cuts.length] : blame[pool];
          blame[pool][segment]++;
        }
      }
    }
    return clashes;
  }

  /** How often a job's pool was overbooked while the job runs. */
  int blameOf(int position, int at) {
    int[] own = blame[table.jobs.get(position).demand.pools[at].number];
    int sum = 0;
    for (int segment : own == null ? new int[0] : table.segmentsOf[position]) {
      sum += own[segment];
    }
    return sum;
  }

  /** The price of a pool's next person only rises, so taking the cheapest each time is best. */
  private void pick(Job job, double[] dislike) {
    Demand demand = job.demand;
    int[] allowed = most[demand.position];
    demand.fillWith(least[demand.position]);
    Filling filling = demand.filling;
    double[] price = new double[allowed.length];
    int[] offered = new int[allowed.length];
    for (int at = 0; at < price.length; at++) {
      quote(demand, at, dislike[at], price, offered);
    }
    while (!filling.isFull()) {
      int best = 0;
      for (int at = 1; at < price.length; at++) {
        best = price[at] < price[best] ? at : best;
      }
      if (filling.add(best, offered[best]) < offered[best]) {
        price[best] = Double.POSITIVE_INFINITY;
      } else {
        quote(demand, best, dislike[best], price, offered);
      }
    }
    table.teams[demand.position] = filling.taken.clone();
    table.hold(demand.position, 1);
  }

  /** Sets the price of a pool's next person, and how many more there are at that price. */
  private void quote(Demand demand, int at, double dislike, double[] price, int[] offered) {
    Pool pool = demand.pools[at];
    int taken = demand.filling.taken[at];
    int count = most[demand.position][at] - taken;
    if (count <= 0) {
      price[at] = Double.POSITIVE_INFINITY;
      return;
    }
    int[] free = table.free[pool.number];
    int[] blamed = blame[pool.number];
    long clashes = 0;
    for (int segment : table.segmentsOf[demand.position]) {
      int room = (pool.scale == 1 ? free[segment] : free[segment] / pool.scale) - taken;
      if (room > 0) {
        count = Math.min(count, room);
      } else {
        clashes += 1 + (blamed == null ? 0 : blamed[segment]);
      }
    }
    price[at] = CLASH * clashes + (pool.pay == 0 ? 0 : PAY * pool.pay / highestPay) + dislike;
    offered[at] = count;
  }
}
