package org.modeplan.report;

import java.util.List;
import java.util.Optional;
import org.modeplan.model.Objective;
import org.modeplan.model.Project;
import org.modeplan.model.Resource;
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
          "The result is for %s, not %s. Give the objective that it was solved for."
              .formatted(result.objective(), objective.name()));
    }
    List<String> violations =
        result.schedule().map(it -> ScheduleChecker.violations(project, it)).orElse(List.of());
    if (!violations.isEmpty()) {
      throw new IllegalArgumentException(
          "The result is not for this project: " + violations.get(0));
    }
    String title = project.name().filter(name -> !name.isBlank()).orElse("Project plan");
    List<String> message = result.message().stream().toList();
    return new Report(
        new Page(project, objective, result, title, message, Page.Curve.NONE, Optional.empty()));
  }

  /** Replaces the heading, which is otherwise the project's name. */
  public Report withTitle(String title) {
    return with(title, page.explanation(), page.tradeoff(), page.baseline());
  }

  /** Replaces the result's message, as with the causes and cures of an infeasible project. */
  public Report withExplanation(List<String> sentences) {
    return with(page.title(), List.copyOf(sentences), page.tradeoff(), page.baseline());
  }

  /**
   * Adds a chart of value against completion.
   *
   * @param points results with schedules, earliest first
   * @param complete whether it is proved that no point is missing
   */
  public Report withTradeoff(List<Result> points, boolean complete) {
    List<Integer> completions =
        points.stream().map(it -> it.schedule().map(Schedule::completion).orElse(-1)).toList();
    requireAscending(
        completions, "Each point needs a schedule that completes later than the one before.");
    return with(new Page.Curve(Optional.empty(), completions, List.copyOf(points), complete));
  }

  /**
   * Adds a chart of value against a resource's capacity, in place of one against completion.
   *
   * @param capacities each point's capacity, ascending
   * @param points results with schedules
   * @param complete whether it is proved that no point is missing
   */
  public Report withCapacityTradeoff(
      String resource, List<Integer> capacities, List<Result> points, boolean complete) {
    Optional<Resource> varied = page.project().resource(resource);
    if (varied.isEmpty()) {
      throw new IllegalArgumentException("The project has no resource \"" + resource + "\".");
    }
    String rule = "Each point needs a schedule, and a larger capacity than the one before.";
    requireAscending(capacities, rule);
    if (capacities.size() != points.size()
        || points.stream().anyMatch(point -> point.schedule().isEmpty())) {
      throw new IllegalArgumentException(rule);
    }
    return with(new Page.Curve(varied, List.copyOf(capacities), List.copyOf(points), complete));
  }

  /** Draws the plan that the project's file had under the new one. It need not be valid. */
  public Report withBaseline(Schedule baseline) {
    return with(page.title(), page.explanation(), page.tradeoff(), Optional.of(baseline));
  }

  /** The page, to be saved as UTF-8. */
  public String html() {
    return page.html();
  }

  private static void requireAscending(List<Integer> limits, String rule) {
    int previous = -1;
    for (int limit : limits) {
      if (limit <= previous) {
        throw new IllegalArgumentException(rule);
      }
      previous = limit;
    }
  }

  private Report with(Page.Curve tradeoff) {
    return with(page.title(), page.explanation(), tradeoff, page.baseline());
  }

  private Report with(
      String title, List<String> explanation, Page.Curve tradeoff, Optional<Schedule> baseline) {
    return new Report(
        new Page(
            page.project(),
            page.objective(),
            page.result(),
            title,
            explanation,
            tradeoff,
            baseline));
  }
}
