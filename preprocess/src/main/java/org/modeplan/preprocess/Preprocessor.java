package org.modeplan.preprocess;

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
import org.modeplan.model.Schedule;
import org.modeplan.preprocess.cost.Handover;
import org.modeplan.preprocess.cost.Shortening;
import org.modeplan.preprocess.cost.Tabulation;
import org.modeplan.preprocess.network.Horizon;
import org.modeplan.preprocess.network.Infeasible;
import org.modeplan.preprocess.network.LagCycles;
import org.modeplan.preprocess.network.ModeDominance;
import org.modeplan.preprocess.network.Network;
import org.modeplan.preprocess.network.ResourceRules;
import org.modeplan.preprocess.network.Windows;
import org.modeplan.preprocess.pieces.Lowering;

/** Turns a project and an objective into a {@link Problem} with the same optimum. Immutable. */
public final class Preprocessor {
  /** The most periods that a search can span. */
  public static final int MAX_HORIZON = 2_000_000;

  /** The most pairs of a mode and a start that are valued. */
  public static final long MAX_TABLE_CELLS = 250_000_000;

  /** The most pairs of a resource and a mode, or of a resource and a period. */
  public static final long MAX_RESOURCE_CELLS = 20_000_000;

  private final Objective objective;
  private final boolean reduces;
  private final BooleanSupplier stop;
  private final @Nullable Shortening shortening;

  private Preprocessor(
      Objective objective, boolean reduces, BooleanSupplier stop, @Nullable Shortening shortening) {
    this.shortening = shortening;
    this.objective = objective;
    this.reduces = reduces;
    this.stop = stop;
  }

  public static Preprocessor of(Objective objective) {
    return new Preprocessor(objective, true, () -> false, null);
  }

  /** Keeps every resource, and every mode that fits the capacities and its window. */
  public Preprocessor withoutReductions() {
    return new Preprocessor(objective, false, stop, shortening);
  }

  /** Asks {@code stop} now and then, and gives up without a problem once it says true. */
  public Preprocessor stoppingWhen(BooleanSupplier stop) {
    return new Preprocessor(objective, reduces, stop, shortening);
  }

  /**
   * For a long project, first drafts a schedule, hands it over if it is valid, and leaves out the
   * schedules that are much longer. See {@link Reduction#costBeyond}.
   */
  public Preprocessor nearADraft(Consumer<Schedule> onDraft) {
    return new Preprocessor(objective, reduces, stop, Shortening.first(onDraft));
  }

  /** For a long project, leaves out what cannot beat a valid schedule, and what is past a limit. */
  public Preprocessor toImproveOn(@Nullable Schedule best) {
    return new Preprocessor(objective, reduces, stop, Shortening.last(best));
  }

  /**
   * Preprocesses a project.
   *
   * @throws UnsuitableProjectException if it lacks what the objective needs, or is past a limit
   */
  public Reduction reduce(Project project) {
    Optional<Note> need = objective.need(project);
    if (need.isPresent()) {
      throw new UnsuitableProjectException(need.get());
    }
    if (Lowering.isNeeded(project)) {
      throw new UnsuitableProjectException(
          "A problem has no place for splits, part uses or retained logic. Give the project to Solver.");
    }
    requireFewResources(project);
    Network network = new Network(project);
    try {
      return tabulate(network);
    } catch (Infeasible proof) {
      if (shortening != null && network.costBeyond < Double.POSITIVE_INFINITY) {
        if (shortening.isFirst()) {
          return toImproveOn(null).reduce(project);
        }
        requireWithinLimit(network, network.horizon + 1L, network.horizon);
      }
      return new Reduction(network, null, proof.getMessage());
    } catch (Stopped stopped) {
      return new Reduction(network, null, null);
    }
  }

  private Reduction tabulate(Network network) throws Infeasible {
    Runnable checkpoint = this::checkpoint;
    ResourceRules.dropOverCapacity(network);
    LagCycles.requireNone(network, checkpoint);
    network.horizon = firstHorizon(network);
    narrow(network, checkpoint);
    Tabulation tabulation = new Tabulation(network, objective, checkpoint);
    if (shortening != null) {
      int whole = network.horizon;
      shortening.apply(network, objective, tabulation, longestHorizon(network.project), checkpoint);
      if (network.horizon < whole) {
        narrow(network, checkpoint);
      }
    }
    requireWithinLimit(network, network.horizon, longestHorizon(network.project));
    int settled = tabulation.tabulateModes();
    Handover handover = tabulation.tabulateCompletion();
    int removedWhenNarrowed = network.removed.size();
    for (boolean changed = true; changed; ) {
      int horizon = (int) Math.min(network.horizon, Horizon.sufficient(network, settled));
      if (horizon < network.horizon || network.removed.size() > removedWhenNarrowed) {
        network.horizon = horizon;
        removedWhenNarrowed = network.removed.size();
        dropUnusable(network, checkpoint);
      }
      changed = reduces && ResourceRules.dropAmple(network);
      changed |= reduces && ModeDominance.apply(network, checkpoint);
      changed |= network.removed.size() > removedWhenNarrowed;
    }
    return new Reduction(network, Problem.of(network, handover), null);
  }

  private void narrow(Network network, Runnable checkpoint) throws Infeasible {
    do {
      checkpoint();
    } while (dropUnusable(network, checkpoint));
  }

  private boolean dropUnusable(Network network, Runnable checkpoint) throws Infeasible {
    int removedBefore = network.removed.size();
    if (reduces) {
      ResourceRules.dropOverBudget(network);
    }
    Windows.update(network, checkpoint);
    if (ResourceRules.trimCapacities(network)) {
      ResourceRules.dropOverCapacity(network);
    }
    return network.removed.size() > removedBefore;
  }

  private int firstHorizon(Network network) {
    Project project = network.project;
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
        settled.isPresent() ? Horizon.sufficient(network, settled.getAsInt()) : Long.MAX_VALUE;
    if (project.deadline().isPresent()) {
      horizon = Math.min(horizon, project.deadline().getAsInt());
    }
    requireWithinLimit(network, horizon, Project.MAX_TIME);
    return (int) horizon;
  }

  private static int longestHorizon(Project project) {
    return (int)
        Math.min(MAX_HORIZON, MAX_RESOURCE_CELLS / Math.max(1, project.resources().size()));
  }

  private static void requireWithinLimit(Network network, long horizon, int limit) {
    if (horizon > limit) {
      throw new UnsuitableProjectException(
          "The project may span "
              + horizon
              + " periods, and with its resources the limit is "
              + longestHorizon(network.project)
              + ". Give an earlier deadline, or plan in longer periods, such as weeks for days.");
    }
  }

  private static void requireFewResources(Project project) {
    long modes = 0;
    for (Activity activity : project.activities()) {
      modes += activity.modes().size();
    }
    if (modes * project.resources().size() > MAX_RESOURCE_CELLS) {
      throw new UnsuitableProjectException(
          "The project has "
              + modes
              + " modes and "
              + project.resources().size()
              + " resources, and the limit for their product is "
              + MAX_RESOURCE_CELLS
              + ". Leave out the resources that never run short, or split the project.");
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
