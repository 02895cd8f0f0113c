package org.modeplan.search.learn.propagator;

import static org.modeplan.search.learn.engine.Literals.atMost;

import java.util.Arrays;
import org.modeplan.network.constraint.Rows;
import org.modeplan.network.constraint.stock.Stocks;
import org.modeplan.search.learn.engine.ActivitySet;
import org.modeplan.search.learn.engine.Encoding;
import org.modeplan.search.learn.engine.IntList;
import org.modeplan.search.learn.engine.LongList;
import org.modeplan.search.learn.engine.Reasoner;
import org.modeplan.search.learn.engine.Trail;

/** The activities that take or give one stock, and the least that each has drawn by a time. */
final class StockUsers extends Reasoner {
  /** Sort keys hold a user in these low bits. */
  private static final int USER_BITS = 20;

  final int count;

  /** By user. */
  final int[] activity;

  /** By mode: what it draws while it runs, and for good. A gain is a loss below 0. */
  final long[] hold;

  final long[] loss;

  /** By user: the most that any of its modes can draw. */
  final long[] mostDraw;

  /** The most by which any user can draw more than it is certain to. */
  final long widestSwing;

  // By user, as last read.
  final int[] latestStart;
  final int[] earliestFinish;
  final long[] leastHold;
  final long[] leastLoss;

  /** Those two times of each user, ascending, and then one that never comes. */
  final long[] events;

  private final long[] use;
  private final boolean[] isUser;
  private final boolean[] mayGive;
  private final long[] rootLoss;

  // By user, while a reason is made.
  private final long[] draws;
  private final long[] order;

  StockUsers(Encoding encoding, Trail trail, int stock) {
    super(encoding, trail);
    Rows stocks = instance.stocks;
    hold = new long[instance.modes];
    loss = new long[instance.modes];
    use = new long[instance.modes];
    isUser = new boolean[instance.activities];
    IntList found = new IntList();
    for (int mode = 0; mode < instance.modes; mode++) {
      use[mode] = stocks.use(mode, stock);
      hold[mode] = Math.max(0, Stocks.hold(instance, stocks, mode, stock));
      loss[mode] = stocks.loss(mode, stock);
      if ((use[mode] > 0 || loss[mode] < 0) && !isUser[instance.activityOf[mode]]) {
        isUser[instance.activityOf[mode]] = true;
        found.add(instance.activityOf[mode]);
      }
    }
    count = found.size;
    activity = Arrays.copyOf(found.items, count);
    latestStart = new int[count];
    earliestFinish = new int[count];
    leastHold = new long[count];
    leastLoss = new long[count];
    mostDraw = new long[count];
    rootLoss = new long[count];
    mayGive = new boolean[count];
    draws = new long[count];
    order = new long[count];
    events = new long[2 * count + 1];
    long widest = 0;
    for (int user = 0; user < count; user++) {
      for (int mode = firstMode[activity[user]]; mode < firstMode[activity[user] + 1]; mode++) {
        mostDraw[user] = Math.max(mostDraw[user], hold[mode]);
        rootLoss[user] = Math.min(rootLoss[user], loss[mode]);
        mayGive[user] |= stocks.gives(mode, stock) > 0;
      }
      widest = Math.max(widest, mostDraw[user] - rootLoss[user]);
      weigh(user);
      events[2 * user] = 2L * user;
      events[2 * user + 1] = 2L * user + 1;
    }
    widestSwing = Math.max(1, widest);
    events[2 * count] = (long) Integer.MAX_VALUE << Integer.SIZE;
  }

  /** Whether any of these activities is a user. */
  boolean hear(ActivitySet changed) {
    for (int i = 0; i < changed.size; i++) {
      if (isUser[changed.members[i]]) {
        return true;
      }
    }
    return false;
  }

  /** Reads the present bounds. The events were in order before, so few of them move. */
  void read() {
    for (int user = 0; user < count; user++) {
      latestStart[user] = trail.upper(start[activity[user]]);
      earliestFinish[user] = trail.lower(finish[activity[user]]);
      if (instance.modeCount(activity[user]) > 1) {
        weigh(user);
      }
    }
    long moves = 0;
    for (int place = 0; place < 2 * count; place++) {
      int number = (int) events[place];
      int time = number % 2 == 0 ? latestStart[number / 2] : earliestFinish[number / 2];
      long event = (long) time << Integer.SIZE | number;
      int at = place;
      for (; at > 0 && events[at - 1] > event && moves < 16L * count; at--, moves++) {
        events[at] = events[at - 1];
      }
      events[at] = event;
    }
    if (moves == 16L * count) {
      Arrays.sort(events);
    }
    trail.steps += 3L * count + moves / 2;
  }

  private void weigh(int user) {
    leastHold[user] = leastBefore(activity[user], hold, trail.size);
    leastLoss[user] = leastBefore(activity[user], loss, trail.size);
  }

  static int timeOf(long event) {
    return (int) (event >> Integer.SIZE);
  }

