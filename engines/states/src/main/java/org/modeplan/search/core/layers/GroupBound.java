package org.modeplan.search.core.layers;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.modeplan.search.kernel.Meter;

/**
 * Drops the states whose remaining work cannot be done in time. A group inherits the {@link Rates}
 * that served its parents best, and gets new ones from the program when enough states have passed.
 */
final class GroupBound {
  /** The rates that a group hands on. More drop more children, and cost time for each. */
  private static final int KEPT = 6;

  private static final int MOST_INHERITED = 24;
  private static final int MOST_RATES = 90;

  /** The share of a sweep's other work that goes to programs. */
  private static final double PROGRAM_SHARE = 0.45;

  /** The work that programs may take before the sweep has earned any. */
  private static final long ADVANCE = 3_000_000;

  /** New rates that drop this many states are followed by others for the same group. */
  private static final int WORTH_ANOTHER = 200;

  private static final int LEAST_CREDIT = 100;

  /** A program is made for the mean of this many of a group's states. */
  private static final int SAMPLE = 200;

  /** A state is dropped if it is short of time by more than this: below 0 in a beam. */
  double mostExcess;

  private final Outlook outlook;
  private final boolean hasProgram;
  private final Meter meter;
  private final int end;
  private final int firstRunning;
  private final int modeBits;
  private final int modeMask;
  private final SplittableRandom random = new SplittableRandom(1);
  private final Rates[] rates = new Rates[MOST_RATES];
  private final double[] worth = new double[MOST_RATES];
  private final int[] wins = new int[MOST_RATES];
  private int count;

  /** By state of the group, the rates that give its excess. */
  private byte[] winner = new byte[64];

  /** The rates that last dropped a child, which are likely to drop the next. */
  private int likeliest;

  private double creditNeeded = 3 * LEAST_CREDIT;
  private final long ticksAtStart;
  private long programTicks;
  private @Nullable PreemptiveProgram program;

  GroupBound(Outlook outlook, CutSets layout, boolean hasProgram, int end, Meter meter) {
    this.outlook = outlook;
    this.hasProgram = hasProgram;
    this.end = end;
    this.meter = meter;
    firstRunning = layout.firstRunning;
    modeBits = layout.modeBits;
    modeMask = layout.modeMask;
    ticksAtStart = meter.ticks();
  }

  /** Takes a parent's rates for the children that start an activity. */
  void inherit(Group parent, int activity) {
    count = parent.rates.length;
    likeliest = 0;
    for (int own = 0; own < count; own++) {
      rates[own] = parent.rates[own];
      worth[own] = parent.worth[own] - rates[own].worth[activity];
    }
  }

  /** Whether a child passes the inherited rates. */
  boolean passes(int[] records, int record) {
    for (int tried = 0, own = likeliest;
        tried < count;
        tried++, own = own + 1 < count ? own + 1 : 0) {
      if (excess(records, record, own) > mostExcess) {
        likeliest = own;
        return false;
      }
    }
    return true;
  }

  /** By how much the work that a state has left is worth more than can be earned in time. */
  private double excess(int[] records, int record, int own) {
    Rates given = rates[own];
    int clock = records[record + CutSets.CLOCK];
    double excess = worth[own] - given.earnable(end - clock);
    for (int at = CutSets.LEFT; at < firstRunning; at++) {
      excess -= given.price[at - CutSets.LEFT] * records[record + at];
    }
    for (int at = record + firstRunning; at < record + records[record + CutSets.LENGTH]; at++) {
      int running = records[at] & modeMask;
      excess += given.rate[running] * outlook.periodsLeft(running, clock, records[at] >> modeBits);
    }
    meter.charge(12);
    return excess;
  }

  /** Bounds a group that ends its layer by the rates of all its parents, and maybe by new ones. */
  void apply(Group group, CutSets layer, Descents descents, int firstDescent) {
    merge(descents, firstDescent);
    winner = winner.length < group.size() ? new byte[2 * group.size()] : winner;
    filter(group, layer, 0);
    group.credit += group.size();
    if (hasProgram && group.eligible.length > 0) {
      renew(group, layer);
    }
    for (int state = 0; state < group.size(); state++) {
      wins[winner[state]]++;
    }
    int useful = 0;
    for (int own = 0; own < count; own++) {
      useful += wins[own] > 0 ? 1 : 0;
    }
    group.rates = new Rates[Math.min(Math.min(KEPT, count), useful + 1)];
    group.worth = new double[group.rates.length];
    for (int rank = 0; rank < group.rates.length; rank++) {
      int best = mostWinning();
      group.rates[rank] = rates[best];
      group.worth[rank] = worth[best];
      wins[best] = -1;
    }
  }

