package org.modeplan.search.auto;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.modeplan.preprocess.Problem;
import org.modeplan.preprocess.tables.ProblemTables;
import org.modeplan.search.Search;
import org.modeplan.search.auto.tree.Branch;
import org.modeplan.search.auto.tree.BranchAndBound;
import org.modeplan.search.auto.tree.RootNode;
import org.modeplan.search.bound.relaxation.Pricer;
import org.modeplan.search.kernel.portfolio.Method;
import org.modeplan.search.kernel.portfolio.MethodPool;
import org.modeplan.search.kernel.portfolio.Portfolio;
import org.modeplan.search.learn.Learner;
import org.modeplan.search.local.LocalSearch;
import org.modeplan.search.local.relaxation.LagrangianSearch;

/** Says when each kind of method is of use, and makes the methods as far as memory allows. */
final class AutoPortfolio extends Portfolio {
  /** The factor on the share of a method that has gained nothing for most of the run. */
  private static final double STALE_SHARE = 0.3;

  /**
   * Above this many activities the Lagrangian search, which is far the best, has a larger share.
   */
  private static final int HUGE = 200;

  private static final double HUGE_SHARE = 6;

  // With more activities the exact methods take a second to set up, so local search goes first.
  private static final int SLOW_TO_SET_UP = 1000;
  private static final long HEAD_START = 500_000_000;

  /** With no method that can prove and no time limit, this much work without a gain ends it. */
  private static final long PATIENCE_PER_ACTIVITY_SQUARED = 100_000;

  /** With more modes times periods, pricing is so slow that clause learning runs beside it. */
  private static final long SLOW_TABLE = 1_000_000;

  /** The work that pricing and sweeps do on a small project before other methods join. */
  private static final long OPENING = 5_000_000;

  private final WorkShares recipe;
  private final Map<MethodKind, Pool> pools = new EnumMap<>(MethodKind.class);
  private final AtomicInteger pricers = new AtomicInteger();
  private final boolean isProvable;
  private final List<Branch> branches;
  private final boolean alwaysLearns;

  /** What the priced methods share; null until the sweeps have been made, or if they cannot be. */
  volatile @Nullable RootNode root;

  private volatile @Nullable MeetingRace race;

  AutoPortfolio(Search search, WorkShares recipe, List<Branch> branches) {
    super(search);
    this.branches = branches;
    Problem problem = search.problem();
    alwaysLearns =
        problem.isCompletionOnly() || (long) problem.modeCount() * problem.horizon() > SLOW_TABLE;
    this.recipe = recipe;
    isProvable = WorkShares.isProvable(search.problem());
    for (MethodKind kind : MethodKind.values()) {
      Double share = recipe.shares().get(kind);

      if (share != null) {
        Pool pool = new Pool(kind, share);
        pools.put(kind, pool);
        add(pool);
      }
    }
  }

  static boolean isWhole(List<Branch> branches) {
    return branches.size() == 1 && branches.get(0).decisions().isEmpty();
  }

  @Override
  protected boolean isHopeless() {

    if (!isSpent(MethodKind.SWEEPS)
        || !isSpent(MethodKind.LEARNING)
        || (root != null && !isSpent(MethodKind.SPLITTING))) {
      return !hasReadyPool();
    }
    long activities = search.problem().activityCount();
    return !hasReadyPool()
        || (!search.hasTimeLimit()
            && work() - workAtLastGain() > PATIENCE_PER_ACTIVITY_SQUARED * activities * activities);
  }

  private boolean isSpent(MethodKind kind) {
    Pool pool = pools.get(kind);
    return pool == null || pool.isSpent();
  }

  private final class Pool extends MethodPool {
    private final MethodKind kind;
    private final double share;
    private final Gains gains;

    Pool(MethodKind kind, double share) {
      super(kind.phase, kind.isParallel);
      this.kind = kind;
      this.share = share;
      boolean bounds = kind == MethodKind.SWEEPS || kind == MethodKind.LAGRANGIAN;
      gains = new Gains(search, AutoPortfolio.this, bounds);
    }

    @Override
    protected boolean isReady() {
      if ((kind == MethodKind.SWEEPS || kind == MethodKind.LEARNING)
          && search.problem().activityCount() > SLOW_TO_SET_UP
          && work() < HEAD_START
          && recipeImproves()) {
        return false;
      }
      RootNode shared = root;
      return switch (kind) {
        case SWEEPS -> true;
        case LOCAL_SEARCH -> isPastOpening();
        case SPLITTING -> busyMember() != null || (shared != null && shared.open.hasWaiting());
        case MEETING -> race != null && race.hasStep(work());
        case RESOLVING -> shared != null && shared.isRipe && search.best().isPresent();
        case LAGRANGIAN -> !isProvable || (shared == null && hasNoTables());
        case LEARNING ->
            alwaysLearns || (search.best().isEmpty() && isPastOpening()) || hasNoTables();
      };
    }

    /** Most small projects end in the opening, and a fresh process then loads no other method. */
    private boolean isPastOpening() {
      return work() >= OPENING || !isProvable || alwaysLearns || hasNoTables();
    }

    private boolean recipeImproves() {
      return pools.containsKey(MethodKind.LOCAL_SEARCH) && search.best().isPresent();
    }

    private boolean hasNoTables() {
      return AutoPortfolio.this.isSpent(MethodKind.SWEEPS)
          && (root == null || AutoPortfolio.this.isSpent(MethodKind.SPLITTING));
    }

    @Override
    protected double share() {
      RootNode shared = root;
      if (kind == MethodKind.SWEEPS && (shared == null || !shared.isRipe)) {
        return 1;
      }
      if (kind == MethodKind.MEETING) {
        return share * requireNonNull(race).lead(work());
      }
      boolean isHuge = kind == MethodKind.LAGRANGIAN && search.problem().activityCount() > HUGE;
      // On a larger project every method gains slowly, and none is to be judged so soon.
      boolean isStale = WorkShares.isSweepable(search.problem()) && gains.areStale();
      return share * (isHuge ? HUGE_SHARE : 1) * (isStale ? STALE_SHARE : 1);
    }

    @Override
    protected @Nullable Method create(int number) {
      Method made = make(number);
      // The tree and the learner work towards a proof also while neither schedule nor bound moves.
      boolean proves =
          kind == MethodKind.SPLITTING || kind == MethodKind.LEARNING || kind == MethodKind.MEETING;
      return made == null || proves ? made : gains.watch(made);
    }

    private @Nullable Method make(int number) {
      return switch (kind) {
        case LOCAL_SEARCH -> new LocalSearch(search, number);
        case LEARNING -> new Learner(search, number);
        case LAGRANGIAN -> LagrangianSearch.create(search);
        case SWEEPS -> hasRoomForTables() ? rootSearch() : null;
        case MEETING -> requireNonNull(race).join(pricers);
        case SPLITTING -> hasRoomForTables() ? new BranchAndBound(requireNonNull(root)) : null;
        case RESOLVING ->
            hasRoomForTables() ? new FixAndOptimise(requireNonNull(root), number) : null;
      };
    }
  }

  private boolean hasRoomForTables() {
    return ProblemTables.of(search.problem()).canBePriced()
        && Pricer.reserve(search, pricers.incrementAndGet());
  }

  private @Nullable Method rootSearch() {
    RootNode made = new RootNode(search, recipe.partWidth());
    if (!isWhole(branches)) {
      made.resume(branches);
    }
    race = new MeetingRace(made, isWhole(branches), pools.containsKey(MethodKind.SPLITTING));
    root = made;
    return isWhole(branches) ? new RootSearch(made, recipe) : null;
  }
}
