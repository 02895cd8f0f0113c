package org.modeplan.report.view;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.modeplan.model.Objective;
import org.modeplan.model.Project;
import org.modeplan.model.Schedule;
import org.modeplan.model.Valuation;

/** Everything that the page shows of a schedule. */
record PlanView(
    List<Job> jobs,
    int completion,
    double completionShare,
    Gantt gantt,
    Usage usage,
    Optional<Ledger> ledger) {
  /** A date is charted if it stretches the plan by no more than this; further ones squash it. */
  private static final double MOST_STRETCH = 1.6;

  static PlanView of(Project project, Objective objective, Schedule schedule) {
    Valuation valuation = Valuation.of(project, objective);
    List<Job> jobs = Job.inOrder(project, schedule, valuation);
    int completion = schedule.completion();
    Axis time = timeAxis(project, jobs.get(0).start(), completion);
    double bonus = project.bonusAt(completion);
    boolean movesMoney = bonus != 0 || jobs.stream().anyMatch(job -> !job.mode().cash().isZero());
    return new PlanView(
        jobs,
        completion,
        valuation.completionValue(completion),
        Gantt.of(project, jobs, completion, time),
        Usage.of(project, jobs, time),
        movesMoney
            ? Optional.of(new Ledger(jobs, completion, bonus, CashCharts.MOST_COLUMNS))
            : Optional.empty());
  }

  private static Axis timeAxis(Project project, int firstStart, int completion) {
    int first = firstStart > completion / 2 ? firstStart : 0;
    double reach = first + MOST_STRETCH * (completion - first) + 5;
    int last =
        IntStream.concat(
                project.deadline().stream(),
                project.activities().stream().flatMapToInt(activity -> activity.due().stream()))
            .filter(date -> date <= reach)
            .reduce(Math.max(completion, first + 1), Math::max);
    return Axis.ofTime(first, last);
  }

  List<Chart> cashCharts() {
    return ledger.map(cash -> CashCharts.of(cash, gantt.time())).orElse(List.of());
  }

  boolean hasShares() {
    return jobs.stream().anyMatch(job -> job.share() != 0);
  }

  double total() {
    return completionShare + jobs.stream().mapToDouble(Job::share).sum();
  }
}
