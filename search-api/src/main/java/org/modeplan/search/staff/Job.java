package org.modeplan.search.staff;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.modeplan.model.Activity;
import org.modeplan.model.Mode;
import org.modeplan.model.Stretch;
import org.modeplan.model.WorkingTime;

/** An activity in a mode and at a time, with so many people from each pool. */
final class Job {
  /** Hears of periods in a row that are worked, and of what the mode itself holds in them. */
  interface Spells {
    void accept(int from, int to, Map<String, Integer> use);
  }

  final Demand demand;
  final int start;
  final int finish;
  final int[] team;
  final WorkingTime time;

  Job(Demand demand, int start, int finish, int[] team) {
    this.demand = demand;
    this.start = start;
    this.finish = finish;
    this.team = team;
    time = demand.timeWith(team);
  }

  /** By start, and after its predecessors where they start together. */
  static List<Job> byStart(Crew crew, List<Job> jobs) {
    List<Job> sorted = new ArrayList<>();
    for (Activity activity : crew.project.precedenceOrder()) {
      sorted.add(jobs.get(crew.positionOf(activity.id())));
    }
    sorted.sort(Comparator.comparingInt(job -> job.start));
    return sorted;
  }

  static int lastFinish(List<Job> jobs) {
    int last = 0;
    for (Job job : jobs) {
      last = Math.max(last, job.finish);
    }
    return last;
  }

  Job with(int[] otherTeam) {
    return new Job(demand, start, finish, otherTeam);
  }

  /** Goes through its work from {@code now} on. */
  void forEachSpell(int now, Spells spells) {
    Mode shape = demand.activity.retainsLogic() ? demand.waiting(start, finish) : demand.mode;
    for (Stretch stretch : shape.stretches()) {
      int end = time.finish(start, stretch.offset() + stretch.length());
      int begin = time.period(time.workedBefore(start) + stretch.offset());
      for (int from = time.nextWorked(Math.max(now, begin)); from < end; ) {
        int to = time.isContinuous() ? end : time.nextPause(from, end);
        spells.accept(from, to, stretch.use());
        from = time.nextWorked(to);
      }
    }
  }
}
