package org.modeplan.search.baseline;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.modeplan.model.Project;
import org.modeplan.model.Schedule;
import org.modeplan.model.baseline.Baselines;
import org.modeplan.search.Result;

/** What a schedule changes in its project's baseline, and why. Immutable. */
public final class Changes {
  private final Schedule baseline;
  private final List<Change> all;
  private final Map<String, Change> byActivity = new HashMap<>();
  private final List<Slip> slips;
  private final String delaysFinish;
  private final Optional<CashChange> cash;

  private Changes(Project project, Schedule schedule) {
    baseline = Baselines.asPlanned(project);
    Blame blame = new Blame(project, schedule, baseline);
    all = List.copyOf(blame.changes());
    all.forEach(change -> byActivity.put(change.activity(), change));
    slips = List.copyOf(blame.slips());
    delaysFinish = schedule.lastFinish() > baseline.lastFinish() ? blame.ofLastFinish() : "";
    cash =
        project.hasMoney()
            ? Optional.of(CashChange.between(baseline, schedule, project))
            : Optional.empty();
  }

  /** For a valid schedule. Empty if no activity has a baseline. */
  public static Optional<Changes> of(Project project, Schedule schedule) {
    return Baselines.anyIn(project)
        ? Optional.of(new Changes(project.staffedAs(schedule), schedule))
        : Optional.empty();
  }

  public static Optional<Changes> of(Project project, Result result) {
    return result.schedule().flatMap(schedule -> of(project, schedule));
  }

  /** With another plan in place of the project's baseline. */
  public static Optional<Changes> against(Schedule baseline, Project project, Result result) {
    return of(Baselines.adopt(project, baseline), result);
  }

  /** The activities that have a baseline, with the finishes that were planned then. */
  public Schedule baseline() {
    return baseline;
  }

  /** One for each activity that has a baseline, in the schedule's order. */
  public List<Change> all() {
    return all;
  }

  public Optional<Change> find(String activity) {
    return Optional.ofNullable(byActivity.get(activity));
  }

  /** The value of the objective {@code moved}. */
  public int moved() {
    return (int) all.stream().filter(Change::isMoved).count();
  }

  /** The root causes. Those that push the most activities come first. */
  public List<Slip> slips() {
    return slips;
  }

  /** Whether the work ends later than planned, and the chain of causes leads to this slip. */
  public boolean delaysFinish(Slip slip) {
    return slip.activity().equals(delaysFinish);
  }

  /** Present if the project has money. */
  public Optional<CashChange> cash() {
    return cash;
  }
}
