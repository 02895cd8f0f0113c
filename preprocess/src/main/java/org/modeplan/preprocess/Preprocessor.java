package org.modeplan.preprocess;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.modeplan.model.Activity;
import org.modeplan.model.Note;
import org.modeplan.model.Objective;
import org.modeplan.model.Project;
import org.modeplan.model.Remedy;
import org.modeplan.model.Resource;
import org.modeplan.model.Schedule;
import org.modeplan.network.ProjectNetwork;
import org.modeplan.network.constraint.Candidates;
import org.modeplan.network.constraint.Constraint;
import org.modeplan.network.constraint.Infeasible;
import org.modeplan.network.constraint.Unsupported;
import org.modeplan.network.constraint.sum.SumConstraint;
import org.modeplan.network.constraint.sum.SumTable;
import org.modeplan.network.constraint.sum.Sums;
import org.modeplan.network.placing.Draft;
import org.modeplan.preprocess.cost.Handover;
import org.modeplan.preprocess.cost.Horizon;
import org.modeplan.preprocess.cost.ModeDominance;
import org.modeplan.preprocess.cost.Shortening;
import org.modeplan.preprocess.cost.Tabulation;
import org.modeplan.preprocess.pieces.Lowering;
import org.modeplan.preprocess.tables.ProblemTables;

/** Turns a project and an objective into a {@link Problem} with the same optimum. Immutable. */
public final class Preprocessor {
  /** The most periods that a search can span. */
  public static final int MAX_HORIZON = 2_000_000;

  /** The most pairs of a mode and a start that are valued. */
  public static final long MAX_TABLE_CELLS = 250_000_000;

  /** The most pairs of a resource and a mode, or of a resource and a period. */
  public static final long MAX_RESOURCE_CELLS = 20_000_000;

  /** With more activities, valuing every start twice would delay the first schedule. */
  private static final int SLOW_TO_VALUE = 500;

  private final Objective objective;
  private final boolean reduces;
  private final boolean keepsSums;
  private final BooleanSupplier stop;
  private final @Nullable Shortening shortening;

  private Preprocessor(
      Objective objective,
      boolean reduces,
      boolean keepsSums,
      BooleanSupplier stop,
      @Nullable Shortening shortening) {
    this.shortening = shortening;
    this.objective = objective;
    this.reduces = reduces;
    this.keepsSums = keepsSums;
    this.stop = stop;
  }

  public static Preprocessor of(Objective objective) {
    return new Preprocessor(objective, true, true, () -> false, null);
  }

  /** Keeps every resource, and every mode that fits the capacities and its window. */
  public Preprocessor withoutReductions() {
    return new Preprocessor(objective, false, keepsSums, stop, shortening);
  }

  /**
   * Leaves out the project's overdraft and limits, so that the problem is a relaxation. For a large
   * project it gives up without a problem if even a first draft breaks them.
   */
  public Preprocessor withoutLimits() {
    return new Preprocessor(objective, reduces, false, stop, shortening);
  }

  /** Asks {@code stop} now and then, and gives up without a problem once it says true. */
  public Preprocessor stoppingWhen(BooleanSupplier stop) {
    return new Preprocessor(objective, reduces, keepsSums, stop, shortening);
  }

  /**
   * For a long project, first drafts a schedule, hands it over if it is valid, and leaves out the
   * schedules that are much longer. See {@link Reduction#costBeyond}.
   */
  public Preprocessor nearADraft(Consumer<Schedule> onDraft) {
    return new Preprocessor(objective, reduces, keepsSums, stop, new Shortening(onDraft, null));
  }

  /** For a long project, leaves out what cannot beat a valid schedule, and what is past a limit. */
  public Preprocessor toImproveOn(@Nullable Schedule best) {
    return new Preprocessor(objective, reduces, keepsSums, stop, new Shortening(null, best));
  }

  /**
   * Preprocesses a project.
   *
   * @throws UnsuitableProjectException if it lacks what the objective needs, or is past a limit
   */
  public Reduction reduce(Project project) {
    return reduce(project, shortening == null ? Long.MAX_VALUE : MAX_TABLE_CELLS);
  }

