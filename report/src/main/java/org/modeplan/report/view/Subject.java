package org.modeplan.report.view;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.modeplan.model.Objective;
import org.modeplan.model.Project;
import org.modeplan.model.Schedule;
import org.modeplan.report.Odds;
import org.modeplan.search.Result;

/** What a report is made from. Only a fresh copy is ever changed. */
public final class Subject {
  /** The times from one up to another. */
  public record Window(int from, int to) {
    /** Whether any of this work lies within; a milestone may lie on either edge. */
    boolean meets(int start, int finish) {
      return start == finish ? start >= from && start <= to : start < to && finish > from;
    }
  }

  public final Project project;
  final Objective objective;
  final Result result;
  public String title;
  public List<String> explanation;

  public @Nullable Curve curve;
  public @Nullable Schedule baseline;
  public @Nullable Window window;
  public @Nullable Odds odds;

  public Subject(Project project, Objective objective, Result result) {
    this.project = project;
    this.objective = objective;
    this.result = result;
    title = project.name().filter(name -> !name.isBlank()).orElse("Project plan");
    explanation = result.message().stream().toList();
  }

  public Subject copy() {
    Subject copy = new Subject(project, objective, result);
    copy.title = title;
    copy.explanation = explanation;

    copy.curve = curve;
    copy.baseline = baseline;
    copy.window = window;
    copy.odds = odds;
    return copy;
  }
}
