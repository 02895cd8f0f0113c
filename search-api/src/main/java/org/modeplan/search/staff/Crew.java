package org.modeplan.search.staff;

import static java.util.Objects.requireNonNull;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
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
import org.modeplan.model.Stretch;
import org.modeplan.model.WorkCalendar;
import org.modeplan.model.WorkingTime;
import org.modeplan.model.aim.Picks;
import org.modeplan.network.constraint.Capacity;
import org.modeplan.network.constraint.renewable.LoadProfile;

/** Everyone who has a skill that is needed, in pools, and what each mode asks of them. */
final class Crew {
  /** Its started work says who does it. */
  final Project project;

  final Picks picks;

  /** Those who are paid least come first. */
  final List<Pool> pools = new ArrayList<>();

  /** By activity, in the project's order: one for each mode that it may have. */
  final List<List<Demand>> demands = new ArrayList<>();

  /** The needed skills, numbered. */
  final Map<String, Integer> skills = new LinkedHashMap<>();

  /** Between all pools and all skills. */
  final Filling filling;

  /** By the calendars of a mode: when it works with each pool, as far as that has been asked. */
  final Map<Set<String>, @Nullable WorkingTime[]> timesByPool = new HashMap<>();

  private final Set<WorkingTime> times = new HashSet<>();
  private final int[][] skillsOfPools;
  private final Map<String, Pool> poolsByMember = new HashMap<>();
  private final Map<String, Integer> positions = new HashMap<>();
  private final Map<String, String> firstAlikeCalendars = new HashMap<>();
  private @Nullable Set<BitSet> bottlenecks;

  /** Those in {@code apart} get a pool each. */
  Crew(Project project, Picks picks, Set<String> apart) {
    this.project = project;
    this.picks = picks;
    Map<WorkCalendar, String> byDays = new HashMap<>();
    for (WorkCalendar calendar : project.calendars()) {
      byDays.putIfAbsent(calendar.toBuilder().id("any").build(), calendar.id());
      firstAlikeCalendars.put(calendar.id(), byDays.get(calendar.toBuilder().id("any").build()));
    }
    Set<String> alone = new HashSet<>(apart);
    Map<String, LoadProfile> history = new HashMap<>();
    for (Activity activity : project.activities()) {
      positions.put(activity.id(), positions.size());
      for (Mode mode : modesOf(activity)) {
        for (String skill : mode.duration() == 0 ? Set.<String>of() : mode.needs().keySet()) {
          skills.putIfAbsent(skill, skills.size());
        }
        if (isHistory(activity)) {
          addHistory(mode, activity.started().orElseThrow().at(), history);
        } else {
          alone.addAll(mode.use().keySet());
        }
      }
    }
    pool(alone, history);
    skillsOfPools = new int[pools.size()][];
    for (Pool pool : pools) {
      skillsOfPools[pool.number] = neededSkillsOf(pool.first).stream().toArray();
    }
    filling = new Filling(skills.size(), skillsOfPools);
    for (Activity activity : project.activities()) {
      List<Demand> own = new ArrayList<>();
      for (Mode mode : modesOf(activity)) {
        own.add(new Demand(this, activity, mode, skillsOfPools));
      }
      demands.add(own);
    }
  }

  static boolean isHistory(Activity activity) {
    return activity.started().isPresent() && !activity.retainsLogic();
  }

  private List<Mode> modesOf(Activity activity) {
    Activity.Started started = activity.started().orElse(null);
    if (started == null) {
      return activity.modes();
    }
    // Where nobody could be assumed, the needs stay and show as a shortage.
    return List.of(
        StartedTeams.isOpen(activity)
            ? started.mode()
            : project.staffed(activity, started.mode(), started.assigned()));
  }

  private void addHistory(Mode mode, int start, Map<String, LoadProfile> history) {
    if (mode.finish(start) <= project.now()) {
      return;
    }
    for (Stretch stretch : mode.stretches()) {
      stretch
          .use()
          .forEach(
              (id, units) ->
                  history
                      .computeIfAbsent(
                          id, key -> new LoadProfile(project.resource(id).orElseThrow()))
                      .add(
                          mode.workingTime(),
                          stretch.start(mode, start),
                          stretch.finish(mode, start),
                          units));
    }
  }

