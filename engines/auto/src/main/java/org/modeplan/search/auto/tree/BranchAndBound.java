package org.modeplan.search.auto.tree;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.modeplan.search.bound.domain.Domain;
import org.modeplan.search.bound.domain.DomainPropagator;
import org.modeplan.search.bound.relaxation.Prices;
import org.modeplan.search.kernel.Instance;

/**
 * Takes subproblems from the open list, and closes each by its bound or by a sweep, or splits it.
 */
public final class BranchAndBound extends NodeSolver {
  /** Steps of pricing in one round. */
  private static final int STEPS = 40;

  private static final int MOST_ROUNDS = 4;

  /** Another round follows if the last one gained this share of the gap that is left. */
  private static final double WORTH_MORE = 0.6;

  /**
   * A sweep this narrow costs little beside a split, and near the leaves finds the best schedules.
   */
  private static final int DIVE_WIDTH = 8;

  /** A few dives are wide: until the best schedule is found, most splitting is wasted. */
  private static final int WIDE_DIVE_WIDTH = 512;

  private static final double WIDE_DIVE_SHARE = 0.07;

  private static final int TRIED_SPLITS = 4;
  private static final int TRIAL_STEPS = 24;

  /** Added to each side's gain, so that a side with none does not hide the other's. */
  private static final double LEAST_GAIN = 0.02;

  private final SplitFinder finder;

  /** Parts that found no room on the open list. */
  private final Deque<Subproblem> own = new ArrayDeque<>();

  private @Nullable Subproblem taken;

  private long subproblems;

  /** Starts above 0, so that a search which soon ends pays for no wide dive. */
  private long wideDiveWork = 30_000_000;

  public BranchAndBound(RootNode root) {
    super(root);
    finder = new SplitFinder(goal);
  }

  @Override
  public boolean isBusy() {
    return taken != null;
  }

  @Override
  public void report() {
    super.report();
    goal.search.count("subproblems", subproblems);
    subproblems = 0;
  }

  @Override
  public void step() {
    Subproblem next = own.poll();
    if (next == null) {
      taken = root.open.take();
      next = taken;
    }
    if (next != null && next.bound() <= goal.cutoff()) {
      solve(next);
    }
    // A step that the clock cut short may have dropped parts, so it must not count as done.
    if (taken != null && own.isEmpty() && !goal.isOver()) {
      root.open.done(taken);
      taken = null;
    }
  }

  private void solve(Subproblem subproblem) {
    subproblems++;
    pricer.load(subproblem.domain(), subproblem.prices());
    pricer.setThorough(true);
    for (int round = 0; round < MOST_ROUNDS && !pricer.isClosed(); round++) {
      double before = pricer.bound();
      pricer.raise(STEPS);
      if (pricer.bound() - before < WORTH_MORE * (goal.cutoff() - pricer.bound())) {
        break;
      }
    }
    if (pricer.isClosed() || goal.isOver()) {
      return;
    }

    List<Split> splits = finder.list(pricer.domain(), pricer.fractional());
    double bound = Math.max(subproblem.bound(), pricer.bound());
    if (splits.isEmpty()) {
      offerOnlySchedule(pricer.domain().copy());
    } else if (!closesBySweep() && !dive() && !goal.isOver()) {
      root.pseudoCosts.rank(splits);
      split(subproblem.decisions(), splits, bound);
    }
  }

  /** Looks for a better schedule, and says whether that happened to close the subproblem. */
  private boolean dive() {
    long before = work();
    boolean isWide = wideDiveWork < WIDE_DIVE_SHARE * before;
    boolean closed = explore(isWide ? WIDE_DIVE_WIDTH : DIVE_WIDTH);
    wideDiveWork += isWide ? work() - before : 0;
    return closed;
  }

  private void offerOnlySchedule(Domain domain) {
    Instance instance = goal.instance;
    if (new DomainPropagator(goal).propagate(domain)) {
      int[] modes = new int[instance.activities];
      int[] starts = new int[instance.activities];
      for (int mode = 0; mode < instance.modes; mode++) {
        if (domain.has(mode)) {
          modes[instance.activityOf[mode]] = mode;
          starts[instance.activityOf[mode]] = domain.first(mode);
        }
      }
      goal.search.offer(modes, starts);
    }
  }

  private boolean closesBySweep() {
    double hardness =
        SweepForecast.logHardness(goal.cutoff() - pricer.bound(), pricer.domain().size());
    if (!root.forecast.covers(hardness)) {
      return false;
    }
    boolean closed = prove(root.forecast.width);
    if (closed) {
      root.forecast.closed(hardness, sweep.widest());
    } else if (!goal.isOver()) {
      root.forecast.failed(hardness, (sweep.level() + 1.0) / goal.instance.activities);
    }
    return closed;
  }

  /** Tries the first few splits briefly, and keeps the one that raises both sides most. */
  private void split(List<Decision> path, List<Split> splits, double bound) {
    Domain domain = pricer.domain();
    Prices prices = pricer.prices();
    double priced = pricer.bound();
    double gap = goal.cutoff() - priced + Double.MIN_NORMAL;
    List<Subproblem> best = List.of();
    double bestGain = -1;
    for (Split split : splits.subList(0, Math.min(TRIED_SPLITS, splits.size()))) {
      List<Subproblem> sides = new ArrayList<>(2);
      double product = 1;
      for (int side = 0; side < 2; side++) {
        Decision decision = split.side(side == 0);
        Domain part = domain.copy();
        decision.apply(goal.instance, part);
        pricer.load(part, prices);
        pricer.step(TRIAL_STEPS);
        product *= Math.min(1, Math.max(0, pricer.bound() - priced) / gap) + LEAST_GAIN;
        if (!pricer.isClosed()) {
          List<Decision> decisions = new ArrayList<>(path);
          decisions.add(decision);
          sides.add(
              new Subproblem(
                  decisions, pricer.domain(), pricer.prices(), Math.max(bound, pricer.bound())));
        }
      }
      root.pseudoCosts.learn(split, Math.sqrt(product));
      if (product > bestGain || sides.size() < 2) {
        bestGain = product;
        best = sides;
      }
      if (sides.size() < 2) {
        break;
      }
    }
    if (goal.isOver()) {
      // The subproblem stays open, so its sides would be searched twice when the search resumes.
      return;
    }
    boolean shared = root.open.hasRoom();
    for (Subproblem side : best) {
      if (shared) {
        root.open.add(side);
      } else {
        own.push(side);
      }
    }
  }
}
