package org.modeplan.report;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.modeplan.model.Objective;
import org.modeplan.model.Project;
import org.modeplan.model.Resource;
import org.modeplan.model.Schedule;
import org.modeplan.model.ScheduleChecker;
import org.modeplan.report.page.Json;
import org.modeplan.report.page.SavedPage;
import org.modeplan.report.view.Curve;
import org.modeplan.report.view.Subject;
import org.modeplan.report.view.View;
import org.modeplan.search.Result;

/**
 * A result as one HTML page that needs no network. Immutable.
 *
 * <pre>{@code
 * String page = Report.of(project, solver.objectiveFor(project), result).html();
 * }</pre>
 */
public final class Report {
  private final Subject subject;

  private Report(Subject subject) {
    this.subject = subject;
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
    return new Report(new Subject(project, objective, result));
  }

  /** Replaces the heading, which is otherwise the project's name. */
  public Report withTitle(String title) {
    return with(copy -> copy.title = title);
  }

  /** Replaces the result's message, as with the causes and cures of an infeasible project. */
  public Report withExplanation(List<String> sentences) {
    return with(copy -> copy.explanation = List.copyOf(sentences));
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
    return withCurve(Curve.Over.TIME, null, completions, points, complete);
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
    Optional<Resource> varied = subject.project.resource(resource);
    if (varied.isEmpty()) {
      throw new IllegalArgumentException("The project has no resource \"" + resource + "\".");
    }
    requirePoints(capacities, points, "capacity");
    return withCurve(Curve.Over.CAPACITY, varied.get(), capacities, points, complete);
  }

  /**
   * Adds a chart of value against the overdraft allowed, in place of one against completion.
   *
   * @param limits each point's overdraft, ascending
   * @param points results with schedules
   * @param complete whether every point is proved
   */
  public Report withOverdraftTradeoff(List<Double> limits, List<Result> points, boolean complete) {
    requirePoints(limits, points, "overdraft");
    return withCurve(Curve.Over.OVERDRAFT, null, limits, points, complete);
  }

  /**
   * Compares with this plan, in place of the activities' own baselines. It need not be valid: the
   * page says which rules it breaks.
   */
  public Report withBaseline(Schedule baseline) {
    return with(copy -> copy.baseline = baseline);
  }

  /** Shows only the work from one time up to another. The figures stay the whole plan's. */
  public Report withWindow(int from, int to) {
    if (from < 0 || to < from) {
      throw new IllegalArgumentException("A window cannot be from " + from + " to " + to + ".");
    }
    return with(copy -> copy.window = new Subject.Window(from, to));
  }

  /** Adds the chance of each completion, the tasks that drive it, and each one's criticality. */
  public Report withRisk(Odds odds) {
    return with(copy -> copy.odds = odds);
  }

  /** The page, to be saved as UTF-8. */
  public String html() {
    View view = View.of(subject);
    return SavedPage.html(view.title(), view.inBrief(), Json.of(view));
  }

  /** What the page's scripts draw. Its fields are theirs, and may change with any release. */
  public String json() {
    return Json.of(View.of(subject));
  }

  private static void requirePoints(
      List<? extends Number> limits, List<Result> points, String limit) {
    String rule = "Each point needs a schedule, and a larger " + limit + " than the one before.";
    requireAscending(limits, rule);
    if (limits.size() != points.size()
        || points.stream().anyMatch(point -> point.schedule().isEmpty())) {
      throw new IllegalArgumentException(rule);
    }
  }

  private static void requireAscending(List<? extends Number> limits, String rule) {
    double previous = -1;
    for (Number limit : limits) {
      if (limit.doubleValue() <= previous) {
        throw new IllegalArgumentException(rule);
      }
      previous = limit.doubleValue();
    }
  }

  private Report withCurve(
      Curve.Over over,
      @Nullable Resource resource,
      List<? extends Number> limits,
      List<Result> points,
      boolean complete) {
    List<Double> sizes = limits.stream().map(Number::doubleValue).toList();
    Curve curve = new Curve(over, resource, sizes, List.copyOf(points), complete);
    return with(copy -> copy.curve = points.isEmpty() ? null : curve);
  }

  private Report with(Consumer<Subject> change) {
    Subject copy = subject.copy();
    change.accept(copy);
    return new Report(copy);
  }
}