  /** By how much an event raises its user's draw. Of two at one time, the start comes first. */
  long changeAt(long event) {
    int user = (int) event / 2;
    long held = leastHold[user];
    long lost = leastLoss[user];
    boolean startsFirst = latestStart[user] <= earliestFinish[user];
    if ((int) event % 2 == 0) {
      return startsFirst ? held : Math.max(0, lost);
    }
    return startsFirst ? lost - held : Math.min(0, lost);
  }

  long drawAt(int user, int time) {
    return draw(
        latestStart[user] <= time, earliestFinish[user] <= time, leastHold[user], leastLoss[user]);
  }

  /**
   * The least that an activity has drawn. To give, it must have taken first: so one that may not
   * have started counts as having finished only if it gains.
   */
  static long draw(boolean hasStarted, boolean mayHaveFinished, long held, long lost) {
    if (mayHaveFinished) {
      return hasStarted ? lost : Math.min(0, lost);
    }
    return hasStarted ? held : 0;
  }

  boolean isFixed(int user) {
    return latestStart[user] == trail.lower(start[activity[user]])
        && earliestFinish[user] == trail.upper(finish[activity[user]])
        && instance.modeCount(activity[user]) == 1;
  }

  /** The last time up to one at which another user must have started; 0 if there is none. */
  int lastTakeBy(int time, int user) {
    int last = 0;
    for (int other = 0; other < count; other++) {
      if (other != user && latestStart[other] <= time && leastHold[other] > 0) {
        last = Math.max(last, latestStart[other]);
      }
    }
    trail.steps += count / 2;
    return last;
  }

  /** The first time after one at which another user may give. */
  int nextGiveAfter(int time, int user) {
    int next = Integer.MAX_VALUE;
    for (int other = 0; other < count; other++) {
      if (other != user && earliestFinish[other] > time && mayGive[other]) {
        next = Math.min(next, earliestFinish[other]);
      }
    }
    trail.steps += count / 2;
    return next;
  }

  /** The first time by which some user has certainly taken some. */
  int firstCertainTake() {
    int first = Integer.MAX_VALUE;
    for (int user = 0; user < count; user++) {
      if (latestStart[user] < first && leastBefore(activity[user], use, trail.size) > 0) {
        first = latestStart[user];
      }
    }
    return first;
  }

  /** Explains that some user has taken some by a time. */
  void explainTake(int time, int entry, LongList reason) {
    for (int taker : activity) {
      if (trail.wasTrue(atMost(start[taker], time), entry) && leastBefore(taker, use, entry) > 0) {
        reason.add(atMost(start[taker], time));
        explainWeight(taker, use, 1, entry, reason);
        return;
      }
    }
    throw new IllegalStateException("nobody takes by " + time);
  }

  /** Explains the least weight that an activity's modes had before an entry, and returns it. */
  long explainLeast(int subject, long[] weight, int entry, LongList reason) {
    long least = leastBefore(subject, weight, entry);
    explainWeight(subject, weight, least, entry, reason);
    return least;
  }

  /** Explains that all but one activity draw at least an amount at every time of a stretch. */
  void explainDraws(int subject, int first, int last, long amount, int entry, LongList reason) {
    long spare = -amount;
    int certain = 0;
    for (int user = 0; user < count; user++) {
      int own = activity[user];
      if (own == subject) {
        continue;
      }
      boolean hasStarted = trail.upperBefore(start[own], entry) <= first;
      boolean mayHaveFinished = trail.lowerBefore(finish[own], entry) <= last;
      draws[user] =
          draw(
              hasStarted,
              mayHaveFinished,
              leastBefore(own, hold, entry),
              leastBefore(own, loss, entry));
      spare += draws[user];
      if (draws[user] > rootLoss[user]) {
        order[certain++] = (draws[user] - rootLoss[user]) << USER_BITS | user;
      }
    }
    // What is spare goes to the smallest draws first, which leaves out the most activities.
    Arrays.sort(order, 0, certain);
    for (int i = 0; i < certain; i++) {
      int user = (int) order[i] & ((1 << USER_BITS) - 1);
      spare -= draws[user] - explainDraw(user, draws[user] - spare, first, last, entry, reason);
    }
    trail.steps += 3L * count + 6L * certain;
  }

  /**
   * Explains with few literals that a user draws at least an amount, and returns what they show.
   */
  private long explainDraw(int user, long amount, int first, int last, int entry, LongList reason) {
    int own = activity[user];
    long begun = atMost(start[own], first);
    long unfinished = finish[own] + last + 1;
    if (amount <= rootLoss[user]) {
      return rootLoss[user];
    }
    if (amount <= 0 && trail.wasTrue(unfinished, entry)) {
      reason.add(unfinished);
      return 0;
    }
    long lost = leastBefore(own, loss, entry);
    if (amount > 0) {
      reason.add(begun);
    }
    if (lost >= amount) {
      explainWeight(own, loss, amount, entry, reason);
      return instance.modeCount(own) == 1 ? lost : amount;
    }
    reason.add(unfinished);
    explainWeight(own, hold, amount, entry, reason);
    return instance.modeCount(own) == 1 ? hold[firstMode[own]] : amount;
  }
}
