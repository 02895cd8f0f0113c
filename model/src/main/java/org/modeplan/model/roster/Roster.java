package org.modeplan.model.roster;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import org.modeplan.model.Activity;
import org.modeplan.model.Mode;
import org.modeplan.model.Project;
import org.modeplan.model.Resource;
import org.modeplan.model.Schedule;

/** The people of a schedule: who does each task, and what each of them does. */
public final class Roster {
  /**
   * Someone on a task.
   *
   * @param units in the resource's own units, of which its scale make one person
   * @param skill what they were picked for; empty if the mode names them
   */
  public record Member(Resource resource, int units, Optional<String> skill) {
    /** What stands for the name in a list: {@code Ana}, {@code 2 hands} or {@code Ana[50%]}. */
    public String counted(String name) {
      if (units % resource.scale() != 0) {
        return name + "[" + resource.describe(units) + "]";
      }
      return units == resource.scale() ? name : units / resource.scale() + " " + name;
    }
  }

  private final Project project;
  private final Schedule schedule;
  private final Map<String, Resource> people = new LinkedHashMap<>();
  private final Map<String, List<Member>> teams = new HashMap<>();

  private Roster(Project project, Schedule schedule) {
    this.project = project;
    this.schedule = schedule;
    for (Resource person : peopleOf(project)) {
      people.put(person.id(), person);
    }
    for (Schedule.Entry entry : people.isEmpty() ? List.<Schedule.Entry>of() : schedule.entries()) {
      project
          .activity(entry.activity())
          .flatMap(activity -> activity.mode(entry.mode()))
          .filter(mode -> mode.duration() > 0)
          .ifPresent(mode -> teams.put(entry.activity(), members(entry, mode)));
    }
  }

  /** The schedule need not be valid: what the project does not know is passed over. */
  public static Roster of(Project project, Schedule schedule) {
    return new Roster(project, schedule);
  }

  /**
   * The renewables that have skills or an FTE. Where none has, those of one whole are listed like
   * people if they are several and the majority, as in a planning tool's file.
   */
  public static List<Resource> peopleOf(Project project) {
    List<Resource> marked = new ArrayList<>();
    List<Resource> single = new ArrayList<>();
    int renewables = 0;
    for (Resource resource : project.resources()) {
      if (resource.isRenewable()) {
        renewables++;
        if (isMarked(resource)) {
          marked.add(resource);
        } else if (resource.capacity() > 0 && resource.capacity() <= resource.scale()) {
          single.add(resource);
        }
      }
    }
    return marked.isEmpty() && single.size() > 1 && 2 * single.size() > renewables
        ? single
        : marked;
  }

  /** Whether the project says that they are people. If not, they may as well be machines. */
  public static boolean namesPeople(Project project) {
    return project.resources().stream().anyMatch(it -> it.isRenewable() && isMarked(it));
  }

  /** Whether a resource says of itself that it is a person, or a pool of them. */
  public static boolean isMarked(Resource resource) {
    return !resource.skills().isEmpty() || resource.attributes().number(Grade.FTE).isPresent();
  }

  private List<Member> members(Schedule.Entry entry, Mode mode) {
    List<Member> members = new ArrayList<>();
    for (Map.Entry<String, Integer> use : mode.use().entrySet()) {
      Resource person = people.get(use.getKey());
      if (person != null && use.getValue() > 0) {
        members.add(new Member(person, use.getValue(), Optional.empty()));
      }
    }

    members.addAll(picked(project, schedule.assigned(entry.activity())));
    return List.copyOf(members);
  }

  /** The members that stand for people by skill. */
  public static List<Member> picked(Project project, Map<String, Map<String, Integer>> assigned) {
    List<Member> members = new ArrayList<>();
    for (Map.Entry<String, Map<String, Integer>> need : assigned.entrySet()) {
      Optional<String> skill = Optional.of(Grade.skillOf(need.getKey()));
      for (Map.Entry<String, Integer> pick : need.getValue().entrySet()) {
        project
            .resource(pick.getKey())
            .ifPresent(
                person -> members.add(new Member(person, pick.getValue() * person.scale(), skill)));
      }
    }
    return List.copyOf(members);
  }

  /** What people call a task: its id, or its name where the id is only a number. */
  public static String label(Project project, String id) {
    boolean numbered = id.chars().allMatch(Character::isDigit);
    return project
        .activity(id)
        .flatMap(Activity::name)
        .filter(name -> numbered && !name.isBlank())
        .orElse(id);
  }

  public boolean hasPeople() {
    return !people.isEmpty();
  }

  /** Those whom the activity's mode names, then those who were picked. */
  public List<Member> team(String activity) {
    return teams.getOrDefault(activity, List.of());
  }

  /** The team in words, such as {@code Ana, 2 hands}; empty if it has nobody. */
  public String who(String activity) {
    Map<Resource, Integer> units = new LinkedHashMap<>();
    team(activity).forEach(member -> units.merge(member.resource, member.units, Integer::sum));
    StringJoiner names = new StringJoiner(", ");
    units.forEach(
        (person, sum) -> names.add(new Member(person, sum, Optional.empty()).counted(person.id())));
    return names.toString();
  }

  /** Everyone in the project's order, the idle too. */
  public List<Workload> people() {
    Map<String, List<Schedule.Entry>> tasks = new HashMap<>();
    Map<String, Double> worked = new HashMap<>();
    List<Schedule.Entry> byStart = new ArrayList<>(schedule.entries());
    byStart.sort(Comparator.comparingInt(Schedule.Entry::start));
    for (Schedule.Entry entry : byStart) {
      for (Member member : team(entry.activity())) {
        String id = member.resource.id();
        List<Schedule.Entry> own = tasks.computeIfAbsent(id, key -> new ArrayList<>());
        if (own.isEmpty() || !own.get(own.size() - 1).equals(entry)) {
          own.add(entry);
        }
        Mode mode =
            project.activity(entry.activity()).orElseThrow().mode(entry.mode()).orElseThrow();
        double work =
            member.skill.isPresent() ? (double) member.units * mode.duration() : mode.work(id);
        worked.merge(id, work / member.resource.scale(), Double::sum);
      }
    }
    List<Workload> all = new ArrayList<>();
    for (Resource person : people.values()) {
      all.add(
          Workload.of(
              project,
              person,
              tasks.getOrDefault(person.id(), List.of()),
              worked.getOrDefault(person.id(), 0.0),
              schedule.completion()));
    }
    return all;
  }
}
