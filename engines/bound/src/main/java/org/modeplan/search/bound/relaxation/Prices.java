package org.modeplan.search.bound.relaxation;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.modeplan.search.bound.cut.Cut;
import org.modeplan.search.bound.domain.Domain;
import org.modeplan.search.bound.domain.Goal;
import org.modeplan.search.kernel.Instance;

/**
 * A price for each row of the relaxation, laid out as budgets, sums, links by time, then cuts. Any
 * prices of 0 or more give a valid bound. Immutable.
 */
public final class Prices {
  final Forest forest;

  /** For each link, the time of its first row. */
  final int[] linkFrom;

  /** For each link, the position of its first row; the last entry is that of the first cut. */
  final int[] linkRow;

  final Cut[] cuts;
  final double[] values;

  Prices(Forest forest, int[] linkFrom, int[] linkRow, Cut[] cuts, double[] values) {
    this.forest = forest;
    this.linkFrom = linkFrom;
    this.linkRow = linkRow;
    this.cuts = cuts;
    this.values = values;
  }

  /** All prices 0, which gives a bound that ignores resources. */
  public static Prices zero(Goal goal, Domain domain) {
    Instance instance = goal.instance;
    Forest forest = new Forest(instance, domain);
    int[] linkRow = new int[forest.priced.length + 1];
    Arrays.fill(linkRow, instance.sumRows);
    Cut[] cuts = Cut.capacities(goal);
    double[] values = new double[instance.sumRows + cuts.length];
    return new Prices(forest, new int[forest.priced.length], linkRow, cuts, values);
  }

  public long bytes() {
    long bytes = 128 + 8L * (values.length + linkFrom.length + cuts.length);
    for (Cut cut : cuts) {
      // Neighbouring subproblems share most of their cuts, so each is charged a part.
      bytes += cut.isCapacity ? 0 : 32 + 4L * cut.weight.length;
    }
    return bytes;
  }

  /** The rows that have a price, as bytes. */
  public byte[] toBytes() {
    int size = 12 + 8 * linkFrom.length + 4 * firstCutRow();
    for (int cut = 0; cut < cuts.length; cut++) {
      size += cuts[cut].isCapacity ? 16 : 12 + 8 * cuts[cut].modes.length;
    }
    ByteBuffer out = ByteBuffer.allocate(size);
    for (int link = 0; link < linkFrom.length; link++) {
      out.putInt(linkFrom[link]).putInt(linkRow[link + 1]);
    }
    for (int row = 0; row < firstCutRow(); row++) {
      out.putFloat((float) values[row]);
    }
    for (int i = 0; i < cuts.length; i++) {
      Cut cut = cuts[i];
      if (cut.isCapacity || values[firstCutRow() + i] > 0) {
        out.putFloat((float) values[firstCutRow() + i]).putInt(cut.stretch);
        out.putInt(cut.isCapacity ? -1 - cut.renewable : cut.modes.length);
        for (int k = 0; !cut.isCapacity && k < cut.modes.length; k++) {
          // A smaller weight keeps the cut true.
          out.putInt(cut.modes[k]).putFloat(Math.nextDown((float) cut.weight[cut.modes[k]]));
        }
      }
    }
    return Arrays.copyOf(out.array(), out.position());
  }

  /** Reads {@link #toBytes}. This must be the {@link #zero} prices of the whole problem. */
  public Prices fromBytes(Goal goal, byte[] bytes) {
    ByteBuffer in = ByteBuffer.wrap(bytes);
    int[] from = linkFrom.clone();
    int[] rows = linkRow.clone();
    for (int link = 0; link < from.length; link++) {
      from[link] = in.getInt();
      rows[link + 1] = in.getInt();
    }
    double[] read = new double[bytes.length / 4];
    int count = 0;
    while (count < rows[from.length]) {
      read[count++] = in.getFloat();
    }
    List<Cut> kept = new ArrayList<>();
    while (in.hasRemaining()) {
      read[count++] = in.getFloat();
      int stretch = in.getInt();
      int size = in.getInt();
      int[] modes = new int[Math.max(0, size)];
      double[] weight = new double[size < 0 ? 0 : goal.instance.modes];
      for (int k = 0; k < size; k++) {
        modes[k] = in.getInt();
        weight[modes[k]] = in.getFloat();
      }
      kept.add(
          size < 0
              ? cuts[(-1 - size) * goal.stretches.count + stretch]
              : new Cut(stretch, modes, weight, Cut.DERIVED));
    }
    return new Prices(forest, from, rows, kept.toArray(new Cut[0]), Arrays.copyOf(read, count));
  }

  boolean isZero() {
    for (double value : values) {
      if (value != 0) {
        return false;
      }
    }
    return true;
  }

  int firstCutRow() {
    return linkRow[forest.priced.length];
  }

  /** Other prices for the same rows. */
  public Prices map(DoubleUnaryOperator change) {
    return with(Arrays.stream(values).map(change).toArray());
  }

  Prices with(double[] others) {
    return new Prices(forest, linkFrom, linkRow, cuts, Arrays.copyOf(others, values.length));
  }
}
