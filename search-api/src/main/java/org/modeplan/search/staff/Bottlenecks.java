package org.modeplan.search.staff;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Guesses the groups of pools that will run short, so that few are found by running into them. */
final class Bottlenecks {
  /** More groups save rounds, and slow each of them. */
  private static final int MOST = 15;

  private final Crew crew;

  /** By skill: the pools that have it, and the work that it is needed for. */
  private final BitSet[] holders;

  private final double[] work;

  private Bottlenecks(Crew crew) {
    this.crew = crew;
    holders = new BitSet[crew.skills.size()];
    work = new double[holders.length];
    for (int skill = 0; skill < holders.length; skill++) {
      BitSet one = new BitSet();
      one.set(skill);
      holders[skill] = crew.filling.holdersOf(one);
    }
    for (List<Demand> demands : crew.demands) {
      for (Demand demand : demands) {
        for (int skill = 0; skill < demand.needs.length; skill++) {
          work[demand.skillNumbers[skill]] +=
              (double) demand.needs[skill] * demand.mode.duration() / demands.size();
        }
      }
    }
  }

  /** The holders of each skill, everyone, and the busiest of the unions between. */
  static Set<BitSet> likely(Crew crew) {
    return new Bottlenecks(crew).find();
  }

  private Set<BitSet> find() {
    Set<BitSet> found = new LinkedHashSet<>(List.of(holders));
    BitSet everyone = new BitSet();
    everyone.set(0, crew.pools.size());
    Map<BitSet, Double> loads = new LinkedHashMap<>();
    List<BitSet> growing = new ArrayList<>(found);
    found.add(everyone);
    // A beam: each step widens the busiest unions by one skill that shares a holder with them.
    while (!growing.isEmpty()) {
      List<BitSet> wider = new ArrayList<>();
      for (BitSet pools : growing) {
        for (BitSet more : holders) {
          BitSet union = (BitSet) more.clone();
          union.or(pools);
          if (more.intersects(pools) && !found.contains(union) && !loads.containsKey(union)) {
            loads.put(union, loadOf(union));
            wider.add(union);
          }
        }
      }
      growing = busiest(wider, loads);
    }
    found.addAll(busiest(new ArrayList<>(loads.keySet()), loads));
    return found;
  }

  private static List<BitSet> busiest(List<BitSet> groups, Map<BitSet, Double> loads) {
    groups.sort(Comparator.comparingDouble(pools -> -loads.getOrDefault(pools, 0.0)));
    return groups.subList(0, Math.min(MOST, groups.size()));
  }

  /** The work that nobody else can do, for each person. */
  private double loadOf(BitSet pools) {
    BitSet theirs = crew.skillsOnlyOf(pools);
    double sum = 0;
    for (int skill = 0; skill < work.length; skill++) {
      sum += theirs.get(skill) ? work[skill] : 0;
    }
    return sum / Math.max(1, crew.peopleIn(pools));
  }
}
