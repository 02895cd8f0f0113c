package org.modeplan.search.baseline;

import java.util.ArrayList;
import java.util.List;
import org.modeplan.model.Activity;
import org.modeplan.model.Mode;
import org.modeplan.model.Project;
import org.modeplan.model.Schedule;
import org.modeplan.model.WorkingTime;
import org.modeplan.model.cash.CashCurve;

/**
 * The money of the baseline and of the new schedule, both at today's prices: receipts less
 * payments, the overdraft needed, and the present value.
 */
public record CashChange(
    double netBefore,
    double netAfter,
    double overdraftBefore,
    double overdraftAfter,
    double valueBefore,
    double valueAfter) {

  static CashChange between(Schedule baseline, Schedule schedule, Project project) {
    Project planned = asPlanned(baseline, project);
    Schedule.Builder then = Schedule.builder();
    for (Schedule.Entry entry : baseline.entries()) {
      Mode mode = planned.activity(entry.activity()).orElseThrow().modes().get(0);
      then.add(entry.activity(), mode.id(), entry.start(), mode.finish(entry.start()));
    }
    // A baseline does not say how long its hand-over waited.
    if (then.build().lastFinish() == schedule.lastFinish()) {
      then.completion(schedule.completion());
    }
    CashCurve before = CashCurve.of(planned, then.build());
    CashCurve after = CashCurve.of(project, schedule);
    return new CashChange(
        net(before),
        net(after),
        before.overdraftNeeded(),
        after.overdraftNeeded(),
        presentValue(before, project),
        presentValue(after, project));
  }

  /** The baseline's activities, each lasting as long as it did there. Only money is asked of it. */
  private static Project asPlanned(Schedule baseline, Project project) {
    List<Activity> activities = new ArrayList<>();
    for (Schedule.Entry entry : baseline.entries()) {
      Activity activity = project.activity(entry.activity()).orElseThrow();
      Mode mode = activity.mode(entry.mode()).orElseThrow();
      WorkingTime time = mode.workingTime();
      int span = time.workedBefore(entry.finish()) - time.workedBefore(entry.start());
      Mode planned = mode.lasting(Math.max(0, mode.duration() + span - mode.span()));
      activities.add(
          activity.toBuilder().notStarted().links(List.of()).modes(List.of(planned)).build());
    }
    return project.toBuilder().activities(activities).build();
  }

  private static double net(CashCurve curve) {
    return curve.rows().stream().mapToDouble(row -> row.in() - row.out()).sum();
  }

  private static double presentValue(CashCurve curve, Project project) {
    return curve.rows().stream()
        .mapToDouble(row -> (row.in() - row.out()) * project.discount().factor(row.time()))
        .sum();
  }
}
