package org.modeplan.search;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.LongSupplier;
import org.modeplan.model.NonAdditive;
import org.modeplan.model.Objective;
import org.modeplan.model.Project;
import org.modeplan.model.Schedule;
import org.modeplan.model.ScheduleChecker;
import org.modeplan.model.Slack;
import org.modeplan.preprocess.pieces.Lowering;
import org.modeplan.search.aim.Lexicographic;

/** Solves and floats for a project with splits, part uses or retained logic, by its lowering. */
final class InPieces {
  private InPieces() {}

  /** One plain solve. Other projects go straight to it. */
  static Result solve(
      Project project,
      Objective objective,
      SearchStrategy strategy,
      Solver.Settings settings,
      LongSupplier clock) {
    if (project.hasNeeds()) {
      return new InTeams(project, objective, strategy, settings, clock).run();
    }
    if (!Lowering.isNeeded(project)) {
      return new Solve(project, objective, strategy, settings, clock).run();
    }
    Lowering lowering = Lowering.of(project);
    Schedule start = settings.start();
    Solver.Settings own = settings.withStart(start == null ? null : lowering.lower(start));
    SearchListener listener = settings.listener();
    if (listener != null) {
      own = own.withListener(progress -> listener.onProgress(progress.restated(lowering::raise)));
    }
    Result plain =
        new Solve(lowering.project(), lowering.objective(objective), strategy, own, clock).run();
    Schedule schedule = plain.schedule().map(lowering::raise).orElse(null);
    List<String> violations =
        schedule == null ? List.of() : ScheduleChecker.violations(project, schedule);
    if (!violations.isEmpty()) {
      throw new IllegalStateException(
          "The pieces of a schedule do not fit together: " + Solve.summary(violations));
    }
    return plain.restated(project, objective, schedule);
  }

  /** An activity is held by what holds any of its pieces. */
  static List<Slack> floats(Project project, Objective objective, Schedule schedule) {
    Lowering lowering = Lowering.of(project);
    List<Objective> steps = new ArrayList<>(Lexicographic.stepsOf(objective));
    steps.replaceAll(step -> step instanceof NonAdditive ? step : lowering.objective(step));
    Objective aim = steps.size() == 1 ? steps.get(0) : new Lexicographic(steps);
    Schedule plain = lowering.lower(schedule);
    Map<String, Slack> tied = byId(Floats.ofValid(lowering.project(), aim, plain));
    Map<String, Slack> alone = byId(Floats.ofValid(lowering.untied(), aim, plain));
    List<Slack> all = new ArrayList<>();
    for (Schedule.Entry entry : schedule.entries()) {
      Slack own = Objects.requireNonNull(tied.get(entry.activity()));
      Slack held = Objects.requireNonNull(alone.get(entry.activity()));
      for (String piece : lowering.piecesOf(entry.activity())) {
        Slack other = Objects.requireNonNull(alone.get(piece));
        boolean isFree = held.hold() == Slack.Hold.NOTHING || held.hold() == Slack.Hold.VALUE;
        held = isFree && other.hold() == Slack.Hold.RESOURCE ? other : held;
      }
      all.add(new Slack(own.activity(), own.periods(), own.critical(), held.hold(), held.heldBy()));
    }
    return List.copyOf(all);
  }

  private static Map<String, Slack> byId(List<Slack> floats) {
    Map<String, Slack> byId = new HashMap<>();
    floats.forEach(slack -> byId.put(slack.activity(), slack));
    return byId;
  }
}
