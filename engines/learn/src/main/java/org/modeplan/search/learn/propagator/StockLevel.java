package org.modeplan.search.learn.propagator;

import static org.modeplan.search.learn.engine.Literals.atMost;
import static org.modeplan.search.learn.engine.Literals.not;

import java.util.Arrays;
import java.util.List;
import org.modeplan.network.constraint.Capacity;
import org.modeplan.search.learn.engine.Encoding;
import org.modeplan.search.learn.engine.LongList;
import org.modeplan.search.learn.engine.Propagator;
import org.modeplan.search.learn.engine.Trail;

/**
 * Keeps one stock from running short, by the highest level that each time can still have: all that
 * has arrived, less what each activity is certain to have {@linkplain StockUsers#draw drawn}. Where
 * that level leaves too little for one of an activity's choices, the choice goes.
 */
final class StockLevel extends Propagator {
  /** The activity cannot be under way in a stretch, so it starts after it. */
  private static final int AFTER_STRETCH = 0;

  /** For the same reason, it finishes before it. */
  private static final int BEFORE_STRETCH = 1;

  /** Even what it takes for good is too much at a time, so it starts later. */
  private static final int NOT_YET = 2;

  /** Others need what it gives by a time. */
  private static final int NEEDED = 3;

  private static final int EXCLUDE = 4;
  private static final int SHORT = 5;
  private static final int KIND_BITS = 3;
  private static final int TIME_BITS = 29;

  private final Capacity supply;
  private final StockUsers users;

  /** The stretches in which the level is so low that it may rule something out. */
  private final int[] begins;

  private final int[] ends;
  private final long[] levels;
  private int tightCount;

  /** Registers one for each stock. */
  static void register(Encoding encoding, Trail trail, List<Propagator> all) {
    for (int stock = 0; stock < encoding.instance.stocks.count; stock++) {
      all.add(new StockLevel(encoding, trail, stock));
    }
  }

  private StockLevel(Encoding encoding, Trail trail, int stock) {
    super(encoding, trail, Wake.MODES, Wake.TIMES);
    supply = instance.stocks.capacity[stock];
    users = new StockUsers(encoding, trail, stock);
    begins = new int[2 * users.count + supply.from.length + 1];
    ends = new int[begins.length];
    levels = new long[begins.length];
  }

  @Override
  public boolean propagate() {
    boolean concerns = users.hear(changed);
    changed.clear();
    if (!concerns) {
      return true;
    }
    users.read();
    if (!findTightStretches()) {
      return false;
    }
    for (int user = 0; user < users.count && tightCount > 0; user++) {
      if (!users.isFixed(user) && !filter(user)) {
        return false;
      }
    }
    return true;
  }

  /** Sweeps the latest starts, earliest finishes and arrivals in the order of time. */
  private boolean findTightStretches() {
    long[] events = users.events;
    int horizon = instance.horizon;
    int bindsFrom = supply.least < 0 ? bindsFrom() : 0;
    long level = supply.units[0];
    int event = 0;
    int step = 1;
    tightCount = 0;
    for (int time = 0; time <= horizon; ) {
      for (; StockUsers.timeOf(events[event]) <= time; event++) {
        level -= users.changeAt(events[event]);
      }
      for (; step < supply.from.length && supply.from[step] <= time; step++) {
        level += (long) supply.units[step] - supply.units[step - 1];
      }
      int end = Math.min(horizon + 1, StockUsers.timeOf(events[event]));
      end = step < supply.from.length ? Math.min(end, supply.from[step]) : end;
      if (level < users.widestSwing && time >= bindsFrom) {
        if (level < 0) {
          return fail(detail(SHORT, instance.sink, time));
        }
        begins[tightCount] = time;
        ends[tightCount] = end;
        levels[tightCount++] = level;
      }
      time = end;
    }
    return true;
  }

  /** Started work may have left less than nothing, which is no fault until more is taken. */
  private int bindsFrom() {
    int time = users.firstCertainTake();
    for (int step = 0; step < supply.from.length; step++) {
      time = supply.units[step] >= 0 ? Math.min(time, supply.from[step]) : time;
    }
    return time;
  }

