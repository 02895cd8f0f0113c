package org.modeplan.report.view;

import java.util.ArrayList;
import java.util.List;
import org.modeplan.model.roster.ProjectFinish;
import org.modeplan.report.text.Numbers;

/** A project's finish against its due date. */
record DueDate(String name, int row, String note, String margin, boolean late, List<Shape> shapes) {
  /** Also adds the count of all due dates that are met. */
  static List<DueDate> all(Plan plan, List<Verdict.Figure> figures) {
    List<DueDate> projects =
        ProjectFinish.all(plan.project, plan.schedule).stream().map(end -> of(plan, end)).toList();
    long due = plan.jobs.stream().filter(job -> job.activity().due().isPresent()).count();
    if (due > 0) {
      long met = due - plan.jobs.stream().filter(Job::isLate).count();
      figures.add(
          new Verdict.Figure(
              "Due dates met",
              Numbers.whole(met),
              "of " + Numbers.whole(due),
              projects.isEmpty() ? "" : "projects"));
    }
    return projects;
  }

  private static DueDate of(Plan plan, ProjectFinish end) {
    Clock clock = plan.clock;
    int start =
        plan.jobs.stream()
            .filter(job -> job.activity().group().indexOf(end.name()) == 0)
            .mapToInt(Job::start)
            .min()
            .orElseThrow();
    List<Shape> shapes =
        new ArrayList<>(List.of(new Shape("bar", clock.begin(start), clock.end(end.finish()))));
    end.due()
        .ifPresent(
            due -> {
              if (end.late() > 0) {
                shapes.add(
                    new Shape(
                        "bar critical", clock.end(Math.max(start, due)), clock.end(end.finish())));
              }
              shapes.add(new Shape("due", clock.end(due), clock.end(due)));
            });
    return new DueDate(
        end.name(),
        plan.row(end.milestone()),
        "Finishes "
            + clock.at(end.finish())
            + end.dueAsGiven().map(due -> ", due " + clock.given(due)).orElse(""),
        end.due().isEmpty() ? "" : marginOf(plan, end.due().getAsInt(), end.finish()),
        end.late() > 0,
        shapes);
  }

  static String marginOf(Plan plan, int due, int finish) {
    double late = plan.project.span(finish) - plan.project.span(due);
    return finish == due
        ? "on time"
        : plan.clock.inUnits(Math.abs(late)) + (finish > due ? " late" : " early");
  }
}
