package org.modeplan.search.auto;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.modeplan.search.auto.tree.RootNode;
import org.modeplan.search.auto.tree.Subproblem;
import org.modeplan.search.bound.domain.Goal;
import org.modeplan.search.bound.relaxation.Prices;
import org.modeplan.search.core.meeting.Meeting;
import org.modeplan.search.kernel.portfolio.Method;

/**
 * Turns at one {@link Meeting} of the whole problem, for any number of threads. It races the tree
 * to the proof, and the one whose last steps promise the sooner end gets nearly all the time.
 */
final class MeetingRace {
  /**
   * Its share stays within these multiples of the recipe's, so that a wrong forecast is found out.
   */
  private static final double LEAST_FACTOR = 0.02;

  private static final double MOST_FACTOR = 8;

  /**
   * What a meeting is taken to need before its first round. A tree that needs less is left alone.
   */
  private static final double USUAL_WORK = 5e8;

  /** That is at this many activities. More make a project wider, so it grows with their cube. */
  private static final double USUAL_SIZE = 32;

  /** Later prices and schedules narrow the gap, so its forecasts are about this much too high. */
  private static final double HOPE = 4;

  /** A tree that needs more than this many times the work so far will not be waited for either. */
  private static final double FORESEEABLE = 30;

  /** A tree that holds the bound is forecast by the meeting's own rule too, times this. */
  private static final double TREE_SLOWING = 2;

  private final RootNode root;
  private final double usualWork;
  private final boolean isWhole;
  private final boolean hasTree;
  private final AtomicLong work = new AtomicLong();
  private volatile @Nullable Meeting meeting;
  private volatile boolean isCalled;

  MeetingRace(RootNode root, boolean isWhole, boolean hasTree) {
    this.root = root;
    usualWork = USUAL_WORK * Math.pow(Math.max(1, root.goal.instance.activities / USUAL_SIZE), 3);
    this.isWhole = isWhole;
    this.hasTree = hasTree;
  }

  /** Whether a turn would be of use, after this much work by all methods. */
  boolean hasStep(long allWork) {
    Meeting held = meeting;
    if (held != null) {
      return held.hasStep();
    }
    // A cut between two sweeps would have to hold the sums as well.
    return !isCalled
        && root.goal.instance.sums == null
        && root.isRipe
        && (!hasTree || treeWorkLeft(allWork) > usualWork);
  }

  /** The factor on the meeting's share. */
  double lead(long allWork) {
    Meeting held = meeting;
    double forecast = held == null ? 0 : held.forecast();
    double ratio = treeWorkLeft(allWork) / (forecast > 0 ? forecast / HOPE : usualWork);
    double reached = root.goal.search.bound();
    if (held != null && forecast > 0 && reached > held.bound()) {
      double alike = held.extrapolate((double) (allWork - work.get()), reached);
      ratio = Math.min(ratio, TREE_SLOWING * alike / forecast);
    }
    return Math.max(LEAST_FACTOR, Math.min(MOST_FACTOR, ratio * ratio));
  }

  /** One thread's turns; null if there is no memory. {@code pricers} counts the search's tables. */
  synchronized @Nullable Method join(AtomicInteger pricers) {
    if (!isCalled) {
      isCalled = true;
      meeting = Meeting.reserve(root.goal.search, pricers.addAndGet(2)) ? call() : null;
    }
    Meeting held = meeting;
    return held == null ? null : new Turns(held);
  }

  private double treeWorkLeft(long allWork) {
    return Math.min(FORESEEABLE, root.open.workLeftRatio()) * (allWork - work.get());
  }

  private Meeting call() {
    Goal goal = root.goal;
    Subproblem whole = root.latest;
    // A resumed search has the prices of some branch, whose cuts hold only there.
    return new Meeting(
        goal, whole.domain(), isWhole ? whole.prices() : Prices.zero(goal, whole.domain()));
  }

  private final class Turns implements Method {
    private final Meeting held;
    private long done;

    Turns(Meeting held) {
      this.held = held;
    }

    @Override
    public void step() {
      long more = held.step();
      done += more;
      work.addAndGet(more);
    }

    @Override
    public long work() {
      return done;
    }

    @Override
    public boolean isSpent() {
      return held.isSpent();
    }
  }
}
