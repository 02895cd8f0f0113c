package org.modeplan.search.core.layers;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.modeplan.network.Precedence;
import org.modeplan.search.Search;
import org.modeplan.search.kernel.Instance;
import org.modeplan.search.kernel.Meter;
import org.modeplan.search.kernel.Mirror;

/**
 * A project, or its mirror image, made ready for sweeps: the rates of the whole, and tails that
 * allow for the resources. Which of the two is quicker to search cannot be told in advance. One
 * thread prepares it, and then any may read it.
 */
final class Direction {
  final Outlook outlook;
  Rates rates;

  /** Whether the preemptive program could be solved for the whole. */
  boolean hasProgram;

  /** Null when time runs forward. */
  private final @Nullable Mirror mirror;

  private final Instance instance;

  /** How many tails have been raised; -1 before the first rates. */
  private int prepared = -1;

  private @Nullable PreemptiveProgram program;

  Direction(Instance forward, boolean isMirrored) {
    mirror = isMirrored ? new Mirror(forward) : null;
    instance = mirror == null ? forward : mirror.image;
    outlook = new Outlook(instance);
    rates = Rates.ofSizes(outlook);
  }

  boolean isReady() {
    return prepared > outlook.activities;
  }

  /** Solves one program: for the whole, then for each activity's descendants, then the whole. */
  void prepare(Meter meter) {
    if (program == null && outlook.modes <= PreemptiveProgram.MOST_MODES) {
      program = new PreemptiveProgram(outlook, meter);
    }
    if (prepared >= 0 && prepared < outlook.activities) {
      raiseTail(outlook.activities - 1 - prepared, requireNonNull(program));
    } else if (program != null) {
      BitSet all = outlook.everything();
      leaveFor(all, program.left);
      Rates found = program.solve(all, instance.horizon, rates.tightSets);
      hasProgram |= found != null;
      rates = found == null ? rates : found;
    }
    prepared = hasProgram ? prepared + 1 : Integer.MAX_VALUE;
    program = isReady() ? null : program;
  }

  private void raiseTail(int activity, PreemptiveProgram solver) {
    outlook.followLinks(activity);
    BitSet after = outlook.descendants[activity];
    leaveFor(after, solver.left);
    int tail = outlook.tail[activity];
    Rates found = after.cardinality() < 2 ? null : solver.solve(after, tail, rates.tightSets);
    if (found != null) {
      outlook.tail[activity] =
          Math.max(tail, found.periodsFor(after, solver.left, instance.horizon));
    }
  }

  /** What is left of each budget for some activities when the others spend their least. */
  private void leaveFor(BitSet activities, double[] left) {
    for (int budget = 0; budget < left.length; budget++) {
      left[budget] = instance.budget[budget];
      for (int other = 0; other < outlook.activities; other++) {
        left[budget] -=
            activities.get(other) ? 0 : outlook.leastSpend[other * left.length + budget];
      }
    }
  }

  /** No schedule of the instance is shorter. */
  int leastLength() {
    double[] left = new double[outlook.budgets];
    BitSet all = outlook.everything();
    leaveFor(all, left);
    int length = rates.periodsFor(all, left, instance.horizon + 1);
    for (int activity = 0; activity < outlook.activities; activity++) {
      length = Math.max(length, instance.shortest[activity] + outlook.tail[activity]);
    }
    return Math.min(length, instance.horizon + 1);
  }

  /** When a sweep for the schedules that finish by a deadline begins. It ends that much later. */
  int begin(int deadline) {
    return mirror == null ? 0 : mirror.time(deadline);
  }

  /** Offers what a sweep found, unless it breaks a lag or a stock, which sweeps leave out. */
  boolean offer(LayeredSweep sweep, Search search) {
    int[] modes = new int[instance.activities];
    int[] starts = new int[instance.activities];
    sweep.readSchedule(modes, starts);
    for (Precedence lag : instance.lags) {
      int finish = instance.finish(modes[lag.from], starts[lag.from]);
      if (starts[lag.to] < instance.startAfter(lag, starts[lag.from], finish, modes[lag.to])) {
        return false;
      }
    }
    // What ends early in the image starts late in the project, and may be moved as a whole.
    int lead = mirror != null && instance.isPlain() ? Integer.MAX_VALUE : 0;
    for (int activity = 0; activity < instance.sink; activity++) {
      lead = Math.min(lead, instance.lastStart[modes[activity]] - starts[activity]);
    }
    for (int activity = 0; activity < instance.sink; activity++) {
      starts[activity] += lead;
    }
    if (instance.stocks.count > 0 && !instance.keepsStocks(modes, starts)) {
      return false;
    }
    instance.offer(search, modes, starts);
    return true;
  }
}
