package org.modeplan.model.aim;

import java.util.Optional;
import org.modeplan.model.Project;

/** Chooses, by name, what a project is solved for unless another objective is asked for. */
public final class DefaultObjective {
  /** What a reader names for a plan in which nothing puts a price on time. */
  public static final String SHORTEST = "makespan";

  private static final String CHEAPEST = "cost";

  private DefaultObjective() {}

  public static String of(Project project) {
    if (project.objective().isPresent()) {
      return project.objective().get();
    }
    boolean byCash =
        project.hasCashFlows() && (project.overhead() == 0 || project.deadline().isPresent());
    return byCash ? "npv" : whateverTheCash(project, project.hasDueDates());
  }

  /** For a reader whose cash, and perhaps whose due dates, are not meant to set the aim. */
  public static String whateverTheCash(Project project, boolean byDueDates) {
    if (project.overhead() != 0) {
      return CHEAPEST;
    }
    return byDueDates ? "earliness-tardiness" : SHORTEST;
  }

  /** Call it when a project has been given an overhead: time now has a price. */
  public static Project withTimePriced(Project project) {
    return project.objective().equals(Optional.of(SHORTEST))
        ? project.toBuilder().objective(CHEAPEST).build()
        : project;
  }
}
