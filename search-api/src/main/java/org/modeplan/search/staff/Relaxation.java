package org.modeplan.search.staff;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.modeplan.model.aim.Picks;

/**
 * What is known so far of a project with needs: sets of {@link Teams} that each become a mode, and
 * {@link Group}s that each become a renewable. Every staffed schedule is one of that plain project,
 * and no better. It is made tighter by adding groups and by splitting sets.
 */
final class Relaxation {
  /** Past so many modes in all, or of one activity, calendars and pay are not told apart. */
  private static final int MOST_MODES = 30_000;

  private static final int MOST_MODES_EACH = 1_000;

  /** Where pay matters, so few teams are modes from the start: the cheapest is seldom free. */
  private static final int FEW_TEAMS = 12;

  /** How many sets are split for one clash: more save rounds, and slow each of them. */
  private static final int SPLITS = 3;

  final Crew crew;

  /** By activity. */
  final List<List<Teams>> choices = new ArrayList<>();

  private final Map<BitSet, Group> groups = new LinkedHashMap<>();
  private final Set<String> ids = new HashSet<>();

  private Relaxation(Crew crew) {
    this.crew = crew;
    crew.project.resources().forEach(resource -> ids.add(resource.id()));
  }

  /** The loosest one that holds; null if that has too many modes. */
  static @Nullable Relaxation of(Crew crew) {
    Relaxation relaxation = new Relaxation(crew);
    BitSet toldApart = new BitSet();
    int modes = 0;
    for (List<Demand> demands : crew.demands) {
      List<Teams> own = new ArrayList<>();
      for (Demand demand : demands) {
        List<Teams> alike = alikeSets(demand, crew.picks, MOST_MODES_EACH - own.size());
        List<Teams> single =
            crew.picks == Picks.PAY && differInPay(demand)
                ? alikeSets(demand, Picks.ANYTHING, FEW_TEAMS)
                : null;
        alike = single != null ? single : alike;
        if (alike == null) {
          return null;
        }
        own.addAll(alike);
        demand.named.forEach(pool -> toldApart.set(pool.number));
        for (Teams teams : alike) {
          for (int at = 0; at < demand.pools.length; at++) {
            if (teams.least(at) > 0) {
              toldApart.set(demand.pools[at].number);
            }
          }
        }
      }
      relaxation.choices.add(own);
      modes += own.size() - demands.size();
      if (modes > MOST_MODES) {
        return null;
      }
    }
    crew.bottlenecks().forEach(relaxation::add);
    toldApart.stream().forEach(relaxation::addPool);
    return relaxation;
  }

  /** Only these single teams. It is no relaxation, but has the form of one. */
  static Relaxation restrictedTo(Crew crew, List<List<Teams>> choices) {
    Relaxation restricted = new Relaxation(crew);
    restricted.choices.addAll(choices);
    crew.pools.forEach(pool -> restricted.addPool(pool.number));
    return restricted;
  }

  private static boolean differInPay(Demand demand) {
    return Arrays.stream(demand.pools).anyMatch(pool -> pool.pay != demand.pools[0].pay);
  }

  /** A mode's teams, in sets for which one can stand; null if there are more sets than allowed. */
  private static @Nullable List<Teams> alikeSets(Demand demand, Picks picks, int allowed) {
    List<Teams> alike = new ArrayList<>();
    Deque<Teams> open = new ArrayDeque<>();
    Optional.ofNullable(Teams.of(demand)).ifPresent(open::add);
    while (!open.isEmpty()) {
      Teams teams = open.pop();
      int at = teams.unlikePool(picks);
      if (at >= 0) {
        open.addAll(teams.split(at, teams.least(at) + 1));
      } else if (demand.canFinishWith(teams.cheapest)) {
        alike.add(teams);
      }
      if (alike.size() + open.size() > Math.max(1, allowed)) {
        return null;
      }
    }
    return alike;
  }

  /** Adds a group of pools, and says whether it is new. */
  boolean add(BitSet pools) {
    if (pools.isEmpty() || groups.containsKey(pools)) {
      return false;
    }
    groups.put(pools, new Group(crew, pools, ids));
    return true;
  }

  private boolean addPool(int number) {
    BitSet pool = new BitSet();
    pool.set(number);
    return add(pool);
  }

  boolean has(BitSet pools) {
    return groups.containsKey(pools);
  }

  Collection<Group> groups() {
    return groups.values();
  }

  /**
   * Tells apart, in the jobs that are most to blame, the teams that take from an overbooked pool.
   */
  boolean splitClashes(List<Teams> chosen, Timetable table, @Nullable Negotiation blame) {
    record Clash(int position, int at, int weight) {}
    List<Clash> clashes = new ArrayList<>();
    for (int position = 0; position < chosen.size(); position++) {
      for (int at = 0; at < table.teams[position].length; at++) {
        if (table.overbooks(position, at)) {
          clashes.add(new Clash(position, at, blame == null ? 0 : blame.blameOf(position, at)));
        }
      }
    }
    clashes.sort(Comparator.comparingInt(clash -> -clash.weight));
    boolean changed = false;
    int splits = 0;
    for (Clash clash : clashes) {
      Teams teams = chosen.get(clash.position);
      changed |= addPool(teams.demand.pools[clash.at].number);
      if (split(teams, clash.at, table.teams[clash.position][clash.at])) {
        changed = true;
        if (++splits == SPLITS && blame != null) {
          break;
        }
      }
    }
    for (int pool = 0; pool < table.free.length; pool++) {
      changed |= Arrays.stream(table.free[pool]).anyMatch(units -> units < 0) && addPool(pool);
    }
    return changed;
  }

  /** Splits a set at so many people of a pool, and says whether that gave two. */
  private boolean split(Teams teams, int at, int people) {
    List<Teams> own = choices.get(teams.demand.position);
    int place = own.indexOf(teams);
    List<Teams> parts = place < 0 ? List.of() : teams.split(at, people);
    if (parts.size() < 2) {
      return false;
    }
    own.remove(place);
    own.addAll(place, parts);
    addPool(teams.demand.pools[at].number);
    return true;
  }
}
