package org.modeplan.formats.schedule;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.modeplan.formats.text.Limit;
import org.modeplan.formats.text.Source;
import org.modeplan.formats.text.Spelling;
import org.modeplan.model.Activity;
import org.modeplan.model.Mode;
import org.modeplan.model.Place;
import org.modeplan.model.Project;
import org.modeplan.model.Schedule;
import org.modeplan.model.Time;
import org.modeplan.model.baseline.Baselines;
import org.modeplan.model.roster.Roster;

/** A schedule being read. Broken rules, such as an unknown id, are left for the checker to list. */
public final class ScheduleDraft {
  final Project project;
  final Source source;

  /** Whether it is a plan from before the project was changed, which is taken at its word. */
  final boolean isEarlier;

  private final StartDates dates;
  private final Set<String> people = new HashSet<>();
  private final List<Schedule.Entry> entries = new ArrayList<>();
  private final Map<String, Map<String, Map<String, Integer>>> teams = new HashMap<>();
  private @Nullable Integer completion;

  public ScheduleDraft(Project project, Source source, boolean isEarlier) {
    this.isEarlier = isEarlier;
    this.project = project;
    this.source = source;
    dates = new StartDates(project, source);
    Roster.peopleOf(project).forEach(person -> people.add(person.id()));
  }

  /** Says who fills a row's needs. Their calendars count, so call it before {@link #complete}. */
  void assign(String activity, Map<String, Map<String, Integer>> assigned) {
    teams.put(activity, assigned);
  }

  /** The team that these members are. */
  ListedTeam team(List<Roster.Member> members) {
    return new ListedTeam(members, people);
  }

  /** Works out the start and the finish, and the mode if there is only one. */
  Schedule.Entry complete(ScheduleRow row, Place place) {
    String id = row.activity();
    Activity activity = project.activity(id).orElse(null);
    if (isEarlier) {
      return asStated(row, activity, place);
    }
    if (activity != null && row.mode() == null && activity.modes().size() > 1) {
      throw source.error(
          place,
          Source.quote(id)
              + " has several modes, but none is given. Add one."
              + Spelling.suggest("", activity.modes().stream().map(Mode::id).toList()));
    }
    String modeId =
        row.mode() != null ? row.mode() : activity == null ? "1" : activity.modes().get(0).id();
    Mode mode = activity == null ? null : activity.mode(modeId).orElse(null);
    if (activity != null && mode != null && !mode.needs().isEmpty()) {
      if (teams.getOrDefault(id, Map.of()).isEmpty()) {
        activity.started().ifPresent(started -> assign(id, started.assigned()));
      }
      mode = project.staffed(activity, mode, teams.getOrDefault(id, Map.of()));
    }
    int start = dates.start(row, mode, place);
    int finish = mode == null ? start : mode.finish(start);
    if (activity != null && mode != null && activity.retainsLogic()) {
      finish =
          activity
              .asRun(new Schedule.Entry(id, modeId, start, chosenFinish(row, finish)))
              .finish(start);
    }
    return new Schedule.Entry(id, modeId, start, finish);
  }

  /** Dates count before periods, which may have been numbered otherwise. */
  private Schedule.Entry asStated(ScheduleRow row, @Nullable Activity activity, Place place) {
    String modeId = row.mode() == null ? Baselines.ANY_MODE : row.mode();
    Mode mode = activity == null ? null : activity.mode(modeId).orElse(activity.modes().get(0));
    int start = dates.earlierStart(row, mode, place);
    Time date = project.timeline().isDated() ? row.finishDate() : null;
    Integer stated = row.finish();
    int finish = mode == null ? start : mode.finish(start);
    if (stated != null && Objects.equals(row.start(), start)) {
      finish = stated;
    } else if (date != null && (mode == null || mode.duration() > 0)) {
      finish = project.timeline().ends(date);
    }
    return new Schedule.Entry(row.activity(), modeId, start, Math.max(start, finish));
  }

  /** Under retained logic the finish does not follow from the start, so the row's counts. */
  private int chosenFinish(ScheduleRow row, int earliest) {
    Integer finish = row.finish();
    Time date = project.timeline().isDated() ? row.finishDate() : null;
    return finish != null ? finish : date != null ? project.timeline().ends(date) : earliest;
  }

  void add(Schedule.Entry entry, int finish, Place place) {
    entries.add(new Schedule.Entry(entry.activity(), entry.mode(), entry.start(), finish));
    Limit.ACTIVITIES.check(entries.size(), source, place);
  }

  void completion(int time) {
    completion = time;
  }

  Schedule build() {
    Schedule.Builder schedule = Schedule.builder();
    for (Schedule.Entry entry : dates.withMilestonesPlaced(entries)) {
      schedule.add(entry.activity(), entry.mode(), entry.start(), entry.finish());
    }
    teams.forEach(schedule::assign);
    return (completion == null ? schedule : schedule.completion(completion)).build();
  }
}
