package org.modeplan.model;

import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Turns those who are picked for a mode's needs into its use. */
final class Staffing {
  private Staffing() {}

  static boolean isNeeded(List<Activity> activities) {
    for (Activity activity : activities) {
      for (Mode mode : activity.modes()) {
        if (!mode.needs().isEmpty()) {
          return true;
        }
      }
    }
    return false;
  }

  /** Immutable, in the same order, and without those of whom there are none. */
  static Map<String, Map<String, Integer>> copyOf(Map<String, Map<String, Integer>> assigned) {
    ImmutableMap.Builder<String, Map<String, Integer>> copy = ImmutableMap.builder();
    for (Map.Entry<String, Map<String, Integer>> role : assigned.entrySet()) {
      Map<String, Integer> people = new LinkedHashMap<>(role.getValue());
      people
          .entrySet()
          .removeIf(some -> Ranges.units("assigned", some.getKey(), some.getValue()) == 0);
      if (!people.isEmpty()) {
        copy.put(role.getKey(), ImmutableMap.copyOf(people));
      }
    }
    return copy.buildOrThrow();
  }

  /** Not yet bound. Ids that are no renewable's are left to the checker. */
  static Mode withPeople(Project project, Mode mode, Map<String, Map<String, Integer>> assigned) {
    Map<String, Long> picked = new LinkedHashMap<>();
    for (Map<String, Integer> role :
        mode.duration() == 0 ? List.<Map<String, Integer>>of() : assigned.values()) {
      for (Map.Entry<String, Integer> people : role.entrySet()) {
        Resource resource = project.resource(people.getKey()).orElse(null);
        if (resource != null && resource.isRenewable() && people.getValue() > 0) {
          picked.merge(resource.id(), (long) people.getValue() * resource.scale(), Long::sum);
        }
      }
    }
    Mode.Builder staffed = mode.toBuilder().noNeeds();
    picked.forEach((id, units) -> add(staffed, mode, id, units));
    return staffed.build();
  }

  private static void add(Mode.Builder staffed, Mode mode, String id, long units) {
    staffed.use(id, capped(units + mode.use(id)));
    if (mode.partUses().stream().anyMatch(part -> part.resource().equals(id))) {
      int from = 0;
      for (Stretch stretch : mode.stretches()) {
        int held = capped(units + stretch.use().getOrDefault(id, 0));
        staffed.use(new PartUse(id, from, from + stretch.length(), held));
        from += stretch.length();
      }
    }
  }

  private static int capped(long units) {
    return (int) Math.min(Resource.UNLIMITED, units);
  }

  /** Of the modes with needs, only the chosen ones stay. */
  static Project asIn(Project project, Schedule schedule) {
    Map<String, String> chosen = new HashMap<>();
    schedule.entries().forEach(entry -> chosen.put(entry.activity(), entry.mode()));
    List<Activity> activities = new ArrayList<>();
    for (Activity activity : project.activities()) {
      String named = chosen.getOrDefault(activity.id(), "");
      String started = activity.started().map(past -> past.mode().id()).orElse(named);
      List<Mode> modes = new ArrayList<>();
      for (Mode mode : activity.modes()) {
        if (mode.id().equals(named)) {
          modes.add(project.staffed(activity, mode, schedule.assigned(activity.id())));
        } else if (mode.needs().isEmpty()
            || mode.id().equals(started)
            || activity.mode(named).isEmpty()) {
          modes.add(project.staffed(activity, mode, Map.of()));
        }
      }
      activities.add(activity.toBuilder().modes(modes).assigned(Map.of()).build());
    }
    return project.toBuilder().activities(activities).build();
  }
}
