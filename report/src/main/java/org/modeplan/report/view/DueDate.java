package org.modeplan.report.view;

import java.util.ArrayList;
import java.util.List;
import org.modeplan.report.text.Numbers;

/** A project's finish against its due date. */
record DueDate(String name, int row, String note, String margin, boolean late, List<Shape> shapes) {
  /** Also adds the count of all due dates that are met. */
  static List<DueDate> all(Plan plan, List<Verdict.Figure> figures) {
    List<DueDate> projects = new ArrayList<>();
    long due = plan.jobs.stream().filter(job -> job.activity().due().isPresent()).count();
    if (due > 0) {
      long met = due - plan.jobs.stream().filter(Job::isLate).count();
      figures.add(new Verdict.Figure("Due dates met", Numbers.whole(met), "of " + Numbers.whole(due), projects.isEmpty() ? "" : "projects"));
    }
    return projects;
  }

  static String marginOf(Clock clock, int late) {
    return late == 0 ? "on time" : clock.length(Math.abs(late)) + (late > 0 ? " late" : " early");
  }
}
