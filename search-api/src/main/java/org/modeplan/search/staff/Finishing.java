package org.modeplan.search.staff;

import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.modeplan.model.Mode;
import org.modeplan.model.Objective;
import org.modeplan.model.Schedule;
import org.modeplan.network.ProjectNetwork;
import org.modeplan.preprocess.pieces.Lowering;
import org.modeplan.search.slack.Tidying;

/** Tidies the best schedule at no loss of value: earlier starts first, and then fairer teams. */
final class Finishing {
  private final Crew crew;
  private final Incumbent best;

  Finishing(Crew crew, Incumbent best) {
    this.crew = crew;
    this.best = best;
  }

  /** Starts work earlier where other people are free for it. */
  void advance(BooleanSupplier isOverdue) {
    Schedule schedule = best.schedule().orElseThrow();
    List<Job> jobs = crew.jobsOf(schedule);
    List<Job> moved =
        new Dispatch(crew).advance(jobs, (old, next) -> costOf(next) <= costOf(old), isOverdue);
    if (!moved.equals(jobs) && !best.offer(new Dealing(crew, moved), 0)) {
      best.offer(new Dealing(crew, moved), schedule.completion());
    }
  }

  private double costOf(Job job) {
    return best.costOf(job.demand.activity, job.demand.staffed(job.team), job.start);
  }

  /** Tidies as for any project, with the teams as they are. */
  void shift(Objective objective, BooleanSupplier isOverdue) {
    Schedule schedule = best.schedule().orElseThrow();
    if (!isOverdue.getAsBoolean() && !Lowering.isNeeded(crew.project)) {
      Tidying.of(
              new ProjectNetwork(crew.project.staffedAs(schedule)), objective, schedule, isOverdue)
          .ifPresent(tidied -> best.offer(withTeamsOf(schedule, tidied)));
    }
  }

  /** Tidying may have chosen a cheaper mode, but only one that needs nobody. */
  private Schedule withTeamsOf(Schedule teams, Schedule times) {
    Schedule.Builder schedule = Schedule.builder().completion(times.completion());
    for (Schedule.Entry entry : times.entries()) {
      String id = entry.activity();
      schedule.add(id, entry.mode(), entry.start(), entry.finish());
      Mode mode = crew.project.activity(id).flatMap(it -> it.mode(entry.mode())).orElseThrow();
      schedule.assign(id, mode.needs().isEmpty() ? Map.of() : teams.assigned(id));
    }
    return schedule.build();
  }

  /** Picks every team anew by {@link Likings}, at the same times. */
  void share(int rounds) {
    Schedule schedule = best.schedule().orElseThrow();
    Timetable table = new Timetable(crew, crew.jobsOf(schedule));
    if (new Negotiation(table).settle(rounds)) {
      best.offer(new Dealing(crew, table.staffedJobs()), schedule.completion());
    }
  }
}
