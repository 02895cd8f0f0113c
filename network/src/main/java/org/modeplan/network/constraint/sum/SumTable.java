package org.modeplan.network.constraint.sum;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.modeplan.model.WorkingTime;
import org.modeplan.network.Network;

/**
 * Sums with every amount in a table, for the exact methods. It has only the rows that can bind:
 * what is owed is at its highest just before a receipt, or at the very end.
 */
public final class SumTable extends Sums {
  /** The most amounts in a table, which then takes 64 MB. */
  private static final long MOST_AMOUNTS = 8_000_000;

  /** The most payments that are listed to fill one, which takes about a second. */
  private static final long MOST_PAYMENTS = 30_000_000;

  public final int count;

  /** By row, then {@link #cell}. */
  public final double[][] use;

  /** By mode: the cell of a start at 0, were that in its window. */
  public final int[] origin;

  private final Network network;

  /** By row of cash. */
  private final int[] times;

  private SumTable(int limits, double[] bounds, Network network, int[] times, double[][] use) {
    super(limits, bounds, network.modes - 1);
    this.network = network;
    this.times = times;
    this.use = use;
    count = use.length;
    origin = new int[network.modes];
    for (int mode = 0, cell = 0; mode < network.modes; cell += window(network, mode++)) {
      origin[mode] = cell - network.firstStart[mode];
    }
  }

  /**
   * The same sums in a table; or themselves if that would be too large; or null if no row can bind.
   *
   * @param network has the sums' modes, and the completion as its sink
   */
  public static @Nullable Sums of(Sums sums, Network network, Runnable checkpoint) {
    long cells = 0;
    long payments = 0;
    for (int mode = 0; mode < network.modes; mode++) {
      int periods = mode == sums.completion ? network.lastStart[mode] : network.duration[mode];
      cells += window(network, mode);
      payments += sums.hasOverdraft ? window(network, mode) * (3 + 2L * periods) : 0;
    }
    long mostRows = MOST_AMOUNTS / cells - sums.limits;
    int[] cashRows =
        mostRows < 0 || payments > MOST_PAYMENTS
            ? null
            : peaks(sums, network, mostRows, checkpoint);
    if (cashRows == null) {
      return sums;
    }
    int[] times = new int[cashRows.length];
    for (int row = 0; row < times.length; row++) {
      times[row] = sums.time(cashRows[row]);
    }
    double[][] use = new double[sums.limits + times.length][(int) cells];
    SumTable table = new SumTable(sums.limits, sums.bounds, network, times, use);
    table.fill(sums, cashRows, checkpoint);
    return table.withoutAmpleRows();
  }

  /**
   * A table with more limits after those of another, if there is one. Their amounts are all 0, for
   * the caller to fill before the table is shared.
   */
  public static SumTable withMoreLimits(@Nullable SumTable other, Network network, double[] more) {
    SumTable base =
        other != null
            ? other
            : new SumTable(0, new double[0], network, new int[0], new double[0][]);
    int limits = base.limits + more.length;
    double[] bounds = Arrays.copyOf(base.bounds, base.bounds.length + more.length);
    System.arraycopy(more, 0, bounds, base.limits, more.length);
    System.arraycopy(base.bounds, base.limits, bounds, limits, bounds.length - limits);
    double[][] use = Arrays.copyOf(base.use, base.count + more.length);
    System.arraycopy(base.use, base.limits, use, limits, use.length - limits);
    int cells = base.cell(base.completion, network.lastStart[base.completion]) + 1;
    for (int row = base.limits; row < limits; row++) {
      use[row] = new double[cells];
    }
    return new SumTable(limits, bounds, network, base.times, use);
  }

  /** The rows of cash that come just before some receipt, and the last; null if too many do. */
  private static int @Nullable [] peaks(
      Sums sums, Network network, long most, Runnable checkpoint) {
    BitSet peaks = new BitSet();
    Ledger cash = new Ledger();
    int end = 0;
    for (int mode = 0; sums.hasOverdraft && mode < network.modes; mode++) {
      checkpoint.run();
      for (int start = network.firstStart[mode]; start <= network.lastStart[mode]; start++) {
        cash.load(sums, mode, network.nextStart(mode, start));
        for (int row = Math.max(1, cash.first); row < cash.end; row++) {
          if (cash.at(row) < 0) {
            peaks.set(row - 1);
          }
        }
        end = Math.max(end, cash.end);
      }
      if (peaks.cardinality() >= most) {
        return null;
      }
    }
    if (end > 0) {
      peaks.set(end - 1);
    }
    int[] rows = new int[peaks.cardinality()];
    for (int next = 0, row = -1; next < rows.length; next++) {
      row = peaks.nextSetBit(row + 1);
      rows[next] = row;
    }
    return rows;
  }

