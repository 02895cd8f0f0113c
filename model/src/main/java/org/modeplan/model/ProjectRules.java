package org.modeplan.model;

import com.google.common.collect.ImmutableMap;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The rules that hold between the parts of a project. */
final class ProjectRules {
  private ProjectRules() {}

  static void requireAscending(List<BonusStep> bonus) {
    for (int i = 1; i < bonus.size(); i++) {
      if (bonus.get(i).by() <= bonus.get(i - 1).by()) {
        throw Ranges.invalid(
            "bonus",
            "The bonus by "
                + bonus.get(i).by()
                + " follows the bonus by "
                + bonus.get(i - 1).by()
                + ". List the steps in ascending order, one for each time.");
      }
    }
  }

  static ImmutableMap<String, Resource> indexResources(List<Resource> resources) {
    Map<String, Resource> byId = new LinkedHashMap<>();
    for (Resource resource : resources) {
      if (byId.put(resource.id(), resource) != null) {
        throw Ranges.invalid(
            "resources",
            "Two resources have the id \"" + resource.id() + "\". Rename or remove one.");
      }
    }
    return ImmutableMap.copyOf(byId);
  }

  static ImmutableMap<String, Activity> indexActivities(
      List<Activity> activities, Set<String> resources) {
    if (activities.isEmpty()) {
      throw Ranges.invalid("activities", "The project has no activities. Add at least one.");
    }
    Map<String, Activity> byId = new LinkedHashMap<>();
    for (Activity activity : activities) {
      if (byId.put(activity.id(), activity) != null) {
        throw new InvalidProjectException(
            activity.id(),
            "id",
            "Two activities have the id \"" + activity.id() + "\". Rename or remove one.");
      }
    }
    for (Activity activity : activities) {
      requireKnown(
          activity,
          "predecessors",
          activity.predecessors(),
          byId.keySet(),
          "follows the unknown activity");
      for (Mode mode : activity.modes()) {
        requireKnown(activity, "use", mode.use().keySet(), resources, "uses the unknown resource");
      }
    }
    return ImmutableMap.copyOf(byId);
  }

  private static void requireKnown(
      Activity activity, String field, Collection<String> ids, Set<String> known, String fault) {
    for (String id : ids) {
      if (!known.contains(id)) {
        throw new InvalidProjectException(
            activity.id(),
            field,
            "\""
                + activity.id()
                + "\" "
                + fault
                + " \""
                + id
                + "\". Correct the id, or add it to the project.");
      }
    }
  }
}
