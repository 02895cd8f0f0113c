package org.modeplan.report.view;

import gg.jte.html.OwaspHtmlTemplateOutput;
import gg.jte.output.StringOutput;
import java.util.List;
import java.util.Optional;
import org.modeplan.model.Objective;
import org.modeplan.model.Project;
import org.modeplan.model.Resource;
import org.modeplan.model.Schedule;
import org.modeplan.report.text.Numbers;
import org.modeplan.report.text.Text;
import org.modeplan.search.Result;

/** What a report is made from. The templates are generated into this package, and escape it all. */
public record Page(
    Project project,
    Objective objective,
    Result result,
    String title,
    List<String> explanation,
    Curve tradeoff,
    Optional<Schedule> baseline) {

  /** A frontier: each point's limit is its capacity of the resource, or else its completion. */
  public record Curve(
      Optional<Resource> resource, List<Integer> limits, List<Result> points, boolean complete) {
    public static final Curve NONE = new Curve(Optional.empty(), List.of(), List.of(), true);
  }

  /** Calls the generated template directly, so it needs no reflection and no opened package. */
  @SuppressWarnings("NullAway") // To jte, a null interceptor means none.
  public String html() {
    Optional<PlanView> plan = result.schedule().map(it -> PlanView.of(this, it));
    StringOutput output = new StringOutput();
    JtepageGenerated.render(
        new OwaspHtmlTemplateOutput(output), null, this, new Verdict(this, plan), plan);
    // The templates escape markup, but would let control characters through.
    return Text.escape(output.toString().replace("\r\n", "\n"), "\n\t");
  }

  String subtitle() {
    return Numbers.count(project.activities().size(), "activity", "activities")
        + ", "
        + Numbers.count(project.resources().size(), "resource", "resources")
        + ". "
        + new Clock(project).explanation();
  }
}
