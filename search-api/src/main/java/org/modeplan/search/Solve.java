package org.modeplan.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.modeplan.model.Activity;
import org.modeplan.model.ConstraintException;
import org.modeplan.model.Objective;
import org.modeplan.model.ObjectiveException;
import org.modeplan.model.Project;
import org.modeplan.model.Schedule;
import org.modeplan.model.ScheduleChecker;
import org.modeplan.model.Valuation;
import org.modeplan.network.ProjectNetwork;
import org.modeplan.network.constraint.sum.SumConstraint;
import org.modeplan.network.constraint.sum.Sums;
import org.modeplan.preprocess.Feature;
import org.modeplan.preprocess.Plan;
import org.modeplan.preprocess.Preprocessor;
import org.modeplan.preprocess.Problem;
import org.modeplan.preprocess.Reduction;
import org.modeplan.preprocess.UnsuitableProjectException;
import org.modeplan.preprocess.tables.ProblemTables;
import org.modeplan.search.aim.Ranking;
import org.modeplan.search.baseline.Repair;
import org.modeplan.search.resume.Checkpointing;
import org.modeplan.search.slack.ActiveSchedule;
import org.modeplan.search.slack.Tidying;

/** One call of {@link Solver#solve}: preprocess, search, check, and give the verdict. */
final class Solve {
  private static final String MEMORY_NOTE =
      "Memory ran short, so the search was narrowed; a larger heap (-Xmx) may help.";
  static final String NO_PROOF_NOTE = "The search ended without a proof.";
  private static final String TOO_LONG_NOTE =
      "Schedules past the limit on periods were not searched. Give a deadline, or plan in longer periods.";

  private static final String LIMITS_NOTE =
      "Constraints, most steps before a \"then\", and a list of plans are kept as such limits. ";
  private static final String TOO_MANY_SUMS_NOTE =
      "Under its overdraft or limits the project has too many starts for an exact search. An earlier deadline or longer periods would help.";

  // What follows the search takes about this long for an activity, and for each mode or link.
  private static final long CLOSING_NANOS_PER_ACTIVITY = 30_000;
  private static final long CLOSING_NANOS_PER_PART = 4_000;

  /** A project that closes faster than this searches to its limit, and is always tidied whole. */
  private static final long LEAST_CLOSING_NANOS = 100_000_000;

  /** A class of its own, since a fresh JVM takes milliseconds to link a lambda. */
  private record Searching(SearchStrategy strategy, Search search) implements Runnable {
    @Override
    public void run() {
      strategy.search(search);
    }
  }

  private final Project project;
  private final Objective objective;
  private final SearchStrategy strategy;
  private final Solver.Settings settings;
  private final StopSignal stop;
  private final double sign;
  private final Statistics statistics = new Statistics();
  private final @Nullable Trace trace;
  private @Nullable Schedule schedule;
  private double cost = Double.POSITIVE_INFINITY;
  private double bound = Double.NEGATIVE_INFINITY;
  private boolean keptStart;

  /** Whether the overdraft and the limits are being ignored, and the bound that this gave. */
  private boolean isRelaxed;

  private double relaxedBound = Double.NEGATIVE_INFINITY;

  /** While they are ignored, the last better plan that kept them. */
  private volatile @Nullable Plan allowed;

  /** Whether tidying is known to leave the schedule as it is. */
  private boolean isTidy;

  /** The project in arrays, if preprocessing got as far as a problem. */
  private @Nullable ProjectNetwork network;

  Solve(
      Project project,
      Objective objective,
      SearchStrategy strategy,
      Solver.Settings settings,
      LongSupplier clock) {
    this.project = project;
    this.objective = objective;
    this.strategy = strategy;
    this.settings = settings;
    stop = new StopSignal(clock, settings.limits(), settings.cancellation(), closingNanos(project));
    sign = objective.direction() == Objective.Direction.MAXIMIZE ? -1 : 1;
    int tracedStates = settings.options().tracedStates();
    trace = tracedStates == 0 ? null : new Trace(tracedStates);
  }

  /** The time to keep back for checking, tidying, floats and output. */
  private static long closingNanos(Project project) {
    long nanos = 0;
    for (Activity activity : project.activities()) {
      int parts = activity.modes().size() + activity.links().size();
      nanos += CLOSING_NANOS_PER_ACTIVITY + CLOSING_NANOS_PER_PART * parts;
    }
    return nanos < LEAST_CLOSING_NANOS ? 0 : nanos;
  }

  Result run() {
    Preprocessor preprocessor = Preprocessor.of(objective).stoppingWhen(stop::isRaised);
    if (!settings.options().uses(SearchOptions.Rule.PREPROCESSING)) {
      preprocessor = preprocessor.withoutReductions();
    }
    Optional<Result> result = Optional.empty();
    if (triesWithoutLimits()) {
      isRelaxed = true;
      result = attempt(preprocessor.withoutLimits().nearADraft(this::keepDraft));
      isRelaxed = false;
      relaxedBound = bound;
      if (result.isEmpty() && strategy instanceof Checkpointing checkpoint) {
        keepAllowed(checkpoint);
      }
    }
    if (result.isEmpty()) {
      result = attempt(preprocessor.nearADraft(this::keepDraft));
    }
    if (result.isEmpty()) {
      result = attempt(preprocessor.toImproveOn(schedule));
    }
    return result.orElseGet(() -> undecided(TOO_LONG_NOTE));
  }

