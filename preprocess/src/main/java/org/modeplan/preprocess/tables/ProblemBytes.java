package org.modeplan.preprocess.tables;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.modeplan.model.Link;
import org.modeplan.model.WorkingTime;
import org.modeplan.network.ModeList;
import org.modeplan.network.Network;
import org.modeplan.network.Precedence;
import org.modeplan.network.WorkTable;
import org.modeplan.network.constraint.Capacity;
import org.modeplan.network.constraint.Rows;
import org.modeplan.network.constraint.sum.SumTable;
import org.modeplan.preprocess.cost.CostRow;
import org.modeplan.preprocess.cost.Polyline;

/** Writes a problem's tables and reads them back. Equal problems give equal bytes. */
public final class ProblemBytes {
  private static final int NO_TABLE = -1;

  /** Comes first if there are sums, so that other problems keep their bytes. */
  private static final int HAS_SUMS = -1;

  /** In place of the count of renewables, so that other problems keep the bytes they had. */
  private static final int STOCKS_FOLLOW = -1;

  private ProblemBytes() {}

  public static void write(ProblemTables tables, DataOutput out) throws IOException {
    if (tables.sums != null) {
      out.writeInt(HAS_SUMS);
    }
    writeWithoutSums(tables, out);
    if (tables.sums != null) {
      tables.sums.write(out);
    }
  }

  public static ProblemTables read(DataInput in) throws IOException {
    int first = in.readInt();
    if (first != HAS_SUMS) {
      return readWithoutSums(first, in);
    }
    ProblemTables tables = readWithoutSums(in.readInt(), in);
    SumTable sums = SumTable.read(tables.network, in);
    return new ProblemTables(tables, sums, tables.costs[sums.completion]);
  }

  private static void writeWithoutSums(ProblemTables tables, DataOutput out) throws IOException {
    Network network = tables.network;
    out.writeInt(tables.predecessors.length);
    for (int[] before : tables.predecessors) {
      write(before, out);
    }
    write(network.firstMode, out);
    write(network.earliestStart, out);
    write(network.latestFinish, out);
    write(network.duration, out);
    write(network.firstStart, out);
    write(network.lastStart, out);
    List<WorkingTime> times = writeTimes(network, out);
    for (int mode = 0; mode < network.modes; mode++) {
      out.writeInt(times.indexOf(network.calendar[mode].time));
      write(tables.costs[mode], network.lastStart[mode], out);
    }
    out.writeInt(network.lags.length);
    for (Precedence lag : network.lags) {
      out.writeUTF(lag.link.type().name());
      out.writeBoolean(lag.isMaximum);
      write(new int[] {lag.from, lag.to, lag.distance, times.indexOf(lag.calendar.time)}, out);
    }
    if (tables.stocks.count > 0) {
      out.writeInt(STOCKS_FOLLOW);
      write(tables.stocks, out);
      write(tables.stocks.gives, out);
    }
    write(tables.rows.get(0), out);
    write(tables.rows.get(1), out);
  }

