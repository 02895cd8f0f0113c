package org.modeplan.network.constraint;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.modeplan.network.ProjectNetwork;
import org.modeplan.network.constraint.budget.BudgetConstraint;
import org.modeplan.network.constraint.link.LinkConstraint;
import org.modeplan.network.constraint.renewable.RenewableConstraint;
import org.modeplan.network.constraint.stock.StockConstraint;
import org.modeplan.network.constraint.sum.SumConstraint;

/** The modes and starts of a project that its constraints have not yet ruled out. */
public final class Candidates {
  /** Why a mode was dropped, by the names of the public {@code Reduction.Reason}. */
  public enum Cause {
    OVER_CAPACITY,
    OVER_BUDGET,
    TOO_LONG,
    DOMINATED
  }

  /** A mode that no best schedule needs. */
  public record Dropped(int mode, Cause cause) {}

  public final ProjectNetwork network;
  public final List<Constraint> constraints;
  public final List<Dropped> dropped = new ArrayList<>();

  /** The places of the project's resources that cannot run out. */
  public final BitSet ample = new BitSet();

  /** Each mode's window, once the constraints have narrowed it. */
  public final int[] firstStart;

  public final int[] lastStart;
  public int horizon;

  /** No schedule that ends after the horizon, and is needed, costs less. */
  public double costBeyond = Double.POSITIVE_INFINITY;

  private final int[][] modes;

  /** Whether the project's overdraft and limits are among the constraints. */
  public final boolean hasSums;

  /** Starts with every mode. */
  public Candidates(ProjectNetwork network) {
    this(network, true);
  }

  /** Without {@code keepsSums}, as if the project had no overdraft and no limits. */
  public Candidates(ProjectNetwork network, boolean keepsSums) {
    this.network = network;
    modes = new int[network.activities][];
    for (int activity = 0; activity < modes.length; activity++) {
      modes[activity] = new int[network.modeCount(activity)];
      for (int i = 0; i < modes[activity].length; i++) {
        modes[activity][i] = network.firstMode[activity] + i;
      }
    }
    firstStart = new int[network.modes];
    lastStart = new int[network.modes];
    // Checkpoints hold the rows in this order, so a new constraint goes last.
    constraints =
        new ArrayList<>(
            List.of(
                new RenewableConstraint(this),
                new LinkConstraint(this),
                new BudgetConstraint(this),
                new StockConstraint(this)));
    hasSums = keepsSums && SumConstraint.isNeeded(network.project);
    if (hasSums) {
      constraints.add(new SumConstraint(this));
    }
  }

  /** An activity's modes, ascending. The array stays as it is when one of them is dropped. */
  public int[] of(int activity) {
    return modes[activity];
  }

  public boolean has(int mode) {
    return Arrays.binarySearch(modes[network.activityOf[mode]], mode) >= 0;
  }

  /** The modes of all activities, ascending. */
  public int[] all() {
    int[] all = new int[network.modes - dropped.size()];
    int count = 0;
    for (int[] own : modes) {
      System.arraycopy(own, 0, all, count, own.length);
      count += own.length;
    }
    return all;
  }

  public void drop(int mode, Cause cause) {
    int[] own = modes[network.activityOf[mode]];
    int[] rest = Arrays.copyOf(own, own.length - 1);
    int place = Arrays.binarySearch(own, mode);
    System.arraycopy(own, place + 1, rest, place, rest.length - place);
    modes[network.activityOf[mode]] = rest;
    dropped.add(new Dropped(mode, cause));
  }

  /**
   * One round of all constraints, which says whether a mode was dropped. The last goes first, since
   * windows are found for the modes that the budgets leave, and capacities are cut to the windows.
   */
  public boolean narrow(boolean reduces, Runnable checkpoint) throws Infeasible {
    int before = dropped.size();
    for (int i = constraints.size() - 1; i >= 0; i--) {
      constraints.get(i).narrow(reduces, checkpoint);
    }
    return dropped.size() > before;
  }

  public int earliestStart(int activity) {
    int start = Integer.MAX_VALUE;
    for (int mode : modes[activity]) {
      start = Math.min(start, firstStart[mode]);
    }
    return start;
  }

  public int earliestCompletion() {
    int completion = network.historyEnd;
    for (int[] own : modes) {
      int finish = Integer.MAX_VALUE;
      for (int mode : own) {
        finish = Math.min(finish, network.finish(mode, firstStart[mode]));
      }
      completion = Math.max(completion, finish);
    }
    return completion;
  }
}