  /** Where a mode does not work, it gets the amounts of its next start. */
  private void fill(Sums source, int[] cashRows, Runnable checkpoint) {
    Ledger cash = new Ledger();
    for (int mode = 0; mode < network.modes; mode++) {
      checkpoint.run();
      for (int start = network.firstStart[mode]; start <= network.lastStart[mode]; start++) {
        int worked = network.nextStart(mode, start);
        int cell = cell(mode, start);
        for (int limit = 0; limit < limits; limit++) {
          use[limit][cell] = source.value(limit, mode, worked);
        }
        if (hasOverdraft) {
          cash.load(source, mode, worked);
        }
        double paid = 0;
        for (int peak = 0, row = cash.first; peak < cashRows.length; peak++) {
          for (; row <= cashRows[peak] && row < cash.end; row++) {
            paid += cash.at(row);
          }
          use[limits + peak][cell] = paid;
        }
      }
    }
  }

  private @Nullable SumTable withoutAmpleRows() {
    double[][] keptUse = new double[count][];
    double[] keptBounds = new double[bounds.length];
    int[] keptTimes = new int[times.length];
    int keptLimits = 0;
    int keptCash = 0;
    for (int row = 0; row < count; row++) {
      double most = 0;
      for (int activity = 0; activity < network.activities; activity++) {
        most += extreme(row, activity, 1);
      }
      if (most > capacity(row)) {
        keptUse[keptLimits + keptCash] = use[row];
        keptBounds[keptLimits] = bounds[Math.min(row, limits)];
        if (row < limits) {
          keptLimits++;
        } else {
          keptTimes[keptCash++] = times[row - limits];
        }
      }
    }
    return keptLimits + keptCash == 0
        ? null
        : new SumTable(
            keptLimits,
            Arrays.copyOf(keptBounds, keptLimits + Math.min(1, keptCash)),
            network,
            Arrays.copyOf(keptTimes, keptCash),
            Arrays.copyOf(keptUse, keptLimits + keptCash));
  }

  /** The most that an activity can add to a row with a sign of 1, and the least with -1. */
  public double extreme(int row, int activity, int sign) {
    int last = network.endMode(activity) - 1;
    int first = network.firstMode[activity];
    double most = Double.NEGATIVE_INFINITY;
    for (int cell = cell(first, network.firstStart[first]);
        cell <= cell(last, network.lastStart[last]);
        cell++) {
      most = Math.max(most, sign * use[row][cell]);
    }
    return sign * most;
  }

  /** The place of a start in its mode's window. */
  public int cell(int mode, int start) {
    return origin[mode] + start;
  }

  private int nearestCell(int mode, int start) {
    return cell(mode, Math.max(network.firstStart[mode], Math.min(start, network.lastStart[mode])));
  }

  /** Outside a mode's window, the amount at its nearer end. */
  @Override
  public double value(int limit, int mode, int start) {
    return use[limit][nearestCell(mode, start)];
  }

  @Override
  OptionalDouble floor(int limit, int mode, int first, int last) {
    return Arrays.stream(use[limit], nearestCell(mode, first), nearestCell(mode, last) + 1).min();
  }

  @Override
  public void cash(int mode, int start, Payments payments) {
    int cell = nearestCell(mode, start);
    double before = 0;
    for (int row = limits; row < count; row++) {
      payments.pay(row - limits, use[row][cell] - before);
      before = use[row][cell];
    }
  }

  @Override
  int time(int cashRow) {
    return cashRow < times.length ? times[cashRow] : WorkingTime.NEVER;
  }

  public long bytes() {
    return (long) Double.BYTES * count * use[0].length;
  }

  private static int window(Network network, int mode) {
    return network.lastStart[mode] - network.firstStart[mode] + 1;
  }

  @Override
  public void write(DataOutput out) throws IOException {
    super.write(out);
    out.writeInt(times.length);
    for (int time : times) {
      out.writeInt(time);
    }
    out.writeInt(use[0].length);
    for (double[] row : use) {
      for (double amount : row) {
        out.writeDouble(amount);
      }
    }
  }

  /** Reads what {@link #write} wrote for this network. */
  public static SumTable read(Network network, DataInput in) throws IOException {
    if (!in.readBoolean()) {
      throw new IOException("The problem's sums are too many to be read without its project.");
    }
    int limits = in.readInt();
    double[] bounds = doubles(in.readInt(), in);
    int[] times = new int[in.readInt()];
    for (int row = 0; row < times.length; row++) {
      times[row] = in.readInt();
    }
    double[][] use = new double[limits + times.length][];
    int cells = in.readInt();
    for (int row = 0; row < use.length; row++) {
      use[row] = doubles(cells, in);
    }
    return new SumTable(limits, bounds, network, times, use);
  }

  private static double[] doubles(int count, DataInput in) throws IOException {
    double[] numbers = new double[count];
    for (int index = 0; index < count; index++) {
      numbers[index] = in.readDouble();
    }
    return numbers;
  }
}
