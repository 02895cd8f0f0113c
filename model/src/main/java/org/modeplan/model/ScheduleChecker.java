package org.modeplan.model;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.modeplan.model.Violation.Rule;

/** Checks a schedule against the definitions. It shares no code with any search. */
public final class ScheduleChecker {
  /** An activity where a schedule puts it. */
  record Placed(Activity activity, Mode mode, int start, long finish) {
    long end(boolean isFinish) {
      return isFinish ? finish : start;
    }

    /** When the work that a schedule is free to move begins; never, if all of it is history. */
    int plannedFrom() {
      if (activity.started().isEmpty()) {
        return start;
      }
      return activity.retainsLogic() ? activity.started().get().resumes(mode) : Integer.MAX_VALUE;
    }
  }

  private final Project project;
  private final Timeline timeline;
  private final Map<String, Placed> placed;
  private final List<Violation> violations = new ArrayList<>();

  private ScheduleChecker(Project project) {
    this.project = project;
    timeline = project.timeline();
    placed = new LinkedHashMap<>(2 * project.activities().size());
  }

  /** Every rule that the schedule breaks, a sentence each; empty if it is valid. */
  public static List<String> violations(Project project, Schedule schedule) {
    List<Violation> found = check(project, schedule);
    return found.isEmpty() ? List.of() : found.stream().map(Violation::sentence).toList();
  }

  /** The same as data. */
  public static List<Violation> check(Project project, Schedule schedule) {
    ScheduleChecker checker = new ScheduleChecker(project);
    checker.place(schedule);
    checker.checkTimes(schedule.completion());
    checker.violations.addAll(LoadCheck.violations(project, checker.placed.values()));
    checker.violations.addAll(OverdraftCheck.violations(project, schedule, checker.violations));
    if (!project.limits().isEmpty()) {
      checker.violations.addAll(LimitCheck.violations(project, schedule, checker.violations));
    }
    return ImmutableList.copyOf(checker.violations);
  }

  private void place(Schedule schedule) {
    Set<String> listed = new HashSet<>(2 * schedule.entries().size());
    for (Schedule.Entry entry : schedule.entries()) {
      Activity activity = project.activity(entry.activity()).orElse(null);
      Mode mode = activity == null ? null : activity.mode(entry.mode()).orElse(null);
      if (!listed.add(entry.activity())) {
        blameListing(entry.activity(), "\"" + entry.activity() + "\" is scheduled more than once.");
      } else if (activity == null) {
        blameListing(
            entry.activity(), "\"" + entry.activity() + "\" is not an activity of the project.");
      } else if (mode == null) {
        blameListing(
            activity.id(), label(project, activity) + " has no mode \"" + entry.mode() + "\".");
      } else {
        place(activity, project.asRun(schedule, entry), entry);
        if (project.hasNeeds()) {
          for (String fault :
              TeamCheck.faults(project, activity, mode, schedule.assigned(activity.id()))) {
            blame(Rule.NEEDS, new Placed(activity, mode, entry.start(), entry.finish()), fault);
          }
        }
      }
    }
    for (Activity activity : project.activities()) {
      if (!listed.contains(activity.id())) {
        blameListing(activity.id(), label(project, activity) + " is not scheduled.");
      }
    }
  }

  private void place(Activity activity, Mode mode, Schedule.Entry entry) {
    int start = entry.start();
    boolean pauses = !mode.workingTime().isContinuous();
    long finish = pauses ? mode.finish(start) : (long) start + mode.span();
    Placed place = new Placed(activity, mode, start, finish);
    if (pauses && finish == WorkingTime.NEVER) {
      blame(
          Rule.FINISH,
          place,
          "starts at " + asStart(start) + ", too late for its calendars to finish it");
      return;
    }
    placed.put(activity.id(), place);
    if (finish != entry.finish()) {
      blame(
          Rule.FINISH,
          place,
          "starts at "
              + asStart(start)
              + " and takes "
              + mode.span()
              + ", so it finishes at "
              + asFinish(finish)
              + ", not "
              + asFinish(entry.finish()));
    }
  }

  private void checkTimes(int completion) {
    for (Placed place : placed.values()) {
      Activity activity = place.activity();
      if (activity.started().isPresent()) {
        checkHistory(place, activity.started().get());
      }
      boolean isPlanned = activity.started().isEmpty() || activity.retainsLogic();
      Placed rest = new Placed(activity, place.mode(), place.plannedFrom(), place.finish());
      if (isPlanned) {
        checkWindow(rest);
      }
      if (place.finish() > completion) {
        blame(
            Rule.FINISH,
            place,
            at(place, true) + ", after the completion at " + asFinish(completion));
      }
      for (Link link : activity.links()) {
        Placed before = placed.get(link.predecessor());
        if (before != null && isPlanned) {
          checkLink(before, link, rest);
        }
      }
    }
    if (completion > project.deadline().orElse(Integer.MAX_VALUE)) {
      String given = project.givenDeadline().orElseThrow().toString();
      String sentence =
          "The completion at " + asFinish(completion) + " is after the deadline of " + given + ".";
      violations.add(
          new Violation(Rule.DEADLINE, "", project.deadline().getAsInt(), completion, sentence));
    }
  }

