package org.modeplan.network.constraint.sum;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.modeplan.model.Slack;
import org.modeplan.model.WorkingTime;
import org.modeplan.model.cash.MoneyWait;
import org.modeplan.network.ModeList;
import org.modeplan.network.Network;
import org.modeplan.network.Precedence;
import org.modeplan.network.ProjectNetwork;
import org.modeplan.network.WorkTable;
import org.modeplan.network.constraint.Candidates;
import org.modeplan.network.constraint.Room;

/**
 * Where the sums let a mode start. Once it is given a completion it judges the whole schedule;
 * without one it serves a draft.
 */
final class SumRoom implements Room {
  private final Candidates candidates;
  private final ProjectNetwork network;
  private final ProjectSums sums;
  private final Tally whole;
  private int completion = Tally.NONE;

  /** A draft's, over the modes that are still candidates. */
  private @Nullable PartialTally partial;

  private int[] kept = {};

  SumRoom(Candidates candidates, ProjectSums sums) {
    this.candidates = candidates;
    this.sums = sums;
    network = candidates.network;
    whole = new Tally(sums);
  }

  @Override
  public void complete(int time) {
    completion = time;
  }

  @Override
  public boolean allowsCompletion(int time) {
    return whole.keeps(Tally.NONE, 0, time);
  }

  @Override
  public int firstStart(int mode, int first, int last) {
    if (completion != Tally.NONE) {
      return Starts.first(network, mode, first, last, at -> whole.keeps(mode, at, completion));
    }
    PartialTally draft = partial();
    int number = Arrays.binarySearch(kept, mode);
    int end = Math.min(Math.min(last, candidates.horizon), draft.lastHope(first));
    int start = Starts.first(network, mode, first, end, at -> draft.affords(number, at));
    return start <= end ? start : WorkingTime.NEVER;
  }

  @Override
  public void take(int mode, int start, int sign) {
    if (completion != Tally.NONE) {
      whole.add(mode, start, sign);
    } else {
      partial().add(Arrays.binarySearch(kept, mode), start, sign);
    }
  }

  /** While the work so far has not paid for itself, a dearer mode is chosen only if it must be. */
  @Override
  public double extravagance(int mode) {
    if (!partial().isRunningDry()) {
      return 0;
    }
    double least = Double.POSITIVE_INFINITY;
    for (int rival : candidates.of(network.activityOf[mode])) {
      least = Math.min(least, netCost(rival));
    }
    return (netCost(mode) - least) / sums.capacity(sums.limits);
  }

  private double netCost(int mode) {
    double[] total = new double[1];
    sums.cash(mode, candidates.firstStart[mode], (row, amount) -> total[0] += amount);
    return total[0];
  }

  @Override
  public boolean isReplenished() {
    return true;
  }

  @Override
  public @Nullable Wait waitsFor(int mode, int start, int earlier) {
    whole.add(mode, start, -1);
    int row = whole.broken(mode, earlier, completion);
    whole.add(mode, start, 1);
    if (row == Tally.KEPT) {
      return null;
    }
    return row < sums.limits
        ? new Wait(Slack.Hold.VALUE, sums.stated.get(row).toString())
        : new Wait(Slack.Hold.VALUE, MoneyWait.OVERDRAFT.words());
  }

  private PartialTally partial() {
    if (partial == null) {
      kept = candidates.all();
      ModeList modes = new ModeList(network.activities + 1, kept.length + 1);
      for (int mode : kept) {
        modes.add(
            network.activityOf[mode],
            network.duration[mode],
            network.calendar[mode],
            candidates.firstStart[mode],
            candidates.lastStart[mode]);
      }
      WorkTable always = new WorkTable(WorkingTime.ALWAYS, 0);
      modes.add(network.activities, 0, always, candidates.earliestCompletion(), candidates.horizon);
      int[][] noArcs = new int[network.activities + 1][0];
      Network windows = new Network(modes, noArcs, noArcs, new Precedence[0]);
      partial = new PartialTally(new ProjectSums(network, kept), windows);
    }
    return partial;
  }
}
