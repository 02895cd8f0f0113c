package org.modeplan.report.view;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.modeplan.model.Project;
import org.modeplan.model.Schedule;
import org.modeplan.model.Valuation;

/** Everything that the page shows of a schedule. */
record PlanView(
    Clock clock,
    List<Job> jobs,
    Schedule schedule,
    double completionShare,
    Gantt gantt,
    Usage usage,
    Optional<Ledger> ledger) {
  /** A date is charted if it stretches the plan by no more than this; further ones squash it. */
  private static final double MOST_STRETCH = 1.6;

  static PlanView of(Page page, Schedule schedule) {
    Project project = page.project();
    Clock clock = new Clock(project);
    Valuation valuation = Valuation.of(project, page.objective());
    List<Job> jobs = Job.inOrder(project, clock, schedule, page.result().floats(), valuation);
    int completion = schedule.completion();
    int firstStart = project.overhead() > 0 ? 0 : jobs.get(0).start();
    // A last milestone may be shown in the period that follows.
    boolean reachesOn = clock.end(schedule) > clock.end(completion);
    Axis time = timeAxis(page, clock, firstStart, completion + (reachesOn ? 1 : 0));
    Ledger ledger = new Ledger(project, jobs, completion, CashCharts.MOST_COLUMNS);
    return new PlanView(
        clock,
        jobs,
        schedule,
        valuation.completionValue(completion),
        new Gantt(project, jobs, schedule, page.baseline(), time),
        Usage.of(project, jobs, time),
        Optional.of(ledger).filter(Ledger::movesMoney));
  }

  private static Axis timeAxis(Page page, Clock clock, int firstStart, int completion) {
    Project project = page.project();
    int first = firstStart > completion / 2 && page.baseline().isEmpty() ? firstStart : 0;
    double reach = first + MOST_STRETCH * (completion - first) + 5;
    int last =
        IntStream.concat(
                project.deadline().stream(),
                project.activities().stream().flatMapToInt(activity -> activity.due().stream()))
            .filter(date -> date <= reach)
            .reduce(Math.max(completion, first + 1), Math::max);
    return clock.axis(first, Math.max(last, page.baseline().map(Schedule::completion).orElse(0)));
  }

  List<Chart> cashCharts() {
    return ledger.map(cash -> CashCharts.of(cash, clock, gantt.time)).orElse(List.of());
  }

  boolean has(Predicate<Job> feature) {
    return jobs.stream().anyMatch(feature);
  }

  double total() {
    return completionShare + jobs.stream().mapToDouble(Job::share).sum();
  }
}
