package org.modeplan.search.staff;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.modeplan.model.Mode;
import org.modeplan.model.aim.Picks;

/**
 * All teams of one mode that take between so many and so many people from each pool. It is never
 * empty, and answers for its teams without listing them.
 */
final class Teams {
  final Demand demand;

  /** One of them, with the least pay. */
  final int[] cheapest;

  private final int[] least;
  private final int[] most;

  /** The crew's pools that the cheapest team takes from. */
  private final BitSet giving = new BitSet();

  private final IdentityHashMap<BitSet, Integer> fewest = new IdentityHashMap<>(2);
  private @Nullable Mode staffed;

  private Teams(Demand demand, int[] least, int[] most, int[] cheapest) {
    this.demand = demand;
    this.least = least;
    this.most = most;
    this.cheapest = cheapest;
    for (int at = 0; at < cheapest.length; at++) {
      if (cheapest[at] > 0) {
        giving.set(demand.pools[at].number);
      }
    }
  }

  /** Every team of a mode; null if there is none. */
  static @Nullable Teams of(Demand demand) {
    return between(demand, new int[demand.most.length], demand.most);
  }

  static Teams only(Demand demand, int[] team) {
    return new Teams(demand, team, team, team);
  }

  private static @Nullable Teams between(Demand demand, int[] least, int[] most) {
    if (!demand.fillWith(least)) {
      return null;
    }
    Filling filling = demand.filling;
    if (filling.isFull()) {
      return new Teams(demand, least, least, least);
    }
    for (int at = 0; at < most.length && !filling.isFull(); at++) {
      filling.add(at, most[at] - least[at]);
    }
    return filling.isFull() ? new Teams(demand, least, most, filling.taken.clone()) : null;
  }

  /** The mode with the cheapest team in its use. */
  Mode staffed() {
    if (staffed == null) {
      staffed = demand.staffed(cheapest);
    }
    return staffed;
  }

  boolean contains(int[] team) {
    for (int at = 0; at < team.length; at++) {
      if (team[at] < least[at] || team[at] > most[at]) {
        return false;
      }
    }
    return true;
  }

  /** The fewest people that any of its teams takes from these pools of the crew. */
  int fewestFrom(BitSet pools) {
    return giving.intersects(pools) ? fewest.computeIfAbsent(pools, this::countFewest) : 0;
  }

  private int countFewest(BitSet pools) {
    int taken = 0;
    int certain = 0;
    for (int at = 0; at < cheapest.length; at++) {
      if (pools.get(demand.pools[at].number)) {
        taken += cheapest[at];
        certain += least[at];
      }
    }
    if (taken == certain) {
      return taken;
    }
    demand.fillWith(least);
    int size = 0;
    int others = 0;
    for (int at = 0; at < cheapest.length; at++) {
      size += cheapest[at];
      if (!pools.get(demand.pools[at].number)) {
        others += least[at] + demand.filling.add(at, most[at] - least[at]);
      }
    }
    return size - others;
  }

  /** The people that all of its teams take from each pool, by its bounds. */
  int least(int at) {
    return least[at];
  }

  boolean isOpen(int at) {
    return least[at] < most[at];
  }

  /** Those with fewer than so many people of a pool, and the others; either may be missing. */
  List<Teams> split(int at, int people) {
    if (people <= least[at] || people > most[at]) {
      return List.of(this);
    }
    int[] fewer = most.clone();
    fewer[at] = people - 1;
    int[] more = least.clone();
    more[at] = people;
    List<Teams> parts = new ArrayList<>();
    for (Teams part : Arrays.asList(between(demand, more, most), between(demand, least, fewer))) {
      if (part != null) {
        parts.add(part);
      }
    }
    return parts;
  }

  /**
   * A pool on which it must be split before one mode can stand for it, or -1. The cheapest team can
   * stand for those that work the same periods and are paid at the same times.
   */
  int unlikePool(Picks picks) {
    Set<String> followed = new HashSet<>();
    for (int at = 0; at < least.length; at++) {
      if (least[at] > 0 && demand.canPause(at)) {
        followed.add(demand.pools[at].calendar);
      }
    }
    Pool paid = null;
    for (int at = 0; at < least.length; at++) {
      Pool pool = demand.pools[at];
      if (!isOpen(at)) {
        continue;
      }
      if (picks == Picks.ANYTHING || (demand.canPause(at) && !followed.contains(pool.calendar))) {
        return at;
      }
      if (pool.pay != 0) {
        if (paid != null && !paid.first.paidAfter().equals(pool.first.paidAfter())) {
          return at;
        }
        paid = pool;
      }
    }
    return -1;
  }
}
