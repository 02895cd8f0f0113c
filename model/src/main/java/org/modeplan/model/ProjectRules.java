package org.modeplan.model;

import com.google.common.collect.ImmutableMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The rules that hold between the parts of a project. */
final class ProjectRules {
  private ProjectRules() {}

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
      List<Activity> activities, Map<String, Resource> resources, Binding binding) {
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
          if (!resources.containsKey(id)) {
            throw unknown(activity, "use", "uses the unknown resource", id);
          }
        }
        for (String id : mode.gives().keySet()) {
          requireStock(activity, id, resources.get(id));
        }
      }
      if (activity.started().isPresent()) {
        requireSkilled(activity, activity.started().get().assigned(), resources);
        requireFilled(activity, activity.started().get());
      }
    }
    return ImmutableMap.copyOf(byId);
  }

  private static void requireStock(Activity giver, String id, @Nullable Resource resource) {
    if (resource == null) {
      throw unknown(giver, "gives", "gives the unknown resource", id);
    }
    if (resource.isRenewable()) {
      throw new InvalidProjectException(
          giver.id(),
          "gives",
          "\"%s\" gives \"%s\", which is renewable. Only a stock can be added to: make it nonrenewable."
              .formatted(giver.id(), id));
    }
  }

  private static void requireSkilled(
      Activity activity, Map<String, Map<String, Integer>> teams, Map<String, Resource> resources) {
    for (Map.Entry<String, Map<String, Integer>> team : teams.entrySet()) {
      for (String id : team.getValue().keySet()) {
        Resource resource = resources.get(id);
        if (resource == null) {
          throw unknown(activity, "started", "started with the unknown resource", id);
        }
        if (!resource.skills().contains(team.getKey())) {
          throw new InvalidProjectException(
              activity.id(),
              "started",
              "\"%s\" started with \"%s\" for \"%s\", which is not among their skills. Add the skill, or name someone else."
                  .formatted(activity.id(), id, team.getKey()));
        }
      }
    }
  }

  /** No schedule could be valid if those who have started are not those who are needed. */
  private static void requireFilled(Activity activity, Activity.Started started) {
    Map<String, Integer> counts = new TreeMap<>();
    started
        .assigned()
        .forEach(
            (skill, team) ->
                team.values().forEach(people -> counts.merge(skill, people, Integer::sum)));
    Mode mode = started.mode();
    if (!counts.isEmpty() && mode.duration() > 0 && !counts.equals(mode.needs())) {
      throw new InvalidProjectException(
          activity.id(),
          "started",
          "\"%s\" started with %s, but its mode needs %s. Assign those who are needed, or correct the needs."
              .formatted(activity.id(), counts, new TreeMap<>(mode.needs())));
    }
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
