package org.modeplan.cli.terminal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.modeplan.app.Answer;
import org.modeplan.model.Schedule;
import org.modeplan.report.text.Text;
import org.modeplan.report.text.Units;
import org.modeplan.search.Result;

/** The best few plans for people: each one's value, and how it differs from the first. */
final class PlansText {
  private static final int MOST_NAMED = 3;

  private PlansText() {}

  /** Nothing unless plans were asked for. */
  static String of(Answer answer) {
    List<Result.Alternative> plans = answer.result().plans();
    if (plans.isEmpty()) {
      return "";
    }
    Units units = new Units(answer.job().project());
    Map<String, Schedule.Entry> first = new HashMap<>();
    plans.get(0).schedule().entries().forEach(entry -> first.put(entry.activity(), entry));
    TextTable table = new TextTable(">><<").row("Plan", "Value", "Finish", "Unlike the first");
    for (int rank = 0; rank < plans.size(); rank++) {
      Result.Alternative plan = plans.get(rank);
      table.row(
          Integer.toString(rank + 1),
          units.value(answer.job().objective(), plan.value()),
          units.differFromPeriods()
              ? units.completion(plan.schedule())
              : Integer.toString(plan.schedule().completion()),
          differences(units, first, plan.schedule()));
    }
    return "\n" + table;
  }

  private static String differences(
      Units units, Map<String, Schedule.Entry> first, Schedule other) {
    List<String> changes = new ArrayList<>();
    for (Schedule.Entry entry : other.entries()) {
      Schedule.Entry old = first.getOrDefault(entry.activity(), entry);
      if (!entry.equals(old)) {
        String mode = entry.mode().equals(old.mode()) ? "" : " as " + entry.mode();
        changes.add(Text.oneLine(entry.activity() + mode) + " at " + units.start(entry));
      }
    }
    int more = changes.size() - MOST_NAMED;
    return String.join(", ", changes.subList(0, Math.min(MOST_NAMED, changes.size())))
        + (more > 0 ? " and " + more + " more" : "");
  }
}
