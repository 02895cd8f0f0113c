package org.modeplan.report.view;

import gg.jte.html.OwaspHtmlTemplateOutput;
import gg.jte.output.StringOutput;
import java.util.List;
import java.util.Optional;
import org.modeplan.model.Objective;
import org.modeplan.model.Project;
import org.modeplan.model.Schedule;
import org.modeplan.search.Result;

/** What a report is made from. The templates are generated into this package, and escape it all. */
public record Page(
    Project project,
    Objective objective,
    Result result,
    String title,
    List<String> explanation,
    List<Result> tradeoff,
    boolean tradeoffComplete) {

  /** Calls the generated template directly, so it needs no reflection and no opened package. */
  @SuppressWarnings("NullAway") // To jte, a null interceptor means none.
  public String html() {
    Optional<PlanView> plan = result.schedule().map(it -> PlanView.of(project, objective, it));
    StringOutput output = new StringOutput();
    JtepageGenerated.render(
        new OwaspHtmlTemplateOutput(output),
        null,
        this,
        Verdict.of(project, objective, result, plan),
        plan);
    return output.toString();
  }

  TradeoffView tradeoffView() {
    int chosen = result.schedule().map(Schedule::completion).orElse(-1);
    return TradeoffView.of(tradeoff, tradeoffComplete, Verdict.valueName(objective), chosen);
  }

  String subtitle() {
    return Numbers.count(project.activities().size(), "activity", "activities")
        + ", "
        + Numbers.count(project.resources().size(), "resource", "resources")
        + ". Times are whole periods from 0.";
  }
}
