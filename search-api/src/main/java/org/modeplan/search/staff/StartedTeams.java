package org.modeplan.search.staff;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.modeplan.model.Activity;
import org.modeplan.model.Mode;
import org.modeplan.model.Note;
import org.modeplan.model.Project;
import org.modeplan.model.Resource;
import org.modeplan.model.Schedule;
import org.modeplan.network.constraint.renewable.LoadProfile;

/** Settles who does started work that needs skills and names nobody: that is a fact, no choice. */
public final class StartedTeams {
  private static final int MOST_NAMED = 3;

  private StartedTeams() {}

  /**
   * The project with such work given to those whom a schedule names, or else to the first who are
   * free, and a note that says so. Work for which there are too few is left as it is.
   */
  public static Project assumed(Project project, @Nullable Schedule known) {
    if (project.activities().stream().noneMatch(StartedTeams::isOpen)) {
      return project;
    }
    List<Activity> started = new ArrayList<>(project.activities());
    started.removeIf(activity -> activity.started().isEmpty());
    started.sort(
        Comparator.comparing(StartedTeams::isOpen)
            .thenComparingInt(activity -> activity.started().orElseThrow().at()));
    List<Resource> people = project.resources().stream().filter(Resource::isRenewable).toList();
    List<LoadProfile> loads = people.stream().map(LoadProfile::new).toList();
    Map<String, Activity> settled = new HashMap<>();
    List<String> guesses = new ArrayList<>();
    for (Activity activity : started) {
      Activity.Started past = activity.started().orElseThrow();
      Map<String, Map<String, Integer>> team = past.assigned();
      if (isOpen(activity)) {
        team = known != null ? known.assigned(activity.id()) : pick(past, people, loads);
        settled.put(activity.id(), activity.toBuilder().assigned(team).build());
        Set<String> names = new LinkedHashSet<>();
        team.values().forEach(role -> names.addAll(role.keySet()));
        if (!names.isEmpty()) {
          guesses.add(Note.quote(activity.id()) + " by " + String.join(" and ", names));
        }
      }
      Mode mode = project.staffed(activity, past.mode(), team);
      for (int at = 0; at < people.size(); at++) {
        int units = mode.use(people.get(at).id());
        if (units > 0) {
          loads.get(at).add(mode.workingTime(), past.at(), mode.finish(past.at()), units);
        }
      }
    }
    List<Activity> activities = new ArrayList<>(project.activities());
    activities.replaceAll(activity -> settled.getOrDefault(activity.id(), activity));
    Project.Builder assumed = project.toBuilder().activities(activities);
    return (guesses.isEmpty() ? assumed : assumed.note(note(guesses))).build();
  }

  static boolean isOpen(Activity activity) {
    Activity.Started started = activity.started().orElse(null);
    return started != null
        && started.assigned().isEmpty()
        && started.mode().duration() > 0
        && !started.mode().needs().isEmpty();
  }

  /** Started work may overbook people, so those who are busy come last but are not ruled out. */
  private static Map<String, Map<String, Integer>> pick(
      Activity.Started past, List<Resource> people, List<LoadProfile> loads) {
    Mode mode = past.mode();
    List<String> skills = List.copyOf(mode.needs().keySet());
    int[][] abilities = new int[people.size()][];
    Arrays.setAll(
        abilities,
        at ->
            people.get(at).skills().stream()
                .mapToInt(skills::indexOf)
                .filter(it -> it >= 0)
                .toArray());
    Filling filling = new Filling(skills.size(), abilities);
    filling.reset(mode.needs().values().stream().mapToInt(Integer::intValue).toArray());
    for (int at = 0; at < abilities.length; at++) {
      long room = loads.get(at).room(mode.workingTime(), past.at(), mode.finish(past.at()));
      filling.add(at, Pool.capped((room - mode.use(people.get(at).id())) / people.get(at).scale()));
    }
    for (int at = 0; at < abilities.length; at++) {
      Resource person = people.get(at);
      filling.add(at, Math.max(1, person.capacity() / person.scale()) - filling.taken[at]);
    }
    Map<String, Map<String, Integer>> team = new LinkedHashMap<>();
    for (int skill = 0; skill < skills.size() && filling.isFull(); skill++) {
      for (int at = 0; at < abilities.length; at++) {
        if (filling.flow(at, skill) > 0) {
          team.computeIfAbsent(skills.get(skill), key -> new LinkedHashMap<>())
              .put(people.get(at).id(), filling.flow(at, skill));
        }
      }
    }
    return team;
  }

  private static String note(List<String> guesses) {
    int more = guesses.size() - MOST_NAMED;
    return "Started work that does not say who does it was taken to be done by the first who were free: "
        + String.join(", ", guesses.subList(0, Math.min(MOST_NAMED, guesses.size())))
        + (more > 0 ? " and " + more + " more" : "")
        + ". Say who it is assigned to if that is wrong.";
  }
}
