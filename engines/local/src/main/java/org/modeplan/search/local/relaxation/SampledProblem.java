package org.modeplan.search.local.relaxation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.modeplan.network.Precedence;
import org.modeplan.preprocess.tables.ProblemTables;
import org.modeplan.search.Search;
import org.modeplan.search.kernel.Instance;
import org.modeplan.search.kernel.portfolio.SearchOver;

/**
 * A problem as seen in every {@link #stride}-th period, so that its size need not grow with the
 * horizon. Times count in these samples, rounded up. It is a relaxation: a start costs the least of
 * those that it stands for and finishes with the first of them, and links are only least distances.
 */
final class SampledProblem {
  /** The sample of one activity's finish, plus the offset, is at most that of another's start. */
  record Arc(int number, int from, int to, int offset) {}

  /** Higher costs count as this, so that their sums fit a float. */
  static final double MOST_COST = 1e20;

  final Instance instance;
  final PricedRows rows;
  final int stride;

  /**
   * Whether most modes would slip between two samples. A sample then stands for all the periods
   * since the last, and a mode pays at its start for the work of its first stride.
   */
  final boolean paysByWork;

  /** Times run from 0 to below this. */
  final int length;

  /** By mode: its first start, and its cost at each start from then on, rounded down. */
  final int[] first;

  final float[][] costs;

  /** By mode: its finish from each start, or null if that is always {@link #duration} later. */
  final int[] @Nullable [] finishes;

  final int[] duration;

  /** By activity: its starts and finishes lie in this range, the end excluded. */
  final int[] begin;

  final int[] end;
  final List<Arc> arcs = new ArrayList<>();
  final Arc[][] arcsFrom;
  final Arc[][] arcsInto;

  SampledProblem(Search search, Instance instance, int stride) {
    this.instance = instance;
    this.stride = stride;
    rows = new PricedRows(instance);
    paysByWork =
        stride > 1
            && !instance.hasPauses
            && (long) stride * instance.modes > instance.totalDuration;
    length = sample(instance.horizon) + 1;
    first = new int[instance.modes];
    costs = new float[instance.modes][];
    finishes = new int[instance.modes][];
    duration = new int[instance.modes];
    begin = new int[instance.activities];
    end = new int[instance.activities];
    int[] longest = new int[instance.activities];
    for (int mode = 0; mode < instance.modes; mode++) {
      if (search.isOver()) {
        throw new SearchOver();
      }
      int activity = instance.activityOf[mode];
      begin[activity] = sample(instance.earliestStart[activity]);
      end[activity] = sample(instance.latestFinish[activity]) + 1;
      longest[activity] = Math.max(longest[activity], tabulate(mode));
    }
    for (int activity = 0; activity < instance.activities; activity++) {
      for (int before : instance.predecessors[activity]) {
        arcs.add(new Arc(arcs.size(), before, activity, 0));
      }
    }
    for (Precedence lag : instance.lags) {
      if (lag.from < lag.to && (lag.distance >= 0 || lag.fromFinish)) {
        int offset = leastDistance(lag);
        offset -= (lag.fromFinish ? 0 : longest[lag.from]) + (lag.toFinish ? longest[lag.to] : 0);
        arcs.add(new Arc(arcs.size(), lag.from, lag.to, Math.floorDiv(offset, stride)));
      }
    }
    arcsFrom = group(true);
    arcsInto = group(false);
  }

  int sample(int time) {
    return (time + stride - 1) / stride;
  }

  /** The units of a renewable that a mode pays for in a sample. */
  double load(int mode, int renewable) {
    int units = rows.use(mode, renewable);
    return paysByWork ? (double) units * Math.min(stride, instance.duration[mode]) / stride : units;
  }

  int finish(int mode, int start) {
    int[] table = finishes[mode];
    return table == null ? start + duration[mode] : table[start - first[mode]];
  }

  /** Fills a mode's tables, and returns the most periods that it can take, pauses included. */
  private int tabulate(int mode) {
    first[mode] = sample(instance.firstStart[mode]);
    duration[mode] = instance.duration[mode] / stride;
    int count = sample(instance.lastStart[mode]) + 1 - first[mode];
    float[] row = new float[count];
    int[] table = instance.calendar[mode].isContinuous() ? null : new int[count];
    ProblemTables tables = ProblemTables.of(instance.problem);
    int longest = instance.duration[mode];
    for (int i = 0, from = instance.firstStart[mode]; i < count; i++) {
      int to = Math.min(instance.lastStart[mode], (first[mode] + i) * stride);
      int start = instance.nextStart(mode, from);
      double least = Math.min(MOST_COST, tables.leastCost(mode, start, Math.max(start, to)));
      row[i] = (float) least > least ? Math.nextDown((float) least) : (float) least;
      if (table != null) {
        table[i] = sample(instance.finish(mode, start));
        longest = Math.max(longest, instance.finish(mode, Math.max(start, to)) - start);
      }
      from = to + 1;
    }
    costs[mode] = row;
    finishes[mode] = table;
    return longest;
  }

  private int leastDistance(Precedence lag) {
    int least = lag.distance;
    if (lag.distance <= 0 && !lag.calendar.isContinuous()) {
      for (int time = instance.earliestStart[lag.from];
          time <= instance.latestFinish[lag.from];
          time++) {
        least = Math.min(least, lag.earliest(time) - time);
      }
    }
    return least;
  }

  private Arc[][] group(boolean byFrom) {
    Arc[][] groups = new Arc[instance.activities][0];
    for (Arc arc : arcs) {
      int activity = byFrom ? arc.from : arc.to;
      groups[activity] = Arrays.copyOf(groups[activity], groups[activity].length + 1);
      groups[activity][groups[activity].length - 1] = arc;
    }
    return groups;
  }
}
