package org.modeplan.app;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.modeplan.formats.OpenedProject;
import org.modeplan.model.Limit;
import org.modeplan.model.Note;
import org.modeplan.model.Objective;
import org.modeplan.model.Project;
import org.modeplan.search.Solver;

/** A limit as it was typed, such as {@code cost <= 400}, before its objective is looked up. */
record StatedLimit(String text, String objective, boolean isUpper, double bound) {
  private static final String OPTION = "limit";

  private static final Pattern FORM =
      Pattern.compile("(.*\\S)\\s*(<=|>=)\\s*([+-]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][+-]?\\d+)?)");

  static StatedLimit parse(String text) {
    Matcher parts = FORM.matcher(text.strip());
    if (!parts.matches()) {
      throw Failure.invalid(
          OPTION, text, "Give an objective, <= or >=, and a plain number, as in \"cost <= 400\".");
    }
    return new StatedLimit(
        text, parts.group(1), parts.group(2).equals("<="), Double.parseDouble(parts.group(3)));
  }

  /** The project under some limits, whose objectives a solver knows. */
  static OpenedProject apply(
      List<StatedLimit> all, String file, OpenedProject opened, Solver solver) {
    Project project = opened.project();
    List<Limit> limits = new ArrayList<>(project.limits());
    for (StatedLimit stated : all) {
      Limit limit = stated.resolve(project, solver);
      Optional<Note> need = limit.objective().need(project);
      if (need.isPresent()) {
        throw Failure.badInput(file, ": the limit ", limit, " cannot be kept. ", need.get());
      }
      limits.add(limit);
    }
    return Amendments.changed(opened, project.toBuilder().limits(limits).build(), opened.notes());
  }

  private Limit resolve(Project project, Solver solver) {
    try {
      Objective limited = solver.withObjective(objective).objectiveFor(project);
      return isUpper ? Limit.atMost(limited, bound) : Limit.atLeast(limited, bound);
    } catch (IllegalArgumentException fault) {
      throw Failure.invalid(OPTION, text, String.valueOf(fault.getMessage()));
    }
  }
}
