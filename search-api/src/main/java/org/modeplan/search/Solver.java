package org.modeplan.search;

import java.util.List;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.modeplan.model.NonAdditive;
import org.modeplan.model.Objective;
import org.modeplan.model.Project;
import org.modeplan.model.Schedule;
import org.modeplan.model.ScheduleChecker;
import org.modeplan.preprocess.UnsuitableProjectException;
import org.modeplan.search.aim.Hints;
import org.modeplan.search.aim.Pinned;
import org.modeplan.search.resume.ResumableStrategy;
import org.modeplan.search.resume.Spreading;
import org.modeplan.search.staff.StartedTeams;

/**
 * Solves projects in memory. Immutable and safe to call from many threads; it never prints or
 * exits.
 *
 * <pre>{@code
 * Result result = Solver.of("npv").solve(project);
 * }</pre>
 */
public final class Solver {
  /** The most plans that are listed. */
  public static final int MOST_PLANS = 1_000;

  record Settings(
      Limits limits,
      SearchOptions options,
      Cancellation cancellation,
      @Nullable SearchListener listener,
      @Nullable Schedule start,
      long seed,
      int plans) {
    static Settings defaults() {
      return new Settings(
          Limits.defaults(), SearchOptions.defaults(), new Cancellation(), null, null, 0, 0);
    }

    Settings withLimits(Limits changed) {
      return new Settings(changed, options, cancellation, listener, start, seed, plans);
    }

    Settings withOptions(SearchOptions changed) {
      return new Settings(limits, changed, cancellation, listener, start, seed, plans);
    }

    Settings withCancellation(Cancellation changed) {
      return new Settings(limits, options, changed, listener, start, seed, plans);
    }

    Settings withListener(@Nullable SearchListener changed) {
      return new Settings(limits, options, cancellation, changed, start, seed, plans);
    }

    Settings withStart(@Nullable Schedule changed) {
      return new Settings(limits, options, cancellation, listener, changed, seed, plans);
    }

    Settings withPlans(int changed) {
      return new Settings(limits, options, cancellation, listener, start, seed, changed);
    }

    Settings withSeed(long changed) {
      return new Settings(limits, options, cancellation, listener, start, changed, plans);
    }
  }

  private final Catalog catalog;
  private final @Nullable Objective objective;
  private final @Nullable SearchStrategy strategy;
  private final Settings settings;
  private final @Nullable Checkpoint checkpoint;
  private final @Nullable Cluster cluster;

  private Solver(
      Catalog catalog,
      @Nullable Objective objective,
      @Nullable SearchStrategy strategy,
      Settings settings,
      @Nullable Checkpoint checkpoint,
      @Nullable Cluster cluster) {
    this.catalog = catalog;
    this.objective = objective;
    this.strategy = strategy;
    this.settings = settings;
    this.checkpoint = checkpoint;
    this.cluster = cluster;
  }

  /** A solver that picks the objective to suit each project. */
  public static Solver create() {
    return using(Catalog.installed());
  }

  /** A solver for an objective by name or expression; see {@link Catalog#objective}. */
  public static Solver of(String objective) {
    return create().withObjective(objective);
  }

  public static Solver of(Objective objective) {
    return create().withObjective(objective);
  }

  /** A solver that finds names and defaults in this catalog. */
  public static Solver using(Catalog catalog) {
    return new Solver(catalog, null, null, Settings.defaults(), null, null);
  }

  public Solver withObjective(String name) {
    return withObjective(catalog.objective(name));
  }

  public Solver withObjective(Objective objective) {
    return new Solver(catalog, objective, strategy, settings, checkpoint, cluster);
  }

  public Solver withStrategy(String name) {
    return withStrategy(catalog.strategy(name));
  }

  public Solver withStrategy(SearchStrategy strategy) {
    return new Solver(catalog, objective, strategy, settings, checkpoint, cluster);
  }

  public Solver withLimits(Limits limits) {
    return with(settings.withLimits(limits));
  }

  /**
   * Unless a strategy is chosen, options that the default one would ignore select breadth-first.
   */
  public Solver withOptions(SearchOptions options) {
    return with(settings.withOptions(options));
  }

  public Solver withCancellation(Cancellation cancellation) {
    return with(settings.withCancellation(cancellation));
  }

  public Solver withListener(SearchListener listener) {
    return with(settings.withListener(listener));
  }

  /** Begins from a valid schedule, so that the result is no worse. */
  public Solver startingFrom(Schedule schedule) {
    return with(settings.withStart(schedule));
  }

  /** Varies the search's random choices. The default is 0. No proved value depends on it. */
  public Solver withSeed(long seed) {
    return with(settings.withSeed(seed));
  }

  /**
   * Also lists the best schedules that differ in a mode or a start, up to this many, in {@link
   * Result#plans}. The result is then optimal only if none that is left out is better than the
   * last.
   */
  public Solver withPlans(int count) {
    if (count < 1 || count > MOST_PLANS) {
      throw new IllegalArgumentException(
          "The number of plans is " + count + ". Give 1 to " + MOST_PLANS + ".");
    }
    return with(settings.withPlans(count));
  }

