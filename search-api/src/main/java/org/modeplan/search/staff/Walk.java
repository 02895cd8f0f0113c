package org.modeplan.search.staff;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.modeplan.model.Activity;

/**
 * Shortens a schedule by a random walk over orders and teams. Each step moves a few activities in
 * the order and has a few pick anew, then packs everything against the other end of the schedule,
 * as in justification (Valls, Ballestín and Quintanilla, 2005). The others keep their people if
 * they can, or take those who were idle, so a step changes little.
 */
final class Walk {
  /** The chance to go on from a schedule that is one period longer. */
  private static final double UPHILL = 0.05;

  /** A step moves up to so many activities, and has about so many pick anew. */
  private static final int MOVES = 4;

  private static final int REPICKS = 2;

  /** A schedule on the clock of the direction in which it was packed. */
  private static final class Packing {
    final int[] starts;
    final long[] teams;

    /** By period, the seats that nobody holds. */
    final long[] idle;

    boolean isBackward;

    int length;

    Packing(int activities, int horizon) {
      starts = new int[activities];
      teams = new long[activities];
      idle = new long[horizon];
    }
  }

  private final Seats seats;
  private final Seating seating = new Seating();
  private final SplittableRandom random;
  private final int[] duration;
  private final int[] release;
  private final int[][] predecessors;
  private final int[][] successors;

  /** The activities in precedence order, and each one's place in that. */
  private final int[] linked;

  private final int[] rank;
  private final int[] order;
  private final long[] keys;
  private Packing current;
  private Packing next;
  private @Nullable List<Job> best;
  private int shortest;

  /** Begins near jobs whose teams may clash, and keeps what finishes before {@code known}. */
  Walk(Crew crew, List<Job> jobs, int known, long seed) {
    int size = jobs.size();
    int horizon = horizonFor(known);
    seats = new Seats(crew, jobs, horizon);
    random = new SplittableRandom(seed);
    shortest = known;
    duration = new int[size];
    release = new int[size];
    predecessors = new int[size][];
    List<List<Integer>> after = new ArrayList<>();
    jobs.forEach(job -> after.add(new ArrayList<>()));
    for (Job job : jobs) {
      int position = job.demand.position;
      Activity activity = job.demand.activity;
      duration[position] = job.demand.mode.duration();
      release[position] = Math.max(crew.project.now(), activity.release());
      predecessors[position] =
          activity.predecessors().stream().mapToInt(crew::positionOf).toArray();
      Arrays.stream(predecessors[position]).forEach(before -> after.get(before).add(position));
    }
    successors =
        after.stream()
            .map(it -> it.stream().mapToInt(Integer::intValue).toArray())
            .toArray(int[][]::new);
    linked =
        crew.project.precedenceOrder().stream().mapToInt(it -> crew.positionOf(it.id())).toArray();
    rank = new int[size];
    for (int place = 0; place < size; place++) {
      rank[linked[place]] = place;
    }
    order = new int[size];
    keys = new long[size];
    current = new Packing(size, horizon);
    next = new Packing(size, horizon);
    adopt(crew, jobs);
  }

  static int horizonFor(int known) {
    return known + known / 2 + 1;
  }

  /** Deals each pool's seats to the jobs, those that have been free longest first. */
  private void adopt(Crew crew, List<Job> jobs) {
    int[] freeFrom = new int[Long.SIZE];
    System.arraycopy(seats.present, 0, current.idle, 0, current.idle.length);
    for (Job job : Job.byStart(crew, jobs)) {
      long team = 0;
      for (int at = 0; at < job.team.length; at++) {
        for (int left = job.team[at]; left > 0; left--) {
          int chosen = -1;
          for (long own = seats.seatsOf(job.demand.pools[at]) & ~team; own != 0; own &= own - 1) {
            int seat = Long.numberOfTrailingZeros(own);
            chosen = chosen < 0 || freeFrom[seat] < freeFrom[chosen] ? seat : chosen;
          }
          freeFrom[chosen] = job.finish;
          team |= 1L << chosen;
        }
      }
      current.starts[job.demand.position] = job.start;
      current.teams[job.demand.position] = team;
      for (int period = job.start; period < Math.min(job.finish, current.idle.length); period++) {
        current.idle[period] &= ~team;
      }
    }
    current.length = -1;
  }

  /** The shortest schedule that it has found, if that beats the known one. */
  @Nullable List<Job> best() {
    return best;
  }

  /**
   * Takes so many steps, or fewer once a schedule ends by {@code goal}. Returns the shortest so
   * far.
   */
  int run(int steps, int goal) {
    for (int step = 0; step < steps && shortest > goal; step++) {
      boolean isFirst = current.length < 0;
      next.isBackward = !isFirst && !current.isBackward;
      sort();
      for (int move = step == 0 && isFirst ? 0 : random.nextInt(MOVES + 1); move > 0; move--) {
        move(random.nextInt(order.length));
      }
      int longest =
          isFirst ? next.idle.length : current.length + (random.nextDouble() < UPHILL ? 1 : 0);
      if (pack(Math.min(longest, next.idle.length))) {
        Packing old = current;
        current = next;
        next = old;
        keepIfShorter();
      }
    }
    return shortest;
  }

