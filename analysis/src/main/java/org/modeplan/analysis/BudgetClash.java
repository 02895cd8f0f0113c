package org.modeplan.analysis;

import java.util.List;
import org.modeplan.model.Activity;
import org.modeplan.model.Link;
import org.modeplan.model.Project;
import org.modeplan.model.Resource;
import org.modeplan.model.stock.StockCurve;
import org.modeplan.preprocess.UnsuitableProjectException;
import org.modeplan.search.Solver;
import org.modeplan.search.Status;

/**
 * Budgets that each suffice alone, but not together. It applies to an infeasible project without
 * {@link Obstacles}: with no deadlines or lags its modes could run one by one, so only budgets
 * could clash.
 */
final class BudgetClash {
  /** The proof gets this part of the time; the rest is for cures. */
  private static final int SHARES = 4;

  private BudgetClash() {}

  static boolean isEvident(Project project) {
    return project.deadline().isEmpty()
        && project.overdraft().isEmpty()
        && project.limits().isEmpty()
        && StockCurve.ids(project).isEmpty()
        && project.calendars().size() < 2
        && project.resources().stream().allMatch(resource -> resource.changes().isEmpty())
        && project.activities().stream().allMatch(BudgetClash::canWait);
  }

  private static boolean canWait(Activity activity) {
    return activity.deadline().isEmpty()
        && activity.latestStart().isEmpty()
        && activity.links().stream().allMatch(Link::isPlain);
  }

  static boolean isProved(Project project, Solver solver, Allowance allowance) {
    if (budgets(project).size() < 2 || !StockCurve.ids(project).isEmpty()) {
      return false;
    }
    if (isEvident(project)) {
      return true;
    }
    Project open = Obstacles.withoutDatesAndSums(project).build();
    List<Activity> unlinked =
        open.activities().stream().map(it -> it.toBuilder().links(List.of()).build()).toList();
    List<Resource> steady = project.resources().stream().map(BudgetClash::steady).toList();
    Project timeless = open.toBuilder().activities(unlinked).resources(steady).build();
    try {
      Solver anySchedule = solver.withObjective(Measure.none());
      return allowance.solve(anySchedule, timeless, allowance.share(SHARES)).status()
          == Status.INFEASIBLE;
    } catch (UnsuitableProjectException pastALimit) {
      return false;
    }
  }

  private static Resource steady(Resource resource) {
    return resource.toBuilder()
        .capacity(Obstacles.mostCapacity(resource))
        .changes(List.of())
        .build();
  }

  static String cause(Project project) {
    return "Whatever the dates, no choice of modes stays within the budgets of "
        + String.join(" and ", budgets(project))
        + " at once.";
  }

  private static List<String> budgets(Project project) {
    return project.resources().stream().filter(it -> !it.isRenewable()).map(Resource::id).toList();
  }
}