  /**
   * Goes on from a checkpoint if its file is there, and saves to it. {@link #solve} refuses a file
   * that is damaged, or is for another project or objective.
   */
  public Solver withCheckpoint(Checkpoint checkpoint) {
    return new Solver(catalog, objective, strategy, settings, checkpoint, cluster);
  }

  /**
   * Searches on a cluster's slots in place of this machine's threads. It needs {@code auto} or
   * {@code clause-learning}.
   */
  public Solver withCluster(Cluster cluster) {
    return new Solver(catalog, objective, strategy, settings, checkpoint, cluster);
  }

  /**
   * Forgets any listener, trace, checkpoint, count of plans and schedule to start from, as for a
   * related project.
   */
  public Solver detached() {
    Settings own =
        settings
            .withOptions(settings.options.withoutTrace())
            .withListener(null)
            .withStart(null)
            .withPlans(0);
    return new Solver(catalog, objective, strategy, own, null, cluster);
  }

  /**
   * Keeps the objective that this project gets, and values every schedule as one of this project:
   * for trying other deadlines and capacities on the same activities.
   */
  public Solver pinnedTo(Project project) {
    Hints.check(project, objectiveFor(project), null);
    return withObjective(Pinned.to(project, objectiveFor(project)));
  }

  public Limits limits() {
    return settings.limits;
  }

  public long seed() {
    return settings.seed;
  }

  public Cancellation cancellation() {
    return settings.cancellation;
  }

  /** The objective that {@link #solve} uses for this project. */
  public Objective objectiveFor(Project project) {
    return objective != null ? objective : catalog.defaultObjective(project);
  }

  /**
   * Searches until there is a proof or a limit is reached. Cancelling, or interrupting the calling
   * thread, returns the best so far. No thread outlives the call. In the schedule, everything
   * starts as early as it can at no loss of value, in the cheaper mode where that moves nothing
   * else.
   *
   * @throws IllegalArgumentException if the project does not suit the objective, the strategy or
   *     the checkpoint, is past a size limit, the schedule to start from is not valid for it, or
   *     the strategy does not follow the options or cannot be spread over the cluster
   * @throws org.modeplan.model.ObjectiveException if the objective is faulty
   * @throws StrategyException if the strategy is faulty
   */
  public Result solve(Project project) {
    return solve(project, System::nanoTime);
  }

  Result solve(Project project, LongSupplier clock) {
    Objective chosen = objectiveFor(project);
    SearchStrategy searcher = strategy();
    if (settings.start != null) {
      List<String> violations = ScheduleChecker.violations(project, settings.start);
      if (!violations.isEmpty()) {
        throw new IllegalArgumentException(
            "The schedule to start from is not valid: "
                + Solve.summary(violations)
                + " Correct it, or solve without it.");
      }
    }
    if (cluster != null) {
      if (!(searcher instanceof ResumableStrategy resumable)) {
        throw new UnsuitableProjectException(
            "The strategy \"%s\" cannot be spread over a cluster. Choose auto, without search options."
                .formatted(searcher.name()));
      }
      searcher = new Spreading(resumable, cluster);
    }
    if (checkpoint != null) {
      searcher = checkpoint.around(searcher, project, chosen.name());
    }
    Hints.check(project, chosen, null);
    // Once for all steps, so that no cap on a capacity changes who does started work.
    Project settled = project.hasNeeds() ? StartedTeams.assumed(project, settings.start) : project;
    Result result =
        settings.plans == 0
            ? search(settled, chosen, searcher, settings, clock)
            : new PlanSearch(settled, chosen, searcher, settings, clock).run();
    if (result.schedule().isPresent()) {
      Hints.check(project, chosen, result.schedule().get());
    }
    return result;
  }

  static Result search(
      Project project,
      Objective objective,
      SearchStrategy strategy,
      Settings settings,
      LongSupplier clock) {
    return objective instanceof NonAdditive
        ? new StepSearch(project, objective, strategy, settings, clock).run()
        : InPieces.solve(project, objective, strategy, settings, clock);
  }

  /** The strategy that {@link #solve} uses. */
  public SearchStrategy strategy() {
    SearchStrategy chosen = strategy != null ? strategy : catalog.defaultStrategy();
    if (chosen.followsOptions() || !settings.options.concernStrategy()) {
      return chosen;
    }
    if (strategy == null) {
      return catalog.strategy("breadth-first");
    }
    throw new IllegalArgumentException(
        "The strategy \""
            + chosen.name()
            + "\" does not follow search options. Choose breadth-first or best-first, or leave the options out.");
  }

  private Solver with(Settings changed) {
    return new Solver(catalog, objective, strategy, changed, checkpoint, cluster);
  }
}
