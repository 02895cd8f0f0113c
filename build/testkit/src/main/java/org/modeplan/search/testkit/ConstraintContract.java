package org.modeplan.search.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.modeplan.model.Activity;
import org.modeplan.model.Constraint;
import org.modeplan.model.Objective;
import org.modeplan.model.Project;
import org.modeplan.model.Schedule;
import org.modeplan.model.ScheduleChecker;
import org.modeplan.model.Valuation;

/**
 * The tests that every constraint passes. Extend it in a JUnit test:
 *
 * <pre>{@code
 * class MyConstraintTest extends ConstraintContract {
 *   protected Constraint constraint() {
 *     return new MyConstraint();
 *   }
 * }
 * }</pre>
 */
public abstract class ConstraintContract extends PluginContract {
  protected ConstraintContract() {}

  protected abstract Constraint constraint();

  @Test
  public void describesItself() {
    Constraint constraint = constraint();
    requireDescribed(constraint, constraint.name(), constraint.description());
  }

  @Test
  public void answersDependOnTheArgumentsAlone() {
    Constraint constraint = constraint();
    forEachProject(
        constraint::unmetNeed,
        (project, label) ->
            requireRepeatable(Schedules.of(project), it -> keeps(constraint, project, it), label));
  }

  /** It also fails if the constraint never rules a schedule out, since nothing is tested then. */
  @Test
  public void hintsAreTrueAndTheBestAllowedScheduleIsFound() {
    Constraint constraint = constraint();
    AtomicInteger ruledOut = new AtomicInteger();
    forEachProject(
        constraint::unmetNeed,
        (project, label) -> {
          Project imposed = Constraint.impose(project, constraint);
          List<Schedule> all = Schedules.of(project);
          List<Schedule> kept = all.stream().filter(it -> keeps(constraint, project, it)).toList();
          assertEquals(
              kept,
              all.stream().filter(it -> ScheduleChecker.check(imposed, it).isEmpty()).toList(),
              label);
          ruledOut.addAndGet(all.size() - kept.size());
          for (Objective aim :
              List.of(
                  Installed.CATALOG.objective("makespan"),
                  RandomProjects.tableObjective(all.size()))) {
            new KnownCase(label, imposed, aim, Schedules.best(project, aim, kept)).prove(solver());
          }
        });
    assertTrue(ruledOut.get() > 0, "It ruled no schedule out, so override prepare.");
  }

  private static boolean keeps(Constraint constraint, Project project, Schedule schedule) {
    for (Schedule.Entry entry : schedule.entries()) {
      Activity activity = project.activity(entry.activity()).orElseThrow();
      if (activity.started().isEmpty()
          && !constraint.allows(project, activity, project.asRun(schedule, entry), entry.start())) {
        return false;
      }
    }
    return constraint.limits(project).stream()
        .allMatch(limit -> limit.keeps(Valuation.of(project, limit.objective()).value(schedule)));
  }
}