  /** Where an activity of the current schedule starts, on the clock of the next. */
  private int startIn(int activity) {
    if (next.isBackward == current.isBackward) {
      return current.starts[activity];
    }
    return current.length - current.starts[activity] - duration[activity];
  }

  /** By start, with ties broken by chance; an instant goes by precedence before what has length. */
  private void sort() {
    int size = order.length;
    for (int activity = 0; activity < size; activity++) {
      int place = next.isBackward ? size - 1 - rank[activity] : rank[activity];
      long tie = duration[activity] == 0 ? 0 : 1 + random.nextInt(255);
      keys[activity] = (long) startIn(activity) << 40 | tie << 32 | place;
    }
    Arrays.sort(keys);
    for (int at = 0; at < size; at++) {
      order[at] = linked[next.isBackward ? size - 1 - (int) keys[at] : (int) keys[at]];
    }
  }

  /** Moves an activity anywhere between those that it is linked to. */
  private void move(int from) {
    int activity = order[from];
    int first = from;
    while (first > 0 && !areLinked(activity, order[first - 1])) {
      first--;
    }
    int last = from;
    while (last + 1 < order.length && !areLinked(activity, order[last + 1])) {
      last++;
    }
    int to = random.nextInt(first, last + 1);
    System.arraycopy(
        order, Math.min(from + 1, to), order, Math.min(from, to + 1), Math.abs(to - from));
    order[to] = activity;
  }

  private boolean areLinked(int activity, int other) {
    return contains(predecessors[activity], other) || contains(successors[activity], other);
  }

  private static boolean contains(int[] activities, int wanted) {
    for (int activity : activities) {
      if (activity == wanted) {
        return true;
      }
    }
    return false;
  }

  /** Serial generation into {@link #next}. It gives up once that would be longer than allowed. */
  private boolean pack(int longest) {
    for (int period = 0; period < longest; period++) {
      next.idle[period] = seats.present[next.isBackward ? longest - 1 - period : period];
    }
    next.length = 0;
    for (int activity : order) {
      int start = next.isBackward ? 0 : release[activity];
      for (int before : (next.isBackward ? successors : predecessors)[activity]) {
        start = Math.max(start, next.starts[before] + duration[before]);
      }
      int last = longest - duration[activity] - (next.isBackward ? release[activity] : 0);
      start = place(activity, start, last);
      if (start > last) {
        return false;
      }
      next.starts[activity] = start;
      int finish = start + duration[activity];
      for (int period = start; period < finish; period++) {
        next.idle[period] &= ~next.teams[activity];
      }
      next.length = Math.max(next.length, finish + (next.isBackward ? release[activity] : 0));
    }
    return true;
  }

  /** The first start with a team, which it notes; past {@code last} if there is none. */
  private int place(int activity, int first, int last) {
    long[] able = seats.able[activity];
    int[] counts = seats.counts[activity];
    long own = random.nextInt(order.length) < REPICKS ? 0 : current.teams[activity];
    int start = first;
    while (start <= last && able.length > 0) {
      long free = seats.useful[activity];
      int period = start + duration[activity];
      boolean isEnough = true;
      while (period > start && isEnough) {
        long fewer = free & next.idle[--period];
        isEnough = fewer == free || isEnough(fewer, able, counts);
        free = fewer;
      }
      if (isEnough && pick(activity, free, own)) {
        return start;
      }
      start = period + 1;
    }
    next.teams[activity] = 0;
    return start;
  }

  private static boolean isEnough(long free, long[] able, int[] counts) {
    int all = 0;
    for (int need = 0; need < counts.length; need++) {
      if (Long.bitCount(free & able[need]) < counts[need]) {
        return false;
      }
      all += counts[need];
    }
    return Long.bitCount(free) >= all;
  }

  private boolean pick(int activity, long free, long own) {
    if (own != 0 && (own & ~free) == 0 && current.length >= 0) {
      next.teams[activity] = own;
      return true;
    }
    long idle = own == 0 ? 0 : free;
    int from = current.starts[activity];
    for (int period = from;
        period < Math.min(from + duration[activity], current.idle.length);
        period++) {
      idle &= current.idle[period];
    }
    seating.reset(seats.able[activity], seats.counts[activity]);
    boolean isFull =
        seating.offer(free & own, 0)
            || seating.offer(idle, 0)
            || seating.offer(
                free, own == 0 && random.nextBoolean() ? random.nextInt(Long.SIZE) : 0);
    next.teams[activity] = seating.taken;
    return isFull;
  }

  /** Only forward, since a backward schedule that moves to time 0 may meet other capacities. */
  private void keepIfShorter() {
    if (!current.isBackward && current.length < shortest) {
      shortest = current.length;
      List<Job> jobs = new ArrayList<>();
      for (int activity = 0; activity < order.length; activity++) {
        jobs.add(seats.job(activity, current.starts[activity], current.teams[activity]));
      }
      best = jobs;
    }
  }
}
