package org.modeplan.report;

import gg.jte.html.OwaspHtmlTemplateOutput;
import gg.jte.output.StringOutput;
import java.util.List;
import org.modeplan.model.Objective;
import org.modeplan.model.Project;
import org.modeplan.report.view.JtepageGenerated;
import org.modeplan.search.Result;

/**
 * A result as one HTML page that needs no network. Immutable.
 *
 * <pre>{@code
 * String page = Report.of(project, solver.objectiveFor(project), result).html();
 * }</pre>
 */
public final class Report {
  private final Project project;
  private final Objective objective;
  private final Result result;
  private final String title;
  private final List<String> explanation;
  private final List<Result> tradeoff;
  private final boolean tradeoffComplete;

  private Report(
      Project project,
      Objective objective,
      Result result,
      String title,
      List<String> explanation,
      List<Result> tradeoff,
      boolean tradeoffComplete) {
    this.project = project;
    this.objective = objective;
    this.result = result;
    this.title = title;
    this.explanation = List.copyOf(explanation);
    this.tradeoff = List.copyOf(tradeoff);
    this.tradeoffComplete = tradeoffComplete;
  }

  /** The report on solving a project for an objective, whatever the result's status. */
  public static Report of(Project project, Objective objective, Result result) {
    return new Report(
        project,
        objective,
        result,
        project.name().orElse("Project plan"),
        result.message().stream().toList(),
        List.of(),
        true);
  }

  /** Replaces the heading, which is otherwise the project's name. */
  public Report withTitle(String title) {
    return new Report(project, objective, result, title, explanation, tradeoff, tradeoffComplete);
  }

  /** Replaces the result's message, as with the causes and cures of an infeasible project. */
  public Report withExplanation(List<String> sentences) {
    return new Report(project, objective, result, title, sentences, tradeoff, tradeoffComplete);
  }

  /**
   * Adds a chart of value against completion.
   *
   * @param points results with schedules, earliest first
   * @param complete whether it is proved that no point is missing
   */
  public Report withTradeoff(List<Result> points, boolean complete) {
    return new Report(project, objective, result, title, explanation, points, complete);
  }

  /** The page, to be saved as UTF-8. */
  public String html() {
    StringOutput output = new StringOutput();
    JtepageGenerated.render(new OwaspHtmlTemplateOutput(output), null, title, result.toString());
    return output.toString();
  }
}
