package org.modeplan.network.constraint.sum;

import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.modeplan.model.Limit;

/**
 * Rows that each cap a sum: of one amount for every activity's mode and start, and one for the
 * completion. A limit on an objective is one row. The overdraft is a row for each time, which adds
 * up what has been paid out by then, less what has come in.
 *
 * <p>The completion is the mode after all others, and its amounts include the work that has
 * started. Never changed, so threads may share it.
 */
public abstract class Sums {
  /** The two constraints, as a strategy is asked whether it honours them. */
  public static final String OVERDRAFT = "an overdraft";

  public static final String LIMITS = "limits on objectives";

  /**
   * The part of the checker's tolerance that a search may use. A plan may use twice that, so what a
   * search accepts is never refused for having been added up in another order.
   */
  private static final double SEARCH_SHARE = 0.25;

  /** Hears of cash. */
  public interface Payments {
    /** The amount is negative for a receipt. It counts in this row of cash and in all later. */
    void pay(int cashRow, double amount);
  }

  /** How many rows are limits. The rows of cash come after them. */
  public final int limits;

  public final boolean hasOverdraft;

  /** The mode that stands for the completion. */
  public final int completion;

  /** Each limit's bound, and then the overdraft if there is one. */
  final double[] bounds;

  Sums(int limits, double[] bounds, int completion) {
    this.limits = limits;
    this.bounds = bounds;
    this.completion = completion;
    hasOverdraft = bounds.length > limits;
  }

  /** What a mode adds to a limit's row, from a start that it works. */
  public abstract double value(int limit, int mode, int start);

  /** An amount that no start from first to last goes below, if one is quickly known. */
  abstract OptionalDouble floor(int limit, int mode, int first, int last);

  /** Lists what a mode pays and is paid, from a start that it works. */
  public abstract void cash(int mode, int start, Payments payments);

  /** The time of a row of cash; past the last row, a time after which there is no cash. */
  abstract int time(int cashRow);

  /** The most that a search lets a row's sum be. */
  public final double capacity(int row) {
    return bounds[Math.min(row, limits)] + leeway(row);
  }

  /** By how much a plan may pass that. */
  public final double leeway(int row) {
    return SEARCH_SHARE * Limit.tolerance(bounds[Math.min(row, limits)]);
  }

  /** Which of {@link #OVERDRAFT} and {@link #LIMITS} it has. */
  public final List<String> constraints() {
    List<String> names = new ArrayList<>();
    if (hasOverdraft) {
      names.add(OVERDRAFT);
    }
    if (limits > 0) {
      names.add(LIMITS);
    }
    return names;
  }

  /** Enough for a fingerprint, beside that of the project. */
  public void write(DataOutput out) throws IOException {
    out.writeBoolean(this instanceof SumTable);
    out.writeInt(limits);
    out.writeInt(bounds.length);
    for (double bound : bounds) {
      out.writeDouble(bound);
    }
  }
}
