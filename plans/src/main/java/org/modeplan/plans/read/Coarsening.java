package org.modeplan.plans.read;

import com.google.common.math.IntMath;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import org.modeplan.model.Activity;
import org.modeplan.model.Cash;
import org.modeplan.model.DisplayUnit;
import org.modeplan.model.Link;
import org.modeplan.model.Mode;
import org.modeplan.model.PeriodLength;
import org.modeplan.model.Project;
import org.modeplan.model.Resource;
import org.modeplan.model.Schedule;
import org.modeplan.model.Time;
import org.modeplan.model.TimeField;
import org.modeplan.model.Timed;
import org.modeplan.model.Timeline;
import org.modeplan.model.WorkingTime;
import org.modeplan.plans.time.EarlyDates;
import org.modeplan.plans.time.Hours;

/** Restates a project of minutes in a longer period. */
final class Coarsening {
  private final Project fine;
  private final Map<String, Hours> calendars;
  private final PeriodLength period;
  private final Time start;
  private final Timeline timeline;
  private final boolean isExact;

  /** Takes the wanted period, or else the longest that is exact. */
  Coarsening(Project fine, Map<String, Hours> calendars, Optional<PeriodLength> wanted) {
    this.fine = fine;
    this.calendars = calendars;
    int exact = longestExactMinutes(fine);
    boolean wholeDays = Hours.length(Hours.anyDay(calendars.values())) == exact;
    PeriodLength longest = wholeDays ? PeriodLength.DAY : PeriodLength.ofMinutes(exact);
    period = wanted.orElse(longest);
    OptionalInt length = period.minutes();
    isExact = period.equals(longest) || (length.isPresent() && exact % length.getAsInt() == 0);
    LocalDateTime first = fine.timeline().beginningOf(0);
    start = length.isPresent() ? Time.of(first) : Time.of(first.toLocalDate());
    timeline = Timeline.of(start, period, fine.calendars());
  }

  /**
   * Divides all that can hold work back from now on. An earliest schedule then lies on the grid, so
   * latest dates may be rounded down, and history anyhow.
   */
  private static int longestExactMinutes(Project fine) {
    Time start = fine.start().orElseThrow();
    Time midnight = Time.of(start.moment().orElseThrow().toLocalDate());
    int now = fine.now();
    List<Integer> amounts = new ArrayList<>();
    List<Integer> times = new ArrayList<>();
    amounts.add(Timeline.of(midnight, Minutes.PERIOD, fine.calendars()).begins(start));
    amounts.add(now);
    EarlyDates early = new EarlyDates(fine, EarlyDates.of(fine));
    for (Activity activity : fine.activities()) {
      Mode mode = activity.modes().get(0);
      Activity.Started started = activity.started().orElse(null);
      amounts.addAll(CoarsePieces.amounts(mode, started != null));
      if (started == null) {
        amounts.add(mode.duration());
      } else {
        times.add(mode.finish(started.at()));
        if (!started.retainsLogic()) {
          continue;
        }
      }
      times.add(activity.release());
      times.add(activity.earliestFinish().orElse(0));
      for (Link link : activity.links()) {
        Activity before = fine.activity(link.predecessor()).orElseThrow();
        if (before.started().isEmpty() || (before.retainsLogic() && link.type().fromFinish())) {
          amounts.add(link.lag());
        } else if (early.end(link) > now) {
          amounts.add(link.lag());
          times.add(early.end(link));
        }
      }
    }
    fine.resources()
        .forEach(resource -> resource.changes().forEach(change -> times.add(change.from())));
    times.stream().filter(time -> time > now).forEach(amounts::add);
    return amounts.stream()
        .map(Math::abs)
        .reduce(PeriodLength.longestExactMinutes(fine.calendars()), IntMath::gcd);
  }

  boolean isExact() {
    return isExact;
  }

  Project project(double minutesPerDay) {
    double length = length(Optional.empty());
    Project.Builder project =
        fine.toBuilder()
            .start(start)
            .period(period)
            .unit(new DisplayUnit("day", minutesPerDay / length))
            .now(fine.now() == 0 ? Time.ZERO : timeline.asStart(up(fine.now())));
    return project
        .resources(fine.resources().stream().map(resource -> resource(resource, length)).toList())
        .activities(fine.activities().stream().map(activity -> activity(activity, length)).toList())
        .build();
  }

