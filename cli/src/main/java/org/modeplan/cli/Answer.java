package org.modeplan.cli;

import java.util.List;
import java.util.Optional;
import org.modeplan.model.Objective;
import org.modeplan.model.Project;
import org.modeplan.report.Report;
import org.modeplan.search.Result;

/** A result with what it is a result of, and the sentences that explain it. */
record Answer(
    String file, Project project, Objective objective, Result result, List<String> explanation) {
  Optional<String> message() {
    return explanation.isEmpty() ? Optional.empty() : Optional.of(String.join(" ", explanation));
  }

  Report report() {
    String title = project.name().orElse(String.valueOf(Disk.path(file).getFileName()));
    return Report.of(project, objective, result).withTitle(title).withExplanation(explanation);
  }
}
