package org.modeplan.report;

import java.util.List;
import org.modeplan.model.Objective;
import org.modeplan.model.Project;
import org.modeplan.model.Schedule;
import org.modeplan.model.ScheduleChecker;
import org.modeplan.report.view.Page;
import org.modeplan.search.Result;

/**
 * A result as one HTML page that needs no network. Immutable.
 *
 * <pre>{@code
 * String page = Report.of(project, solver.objectiveFor(project), result).html();
 * }</pre>
 */
public final class Report {
  private final Page page;

  private Report(Page page) {
    this.page = page;
  }

  /**
   * The report on solving a project for an objective, whatever the result's status.
   *
   * @throws IllegalArgumentException if the result is for another objective or another project
   */
  public static Report of(Project project, Objective objective, Result result) {
    if (!objective.name().equals(result.objective())) {
      throw new IllegalArgumentException(
          "The result is for "
              + result.objective()
              + ", not "
              + objective.name()
              + ". Give the objective that it was solved for.");
    }
    List<String> violations =
        result.schedule().map(it -> ScheduleChecker.violations(project, it)).orElse(List.of());
    if (!violations.isEmpty()) {
      throw new IllegalArgumentException(
          "The result is not for this project: " + violations.get(0));
    }
    String title = project.name().filter(name -> !name.isBlank()).orElse("Project plan");
    List<String> message = result.message().stream().toList();
    return new Report(new Page(project, objective, result, title, message, List.of(), true));
  }

  /** Replaces the heading, which is otherwise the project's name. */
  public Report withTitle(String title) {
    return with(title, page.explanation(), page.tradeoff(), page.tradeoffComplete());
  }

  /** Replaces the result's message, as with the causes and cures of an infeasible project. */
  public Report withExplanation(List<String> sentences) {
    return with(page.title(), List.copyOf(sentences), page.tradeoff(), page.tradeoffComplete());
  }

  /**
   * Adds a chart of value against completion.
   *
   * @param points results with schedules, earliest first
   * @param complete whether it is proved that no point is missing
   */
  public Report withTradeoff(List<Result> points, boolean complete) {
    int previous = -1;
    for (Result point : points) {
      int completion = point.schedule().map(Schedule::completion).orElse(-1);
      if (completion <= previous) {
        throw new IllegalArgumentException(
            "Each point needs a schedule that completes later than the one before.");
      }
      previous = completion;
    }
    return with(page.title(), page.explanation(), List.copyOf(points), complete);
  }

  /** The page, to be saved as UTF-8. */
  public String html() {
    return page.html();
  }

  private Report with(
      String title, List<String> explanation, List<Result> points, boolean complete) {
    return new Report(
        new Page(
            page.project(), page.objective(), page.result(), title, explanation, points, complete));
  }
}
