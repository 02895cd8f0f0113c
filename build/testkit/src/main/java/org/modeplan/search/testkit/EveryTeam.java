package org.modeplan.search.testkit;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import org.modeplan.model.Activity;
import org.modeplan.model.Limit;
import org.modeplan.model.Mode;
import org.modeplan.model.NonAdditive;
import org.modeplan.model.Objective;
import org.modeplan.model.Project;
import org.modeplan.model.Resource;
import org.modeplan.model.Schedule;
import org.modeplan.model.WorkingTime;

/** The enumerator's rule for needs: each way to fill them is a mode of its own. */
final class EveryTeam {
  /** A mode of the given project, and who fills its needs. */
  private record Choice(Mode mode, Map<String, Map<String, Integer>> team) {}

  private final Project given;

  /** By the id of its mode in the plain project, which no two activities share. */
  private final Map<String, Choice> choices = new HashMap<>();

  private EveryTeam(Project given) {
    this.given = given;
  }

  /** Started work must say who does it. */
  static Optional<Schedule> bestSchedule(Project project, Objective objective) {
    EveryTeam listing = new EveryTeam(project);
    List<Activity> activities = new ArrayList<>();
    for (Activity activity : project.activities()) {
      List<Mode> modes = listing.modesOf(activity);
      if (modes.isEmpty()) {
        return Optional.empty();
      }
      Activity.Builder plain = activity.toBuilder().modes(modes).assigned(Map.of());
      activity.started().ifPresent(past -> plain.started(past.time(), modes.get(0).id()));
      activities.add(plain.build());
    }
    List<Limit> limits = new ArrayList<>(project.limits());
    limits.replaceAll(limit -> limit.on(listing.new AsGiven(limit.objective())));
    Project plain = project.toBuilder().activities(activities).limits(limits).build();
    Objective asGiven =
        objective instanceof NonAdditive ? objective : listing.new AsGiven(objective);
    return Enumerator.bestSchedule(plain, asGiven).map(listing::raise);
  }

  /** Of the teams that hold the same people, one is enough. */
  private List<Mode> modesOf(Activity activity) {
    Activity.Started past = activity.started().orElse(null);
    List<Mode> modes = new ArrayList<>();
    for (Mode mode : past == null ? activity.modes() : List.of(past.mode())) {
      Set<Mode> listed = new HashSet<>();
      for (Map<String, Map<String, Integer>> team :
          past == null ? teamsFor(given, mode) : List.of(past.assigned())) {
        Mode staffed = given.staffed(activity, mode, team);
        if (listed.add(staffed) && staffed.finish(0) < WorkingTime.NEVER) {
          String id = Integer.toString(choices.size());
          choices.put(id, new Choice(mode, team));
          modes.add(staffed.toBuilder().id(id).build());
        }
      }
    }
    return modes;
  }

  static List<Map<String, Map<String, Integer>>> teamsFor(Project given, Mode mode) {
    List<Map<String, Map<String, Integer>>> teams = List.of(Map.of());
    for (String skill : mode.duration() == 0 ? Set.<String>of() : mode.needs().keySet()) {
      for (int seat = mode.needs().getOrDefault(skill, 0); seat > 0; seat--) {
        Set<Map<String, Map<String, Integer>>> larger = new LinkedHashSet<>();
        for (Resource person : given.resources()) {
          if (person.skills().contains(skill)) {
            teams.forEach(team -> larger.add(with(team, skill, person.id())));
          }
        }
        teams = List.copyOf(larger);
      }
    }
    return teams;
  }

  private static Map<String, Map<String, Integer>> with(
      Map<String, Map<String, Integer>> team, String skill, String person) {
    Map<String, Integer> role = new TreeMap<>(team.getOrDefault(skill, Map.of()));
    role.merge(person, 1, Integer::sum);
    Map<String, Map<String, Integer>> larger = new TreeMap<>(team);
    larger.put(skill, role);
    return larger;
  }

  private Schedule raise(Schedule plain) {
    Schedule.Builder schedule = Schedule.builder().completion(plain.completion());
    for (Schedule.Entry entry : plain.entries()) {
      Choice choice = requireNonNull(choices.get(entry.mode()));
      schedule.add(entry.activity(), choice.mode.id(), entry.start(), entry.finish());
      schedule.assign(entry.activity(), choice.mode.duration() == 0 ? Map.of() : choice.team);
    }
    return schedule.build();
  }

  /** Values the plain project's modes as the given project's, staffed. */
  private final class AsGiven implements Objective {
    private final Objective objective;

    AsGiven(Objective objective) {
      this.objective = objective;
    }

    @Override
    public String name() {
      return objective.name();
    }

    @Override
    public Direction direction() {
      return objective.direction();
    }

    @Override
    public double activityValue(Project project, Activity activity, Mode mode, int start) {
      Choice choice = requireNonNull(choices.get(mode.id()));
      String id = activity.id();
      Schedule.Entry entry = new Schedule.Entry(id, choice.mode.id(), start, mode.finish(start));
      Mode asRun = given.asRun(Schedule.builder().assign(id, choice.team).build(), entry);
      return objective.activityValue(given, given.activity(id).orElseThrow(), asRun, start);
    }

    @Override
    public double completionValue(Project project, int completion) {
      return objective.completionValue(given, completion);
    }

    @Override
    public OptionalInt noGainAfter(Project project) {
      return objective.noGainAfter(given);
    }
  }
}