  private void merge(Descents descents, int firstDescent) {
    count = 0;
    meter.charge(100);
    for (int rank = 0; rank < KEPT; rank++) {
      for (int descent = firstDescent;
          descent != Descents.NONE && count < MOST_INHERITED;
          descent = descents.next[descent]) {
        Group parent = descents.from[descent];
        if (rank < parent.rates.length && !has(parent.rates[rank])) {
          Rates given = parent.rates[rank];
          add(given, parent.worth[rank] - given.worth[descents.activity[descent]]);
        }
      }
    }
  }

  private boolean has(Rates given) {
    for (int own = 0; own < count; own++) {
      if (rates[own] == given) {
        return true;
      }
    }
    return false;
  }

  private void add(Rates given, double worthToStart) {
    rates[count] = given;
    worth[count] = worthToStart;
    wins[count++] = 0;
  }

  /** Solves programs for the largest groups, as far as their share of the work goes. */
  private void renew(Group group, CutSets layer) {
    if (allowance() > 2 * ADVANCE / 3) {
      double easing = Math.min(0.1, 1e-4 * (group.size() + 5));
      creditNeeded = Math.max(LEAST_CREDIT, creditNeeded * (1 - easing));
    }
    boolean isDue = group.credit >= creditNeeded;
    for (int round = 0; isDue && group.size() > 0 && count < MOST_RATES; round++) {
      if (allowance() < 0) {
        creditNeeded *= round == 0 ? 1.05 : 1;
        return;
      }
      group.credit = 0;
      long began = meter.ticks();
      PreemptiveProgram solver = program == null ? new PreemptiveProgram(outlook, meter) : program;
      program = solver;
      BitSet toStart = BitSet.valueOf(group.toStart);
      int clock = describe(group, layer, round > 0, solver);
      Rates found =
          solver.solve(
              toStart, end - clock, rates[round > 0 ? count - 1 : mostWinning()].tightSets);
      programTicks += meter.ticks() - began;
      if (found == null) {
        return;
      }
      int before = group.size();
      add(found, found.worthOf(toStart));
      filter(group, layer, count - 1);
      isDue =
          before - group.size() >= WORTH_ANOTHER
              || group.size() >= creditNeeded * Math.pow(4, round + 1);
    }
  }

  private double allowance() {
    return ADVANCE + PROGRAM_SHARE * (meter.ticks() - ticksAtStart - programTicks) - programTicks;
  }

  /**
   * Gives the program the mean of a group's states, or a point halfway from that to one of them,
   * and returns their latest clock.
   */
  private int describe(Group group, CutSets layer, boolean leansToOne, PreemptiveProgram solver) {
    Arrays.fill(solver.running, 0);
    Arrays.fill(solver.left, 0);
    int stride = Math.max(1, group.size() / SAMPLE);
    int sampled = (group.size() + stride - 1) / stride;
    int[] records = layer.records;
    int latest = 0;
    for (int taken = leansToOne ? -1 : 0; taken < sampled; taken++) {
      int record =
          layer.at[group.first + (taken < 0 ? random.nextInt(group.size()) : taken * stride)];
      double weight = (leansToOne ? 0.5 : 1) / (taken < 0 ? 1 : sampled);
      int clock = records[record + CutSets.CLOCK];
      latest = Math.max(latest, clock);
      for (int budget = 0; budget < outlook.budgets; budget++) {
        solver.left[budget] += weight * records[record + CutSets.LEFT + budget];
      }
      for (int at = record + firstRunning; at < record + records[record + CutSets.LENGTH]; at++) {
        int running = records[at] & modeMask;
        solver.running[running] +=
            weight * outlook.periodsLeft(running, clock, records[at] >> modeBits);
      }
    }
    return latest;
  }

  private int mostWinning() {
    int best = 0;
    for (int own = 1; own < count; own++) {
      best = wins[own] > wins[best] ? own : best;
    }
    return best;
  }

  /** Applies the rates from {@code from} on. */
  private void filter(Group group, CutSets layer, int from) {
    int kept = group.first;
    for (int state = group.first; state < group.end; state++) {
      double most = layer.excess[state];
      int best = winner[state - group.first];
      for (int own = from; own < count && most <= mostExcess; own++) {
        double excess = excess(layer.records, layer.at[state], own);
        if (excess > most) {
          most = excess;
          best = own;
        }
      }
      if (most > mostExcess && best >= from) {
        wins[best] += 2;
      } else {
        layer.keep(state, kept);
        winner[kept - group.first] = (byte) best;
        layer.excess[kept++] = (float) most;
      }
    }
    group.end = kept;
    layer.size = kept;
  }
}