  private void pool(Set<String> alone, Map<String, LoadProfile> history) {
    Map<List<Object>, List<Resource>> alike = new LinkedHashMap<>();
    Map<String, Capacity> left = new HashMap<>();
    for (Resource person : project.resources()) {
      BitSet own = neededSkillsOf(person);
      if (own.isEmpty()) {
        continue;
      }
      LoadProfile load = history.get(person.id());
      Capacity capacity = (load == null ? new LoadProfile(person) : load).left();
      left.put(person.id(), capacity);
      List<Object> likeness =
          picks == Picks.ANYTHING || alone.contains(person.id())
              ? List.of(person.id())
              : List.of(
                  own,
                  person.scale(),
                  Optional.ofNullable(calendarOf(person)),
                  payOf(person) == 0 ? "" : List.of(payOf(person), person.paidAfter()),
                  IntBuffer.wrap(capacity.from),
                  IntBuffer.wrap(capacity.units));
      alike.computeIfAbsent(likeness, key -> new ArrayList<>()).add(person);
    }
    List<List<Resource>> byPay = new ArrayList<>(alike.values());
    byPay.sort(Comparator.comparingDouble(members -> payOf(members.get(0))));
    for (List<Resource> members : byPay) {
      Resource first = members.get(0);
      Capacity each = requireNonNull(left.get(first.id()));
      Pool pool = new Pool(pools.size(), members, calendarOf(first), payOf(first), each);
      pools.add(pool);
      members.forEach(member -> poolsByMember.put(member.id(), pool));
    }
  }

  private BitSet neededSkillsOf(Resource person) {
    BitSet own = new BitSet();
    for (String skill : person.skills()) {
      Integer number = skills.get(skill);
      if (number != null) {
        own.set(number);
      }
    }
    return own;
  }

  private double payOf(Resource person) {
    return picks == Picks.TIMES ? 0 : person.cost() * person.scale();
  }

  private @Nullable String calendarOf(Resource person) {
    String id = person.calendar().orElse(null);
    return id == null || project.timeline().workingTime(List.of(id)).isContinuous()
        ? null
        : firstAlike(id);
  }

  /** The first calendar that differs from this one in its id alone. */
  String firstAlike(String calendar) {
    return firstAlikeCalendars.getOrDefault(calendar, calendar);
  }

  WorkingTime workingTime(List<String> calendars) {
    WorkingTime time = project.timeline().workingTime(calendars);
    times.add(time);
    return time;
  }

  /** The project's timeline keeps a table for each set of calendars that it has been asked for. */
  int calendarSets() {
    return times.size();
  }

  /** Groups of pools that are likely to run short. */
  Set<BitSet> bottlenecks() {
    if (bottlenecks == null) {
      bottlenecks = Bottlenecks.likely(this);
    }
    return bottlenecks;
  }

  /** The skills that nobody outside these pools has. */
  BitSet skillsOnlyOf(BitSet group) {
    BitSet theirs = new BitSet();
    theirs.set(0, skills.size());
    for (int number = group.nextClearBit(0);
        number < pools.size();
        number = group.nextClearBit(number + 1)) {
      for (int skill : skillsOfPools[number]) {
        theirs.clear(skill);
      }
    }
    return theirs;
  }

  /** The most that they ever are. */
  double peopleIn(BitSet group) {
    double people = 0;
    for (int number = group.nextSetBit(0); number >= 0; number = group.nextSetBit(number + 1)) {
      people += (double) pools.get(number).all.most / pools.get(number).scale;
    }
    return people;
  }

  @Nullable Pool poolOf(String resource) {
    return poolsByMember.get(resource);
  }

  /** An activity's place in the project's order. */
  int positionOf(String activity) {
    return requireNonNull(positions.get(activity));
  }

  /** A valid schedule, by pools. */
  List<Job> jobsOf(Schedule schedule) {
    Job[] jobs = new Job[demands.size()];
    for (Schedule.Entry entry : schedule.entries()) {
      int position = positionOf(entry.activity());
      for (Demand demand : demands.get(position)) {
        if (demand.mode.id().equals(entry.mode())) {
          int[] team = demand.teamOf(schedule.assigned(entry.activity()));
          jobs[position] = new Job(demand, entry.start(), entry.finish(), team);
        }
      }
    }
    return List.of(jobs);
  }
}
