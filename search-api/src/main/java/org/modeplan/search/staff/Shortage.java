package org.modeplan.search.staff;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import org.modeplan.model.Activity;
import org.modeplan.model.Note;
import org.modeplan.model.Project;
import org.modeplan.model.Resource;
import org.modeplan.model.aim.Picks;

/** Names a skill that too few people have for some activity, whenever it runs. */
public final class Shortage {
  private static final int MOST_NAMES = 6;

  private Shortage() {}

  /** The first activity that no team can do in any mode, in words with a fix. */
  public static Optional<String> in(Project project) {
    return in(new Crew(StartedTeams.assumed(project, null), Picks.TIMES, Set.of()));
  }

  static Optional<String> in(Crew crew) {
    for (List<Demand> demands : crew.demands) {
      if (demands.stream().noneMatch(Demand::hasATeam)) {
        return Optional.of(describe(crew, demands.get(0), demands.size()));
      }
    }
    return Optional.empty();
  }

  private static String describe(Crew crew, Demand demand, int modes) {
    Filling filling = demand.filling;
    BitSet rivals = filling.rivalsOf(filling.firstLack());
    StringJoiner needs = new StringJoiner(" and ");
    rivals.stream()
        .forEach(
            skill -> needs.add(demand.needs[skill] + " " + Note.quote(demand.skills.get(skill))));
    List<Resource> holders = new ArrayList<>();
    BitSet pools = filling.holdersOf(rivals);
    pools.stream().forEach(at -> holders.addAll(demand.pools[at].members));
    long people = pools.stream().mapToLong(at -> filling.taken[at]).sum();
    String need =
        Note.quote(demand.activity.id())
            + " needs "
            + needs
            + (modes == 1 ? "" : " in mode " + Note.quote(demand.mode.id()));
    String others = modes == 1 ? "" : " Its other modes lack people too.";
    if (holders.isEmpty()) {
      return need + ", but nobody has that skill." + others + fixForUnknown(crew.project);
    }
    boolean isNamed = pools.stream().anyMatch(at -> demand.ownUse(demand.pools[at]) > 0);
    return need
        + ", but only "
        + people
        + (rivals.cardinality() == 1 ? " with that skill" : " with any of those skills")
        + " can be had"
        + (isNamed ? " beside those that it names: " : ": ")
        + Group.names(holders, MOST_NAMES)
        + "."
        + others
        + " Add somebody, or need fewer.";
  }

  private static String fixForUnknown(Project project) {
    Set<String> known = new TreeSet<>();
    project.resources().forEach(resource -> known.addAll(resource.skills()));
    return " Give it to somebody"
        + (known.isEmpty() ? "." : ", or choose from: " + String.join(", ", known) + ".");
  }

  /** For an activity whose teams all have calendars that never let it finish. */
  static String noCommonDays(Activity activity) {
    return Note.quote(activity.id())
        + " can never finish: no team for it works together for long enough. Give their calendars days in common.";
  }
}
