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
    // Other cash gets npv even without a deadline, and so an error that asks for one.
    boolean hasOtherAim = isTimePriced(project) || project.hasPrices();
    boolean byCash = project.hasCashFlows() && (project.deadline().isPresent() || !hasOtherAim);
    return byCash ? "npv" : whateverTheCash(project, project.hasDueDates());
  }

  /** For a reader whose cash, and perhaps whose due dates, are not meant to set the aim. */
  public static String whateverTheCash(Project project, boolean byDueDates) {
    if (isTimePriced(project)) {
      return CHEAPEST;
    }
    return byDueDates ? "earliness-tardiness" : SHORTEST;
  }

  private static boolean isTimePriced(Project project) {
    return project.overhead() != 0 || project.penalty().isPresent();
  }

  /** Call it when a project has been given an overhead or a penalty: time now has a price. */
  public static Project withTimePriced(Project project) {
    return project.objective().equals(Optional.of(SHORTEST))
        ? project.toBuilder().objective(CHEAPEST).build()
        : project;
  }
}