  /**
   * An overdraft or a limit slows every method and rules some out, and often it never binds. So a
   * first search ignores them, for as long as each better schedule happens to keep them.
   */
  private boolean triesWithoutLimits() {
    return SumConstraint.isNeeded(project)
        && !Ranking.isRest(project)
        && strategy.honours(Sums.OVERDRAFT)
        && strategy.honours(Sums.LIMITS);
  }

  /** That first search's snapshot has only its last schedule, which may break the limits. */
  private void keepAllowed(Checkpointing checkpoint) {
    String key = "allowed " + objective.name();
    checkpoint
        .saved(key)
        .filter(saved -> ScheduleChecker.check(project, saved).isEmpty())
        .ifPresent(this::keepIfNoWorse);
    if (schedule != null) {
      checkpoint.save(key, schedule);
    }
  }

  /** Empty if the search was decided, but a longer schedule than it covered may be better. */
  private Optional<Result> attempt(Preprocessor preprocessor) {
    long began = stop.elapsedNanos();
    Reduction reduction;
    try {
      reduction = preprocessor.reduce(project);
    } catch (UnsuitableProjectException tooLarge) {
      if (schedule == null) {
        throw tooLarge;
      }
      keepStart();
      return Optional.of(
          undecided("Only a first schedule could be made. " + tooLarge.getMessage()));
    }
    statistics.addTime("preprocessing", stop.elapsedNanos() - began);
    keepStart();
    if (reduction.infeasibility().isPresent()) {
      return Optional.of(result(Status.INFEASIBLE, Double.NaN, reduction.infeasibility().get()));
    }
    if (reduction.problem().isEmpty()) {
      return isRelaxed
          ? Optional.empty()
          : Optional.of(undecided(stop.reason().orElse(NO_PROOF_NOTE)));
    }
    Search search = search(reduction.problem().get(), reduction.costBeyond());
    return verdict(search, reduction.costBeyond());
  }

  /** The search begins from the given schedule or from a repair of the baseline, the better one. */
  private void keepStart() {
    Schedule start = settings.start();
    if (keptStart) {
      return;
    }
    keptStart = true;
    if (start == null || objective.dependsOnStarts()) {
      for (Schedule near : Repair.nearBaseline(project, start, stop::isRaised)) {
        keepIfNoWorse(near);
      }
    }
    if (start != null) {
      keepIfNoWorse(start);
    }
  }

  private void keepDraft(Schedule draft) {
    keepStart();
    keepIfNoWorse(draft);
    SearchListener listener = settings.listener();
    if (listener != null) {
      listener.onProgress(progress(bound).with(schedule));
    }
  }

  private void requireHandled(Problem problem) {
    for (Feature feature : problem.features()) {
      require(strategy.features().contains(feature), feature.description(), "");
    }
    for (String constraint : problem.constraints()) {
      String why = constraint.equals(Sums.LIMITS) ? LIMITS_NOTE : "";
      require(strategy.honours(constraint), constraint, why);
    }
  }

  private void require(boolean isHandled, String what, String why) {
    if (!isHandled) {
      throw new UnsuitableProjectException(
          "The strategy \"%s\" does not handle %s, which this project has. %sChoose another strategy, such as auto."
              .formatted(strategy.name(), what, why));
    }
  }

  private Search search(Problem problem, double costBeyond) {
    requireHandled(problem);
    network = ProblemTables.of(problem).whole;
    Search search = new Search(problem, costBeyond, settings, sign, stop, statistics, trace);
    if (isRelaxed) {
      search.endUnless(plan -> allows(problem, plan));
    } else if (relaxedBound > search.bound()) {
      search.raiseBound(relaxedBound);
    }
    if (schedule != null) {
      problem.toPlan(schedule).ifPresent(plan -> offerStart(search, plan));
    }
    if (ProblemTables.of(problem).hasUntabulatedSums()) {
      search.explainNoProof(TOO_MANY_SUMS_NOTE);
    }
    Optional<Throwable> failure = search.run(new Searching(strategy, search));
    if (failure.isPresent()) {
      throw blame(failure.get());
    }
    Plan plan = isRelaxed ? allowed : search.best().orElse(null);
    if (plan != null) {
      Schedule found = problem.toSchedule(plan);
      List<String> violations = ScheduleChecker.violations(project, found);
      if (!violations.isEmpty()) {
        throw new StrategyException(
            strategy.name(), "offered an invalid schedule: " + summary(violations), null);
      }
      if (keepIfNoWorse(found) && !project.hasMoney() && found.completion() == plan.lastFinish()) {
        isTidy = ActiveSchedule.isCertain(problem, plan);
      }
    }
    return search;
  }

