package org.modeplan.search.staff;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.modeplan.model.Activity;
import org.modeplan.model.Mode;
import org.modeplan.model.Project;
import org.modeplan.model.Resource;
import org.modeplan.model.Schedule;
import org.modeplan.model.WorkingTime;

/**
 * What one mode asks of the pools. A team is an array with so many people from each of its {@link
 * #pools}.
 */
final class Demand {
  final Activity activity;

  /** Of the activity, in the project's order. */
  final int position;

  /** As given; for started work, with its people in its use. */
  final Mode mode;

  /** The skills that it needs, with their numbers in the crew, and how many of each. */
  final List<String> skills;

  final int[] skillNumbers;
  final int[] needs;

  /** The pools that have any of those skills, and the most that each can give. */
  final Pool[] pools;

  final int[] most;

  /** The pools whose one member the mode's own use names. */
  final List<Pool> named = new ArrayList<>();

  final Filling filling;

  private final Crew crew;

  /** The calendars that it follows whoever is picked. */
  private final Set<String> calendars = new HashSet<>();

  private final @Nullable WorkingTime[] timesByPool;

  Demand(Crew crew, Activity activity, Mode mode, int[][] skillsOfPools) {
    this.crew = crew;
    this.activity = activity;
    this.mode = mode;
    position = crew.positionOf(activity.id());
    skills = mode.duration() == 0 ? List.of() : List.copyOf(mode.needs().keySet());
    skillNumbers = new int[skills.size()];
    needs = new int[skills.size()];
    int[] ownNumbers = new int[crew.skills.size()];
    Arrays.fill(ownNumbers, -1);
    for (int skill = 0; skill < needs.length; skill++) {
      skillNumbers[skill] = requireNonNull(crew.skills.get(skills.get(skill)));
      needs[skill] = requireNonNull(mode.needs().get(skills.get(skill)));
      ownNumbers[skillNumbers[skill]] = skill;
    }
    List<Pool> able = new ArrayList<>();
    List<int[]> abilities = new ArrayList<>();
    int[] own = new int[needs.length];
    for (Pool pool : crew.pools) {
      int count = 0;
      for (int skill : skillsOfPools[pool.number]) {
        if (ownNumbers[skill] >= 0) {
          own[count++] = ownNumbers[skill];
        }
      }
      if (count > 0) {
        able.add(pool);
        abilities.add(Arrays.copyOf(own, count));
      }
    }
    pools = able.toArray(new Pool[0]);
    filling = new Filling(needs.length, abilities.toArray(new int[0][]));
    most = new int[pools.length];
    for (int at = 0; at < most.length; at++) {
      long wanted = 0;
      for (int skill : abilities.get(at)) {
        wanted += needs[skill];
      }
      int spare = Math.max(0, pools[at].all.most - ownUse(pools[at]));
      most[at] = (int) Math.min(wanted, spare / pools[at].scale);
    }
    readUse();
    timesByPool =
        crew.timesByPool.computeIfAbsent(calendars, key -> new WorkingTime[crew.pools.size()]);
  }

  private void readUse() {
    Project project = crew.project;
    Optional<String> own = mode.calendar().or(activity::calendar);
    if (own.isPresent() || !project.calendars().isEmpty()) {
      calendars.add(crew.firstAlike(own.orElseGet(() -> project.calendars().get(0).id())));
    }
    for (String id : mode.use().keySet()) {
      Pool pool = crew.poolOf(id);
      if (mode.use(id) > 0) {
        project
            .resource(id)
            .flatMap(Resource::calendar)
            .map(crew::firstAlike)
            .ifPresent(calendars::add);
        if (pool != null && !Crew.isHistory(activity)) {
          named.add(pool);
        }
      }
    }
  }

  /** The most units of a pool that the mode holds by name. */
  int ownUse(Pool pool) {
    return mode.use(pool.first.id());
  }

  /** Whether a pool brings a calendar that the mode does not follow already. */
  boolean canPause(int at) {
    return pools[at].calendar != null && !calendars.contains(pools[at].calendar);
  }

  /** When the mode works with somebody of one pool. */
  WorkingTime timeWith(int at) {
    if (!canPause(at)) {
      return mode.workingTime();
    }
    WorkingTime time = timesByPool[pools[at].number];
    if (time == null) {
      List<String> all = new ArrayList<>(calendars);
      all.add(pools[at].calendar);
      time = crew.workingTime(all);
      timesByPool[pools[at].number] = time;
    }
    return time;
  }

  WorkingTime timeWith(int[] team) {
    List<String> all = null;
    for (int at = 0; at < team.length; at++) {
      if (team[at] > 0 && canPause(at)) {
        all = all == null ? new ArrayList<>(calendars) : all;
        all.add(pools[at].calendar);
      }
    }
    return all == null ? mode.workingTime() : crew.workingTime(all);
  }

  boolean canFinishWith(int[] team) {
    return timeWith(team).finish(0, mode.span()) < WorkingTime.NEVER;
  }

  /** Whether there are enough people for it. If not, the {@link #filling} has all of them. */
  boolean hasATeam() {
    filling.reset(needs);
    for (int at = 0; at < most.length && !filling.isFull(); at++) {
      filling.add(at, most[at]);
    }
    return filling.isFull();
  }

  /** Leaves the {@link #filling} with these people in it, and says whether all were of use. */
  boolean fillWith(int[] people) {
    filling.reset(needs);
    for (int at = 0; at < people.length; at++) {
      if (people[at] > 0 && filling.add(at, people[at]) < people[at]) {
        return false;
      }
    }
    return true;
  }

  /** A team as a schedule has it, with each pool's first member standing for all. */
  Map<String, Map<String, Integer>> standIns(int[] team) {
    fillWith(team);
    Map<String, Map<String, Integer>> assigned = new LinkedHashMap<>();
    for (int skill = 0; skill < needs.length; skill++) {
      Map<String, Integer> people = new LinkedHashMap<>();
      for (int at = 0; at < team.length; at++) {
        if (filling.flow(at, skill) > 0) {
          people.put(pools[at].first.id(), filling.flow(at, skill));
        }
      }
      assigned.put(skills.get(skill), people);
    }
    return assigned;
  }

  Mode staffed(int[] team) {
    return mode.needs().isEmpty() ? mode : crew.project.staffed(activity, mode, standIns(team));
  }

  /** Under retained logic: the staffed mode, with what remains waiting so that it ends then. */
  Mode waiting(int start, int finish) {
    String id = activity.id();
    Schedule team =
        Schedule.builder().assign(id, activity.started().orElseThrow().assigned()).build();
    return crew.project.asRun(team, new Schedule.Entry(id, mode.id(), start, finish));
  }

  int[] teamOf(Map<String, Map<String, Integer>> assigned) {
    int[] team = new int[pools.length];
    List<Pool> own = Arrays.asList(pools);
    for (String skill : skills) {
      assigned
          .getOrDefault(skill, Map.of())
          .forEach((id, people) -> team[own.indexOf(crew.poolOf(id))] += people);
    }
    return team;
  }
}
