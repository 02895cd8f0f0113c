package org.modeplan.model;

import com.google.common.collect.ImmutableMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The rules that hold between the parts of a project. */
final class ProjectRules {
  private ProjectRules() {}

  static void requireUndated(List<WorkCalendar> calendars, Time now, Optional<Time> deadline) {
    if (!calendars.isEmpty()) {
      throw Ranges.needsStart("calendars", "The calendar \"" + calendars.get(0).id() + "\"");
    }
    if (now.isDate()) {
      throw Ranges.needsStart("now", "now " + now);
    }
    if (deadline.isPresent() && deadline.get().isDate()) {
      throw Ranges.needsStart("deadline", "The deadline " + deadline.get());
    }
  }

  static ImmutableMap<String, Resource> indexResources(
      List<Resource> resources, Timeline timeline) {
    Map<String, Resource> byId = new LinkedHashMap<>();
    for (Resource resource : resources) {
      if (byId.put(resource.id(), resource.boundTo(timeline)) != null) {
        throw Ranges.invalid(
            "resources",
            "Two resources have the id \"" + resource.id() + "\". Rename or remove one.");
      }
    }
    return ImmutableMap.copyOf(byId);
  }

  static ImmutableMap<String, Activity> indexActivities(
      List<Activity> activities, Set<String> resources, Binding binding) {
    if (activities.isEmpty()) {
      throw Ranges.invalid("activities", "The project has no activities. Add at least one.");
    }
    Map<String, Activity> byId = new LinkedHashMap<>();
    for (Activity activity : activities) {
      if (byId.put(activity.id(), binding.bind(activity)) != null) {
        throw new InvalidProjectException(
            activity.id(),
            "id",
            "Two activities have the id \"" + activity.id() + "\". Rename or remove one.");
      }
    }
    for (Activity activity : activities) {
      for (Link link : activity.links()) {
        if (!byId.containsKey(link.predecessor())) {
          throw unknown(
              activity, "predecessors", "follows the unknown activity", link.predecessor());
        }
      }
      for (Mode mode : activity.modes()) {
        for (String id : mode.use().keySet()) {
          if (!resources.contains(id)) {
            throw unknown(activity, "use", "uses the unknown resource", id);
          }
        }
      }
    }
    return ImmutableMap.copyOf(byId);
  }

  static Mode startedMode(
      String id, ImmutableMap<String, Mode> modesById, @Nullable String modeId) {
    Mode mode = modeId == null ? modesById.values().iterator().next() : modesById.get(modeId);
    if (mode == null) {
      throw new InvalidProjectException(
          id,
          "started",
          "\"%s\" started in the unknown mode \"%s\". Give one of %s."
              .formatted(id, modeId, String.join(", ", modesById.keySet())));
    }
    return mode;
  }

  static ImmutableMap<String, Mode> indexModes(String activity, List<Mode> modes) {
    if (modes.isEmpty()) {
      throw new InvalidProjectException(
          activity,
          "modes",
          "\"" + activity + "\" has no modes. Add at least one, with a duration.");
    }
    Map<String, Mode> byId = new LinkedHashMap<>();
    for (Mode given : modes) {
      Mode mode = given.at(byId.size() + 1);
      if (byId.put(mode.id(), mode) != null) {
        throw new InvalidProjectException(
            activity,
            "modes",
            "\"" + activity + "\" has two modes with the id \"" + mode.id() + "\". Rename one.");
      }
    }
    return ImmutableMap.copyOf(byId);
  }

  private static InvalidProjectException unknown(
      Activity activity, String field, String fault, String id) {
    return new InvalidProjectException(
        activity.id(),
        field,
        "\"%s\" %s \"%s\". Correct the id, or add it to the project."
            .formatted(activity.id(), fault, id));
  }
}