  private boolean allows(Problem problem, Plan plan) {
    boolean keeps = SumConstraint.areKept(project, problem.toSchedule(plan));
    allowed = keeps ? plan : allowed;
    return keeps;
  }

  private Optional<Result> verdict(Search search, double costBeyond) {
    if (search.hasStrayed()) {
      double least = Math.min(search.bound(), search.best().orElseThrow().cost());
      bound = Math.max(bound, Math.min(cost, Math.min(least, costBeyond)));
      return Optional.empty();
    }
    double within = search.isDecided() ? cost : search.bound();
    bound = Math.max(bound, Math.min(cost, Math.min(within, costBeyond)));
    if (!search.isDecided()) {
      String message =
          stop.reason().orElse(NO_PROOF_NOTE)
              + search.explanation().map(why -> " " + why).orElse("");
      return Optional.of(
          undecided(search.ranShortOfMemory() ? message + " " + MEMORY_NOTE : message));
    }
    if (costBeyond < cost - Search.tolerance(schedule == null ? 0 : cost)) {
      return Optional.empty();
    }
    if (schedule == null) {
      List<String> rules = new ArrayList<>(List.of("the capacities"));
      rules.addAll(search.problem().lags().isEmpty() ? List.of() : List.of("the links"));
      rules.addAll(isRelaxed ? List.of() : SumConstraint.labels(project));
      String cause =
          "No choice of modes and starts meets "
              + String.join(", ", rules)
              + " and the deadlines together.";
      return Optional.of(result(Status.INFEASIBLE, Double.NaN, cause));
    }
    // A schedule may pass a limit by so little that the checker allows it and a search does not.
    boolean isExact = !SumConstraint.isNeeded(project);
    if (search.best().isEmpty() && costBeyond == Double.POSITIVE_INFINITY && isExact) {
      throw new StrategyException(
          strategy.name(), "ruled out every schedule, but one exists.", null);
    }
    return Optional.of(result(Status.OPTIMAL, cost, null));
  }

  private static void offerStart(Search search, Plan plan) {
    try {
      search.offer(plan.modes(), plan.starts());
    } catch (Search.ListenerFault fault) {
      throw fault.original;
    }
  }

  private RuntimeException blame(Throwable failure) {
    if (failure instanceof Search.ListenerFault fault) {
      return fault.original;
    }
    if (failure instanceof ObjectiveException || failure instanceof ConstraintException) {
      return (RuntimeException) failure;
    }
    return new StrategyException(strategy.name(), "threw " + failure + ".", failure);
  }

  private boolean keepIfNoWorse(Schedule candidate) {
    double candidateCost = sign * Valuation.of(project, objective).value(candidate);
    if (candidateCost > cost) {
      return false;
    }
    schedule = candidate;
    cost = candidateCost;
    isTidy = false;
    stop.keepReserve();
    return true;
  }

  private Result undecided(String message) {
    return result(schedule == null ? Status.UNKNOWN : Status.FEASIBLE, bound, message);
  }

  private Result result(Status status, double least, @Nullable String message) {
    if (schedule != null && !isTidy && !stop.isOverdue()) {
      long began = stop.elapsedNanos();
      tidy(schedule, least);
      statistics.addTime("tidying", stop.elapsedNanos() - began);
    }
    Progress reached = progress(schedule == null ? least : Math.min(least, cost));
    List<Result.Step> steps =
        schedule == null
            ? List.of()
            : List.of(
                new Result.Step(
                    objective.name(), status, reached.value().orElseThrow(), reached.bound()));
    return new Result(
        project,
        objective,
        strategy.name(),
        status,
        reached,
        steps,
        schedule,
        message,
        statistics,
        trace);
  }

  private void tidy(Schedule found, double least) {
    ProjectNetwork whole = network == null ? new ProjectNetwork(project) : network;
    Schedule tidied = Tidying.of(whole, objective, found, stop::isOverdue).orElse(null);
    if (tidied == null) {
      return;
    }
    List<String> violations = ScheduleChecker.violations(project, tidied);
    assert violations.isEmpty() : violations;
    if (violations.isEmpty()) {
      keepIfNoWorse(tidied);
    }
    if (cost < least - 4 * Search.tolerance(cost)) {
      throw new StrategyException(
          strategy.name(), "gave a bound that a schedule with earlier starts beats.", null);
    }
  }

  private Progress progress(double least) {
    return new Progress(stop.elapsedNanos() / 1e9, inOwnSign(cost), inOwnSign(least));
  }

  private OptionalDouble inOwnSign(double amount) {
    return Double.isFinite(amount)
        ? OptionalDouble.of(sign * amount + 0.0)
        : OptionalDouble.empty();
  }

  static String summary(List<String> violations) {
    int others = violations.size() - 1;
    return violations.get(0) + (others == 0 ? "" : " It breaks " + others + " more.");
  }
}
