package org.modeplan.search.staff;

import java.util.BitSet;
import java.util.List;
import org.modeplan.model.Activity;
import org.modeplan.model.Project;
import org.modeplan.model.WorkingTime;

/** A completion that no schedule beats, whoever is picked: days off only make work longer. */
final class WorkBound {
  private WorkBound() {}

  static int of(Crew crew) {
    int bound = longestChain(crew);
    for (BitSet pools : crew.bottlenecks()) {
      bound = Math.max(bound, byWork(crew, pools));
    }
    return bound;
  }

  private static int longestChain(Crew crew) {
    int[] finishes = new int[crew.demands.size()];
    int last = 0;
    for (Activity activity : crew.project.precedenceOrder()) {
      int start = Math.max(crew.project.now(), activity.release());
      for (String id : activity.predecessors()) {
        start = Math.max(start, finishes[crew.positionOf(id)]);
      }
      start = activity.started().isPresent() ? activity.started().get().at() : start;
      int position = crew.positionOf(activity.id());
      finishes[position] = WorkingTime.NEVER;
      for (Demand demand : crew.demands.get(position)) {
        finishes[position] = Math.min(finishes[position], demand.mode.finish(start));
      }
      last = Math.max(last, finishes[position]);
    }
    return last;
  }

  /** The work that only these pools can do, over all their people. */
  private static int byWork(Crew crew, BitSet pools) {
    BitSet theirs = crew.skillsOnlyOf(pools);
    double work = 0;
    for (List<Demand> demands : crew.demands) {
      double least = Double.MAX_VALUE;
      for (Demand demand : demands) {
        double people = 0;
        for (int skill = 0; skill < demand.needs.length; skill++) {
          people += theirs.get(demand.skillNumbers[skill]) ? demand.needs[skill] : 0;
        }
        least = Math.min(least, people * demand.mode.duration());
      }
      work += least;
    }
    // Rounded down a little, since a long sum of doubles is not exact.
    double periods = Math.ceil(work / Math.max(1, crew.peopleIn(pools)) * (1 - 1e-9));
    return work == 0 ? 0 : (int) Math.min(Project.MAX_TIME, crew.project.now() + periods);
  }
}
