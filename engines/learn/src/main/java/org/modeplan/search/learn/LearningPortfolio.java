package org.modeplan.search.learn;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.modeplan.preprocess.Problem;
import org.modeplan.search.Search;
import org.modeplan.search.kernel.Meter;
import org.modeplan.search.kernel.Spikes;
import org.modeplan.search.kernel.portfolio.Method;
import org.modeplan.search.kernel.portfolio.MethodPool;
import org.modeplan.search.kernel.portfolio.Portfolio;
import org.modeplan.search.kernel.portfolio.Slices;
import org.modeplan.search.learn.engine.Tuning;
import org.modeplan.search.learn.search.Neighbourhoods;
import org.modeplan.search.local.LocalSearch;

/** Shares the work among learners, large neighbourhood search and local search. */
final class LearningPortfolio extends Portfolio {
  /** Up to this many activities a proof is likely, and gets nearly all of the effort. */
  private static final int SMALL = 40;

  /** Past this many, clause learning is too slow to improve a schedule. */
  private static final int HUGE = 600;

  /** For this work on each thread, even a small project gains much from better schedules. */
  private static final long OPENING = 300_000_000;

  /** With no proof in reach, the least work without a better schedule that ends the search. */
  private static final long PATIENCE = 30_000_000_000L;

  /** The effort after which a learner turns from improving to raising the bound, or back. */
  private static final long SIDE_EFFORT = 40_000;

  /** The most effort that the preemptive bound gets. */
  private static final long PREEMPTIVE_EFFORT = 600_000;

  private final Problem problem;
  private final Tuning tuning;
  private final MethodPool proving;
  private final Scope scope;
  private final boolean hasSpikes;

  LearningPortfolio(Search search, Tuning tuning, Learner first) {
    super(search);
    this.tuning = tuning;
    problem = search.problem();
    scope = first.scope;
    hasSpikes = Spikes.areAllCosts(problem);
    List<Learner> learners = new ArrayList<>(List.of(first));
    for (int number = 1; number < search.threads(); number++) {
      learners.add(first.partner(tuning.varied(search.seed() + number)));
    }
    proving =
        pool(
            this::provingShare,
            number ->
                number > learners.size() ? null : new Prover(learners.get(number - 1), number));
    if (tuning.aids.contains(Tuning.Aid.LOCAL_SEARCH)) {
      pool(
          () -> (1 - provingShare()) * (1 - neighbourhoodShare()),
          number -> new LocalSearch(search, number - 1));
    }
    if (tuning.aids.contains(Tuning.Aid.NEIGHBOURHOODS)) {
      pool(
          () -> (1 - provingShare()) * neighbourhoodShare(),
          number -> new Neighbourhoods(search, tuning, search.seed() + number));
    }
  }

  @Override
  protected boolean isHopeless() {
    return scope.isClosed()
        || (proving.isSpent() && (work() > PATIENCE + 2 * workAtLastGain() || !hasReadyPool()));
  }

  private double provingShare() {
    if (search.best().isEmpty()) {
      return 0.75;
    }
    if (problem.activityCount() > HUGE) {
      return 0.05;
    }
    if (scope.cube == null && work() < OPENING * search.threads()) {
      return search.threads() == 1 || problem.activityCount() <= SMALL ? 0.75 : 0.6;
    }
    if (problem.activityCount() <= (hasSpikes ? 2 * SMALL : SMALL)) {
      return 0.93;
    }
    // Local search gains less where it must mind lags and calendars.
    return problem.features().isEmpty() ? 0.25 : 0.6;
  }

  /** The part of the rest that goes to neighbourhoods, which are best at changing modes. */
  private double neighbourhoodShare() {
    if (problem.activityCount() > HUGE || search.best().isEmpty() || proving.isSpent()) {
      return 0;
    }
    if (hasSpikes) {
      return 0.85;
    }
    boolean hasModes = problem.modeCount() > problem.activityCount();
    if (problem.isCompletionOnly() && problem.features().isEmpty() && problem.stockCount() == 0) {
      // Lists are quick to pack here, and local search finds more in the same time.
      return hasModes ? 0.25 : 0;
    }
    return hasModes ? 0.55 : 0.25;
  }

  private MethodPool pool(DoubleSupplier share, IntFunction<@Nullable Method> maker) {
    MethodPool pool =
        new MethodPool(null, true) {
          @Override
          protected @Nullable Method create(int number) {
            return maker.apply(number);
          }

          @Override
          protected double share() {
            return share.getAsDouble();
          }
        };
    add(pool);
    return pool;
  }

  /** One learner's turns. On larger projects, every other stretch goes to the bound. */
  private final class Prover extends Slices {
    private final Learner learner;
    private final int number;
    private long spent;
    private long preemptiveLeft;

    Prover(Learner learner, int number) {
      this.learner = learner;
      this.number = number;
      preemptiveLeft =
          number == 1 && scope.cube == null && tuning.aids.contains(Tuning.Aid.PREEMPTIVE_BOUND)
              ? PREEMPTIVE_EFFORT
              : 0;
    }

    @Override
    public boolean isSpent() {
      return learner.isSpent();
    }

    @Override
    public void work(long effort) {
      boolean climbs = (spent / SIDE_EFFORT + number) % 2 == 0;
      if (climbs && problem.activityCount() > SMALL && problem.isCompletionOnly()) {
        learner.workFromBelow(effort);
      } else {
        learner.work(effort);
      }
      spent += effort;
      if (preemptiveLeft > 0
          && LearningPortfolio.this.work()
              >= Meter.TICKS_PER_EFFORT * tuning.preemptiveDelay * search.threads()) {
        preemptiveLeft =
            learner.workOnPreemptiveBound(2 * effort) ? preemptiveLeft - 2 * effort : 0;
      }
    }
  }
}
