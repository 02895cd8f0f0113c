package org.modeplan.formats.schedule;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.modeplan.formats.OpenedProject;
import org.modeplan.formats.text.Source;
import org.modeplan.model.Activity;
import org.modeplan.model.Mode;
import org.modeplan.model.Place;
import org.modeplan.model.Project;
import org.modeplan.model.Remedy;
import org.modeplan.model.Resource;
import org.modeplan.model.Schedule;
import org.modeplan.model.Time;
import org.modeplan.model.Timeline;
import org.modeplan.model.roster.Grade;
import org.modeplan.model.roster.Roster;

/** The plan in a planning tool's file, as a schedule of a project that may count other periods. */
public final class ToolSchedule {
  private ToolSchedule() {}

  public static Schedule of(OpenedProject file, ScheduleDraft draft) {
    Project project = draft.project;
    Source source = draft.source;
    Schedule plan =
        file.plan()
            .orElseThrow(
                () ->
                    source.error(
                        "There is no plan here. Schedule it in its tool, and save it again."));
    Timeline own = file.project().timeline();
    if (own.isDated() && !project.timeline().isDated()) {
      throw source.error(
          "This plan is in dates, but the project has none. Give it ", Remedy.of("start"), ".");
    }

    List<Resource> people = Roster.peopleOf(project);
    for (Schedule.Entry given : plan.entries()) {
      Time date = own.asStart(given.start(), given.finish());
      Integer start = date.isDate() ? null : given.start();
      ListedTeam team = draft.team(members(given, file.project(), people));
      Mode mode = mode(given, own, project, team);
      if (mode != null && !mode.needs().isEmpty()) {
        draft.assign(given.activity(), team.assigned(mode));
      }
      ScheduleRow row =
          new ScheduleRow(
              given.activity(),
              mode == null ? null : mode.id(),
              start,
              date.isDate() ? null : given.finish(),
              date.isDate() ? date : null,
              date.isDate() ? own.asFinish(given.finish()) : null);
      Schedule.Entry entry = draft.complete(row, Place.NONE);
      draft.add(entry, entry.finish(), Place.NONE);
    }
    return draft.build();
  }

  /** Those of these people that the file assigns to a task. It has a part-timer in percent. */
  private static List<Roster.Member> members(
      Schedule.Entry given, Project file, List<Resource> people) {
    Mode held = file.activity(given.activity()).orElseThrow().modes().get(0);
    List<Roster.Member> members = new ArrayList<>();
    for (Resource person : people) {
      if (held.use(person.id()) > 0) {
        double wholes =
            (double) held.use(person.id()) / file.resource(person.id()).orElseThrow().scale();
        double fte = person.attributes().number(Grade.FTE).orElse(1);
        int units = (int) Math.round(wholes / fte * person.scale());
        members.add(
            new Roster.Member(person, Math.min(units, person.capacity()), Optional.empty()));
      }
    }
    return members;
  }

  /** A tool knows no modes, so only the dates and the people can tell which is meant. */
  private static @Nullable Mode mode(
      Schedule.Entry given, Timeline own, Project project, ListedTeam team) {
    Activity activity = project.activity(given.activity()).orElse(null);
    if (activity == null || activity.modes().size() == 1) {
      return activity == null ? null : activity.modes().get(0);
    }
    int start = project.timeline().begins(own.asStart(given.start()));
    int finish = project.timeline().ends(own.asFinish(given.finish()));
    List<Mode> timely =
        activity.modes().stream()
            .filter(
                mode ->
                    project.staffed(activity, mode, team.assigned(mode)).finish(start) == finish)
            .toList();
    List<Mode> fitting =
        timely.size() == 1 ? timely : team.fitting(timely.isEmpty() ? activity.modes() : timely);
    return fitting.size() == 1 ? fitting.get(0) : null;
  }
}
