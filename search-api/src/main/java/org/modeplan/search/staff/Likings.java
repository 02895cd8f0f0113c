package org.modeplan.search.staff;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.modeplan.model.Activity;
import org.modeplan.model.Link;

/** Decides between pools where the aim does not: stay on a chain of work, and share it out. */
final class Likings {
  private final Crew crew;

  /** By activity, the pools that worked on it. */
  private final @Nullable BitSet[] crews;

  /** By pool, the periods that each of its people has been given. */
  private final double[] work;

  private double mostWork;

  Likings(Crew crew) {
    this.crew = crew;
    crews = new BitSet[crew.demands.size()];
    work = new double[crew.pools.size()];
  }

  /** By pool of a demand, from 0 to 2: the lower, the better it suits. */
  double[] of(Demand demand) {
    BitSet before = poolsBefore(demand.activity);
    double[] dislike = new double[demand.pools.length];
    for (int at = 0; at < dislike.length; at++) {
      int pool = demand.pools[at].number;
      dislike[at] = (before.get(pool) ? 0 : 1) + work[pool] / (mostWork + 1);
    }
    return dislike;
  }

  private BitSet poolsBefore(Activity activity) {
    BitSet before = new BitSet();
    for (Link link : activity.links()) {
      BitSet pools = crews[crew.positionOf(link.predecessor())];
      if (pools != null) {
        before.or(pools);
      }
    }
    return before;
  }

  void note(Demand demand, int[] team) {
    BitSet pools = new BitSet();
    for (int at = 0; at < team.length; at++) {
      if (team[at] > 0) {
        Pool pool = demand.pools[at];
        pools.set(pool.number);
        work[pool.number] +=
            (double) team[at] * demand.mode.duration() * pool.scale / pool.all.most;
        mostWork = Math.max(mostWork, work[pool.number]);
      }
    }
    crews[demand.position] = pools;
  }
}
