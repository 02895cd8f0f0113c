package org.modeplan.search.staff;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.modeplan.model.Mode;
import org.modeplan.model.PartUse;
import org.modeplan.model.Project;
import org.modeplan.model.Resource;
import org.modeplan.model.Stretch;
import org.modeplan.model.Time;

/**
 * Some pools, taken as one renewable. A mode holds the fewest people that any of its teams takes
 * from them, so every staffed schedule keeps it. One pool alone is counted exactly, in its units.
 */
final class Group {
  private static final int MOST_NAMES = 4;

  final Resource resource;

  private final BitSet pools;
  private final @Nullable Pool only;

  /** Its id is added to {@code ids}, and is none of those before. */
  Group(Crew crew, BitSet pools, Set<String> ids) {
    this.pools = pools;
    only = pools.cardinality() == 1 ? crew.pools.get(pools.nextSetBit(0)) : null;
    List<Resource> members = new ArrayList<>();
    TreeMap<Integer, Long> changes = new TreeMap<>();
    for (int number = pools.nextSetBit(0); number >= 0; number = pools.nextSetBit(number + 1)) {
      Pool pool = crew.pools.get(number);
      members.addAll(pool.members);
      long before = 0;
      for (int step = 0; step < pool.all.from.length; step++) {
        long units = counted(pool, pool.all.units[step]);
        changes.merge(pool.all.from[step], units - before, Long::sum);
        before = units;
      }
    }
    String id = "the time of " + names(members, MOST_NAMES);
    for (int copy = 2; !ids.add(id); copy++) {
      id = "the time of " + names(members, MOST_NAMES) + " (" + copy + ")";
    }
    long units = changes.pollFirstEntry().getValue();
    Resource.Builder builder = Resource.builder(id, Resource.Kind.RENEWABLE, Pool.capped(units));
    for (Map.Entry<Integer, Long> change : changes.entrySet()) {
      units += change.getValue();
      if (change.getValue() != 0 && change.getKey() <= Project.MAX_TIME) {
        builder.change(Time.of(change.getKey()), Pool.capped(units));
      }
    }
    resource = builder.build();
  }

  /** The first few, and how many more there are. */
  static String names(List<Resource> people, int most) {
    StringJoiner names = new StringJoiner(", ");
    for (Resource person : people.subList(0, Math.min(most, people.size()))) {
      names.add(person.id());
    }
    return names + (people.size() > most ? " and " + (people.size() - most) + " more" : "");
  }

  private int counted(Pool pool, int units) {
    return only != null ? units : units / pool.scale;
  }

  /** Gives a mode that stands for these teams its use of the group. */
  void addUse(Teams teams, Mode.Builder mode) {
    int team = teams.fewestFrom(pools);
    long held = only == null ? team : (long) team * only.scale;
    Demand demand = teams.demand;
    if (demand.named.isEmpty() || demand.mode.partUses().isEmpty()) {
      int units = withNamed(held, demand, demand.mode.use());
      if (units > 0) {
        mode.use(resource.id(), units);
      }
      return;
    }
    int from = 0;
    for (Stretch stretch : demand.mode.stretches()) {
      int units = withNamed(held, demand, stretch.use());
      mode.use(new PartUse(resource.id(), from, from + stretch.length(), units));
      from += stretch.length();
    }
  }

  private int withNamed(long held, Demand demand, Map<String, Integer> use) {
    long units = held;
    for (Pool pool : demand.named) {
      units += pools.get(pool.number) ? counted(pool, use.getOrDefault(pool.first.id(), 0)) : 0;
    }
    return Pool.capped(units);
  }
}