  private void checkHistory(Placed place, Activity.Started started) {
    if (place.start() != started.at() || !place.mode().id().equals(started.mode().id())) {
      blame(
          Rule.STARTED,
          place,
          "%s in mode \"%s\", but it started at %s in mode \"%s\""
              .formatted(at(place, false), place.mode().id(), started.time(), started.mode().id()));
    }
  }

  private void checkWindow(Placed place) {
    Activity activity = place.activity();
    if (place.start() < activity.release()) {
      blameWindow(place, false, "before its release at ", TimeField.RELEASE);
    } else if (place.start() < project.now()) {
      blame(Rule.WINDOW, place, at(place, false) + ", before now, " + project.givenNow());
    } else if (place.mode().duration() > 0 && !place.mode().workingTime().works(place.start())) {
      blame(Rule.WINDOW, place, at(place, false) + ", when its calendars do not work");
    }
    if (activity.started().isEmpty()
        && place.start() > activity.latestStart().orElse(Integer.MAX_VALUE)) {
      blameWindow(place, false, "after its latest start of ", TimeField.LATEST_START);
    }
    if (place.finish() < activity.earliestFinish().orElse(Integer.MIN_VALUE)) {
      blameWindow(place, true, "before its earliest finish of ", TimeField.EARLIEST_FINISH);
    }
    if (activity.deadline().isPresent() && place.finish() > activity.deadline().getAsInt()) {
      blameWindow(place, true, "after its deadline of ", TimeField.DEADLINE);
    }
  }

  private void blameWindow(Placed place, boolean finish, String limit, TimeField field) {
    Time given = place.activity().givenTimes().getOrDefault(field, Time.ZERO);
    blame(Rule.WINDOW, place, at(place, finish) + ", " + limit + given);
  }

  private void checkLink(Placed before, Link link, Placed after) {
    long a = before.end(link.type().fromFinish());
    long b = after.end(link.type().toFinish());
    WorkingTime time = timeline.workingTime(link);
    long gap =
        time.isContinuous() ? b - a : time.workedBefore(clamp(b)) - time.workedBefore(clamp(a));
    String fault;
    if (link.lag() >= 0 && b < a) {
      fault = link.lag() == 0 ? "" : ", but the lag is " + project.length(link.lag());
    } else if (gap < link.lag()) {
      fault = link.lag() < 0 ? ", but the lead is " : ", but the lag is ";
      fault += project.length(Math.abs(link.lag()));
    } else if (link.maxLag().isPresent() && gap > link.maxLag().getAsInt()) {
      fault = ", but the maximum lag is " + project.length(link.maxLag().getAsInt());
    } else {
      return;
    }
    blame(
        Rule.LINK,
        after,
        at(after, link.type().toFinish())
            + ", "
            + (fault.isEmpty() ? "" : project.length(Math.abs(gap)) + " ")
            + (b < a ? "before " : "after ")
            + label(project, before.activity())
            + " "
            + at(before, link.type().fromFinish())
            + fault);
  }

  private String at(Placed place, boolean finish) {
    if (finish) {
      return "finishes at " + asFinish(place.finish());
    }
    boolean resumes =
        place.start() != place.activity().started().map(Activity.Started::at).orElse(place.start());
    return (resumes && place.activity().retainsLogic() ? "resumes at " : "starts at ")
        + timeline.asStart(place.start(), clamp(place.finish()));
  }

  private String asStart(int time) {
    return timeline.asStart(time).toString();
  }

  private String asFinish(long time) {
    return time == clamp(time) ? timeline.asFinish((int) time).toString() : Long.toString(time);
  }

  private static int clamp(long time) {
    return (int) Math.min(Integer.MAX_VALUE, time);
  }

  /** The id; in a dated project the name too, since a planning tool's ids are only numbers. */
  static String label(Project project, Activity activity) {
    boolean named = project.timeline().isDated() && activity.name().isPresent();
    return "\"" + activity.id() + "\"" + (named ? " (" + activity.name().get() + ")" : "");
  }

  private void blameListing(String id, String sentence) {
    violations.add(new Violation(Rule.LISTING, id, 0, 0, sentence));
  }

  private void blame(Rule rule, Placed place, String fault) {
    String sentence = label(project, place.activity()) + " " + fault + ".";
    violations.add(
        new Violation(rule, place.activity().id(), place.start(), place.finish(), sentence));
  }
}
