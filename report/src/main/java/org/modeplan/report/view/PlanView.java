package org.modeplan.report.view;

import java.util.List;
import org.modeplan.model.Resource;

/**
 * Everything that the page shows of a schedule.
 *
 * @param columns the labels of the rows' facts, in order
 * @param resources the names that the rows' {@code uses} refer to
 */
record PlanView(
    Backdrop backdrop,
    List<Row> rows,
    List<String> columns,
    String tableNote,
    List<String> resources,
    List<DueDate> dueDates,
    Usage usage,
    List<Chart> cash) {

  /** Also adds the figures on money and due dates. */
  static PlanView of(Plan plan, Moves moves, List<Verdict.Figure> figures) {
    Facts facts = new Facts(plan, moves);
    List<Row> rows = plan.outline.stream().map(new Rows(plan, moves, facts)::of).toList();
    Backdrop backdrop = Backdrop.of(plan, moves.baseline);
    return new PlanView(
        backdrop,
        rows,
        facts.labels(),
        "The float is how far an activity could slip without delaying the completion or passing a due date, if all keep their order on each resource. "
            + facts.sum(),
        plan.project.resources().stream().map(Resource::id).toList(),
        DueDate.all(plan, figures),
        Usage.of(plan, backdrop.axis()),
        new CashCharts(plan).all(backdrop.axis(), figures));
  }
}
