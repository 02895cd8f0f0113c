package org.modeplan.search.staff;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * A plain project whose schedules are all staffed: each activity has its present team, and some
 * have a few others. Solving it improves a schedule under any objective, and bounds nothing.
 */
final class Neighbourhood {
  /** About so many activities get other teams, and each gets up to so many for a mode. */
  private static final int VARIED = 60;

  private static final int OTHERS = 3;

  private Neighbourhood() {}

  static Relaxation around(Crew crew, List<Job> jobs, SplittableRandom random) {
    List<List<Teams>> choices = new ArrayList<>();
    for (Job job : jobs) {
      Map<List<Object>, Teams> own = new LinkedHashMap<>();
      add(job.demand, job.team, own);
      boolean varies = random.nextInt(jobs.size()) < VARIED;
      for (Demand demand : varies ? crew.demands.get(job.demand.position) : List.<Demand>of()) {
        for (int count = 0; count < OTHERS; count++) {
          int[] kept =
              demand == job.demand ? withOneFewer(job.team, random) : new int[demand.most.length];
          if (refill(demand, kept, random)) {
            add(demand, demand.filling.taken.clone(), own);
          }
        }
      }
      choices.add(new ArrayList<>(own.values()));
    }
    return Relaxation.restrictedTo(crew, choices);
  }

  private static void add(Demand demand, int[] team, Map<List<Object>, Teams> own) {
    if (demand.canFinishWith(team)) {
      own.putIfAbsent(List.of(demand, IntBuffer.wrap(team)), Teams.only(demand, team));
    }
  }

  private static int[] withOneFewer(int[] team, SplittableRandom random) {
    int[] kept = team.clone();
    int[] giving = IntStream.range(0, team.length).filter(at -> team[at] > 0).toArray();
    if (giving.length > 0) {
      kept[giving[random.nextInt(giving.length)]]--;
    }
    return kept;
  }

  /** Completes a team by chance, with a liking for those who cost less. */
  private static boolean refill(Demand demand, int[] kept, SplittableRandom random) {
    double[] price = new double[kept.length];
    Arrays.setAll(price, at -> (1 + Math.abs(demand.pools[at].pay)) * (0.5 + random.nextDouble()));
    demand.fillWith(kept);
    IntStream.range(0, kept.length)
        .boxed()
        .sorted(Comparator.comparingDouble(at -> price[at]))
        .forEach(at -> demand.filling.add(at, demand.most[at] - kept[at]));
    return demand.filling.isFull();
  }
}
