package org.modeplan.report.view;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.modeplan.model.Project;
import org.modeplan.report.text.Numbers;
import org.modeplan.search.Result;

/** All that a report shows. What it has nothing to say about is null. */
public record View(
    String title,
    String subtitle,
    Verdict.Summary summary,
    List<String> explanation,
    List<Verdict.Figure> figures,
    List<String> notes,
    Moves.@Nullable Section changes,
    TradeoffView.@Nullable Section tradeoff,
    @Nullable RiskView risk,
    @Nullable PlanView plan,
    String footer) {

  public static View of(Subject subject) {
    Project project = subject.project;
    Result result = subject.result;
    Names names = new Names(project);
    Verdict verdict = new Verdict(project, result);
    List<Verdict.Figure> figures = new ArrayList<>(verdict.figures);
    Moves.Section changes = null;
    RiskView risk = null;
    PlanView planView = null;
    if (result.schedule().isPresent()) {
      Plan plan = new Plan(subject, result.schedule().get(), names);
      Moves compared = new Moves(plan);
      changes = compared.section(figures);
      risk = subject.odds == null ? null : RiskView.of(plan, subject.odds, figures);
      planView = PlanView.of(plan, compared, figures);
    }
    return new View(
        subject.title,
        Numbers.count(project.activities().size(), "activity", "activities")
            + ", "
            + Numbers.count(project.resources().size(), "resource", "resources")
            + ". "
            + new Clock(project).explanation(),
        verdict.summary,
        names.in(subject.explanation),
        figures,
        result.notes(),
        changes,
        subject.curve == null ? null : new TradeoffView(subject, subject.curve, names).section(),
        risk,
        planView,
        "Made by modeplan: objective "
            + result.objective()
            + ", strategy "
            + result.strategy()
            + ".");
  }

  /** The verdict and the figures, a line each. */
  public String inBrief() {
    List<String> lines = new ArrayList<>(List.of(summary.headline() + ". " + summary.detail()));
    lines.addAll(explanation);
    figures.forEach(figure -> lines.add(figure.name() + ": " + figure.value()));
    return String.join("\n", lines);
  }
}