  /** Past so many starts, costs are not tabulated where the objective gives floors. */
  Reduction reduce(Project project, long mostStarts) {
    Optional<Note> need = objective.need(project);
    need = need.isPresent() ? need : SumConstraint.need(project);
    if (need.isPresent()) {
      throw new UnsuitableProjectException(need.get());
    }
    if (Lowering.isNeeded(project)) {
      throw new UnsuitableProjectException(
          "A problem has no place for splits, part uses or retained logic. Give the project to Solver.");
    }
    if (project.hasNeeds()) {
      throw new UnsuitableProjectException(
          "A problem has no place for the skills that modes need. Give the project to Solver.");
    }
    requireFewResources(project);
    requireCountableUses(project);
    Candidates candidates = new Candidates(new ProjectNetwork(project), keepsSums);
    try {
      return tabulate(candidates, mostStarts);
    } catch (Infeasible proof) {
      requireWithinLimit(project, span(candidates), Project.MAX_TIME);
      if (shortening != null && candidates.costBeyond < Double.POSITIVE_INFINITY) {
        if (shortening.isFirst()) {
          return toImproveOn(null).reduce(project);
        }
        requireWithinLimit(project, candidates.horizon + 1L, candidates.horizon);
      }
      return new Reduction(candidates, null, proof.getMessage());
    } catch (Unsupported fault) {
      throw new UnsuitableProjectException(String.valueOf(fault.getMessage()));
    } catch (Stopped stopped) {
      return new Reduction(candidates, null, null);
    }
  }

  private Reduction tabulate(Candidates candidates, long mostStarts) throws Infeasible {
    Project project = candidates.network.project;
    Runnable checkpoint = this::checkpoint;
    for (Constraint constraint : candidates.constraints) {
      constraint.screen(checkpoint);
    }
    candidates.horizon = firstHorizon(candidates);
    narrow(candidates, checkpoint);
    if (!keepsSums && candidates.network.activities > SLOW_TO_VALUE) {
      requireDraftWithinLimits(candidates, checkpoint);
    }
    Tabulation tabulation = new Tabulation(candidates, objective, checkpoint);
    int limit = longestHorizon(project);
    if (shortening != null) {
      int whole = candidates.horizon;
      limit = shortening.apply(candidates, objective, tabulation, limit, checkpoint);
      if (candidates.horizon < whole) {
        narrow(candidates, checkpoint);
      }
    }
    requireWithinLimit(project, span(candidates), limit);
    int settled = tabulation.tabulateModes(mostStarts);
    Handover handover = tabulation.tabulateCompletion(false);
    if (candidates.hasSums) {
      // A completion that waits past the last finish has to lie within the horizon too.
      settled = Math.max(settled, objective.noGainAfter(project).orElse(candidates.horizon));
    }
    ModeDominance dominance = new ModeDominance(candidates, tabulation.costs, checkpoint);
    int droppedWhenNarrowed = candidates.dropped.size();
    for (boolean changed = true; changed; ) {
      int horizon = (int) Math.min(candidates.horizon, Horizon.sufficient(candidates, settled));
      if (horizon < candidates.horizon || candidates.dropped.size() > droppedWhenNarrowed) {
        candidates.horizon = horizon;
        droppedWhenNarrowed = candidates.dropped.size();
        candidates.narrow(reduces, checkpoint);
      }
      changed = false;
      if (reduces) {
        for (Constraint constraint : candidates.constraints) {
          changed |= constraint.dropAmple();
        }
        dominance.apply();
      }
      changed |= candidates.dropped.size() > droppedWhenNarrowed;
    }
    ProblemTables tables = ProblemTables.of(candidates, tabulation.costs, handover.costs);
    if (candidates.hasSums) {
      Sums stated = SumConstraint.over(candidates.network, candidates.all());
      Sums binding = SumTable.of(stated, tables.network, checkpoint);
      if (binding != null) {
        handover = tabulation.tabulateCompletion(true);
        tables = new ProblemTables(tables, binding, handover.costs);
      }
    }
    Problem problem = new Problem(tables, new WayBack(candidates, dominance.replacement, handover));
    return new Reduction(candidates, problem, null);
  }

