package org.modeplan.search.learn.propagator;

import static org.modeplan.search.learn.engine.Literals.atMost;
import static org.modeplan.search.learn.engine.Literals.isLowerBound;
import static org.modeplan.search.learn.engine.Literals.not;
import static org.modeplan.search.learn.engine.Literals.viewOf;

import org.jspecify.annotations.Nullable;
import org.modeplan.network.Precedence;
import org.modeplan.search.learn.engine.Encoding;
import org.modeplan.search.learn.engine.IntList;
import org.modeplan.search.learn.engine.LongList;
import org.modeplan.search.learn.engine.Propagator;
import org.modeplan.search.learn.engine.Trail;

/**
 * Passes bounds along arcs and lags. Most are offsets: whenever a literal of a view holds, so does
 * that literal plus the offset. A lag that counts worked periods is explained by its inverse.
 */
final class Links extends Propagator {
  private final int[] firstOffset;
  private final long[] offsets;

  /** By view: the numbers of the lags with pauses that it pushes, or null if there are none. */
  private final @Nullable IntList[] pausing;

  Links(Encoding encoding, Trail trail) {
    super(encoding, trail);
    pausing = new IntList[encoding.firstModeView];
    int count = instance.lags.length;
    for (int[] successors : instance.successors) {
      count += successors.length;
    }
    LongList ends = new LongList();
    ends.items = new long[4 * count];
    for (int activity = 0; activity < instance.activities; activity++) {
      for (int successor : instance.successors[activity]) {
        addBothWays(ends, finish[activity], start[successor]);
      }
    }
    for (int number = 0; number < instance.lags.length; number++) {
      Precedence lag = instance.lags[number];
      if (lag.calendar.isContinuous()) {
        addBothWays(ends, tail(lag), head(lag) + lag.distance);
      } else {
        addPausing(viewOf(tail(lag)), number);
        addPausing(viewOf(head(lag)) ^ 1, number);
      }
    }
    firstOffset = new int[encoding.firstModeView + 1];
    offsets = new long[ends.size / 2];
    for (int at = 0; at < ends.size; at += 2) {
      firstOffset[viewOf(ends.items[at])]++;
    }
    for (int view = 0; view < encoding.firstModeView; view++) {
      firstOffset[view + 1] += firstOffset[view];
    }
    for (int at = 0; at < ends.size; at += 2) {
      offsets[--firstOffset[viewOf(ends.items[at])]] = ends.items[at + 1] - ends.items[at];
    }
  }

  boolean passOn(int view, long literal) {
    int end = firstOffset[view + 1];
    trail.steps += end - firstOffset[view];
    for (int i = firstOffset[view]; i < end; i++) {
      if (!trail.imply(literal + offsets[i], Trail.OFFSET, offsets[i])) {
        return false;
      }
    }
    IntList lags = pausing[view];
    for (int i = 0; lags != null && i < lags.size; i++) {
      Precedence lag = instance.lags[lags.items[i]];
      long implied =
          isLowerBound(literal)
              ? head(lag) + Math.min(instance.horizon + 1, lag.earliest(trail.lower(tail(lag))))
              : atMost(tail(lag), lag.latest(trail.upper(head(lag))));
      trail.steps += 3;
      if (!trail.imply(implied, cause, lags.items[i])) {
        return false;
      }
    }
    return true;
  }

  @Override
  public void explain(long literal, long detail, int entry, LongList reason) {
    Precedence lag = instance.lags[(int) detail];
    reason.add(
        isLowerBound(literal)
            ? tail(lag) + lag.latest((int) (literal - head(lag)) - 1) + 1
            : atMost(head(lag), lag.earliest((int) (not(literal) - tail(lag))) - 1));
  }

  private long tail(Precedence lag) {
    return lag.fromFinish ? finish[lag.from] : start[lag.from];
  }

  private long head(Precedence lag) {
    return lag.toFinish ? finish[lag.to] : start[lag.to];
  }

  private void addPausing(int view, int number) {
    if (pausing[view] == null) {
      pausing[view] = new IntList();
    }
    pausing[view].add(number);
  }

  private static void addBothWays(LongList ends, long from, long to) {
    ends.add(from);
    ends.add(to);
    ends.add(not(to));
    ends.add(not(from));
  }
}