  /** Rounding every start down keeps the links and capacities that were kept. */
  Schedule schedule(Schedule exact, Project project) {
    EarlyDates dates = new EarlyDates(project, Schedule.builder().build());
    for (Schedule.Entry entry : exact.entries()) {
      Activity activity = project.activity(entry.activity()).orElseThrow();
      Mode mode = activity.modes().get(0);
      int at = activity.started().map(Activity.Started::at).orElse(down(entry.start()));
      if (activity.retainsLogic()) {
        Activity given = fine.activity(entry.activity()).orElseThrow();
        at = down(given.started().orElseThrow().resumes(given.asRun(entry)));
      }
      dates.place(activity, mode, at);
    }
    return dates.schedule();
  }

  private Resource resource(Resource resource, double length) {
    Map<Integer, Timed<Integer>> changes = new TreeMap<>();
    for (Resource.Change change : resource.changes()) {
      changes.put(
          up(change.from()), new Timed<>(timeline.asStart(up(change.from())), change.capacity()));
    }
    return resource.toBuilder().cost(resource.cost() * length).changes(changes.values()).build();
  }

  private Activity activity(Activity activity, double length) {
    Mode mode = activity.modes().get(0);
    Activity.Builder coarse = activity.toBuilder();
    int duration = (int) Math.ceil(mode.duration() / length(activity.calendar()) - 1e-9);
    CoarsePieces pieces =
        new CoarsePieces(mode, length(activity.calendar()), activity.started().isPresent());
    if (activity.started().isPresent()) {
      int at = activity.started().get().at();
      int first = mode.duration() == 0 ? up(at) : down(at);
      WorkingTime time =
          timeline.workingTime(List.of(activity.calendar().orElse(fine.calendars().get(0).id())));
      duration = time.workedBefore(up(mode.finish(at))) - time.workedBefore(first);
      duration = mode.isInPieces() ? Math.max(1, duration - pieces.gaps()) : duration;
      coarse.notStarted().started(timeline.asStart(first));
    }
    // The task costs what it did, however its duration was rounded.
    Cash cash = mode.cash();
    double rounded = duration * length - mode.duration();
    double spread = cash.inPeriod(1) * mode.duration() + mode.resourceCostPerPeriod() * rounded;
    if (mode.isInPieces()) {
      spread =
          cash.inPeriod(1) * mode.duration()
              + addedCost(mode, pieces.lasting(duration).build(), length);
    }
    coarse.modes(
        List.of(
            pieces
                .lasting(duration)
                .cash(Costs.cash(cash.start(), spread, cash.end(), duration))
                .build()));
    activity.givenTimes().forEach((field, time) -> coarse.time(field, given(field, time)));
    return coarse.links(activity.links().stream().map(this::link).toList()).build();
  }

  /** What the resources of a mode cost more in whole periods. */
  private double addedCost(Mode exact, Mode rounded, double length) {
    double cost = 0;
    for (String id : exact.use().keySet()) {
      cost += fine.resource(id).orElseThrow().cost() * (rounded.work(id) * length - exact.work(id));
    }
    return cost;
  }

  /** A release on a day off stays that day, so that a milestone is shown on it. */
  private Time given(TimeField field, Time time) {
    return time.isDate() && !time.hasTimeOfDay()
        ? time
        : Minutes.given(field, time(field, time), timeline);
  }

  private int time(TimeField field, Time time) {
    if (!time.isDate()) {
      return 0;
    }
    return switch (field) {
      case RELEASE -> timeline.begins(time);
      case LATEST_START -> timeline.lastStart(time);
      case EARLIEST_FINISH -> timeline.firstFinish(time);
      case DEADLINE, DUE -> timeline.ends(time);
    };
  }

  /** With an exact period, only lags that no longer bind have a rest to cut. */
  private Link link(Link link) {
    double periods = link.lag() / length(link.calendar());
    int lag = (int) (isExact ? Math.floor(periods) : Math.ceil(periods - 1e-9));
    Link coarse = Link.of(link.predecessor(), link.type(), lag);
    return lag == 0 ? coarse : link.calendar().map(coarse::withCalendar).orElse(coarse);
  }

  /** The minutes that a calendar works in a period. */
  private double length(Optional<String> calendar) {
    if (period.minutes().isPresent()) {
      return period.minutes().getAsInt();
    }
    Hours hours =
        Objects.requireNonNull(calendars.get(calendar.orElse(fine.calendars().get(0).id())));
    double week = Math.max(hours.weeklyMinutes(), hours.dailyMinutes());
    if (period.equals(PeriodLength.DAY)) {
      return hours.dailyMinutes();
    }
    return period.equals(PeriodLength.WEEK) ? week : week * 52 / 12;
  }

  private int down(int minute) {
    return Math.max(0, timeline.lastStart(Time.of(fine.timeline().beginningOf(minute))));
  }

  private int up(int minute) {
    return minute == 0 ? 0 : timeline.firstFinish(Time.of(fine.timeline().endOf(minute - 1)));
  }
}
