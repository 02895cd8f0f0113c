package org.modeplan.plans.write;

import java.util.HashMap;
import java.util.Map;
import org.modeplan.model.Activity;
import org.modeplan.model.Mode;
import org.modeplan.model.PartUse;
import org.modeplan.model.Project;
import org.modeplan.model.Resource;
import org.modeplan.model.roster.Grade;

/** A tool has no FTE: someone who works half time has 50% units, and a task takes those 50%. */
final class PartTimers {
  private static final int PERCENT = 100;

  /** Larger pools would overflow when they are counted in percent. */
  private static final int MOST_UNITS = 1_000_000;

  private final Map<String, Integer> percents = new HashMap<>();

  private PartTimers(Project project) {
    for (Resource resource : project.resources()) {
      long percent = Math.round(PERCENT * resource.attributes().number(Grade.FTE).orElse(1));
      if (resource.isRenewable()
          && percent != PERCENT
          && percent > 0
          && percent <= 2 * PERCENT
          && Math.max(resource.capacity(), resource.scale()) <= MOST_UNITS) {
        percents.put(resource.id(), (int) percent);
      }
    }
  }

  /** The project with the same schedules and costs, in which the tool's hours of work are right. */
  static Project inPercent(Project project) {
    PartTimers some = new PartTimers(project);
    return some.percents.isEmpty()
        ? project
        : project.toBuilder()
            .resources(project.resources().stream().map(some::restated).toList())
            .activities(project.activities().stream().map(some::restated).toList())
            .build();
  }

  private int units(String resource, int units) {
    return (int) Math.min(Resource.UNLIMITED, (long) units * percents.getOrDefault(resource, 1));
  }

  private Resource restated(Resource person) {
    String id = person.id();
    return !percents.containsKey(id)
        ? person
        : person.withCapacities(capacity -> units(id, capacity)).toBuilder()
            .scale(PERCENT * person.scale())
            .cost(person.cost() / units(id, 1))
            .build();
  }

  private Activity restated(Activity activity) {
    return activity.toBuilder()
        .modes(activity.modes().stream().map(this::restated).toList())
        .build();
  }

  private Mode restated(Mode mode) {
    Mode.Builder restated = mode.toBuilder();
    mode.use().forEach((id, use) -> restated.use(id, units(id, use)));
    for (PartUse part : mode.partUses()) {
      restated.use(
          new PartUse(
              part.resource(), part.from(), part.to(), units(part.resource(), part.units())));
    }
    return restated.build();
  }
}
