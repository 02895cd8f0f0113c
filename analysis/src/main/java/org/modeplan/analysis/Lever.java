package org.modeplan.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.modeplan.model.Activity;
import org.modeplan.model.Project;
import org.modeplan.model.Resource;
import org.modeplan.model.Schedule;

/**
 * One number of a project that can be loosened. Moving it further never takes a schedule away.
 *
 * @param subject the id of the resource or the activity, or nothing for the project's deadline
 * @param given the number as the project has it
 * @param reach the largest move that could make a difference
 */
record Lever(Project project, Cure.Kind kind, String subject, int given, int reach) {
  /** Every lever that can move, those of the whole project first. */
  static List<Lever> all(Project project) {
    List<Lever> levers = new ArrayList<>();
    project.deadline().ifPresent(time -> levers.add(later(project, Cure.Kind.DEADLINE, "", time)));
    for (Resource resource : project.resources()) {
      int reach = mostUse(project, resource.id()) - resource.capacity();
      levers.add(new Lever(project, Cure.Kind.CAPACITY, resource.id(), resource.capacity(), reach));
    }
    for (Activity activity : project.activities()) {
      if (activity.deadline().isPresent()) {
        int time = activity.deadline().getAsInt();
        levers.add(later(project, Cure.Kind.ACTIVITY_DEADLINE, activity.id(), time));
      }
    }
    for (Activity activity : project.activities()) {
      int release = activity.release();
      levers.add(new Lever(project, Cure.Kind.RELEASE, activity.id(), release, release));
    }
    levers.removeIf(lever -> lever.reach <= 0);
    return levers;
  }

  private static Lever later(Project project, Cure.Kind kind, String subject, int time) {
    return new Lever(project, kind, subject, time, Project.MAX_TIME - time);
  }

  private static int mostUse(Project project, String resource) {
    long total = 0;
    for (Activity activity : project.activities()) {
      total += activity.modes().stream().mapToInt(mode -> mode.use(resource)).max().orElse(0);
    }
    return (int) Math.min(total, Integer.MAX_VALUE - 1);
  }

  /** The number after a move. */
  int setting(int amount) {
    return kind == Cure.Kind.RELEASE ? given - amount : given + amount;
  }

  Project moved(int amount) {
    int setting = setting(amount);
    Project.Builder changed = project.toBuilder();
    return (switch (kind) {
          case DEADLINE -> changed.deadline(setting);
          case CAPACITY -> changed.resources(resourcesWith(setting));
          case ACTIVITY_DEADLINE -> changed.activities(activitiesWith(it -> it.deadline(setting)));
          case RELEASE -> changed.activities(activitiesWith(it -> it.release(setting)));
        })
        .build();
  }

  /** What to minimise to find the least move. A renewable's peak is not a sum, so it has none. */
  Optional<Measure> measure() {
    return switch (kind) {
      case DEADLINE -> Optional.of(Measure.completion());
      case ACTIVITY_DEADLINE -> Optional.of(Measure.finishOf(subject));
      case RELEASE -> Optional.of(Measure.headStartOf(subject, given));
      case CAPACITY ->
          project.resource(subject).orElseThrow().isRenewable()
              ? Optional.empty()
              : Optional.of(Measure.totalUse(subject));
    };
  }

  /** The move that a value of the measure, or a renewable's peak, stands for. */
  int amountFor(double value) {
    return (int) Math.ceil(kind == Cure.Kind.RELEASE ? value : value - given);
  }

  /** The most of this lever's renewable that a schedule holds at once. */
  long peak(Schedule schedule) {
    Map<Integer, Long> changes = new TreeMap<>();
    for (Schedule.Entry entry : schedule.entries()) {
      Activity activity = project.activity(entry.activity()).orElseThrow();
      long units = activity.mode(entry.mode()).orElseThrow().use(subject);
      changes.merge(entry.start(), units, Long::sum);
      changes.merge(entry.finish(), -units, Long::sum);
    }
    long load = 0;
    long peak = 0;
    for (long change : changes.values()) {
      load += change;
      peak = Math.max(peak, load);
    }
    return peak;
  }

  private List<Resource> resourcesWith(int capacity) {
    return project.resources().stream()
        .map(resource -> resource.id().equals(subject) ? resource.withCapacity(capacity) : resource)
        .toList();
  }

  private List<Activity> activitiesWith(UnaryOperator<Activity.Builder> change) {
    return project.activities().stream()
        .map(it -> it.id().equals(subject) ? change.apply(it.toBuilder()).build() : it)
        .toList();
  }
}
