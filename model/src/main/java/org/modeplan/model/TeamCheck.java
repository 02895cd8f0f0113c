package org.modeplan.model;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The checker's rule for needs: each is filled exactly, by people who have that skill. */
final class TeamCheck {
  private TeamCheck() {}

  /** What is wrong with those assigned to a mode, each to follow the activity's name. */
  static List<String> faults(
      Project project, Activity activity, Mode mode, Map<String, Map<String, Integer>> assigned) {
    List<String> faults = new ArrayList<>();
    Map<String, Integer> needs = mode.duration() == 0 ? Map.of() : mode.needs();
    Set<String> skills = new LinkedHashSet<>(needs.keySet());
    skills.addAll(assigned.keySet());
    for (String skill : skills) {
      long count = 0;
      for (Map.Entry<String, Integer> people : assigned.getOrDefault(skill, Map.of()).entrySet()) {
        count += people.getValue();
        Resource person = project.resource(people.getKey()).orElse(null);
        if (person == null || !person.skills().contains(skill)) {
          String lack =
              person == null ? "is no resource of the project" : "does not have that skill";
          faults.add("has \"" + people.getKey() + "\" for \"" + skill + "\", who " + lack);
        }
      }
      int needed = needs.getOrDefault(skill, 0);
      if (count != needed) {
        String has = count == 0 ? "nobody" : Long.toString(count);
        faults.add("needs " + needed + " \"" + skill + "\", but has " + has + " assigned");
      }
    }
    Map<String, Map<String, Integer>> past =
        activity.started().map(Activity.Started::assigned).orElse(Map.of());
    if (faults.isEmpty() && !needs.isEmpty() && !past.isEmpty() && !past.equals(assigned)) {
      faults.add("has other people than it started with");
    }
    return faults;
  }
}
