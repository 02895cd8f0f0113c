package org.modeplan.preprocess;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BooleanSupplier;
import org.modeplan.model.Activity;
import org.modeplan.model.Objective;
import org.modeplan.model.Project;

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

  private Preprocessor(Objective objective, boolean reduces, BooleanSupplier stop) {
    this.objective = objective;
    this.reduces = reduces;
    this.stop = stop;
  }

  public static Preprocessor of(Objective objective) {
    return new Preprocessor(objective, true, () -> false);
  }

  /** Keeps every resource, and every mode that fits the capacities and its window. */
  public Preprocessor withoutReductions() {
    return new Preprocessor(objective, false, stop);
  }

  /** Asks {@code stop} now and then, and gives up without a problem once it says true. */
  public Preprocessor stoppingWhen(BooleanSupplier stop) {
    return new Preprocessor(objective, reduces, stop);
  }

  /**
   * Preprocesses a project.
   *
   * @throws UnsuitableProjectException if it lacks what the objective needs, or is past a limit
   */
  public Reduction reduce(Project project) {
    Optional<String> need = objective.unmetNeed(project);
    if (need.isPresent()) {
      throw new UnsuitableProjectException(need.get());
    }
    requireFewResources(project);
    Network network = new Network(project);
    try {
      return new Reduction(network, tabulate(network), null);
    } catch (Infeasible proof) {
      return new Reduction(network, null, proof.getMessage());
    } catch (Stopped stopped) {
      return new Reduction(network, null, null);
    }
  }

  private Problem tabulate(Network network) throws Infeasible {
    ResourceRules.dropOverCapacity(network);
    network.horizon = firstHorizon(network);
    do {
      checkpoint();
    } while (dropUnusable(network));
    Tabulation tabulation = new Tabulation(network, objective, this::checkpoint);
    int settled = tabulation.tabulateModes();
    Handover handover = tabulation.tabulateCompletion();
    boolean changed = true;
    while (changed) {
      checkpoint();
      network.horizon = (int) Math.min(network.horizon, network.sufficientHorizon(settled));
      changed = dropUnusable(network);
      if (reduces) {
        changed |= ResourceRules.dropAmple(network);
        changed |= ModeDominance.apply(network, this::checkpoint);
      }
    }
    return new Problem(network, handover);
  }

  private boolean dropUnusable(Network network) throws Infeasible {
    boolean changed = reduces && ResourceRules.dropOverBudget(network);
    return network.updateWindows() || changed;
  }

  private int firstHorizon(Network network) {
    Project project = network.project;
    OptionalInt settled = objective.noGainAfter(project);
    if (settled.isEmpty() && project.deadline().isEmpty()) {
      throw new UnsuitableProjectException(
          objective.name()
              + " needs a project deadline, since waiting may always pay. Add \"deadline\" to the project, or give --deadline.");
    }
    long horizon =
        settled.isPresent() ? network.sufficientHorizon(settled.getAsInt()) : Long.MAX_VALUE;
    if (project.deadline().isPresent()) {
      horizon = Math.min(horizon, project.deadline().getAsInt());
    }
    long limit =
        Math.min(MAX_HORIZON, MAX_RESOURCE_CELLS / Math.max(1, project.resources().size()));
    if (horizon > limit) {
      throw new UnsuitableProjectException(
          "The project may span "
              + horizon
              + " periods, and with its resources the limit is "
              + limit
              + ". Give an earlier deadline, or plan in longer periods, such as weeks for days.");
    }
    return (int) horizon;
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