  private static void requireDraftWithinLimits(Candidates candidates, Runnable checkpoint) {
    Optional<Schedule> draft = Draft.of(candidates, checkpoint);
    if (draft.isPresent() && !SumConstraint.areKept(candidates.network.project, draft.get())) {
      throw new Stopped();
    }
  }

  private void narrow(Candidates candidates, Runnable checkpoint) throws Infeasible {
    do {
      checkpoint();
    } while (candidates.narrow(reduces, checkpoint));
  }

  private int firstHorizon(Candidates candidates) {
    Project project = candidates.network.project;
    OptionalInt settled = objective.noGainAfter(project);
    if (settled.isEmpty() && project.deadline().isEmpty()) {
      throw new UnsuitableProjectException(
          Note.of(
              objective.name(),
              " needs a project deadline, since waiting may always pay. Add \"deadline\" to the project, or give ",
              Remedy.of("deadline"),
              "."));
    }
    long horizon =
        settled.isPresent() ? Horizon.sufficient(candidates, settled.getAsInt()) : Long.MAX_VALUE;
    if (project.deadline().isPresent()) {
      horizon = Math.min(horizon, project.deadline().getAsInt());
    }
    if (shortening != null && horizon > Project.MAX_TIME && allFitAmply(candidates)) {
      // Calendars and files end there, and a draft will show how little of this is needed.
      return Project.MAX_TIME;
    }
    requireWithinLimit(project, horizon, Project.MAX_TIME);
    return (int) horizon;
  }

  /** The horizon, or what it would be had the end of time not cut it short. */
  private long span(Candidates candidates) {
    Project project = candidates.network.project;
    if (candidates.horizon < Project.MAX_TIME || project.deadline().isPresent()) {
      return candidates.horizon;
    }
    int settled = objective.noGainAfter(project).orElseThrow();
    return Math.max(
        candidates.horizon,
        Horizon.sufficient(new Candidates(candidates.network, keepsSums), settled));
  }

  /** Whether the end of time rules out no mode of a project that is short enough to search. */
  private static boolean allFitAmply(Candidates candidates) {
    return Arrays.stream(candidates.network.duration).allMatch(d -> d <= Project.MAX_TIME / 2);
  }

  private static int longestHorizon(Project project) {
    return (int)
        Math.min(MAX_HORIZON, MAX_RESOURCE_CELLS / Math.max(1, project.resources().size()));
  }

  private static void requireWithinLimit(Project project, long horizon, int limit) {
    if (horizon > limit) {
      throw new UnsuitableProjectException(
          "The project may span %s periods, and with its resources the limit is %s. %s"
              .formatted(horizon, longestHorizon(project), Tabulation.SHORTEN));
    }
  }

  /** A capacity that is unlimited only for a time is searched as a number that always suffices. */
  private static void requireCountableUses(Project project) {
    for (Resource resource : project.resources()) {
      boolean isLimitedAtTimes = resource.isEverUnlimited() && !resource.isAlwaysUnlimited();
      if (isLimitedAtTimes && resource.mostUseIn(project) > Resource.UNLIMITED) {
        throw new UnsuitableProjectException(
            "The uses of \"%s\", which is unlimited only for a time, add up to %s, and the limit is %s. Count it in larger units."
                .formatted(resource.id(), resource.mostUseIn(project), Resource.UNLIMITED));
      }
    }
  }

  private static void requireFewResources(Project project) {
    long modes = 0;
    for (Activity activity : project.activities()) {
      modes += activity.modes().size();
    }
    int resources = project.resources().size();
    if (modes * resources > MAX_RESOURCE_CELLS) {
      String fix = "Leave out the resources that never run short, or split the project.";
      throw new UnsuitableProjectException(
          "The project has %s modes and %s resources, and the limit for their product is %s. %s"
              .formatted(modes, resources, MAX_RESOURCE_CELLS, fix));
    }
  }

  private void checkpoint() {
    if (stop.getAsBoolean()) {
      throw new Stopped();
    }
  }

  private static final class Stopped extends RuntimeException {
    Stopped() {
      super(null, null, false, false);
    }
  }
}
