package org.modeplan.search.local.construct;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.modeplan.network.constraint.sum.PartialTally;
import org.modeplan.network.constraint.sum.Starts;
import org.modeplan.network.constraint.sum.SumTable;
import org.modeplan.network.constraint.sum.Sums;
import org.modeplan.network.constraint.sum.Tally;
import org.modeplan.search.kernel.Profile;

/** The overdraft and the limits. A whole schedule is judged as completed at its last finish. */
final class SumSupply extends Component implements Supply {
  /** The ticks for one start: from a table, and from the project for each period of its work. */
  private static final int TABLE_TICKS = 60;

  private static final int PERIOD_TICKS = 40;

  private final boolean isTable;
  private final PartialTally partial;
  private final Tally whole;

  /** By activity; 0 while it is out. */
  private final int[] finishes;

  SumSupply(Context context, Sums sums) {
    super(context);
    isTable = sums instanceof SumTable;
    partial = new PartialTally(sums, instance);
    whole = new Tally(sums);
    finishes = new int[size];
  }

  @Override
  public void clear() {
    partial.clear();
    whole.clear();
    Arrays.fill(finishes, 0);
  }

  @Override
  public void add(int mode, int start) {
    count(mode, start, 1);
    finishes[instance.activityOf[mode]] = instance.finish(mode, start);
  }

  @Override
  public void remove(int mode, int start) {
    count(mode, start, -1);
    finishes[instance.activityOf[mode]] = 0;
  }

  /** A list that is too long for the deadline is still packed, to be shortened. It pays in time. */
  private void count(int mode, int start, int sign) {
    int within = Math.min(start, instance.lastStart[mode]);
    partial.add(mode, within, sign);
    whole.add(mode, within, sign);
    meter.charge(2 * ticks(mode) + (isTable ? 0 : start));
  }

  @Override
  public int earliest(int mode, int from, int to, boolean isLast) {
    int last = Math.min(Math.min(to, instance.lastStart[mode]), partial.lastHope(from));
    int start = Starts.first(instance, mode, from, last, allowing(mode, isLast));
    if (start > last) {
      // Past its window nothing is known of a mode, and the schedule is too late in any case.
      start = instance.nextStart(mode, Math.max(from, instance.lastStart[mode] + 1));
    }
    return start <= to ? start : Profile.NONE;
  }

  @Override
  public int latest(int mode, int from, int to, boolean isLast) {
    int first = Math.max(from, instance.firstStart[mode]);
    int last = Math.min(to, instance.lastStart[mode]);
    int start = Starts.last(instance, mode, first, last, allowing(mode, isLast));
    return start >= first ? start : Profile.NONE;
  }

  private IntPredicate allowing(int mode, boolean isLast) {
    int others = isLast ? lastFinish() : 0;
    return start -> {
      meter.charge(ticks(mode));
      return isLast
          ? whole.keeps(mode, start, Math.max(others, instance.finish(mode, start)))
          : partial.affords(mode, start);
    };
  }

  private int lastFinish() {
    int last = instance.firstStart[instance.sinkMode()];
    for (int finish : finishes) {
      last = Math.max(last, finish);
    }
    meter.charge(size);
    return Math.min(last, instance.horizon);
  }

  @Override
  public double drain(int mode) {
    // Money and limits are not waited for by order: the start decides.
    return 0;
  }

  private long ticks(int mode) {
    return TABLE_TICKS + (isTable ? 0 : (long) PERIOD_TICKS * instance.duration[mode]);
  }
}