  private boolean filter(int user) {
    int activity = users.activity[user];
    int earliestStart = trail.lower(start[activity]);
    int latestFinish = trail.upper(finish[activity]);
    boolean hasChoice = instance.modeCount(activity) > 1;
    int until = hasChoice ? Integer.MAX_VALUE : latestFinish;
    int found = Arrays.binarySearch(ends, 0, tightCount, earliestStart);
    int tight = found >= 0 ? found + 1 : -found - 1;
    for (; tight < tightCount && begins[tight] < until; tight++) {
      trail.steps += 2;
      int time = begins[tight];
      long others = levels[tight] + users.drawAt(user, time);
      if (others < users.mostDraw[user] && !filter(user, time, ends[tight] - 1, others)) {
        return false;
      }
    }
    return true;
  }

  /** Rules out what would draw more than the others leave from one time to another. */
  private boolean filter(int user, int first, int last, long left) {
    int activity = users.activity[user];
    boolean hasStarted = users.latestStart[user] <= first;
    boolean mayHaveFinished = users.earliestFinish[user] <= first;
    if (hasStarted && !excludeModes(activity, first, mayHaveFinished, left)) {
      return false;
    }
    if (!hasStarted && left < 0) {
      return trail.imply(atMost(finish[activity], first), cause, detail(NEEDED, activity, first));
    }
    if (!hasStarted && mayHaveFinished) {
      return left >= users.leastLoss[user]
          || trail.imply(start[activity] + last + 1, cause, detail(NOT_YET, activity, last));
    }
    if (left >= users.leastHold[user] || (hasStarted && !mayHaveFinished)) {
      return true;
    }
    if (users.leastHold[user] == 0) {
      return trail.imply(atMost(finish[activity], first), cause, detail(NEEDED, activity, first));
    }
    // The stretch reaches as far as the others leave no more, so that a bound does not creep.
    return hasStarted
        ? trail.imply(
            atMost(finish[activity], users.lastTakeBy(first, user)),
            cause,
            detail(BEFORE_STRETCH, activity, first))
        : trail.imply(
            start[activity] + nextArrival(last, user),
            cause,
            detail(AFTER_STRETCH, activity, last));
  }

  private boolean excludeModes(int activity, int time, boolean mayHaveFinished, long left) {
    int end = firstMode[activity + 1];
    for (int mode = firstMode[activity]; mode < end && end - firstMode[activity] > 1; mode++) {
      if ((mayHaveFinished ? users.loss : users.hold)[mode] > left
          && !trail.imply(not(chosen[mode]), cause, detail(EXCLUDE, mode, time))) {
        return false;
      }
    }
    return true;
  }

  /** The first time after one at which a delivery or another user may add to the stock. */
  private int nextArrival(int time, int user) {
    int next = Math.min(instance.horizon + 1, users.nextGiveAfter(time, user));
    int found = Arrays.binarySearch(supply.from, time);
    int step = found >= 0 ? found + 1 : Math.max(1, -found - 1);
    return step < supply.from.length ? Math.min(next, supply.from[step]) : next;
  }

  @Override
  public void explain(long literal, long detail, int entry, LongList reason) {
    int kind = (int) detail & ((1 << KIND_BITS) - 1);
    int time = (int) detail >>> KIND_BITS;
    int subject = (int) (detail >>> (KIND_BITS + TIME_BITS));
    int activity = kind == EXCLUDE ? instance.activityOf[subject] : subject;
    int first = time;
    int last = time;
    long draw = 0;
    if (kind == AFTER_STRETCH) {
      last = Math.max(time, (int) (literal - start[activity]) - 1);
      reason.add(finish[activity] + first + 1);
      draw = users.explainLeast(activity, users.hold, entry, reason);
    } else if (kind == BEFORE_STRETCH) {
      first = Math.min(time, (int) (not(literal) - finish[activity]) - 1);
      reason.add(atMost(start[activity], last));
      draw = users.explainLeast(activity, users.hold, entry, reason);
    } else if (kind == NOT_YET) {
      draw = users.explainLeast(activity, users.loss, entry, reason);
    } else if (kind == EXCLUDE) {
      reason.add(atMost(start[activity], time));
      boolean runs = trail.wasTrue(finish[activity] + time + 1, entry);
      draw = (runs ? users.hold : users.loss)[subject];
      if (runs) {
        reason.add(finish[activity] + time + 1);
      }
    }
    if (supply.at(first) < 0 && draw <= 0) {
      users.explainTake(first, entry, reason);
    }
    users.explainDraws(activity, first, last, supply.at(last) - draw + 1, entry, reason);
  }

  private static long detail(int kind, int subject, int time) {
    return ((long) subject << TIME_BITS | time) << KIND_BITS | kind;
  }
}
