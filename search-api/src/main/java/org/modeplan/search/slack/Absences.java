package org.modeplan.search.slack;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.modeplan.model.Activity;
import org.modeplan.model.Link;
import org.modeplan.model.Mode;
import org.modeplan.model.Project;
import org.modeplan.model.Resource;
import org.modeplan.model.Schedule;
import org.modeplan.model.Slack;
import org.modeplan.model.WorkingTime;
import org.modeplan.model.roster.Roster;

/** Names the person that a task waits for when it is ready, but they have days off. */
public final class Absences {
  private final Project project;
  private final List<Resource> people;
  private final Map<String, Schedule.Entry> entries = new HashMap<>();

  private Absences(Project project, List<Resource> people, Schedule schedule) {
    this.project = project;
    this.people = people;
    schedule.entries().forEach(entry -> entries.put(entry.activity(), entry));
  }

  /** The holds of a schedule whose people are all in its modes' use, with those words added. */
  public static List<Slack> addTo(List<Slack> holds, Project project, Schedule schedule) {
    if (project.calendars().size() < 2) {
      return holds;
    }
    List<Resource> people =
        Roster.peopleOf(project).stream().filter(person -> person.calendar().isPresent()).toList();
    Absences absences = new Absences(project, people, schedule);
    return holds.stream().map(absences::told).toList();
  }

  private Slack told(Slack slack) {
    Schedule.Entry entry = entries.get(slack.activity());
    if (entry == null
        || entry.start() == entry.finish()
        || (slack.hold() != Slack.Hold.LINK && slack.hold() != Slack.Hold.DATE)) {
      return slack;
    }
    Activity activity = project.activity(entry.activity()).orElseThrow();
    Mode mode = activity.mode(entry.mode()).orElseThrow();
    String calendar =
        mode.calendar().or(activity::calendar).orElse(project.calendars().get(0).id());
    WorkingTime own = project.timeline().workingTime(List.of(calendar));
    int missed = own.workedBefore(entry.start()) - 1;
    if (missed < 0 || own.period(missed) < ready(activity, entry)) {
      return slack;
    }
    int period = own.period(missed);
    List<String> away = new ArrayList<>();
    for (Resource person : people) {
      if (mode.use(person.id()) > 0
          && !project.timeline().workingTime(person.calendar().stream().toList()).works(period)) {
        away.add(person.id());
      }
    }
    String words =
        (slack.hold() == Slack.Hold.LINK ? slack.heldBy() + ", then " : "")
            + String.join(" and ", away)
            + ", away until "
            + project.timeline().asFinish(period + 1);
    return away.isEmpty()
        ? slack
        : new Slack(slack.activity(), slack.periods(), slack.critical(), slack.hold(), words);
  }

  /** When its dates and links let it start, or its own start if they hold its finish. */
  private int ready(Activity activity, Schedule.Entry entry) {
    int ready = activity.earliestFinish().isPresent() ? entry.start() : project.now();
    for (Link link : activity.links()) {
      Schedule.Entry before = entries.getOrDefault(link.predecessor(), entry);
      int from = link.type().fromFinish() ? before.finish() : before.start();
      ready =
          Math.max(
              ready,
              link.type().toFinish()
                  ? entry.start()
                  : project.timeline().workingTime(link).finish(from, Math.max(0, link.lag())));
    }
    return Math.max(ready, activity.release());
  }
}