  private static ProblemTables readWithoutSums(int activities, DataInput in) throws IOException {
    int[][] predecessors = new int[activities][];
    for (int activity = 0; activity < predecessors.length; activity++) {
      predecessors[activity] = ints(in);
    }
    int[] firstMode = ints(in);
    // The activities' windows follow from those of their modes.
    ints(in);
    int horizon = ints(in)[predecessors.length];
    int[] duration = ints(in);
    int[] firstStart = ints(in);
    int[] lastStart = ints(in);
    WorkTable[] calendars = new WorkTable[in.readInt()];
    Map<WorkingTime, WorkTable> known = new HashMap<>();
    for (int number = 0; number < calendars.length; number++) {
      byte[] pauses = new byte[in.readInt()];
      in.readFully(pauses);
      int length = ProblemTables.tabledPeriods(horizon, calendars.length);
      calendars[number] = WorkTable.of(WorkingTime.allBut(BitSet.valueOf(pauses)), length, known);
    }
    ModeList modes = new ModeList(predecessors.length + 1, duration.length);
    CostRow[] costs = new CostRow[duration.length];
    for (int mode = 0, activity = 0; mode < duration.length; mode++) {
      activity += mode == firstMode[activity + 1] ? 1 : 0;
      WorkTable calendar = calendars[in.readInt()];
      modes.add(activity, duration[mode], calendar, firstStart[mode], lastStart[mode]);
      costs[mode] = row(calendar.time, duration[mode], in);
    }
    List<Precedence> lags = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      lags.add(lag(lags.size(), calendars, in));
    }
    List<Rows> rows = rows(in);
    return new ProblemTables(modes, predecessors, lags, costs, rows, null);
  }

  private static void write(Rows rows, DataOutput out) throws IOException {
    out.writeInt(rows.count);
    for (Capacity capacity : rows.capacity) {
      write(capacity.from, out);
      write(capacity.units, out);
    }
    write(rows.use, out);
  }

  private static List<Rows> rows(DataInput in) throws IOException {
    List<Rows> rows = new ArrayList<>();
    int count = in.readInt();
    if (count == STOCKS_FOLLOW) {
      rows.add(new Rows(Rows.STOCKS, capacities(in.readInt(), in), ints(in), ints(in)));
      count = in.readInt();
    }
    rows.add(0, new Rows(Rows.RENEWABLES, capacities(count, in), ints(in)));
    rows.add(1, new Rows(Rows.BUDGETS, capacities(in.readInt(), in), ints(in)));
    return rows;
  }

  private static Capacity[] capacities(int count, DataInput in) throws IOException {
    Capacity[] capacities = new Capacity[count];
    for (int row = 0; row < count; row++) {
      capacities[row] = new Capacity(ints(in), ints(in));
    }
    return capacities;
  }

  /** Past the horizon, any pattern serves. */
  private static List<WorkingTime> writeTimes(Network network, DataOutput out) throws IOException {
    Set<WorkingTime> times = new LinkedHashSet<>();
    Arrays.stream(network.calendar).forEach(calendar -> times.add(calendar.time));
    Arrays.stream(network.lags).forEach(lag -> times.add(lag.calendar.time));
    int horizon = network.latestFinish[network.activities - 1];
    out.writeInt(times.size());
    for (WorkingTime time : times) {
      BitSet pauses = new BitSet();
      for (int period = 0; period <= horizon + 1 && !time.isContinuous(); period++) {
        pauses.set(period, period > horizon || !time.works(period));
      }
      byte[] bytes = pauses.toByteArray();
      out.writeInt(bytes.length);
      out.write(bytes);
    }
    return List.copyOf(times);
  }

  private static Precedence lag(int number, WorkTable[] calendars, DataInput in)
      throws IOException {
    Link.Type type = Link.Type.valueOf(in.readUTF());
    boolean isMaximum = in.readBoolean();
    int[] parts = ints(in);
    Link link = Link.of("", type, isMaximum ? -parts[2] : parts[2]);
    link = isMaximum ? link.withMaxLag(link.lag()) : link;
    return new Precedence(number, parts[0], parts[1], link, isMaximum, calendars[parts[3]]);
  }

  private static void write(CostRow row, int last, DataOutput out) throws IOException {
    out.writeBoolean(row.source instanceof Polyline);
    if (row.source instanceof Polyline line) {
      write(line.finishes(), out);
      for (double value : line.values()) {
        out.writeDouble(value);
      }
      return;
    }
    if (row.isRanged()) {
      // Enough for a fingerprint, beside that of the project.
      out.writeInt(row.first);
      out.writeInt(NO_TABLE);
      out.writeDouble(row.least);
      return;
    }
    int length = row.constant ? 1 : last - row.first + 1;
    out.writeInt(row.first);
    out.writeInt(length);
    for (int index = 0; index < length; index++) {
      out.writeDouble(row.at(row.first + index));
    }
  }

  private static CostRow row(WorkingTime time, int duration, DataInput in) throws IOException {
    if (in.readBoolean()) {
      int[] finishes = ints(in);
      Polyline line = new Polyline(time, duration, finishes, doubles(finishes.length, in));
      return new CostRow(line, new int[finishes.length], 0);
    }
    int first = in.readInt();
    int length = in.readInt();
    if (length == NO_TABLE) {
      throw new IOException("The problem has too many starts to be read without its objective.");
    }
    double[] values = doubles(length, in);
    return new CostRow(start -> 0, first, values, values.length, true, 0);
  }

  private static void write(int[] numbers, DataOutput out) throws IOException {
    out.writeInt(numbers.length);
    for (int number : numbers) {
      out.writeInt(number);
    }
  }

  private static int[] ints(DataInput in) throws IOException {
    int[] numbers = new int[in.readInt()];
    for (int index = 0; index < numbers.length; index++) {
      numbers[index] = in.readInt();
    }
    return numbers;
  }

  private static double[] doubles(int count, DataInput in) throws IOException {
    double[] numbers = new double[count];
    for (int index = 0; index < count; index++) {
      numbers[index] = in.readDouble();
    }
    return numbers;
  }
}
