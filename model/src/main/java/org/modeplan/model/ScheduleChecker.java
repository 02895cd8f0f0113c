package org.modeplan.model;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Checks a schedule against the definitions. It shares no code with any search. */
public final class ScheduleChecker {
  private record Placed(Activity activity, Mode mode, long start) {
    long finish() {
      return start + mode.duration();
    }
  }

  private final Project project;
  private final Map<String, Placed> placed = new LinkedHashMap<>();
  private final List<String> violations = new ArrayList<>();

  private ScheduleChecker(Project project) {
    this.project = project;
  }

  /** Every rule that the schedule breaks, a sentence each; empty if it is valid. */
  public static List<String> violations(Project project, Schedule schedule) {
    ScheduleChecker checker = new ScheduleChecker(project);
    checker.place(schedule);
    checker.checkTimes(schedule.completion());
    for (Resource resource : project.resources()) {
      if (resource.isRenewable()) {
        checker.checkLoad(resource);
      } else {
        checker.checkBudget(resource);
      }
    }
    return ImmutableList.copyOf(checker.violations);
  }

  private void place(Schedule schedule) {
    Set<String> listed = new HashSet<>();
    for (Schedule.Entry entry : schedule.entries()) {
      Activity activity = project.activity(entry.activity()).orElse(null);
      Mode mode = activity == null ? null : activity.mode(entry.mode()).orElse(null);
      if (!listed.add(entry.activity())) {
        blame(entry.activity(), "is scheduled more than once");
      } else if (activity == null) {
        blame(entry.activity(), "is not an activity of the project");
      } else if (mode == null) {
        blame(entry.activity(), "has no mode \"" + entry.mode() + "\"");
      } else {
        Placed place = new Placed(activity, mode, entry.start());
        placed.put(activity.id(), place);
        if (place.finish() != entry.finish()) {
          blame(
              activity.id(),
              "starts at "
                  + entry.start()
                  + " and takes "
                  + mode.duration()
                  + ", so it finishes at "
                  + place.finish()
                  + ", not "
                  + entry.finish());
        }
      }
    }
    for (Activity activity : project.activities()) {
      if (!listed.contains(activity.id())) {
        blame(activity.id(), "is not scheduled");
      }
    }
  }

  private void checkTimes(int completion) {
    for (Placed place : placed.values()) {
      Activity activity = place.activity();
      if (place.start() < activity.release()) {
        blame(
            activity.id(),
            "starts at " + place.start() + ", before its release at " + activity.release());
      }
      if (activity.deadline().isPresent() && place.finish() > activity.deadline().getAsInt()) {
        blame(
            activity.id(),
            "finishes at "
                + place.finish()
                + ", after its deadline of "
                + activity.deadline().getAsInt());
      }
      if (place.finish() > completion) {
        blame(
            activity.id(),
            "finishes at " + place.finish() + ", after the completion at " + completion);
      }
      for (String id : activity.predecessors()) {
        Placed before = placed.get(id);
        if (before != null && before.finish() > place.start()) {
          blame(
              activity.id(),
              "starts at "
                  + place.start()
                  + ", before \""
                  + id
                  + "\" finishes at "
                  + before.finish());
        }
      }
    }
    if (completion > project.deadline().orElse(Integer.MAX_VALUE)) {
      violations.add(
          "The completion at "
              + completion
              + " is after the deadline of "
              + project.deadline().getAsInt()
              + ".");
    }
  }

  private void checkLoad(Resource resource) {
    Map<Long, Long> changes = new TreeMap<>();
    for (Placed place : placed.values()) {
      long units = place.mode().use(resource.id());
      if (units > 0) {
        changes.put(place.start(), changes.getOrDefault(place.start(), 0L) + units);
        changes.put(place.finish(), changes.getOrDefault(place.finish(), 0L) - units);
      }
    }
    long load = 0;
    long since = 0;
    for (Map.Entry<Long, Long> change : changes.entrySet()) {
      if (change.getValue() == 0) {
        continue;
      }
      if (load > resource.capacity()) {
        blame(
            resource.id(),
            "is needed at "
                + load
                + " units from "
                + since
                + " to "
                + change.getKey()
                + ", but its capacity is "
                + resource.capacity());
      }
      load += change.getValue();
      since = change.getKey();
    }
  }

  private void checkBudget(Resource resource) {
    long total = 0;
    for (Placed place : placed.values()) {
      total += place.mode().use(resource.id());
    }
    if (total > resource.capacity()) {
      blame(
          resource.id(),
          "is needed at " + total + " units in all, but its capacity is " + resource.capacity());
    }
  }

  private void blame(String id, String fault) {
    violations.add("\"" + id + "\" " + fault + ".");
  }
}
