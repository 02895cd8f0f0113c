package org.modeplan.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Gives an activity what only its project knows: the periods of its dates, calendars and costs. */
final class Binding {
  private final Timeline timeline;
  private final Optional<String> defaultCalendar;
  private final Map<String, Resource> resources;
  private final int now;
  private final boolean touchesModes;

  Binding(
      Timeline timeline, List<WorkCalendar> calendars, Map<String, Resource> resources, int now) {
    this.timeline = timeline;
    defaultCalendar = calendars.isEmpty() ? Optional.empty() : Optional.of(calendars.get(0).id());
    this.resources = resources;
    this.now = now;
    boolean costs = false;
    for (Resource resource : resources.values()) {
      costs |= resource.cost() != 0;
      requireKnown(resource.calendar(), null, "The resource \"" + resource.id() + "\"");
    }
    touchesModes = costs || calendars.size() > 1;
  }

  Activity bind(Activity activity) {
    String id = activity.id();
    requireKnown(activity.calendar(), id, "\"" + id + "\"");
    for (Link link : activity.links()) {
      if (link.calendar().isPresent()) {
        requireKnown(
            link.calendar(), id, "The link of \"" + id + "\" to \"" + link.predecessor() + "\"");
      }
    }
    Optional<Map.Entry<String, Time>> date = activity.anyDate();
    if (!timeline.isDated() && date.isPresent()) {
      throw undated(activity, date.get().getKey(), date.get().getValue());
    }
    List<Mode> modes = new ArrayList<>();
    boolean changed = date.isPresent();
    boolean canFinish = false;
    for (Mode given : activity.modes()) {
      Mode actual = withProgress(activity, given);
      Mode mode = bind(activity, actual);
      modes.add(mode);
      changed |= !mode.isBoundAs(given) || actual.span() != given.span();
      canFinish |= mode.finish(0) < WorkingTime.NEVER;
    }
    Activity bound = changed ? activity.boundTo(timeline, modes) : activity;
    if (bound.started().isPresent()) {
      Activity.Started started = bound.started().get();
      canFinish = started.mode().finish(started.at()) < WorkingTime.NEVER;
      if (started.at() > now) {
        throw afterNow(id, "started", started.time());
      }
      if (started.finished().isPresent() && isAfterToday(started.finished().get())) {
        throw afterNow(id, "finished", started.finished().get());
      }
    }
    if (!canFinish) {
      throw new InvalidProjectException(
          id,
          "calendar",
          "\""
              + id
              + "\" can never finish: its calendar and those of its resources do not work together for long enough. Give them days in common.");
    }
    return bound;
  }

  /** A mode of a bound activity, whose use has changed. */
  Mode rebind(Activity activity, Mode mode) {
    return bind(activity, withProgress(activity, mode));
  }

  /** Planners report on Friday what they finish that day, so the day of now is not too late. */
  private boolean isAfterToday(Time finish) {
    return timeline.ends(finish) > (finish.isDate() ? timeline.ends(today()) : now);
  }

  private Time today() {
    return Time.of(timeline.beginningOf(now).toLocalDate());
  }

  private InvalidProjectException afterNow(String id, String event, Time time) {
    return new InvalidProjectException(
        id,
        "started",
        "\"%s\" %s at %s, which is after now (%s). Give a later \"now\", or "
            .formatted(id, event, time, timeline.asStart(now)),
        Remedy.of("now"),
        ".");
  }

  /** The started mode lasts until its actual finish, or until what remains of it is done. */
  private Mode withProgress(Activity activity, Mode mode) {
    Activity.Started started = activity.started().orElse(null);
    if (started == null
        || !started.mode().id().equals(mode.id())
        || (started.finished().isEmpty() && started.remaining().isEmpty())) {
      return mode;
    }
    WorkingTime time = bind(activity, mode.lasting(Math.max(1, mode.duration()))).workingTime();
    int end = started.finished().map(timeline::ends).orElse(now);
    int passed =
        Math.max(0, time.workedBefore(end) - time.workedBefore(timeline.begins(started.time())));
    if (started.finished().isPresent()) {
      return mode.duration() == 0 ? mode : mode.spanning(passed);
    }
    return mode.withRemaining(passed, started.remaining().getAsInt());
  }

  private Mode bind(Activity activity, Mode mode) {
    for (PartUse part : mode.partUses()) {
      Resource resource = resources.get(part.resource());
      if (resource != null && !resource.isRenewable()) {
        throw new InvalidProjectException(
            activity.id(),
            "use",
            "\""
                + activity.id()
                + "\" uses \""
                + resource.id()
                + "\" for part of its time, but only a renewable is held. Give one number.");
      }
    }
    if (mode.calendar().isPresent()) {
      requireKnown(
          mode.calendar(),
          activity.id(),
          "Mode \"" + mode.id() + "\" of \"" + activity.id() + "\"");
    }
    if (!touchesModes) {
      return mode.boundTo(WorkingTime.ALWAYS, 0, 0, Map.of());
    }
    List<String> calendars = new ArrayList<>();
    mode.calendar().or(activity::calendar).or(() -> defaultCalendar).ifPresent(calendars::add);
    Activity.Started started = activity.started().orElse(null);
    if (started != null && !mode.needs().isEmpty() && started.mode().id().equals(mode.id())) {
      // Who does started work is known, and so is when it pauses.
      for (Map<String, Integer> role : started.assigned().values()) {
        for (String id : role.keySet()) {
          Optional.ofNullable(resources.get(id))
              .flatMap(Resource::calendar)
              .ifPresent(calendars::add);
        }
      }
    }
    double atStart = 0;
    double perPeriod = 0;
    for (Map.Entry<String, Integer> use : mode.use().entrySet()) {
      Resource resource = resources.get(use.getKey());
      if (resource == null || use.getValue() == 0) {
        continue;
      }
      resource.calendar().ifPresent(calendars::add);
      if (resource.isRenewable()) {
        double units =
            mode.isInPieces()
                ? (double) mode.work(resource.id()) / mode.duration()
                : use.getValue();
        perPeriod += resource.cost() * units;
      } else {
        atStart += resource.cost() * use.getValue();
      }
    }
    WorkingTime time = mode.duration() == 0 ? WorkingTime.ALWAYS : timeline.workingTime(calendars);
    return mode.boundTo(time, atStart, perPeriod, rates(mode));
  }

  private Map<String, Double> rates(Mode mode) {
    if (mode.partUses().isEmpty()) {
      return Map.of();
    }
    Map<String, Double> rates = new HashMap<>();
    for (String id : mode.use().keySet()) {
      Resource resource = resources.get(id);
      rates.put(id, resource != null && resource.isRenewable() ? resource.cost() : 0);
    }
    return rates;
  }

  private void requireKnown(Optional<String> calendar, @Nullable String activity, String who) {
    if (calendar.isPresent() && !timeline.hasCalendar(calendar.get())) {
      throw new InvalidProjectException(
          activity,
          "calendar",
          who
              + " follows the unknown calendar \""
              + calendar.get()
              + "\". Correct the id, or add it to the project's calendars"
              + (timeline.isDated() ? "." : ", which need a start."));
    }
  }

  private static InvalidProjectException undated(Activity activity, String field, Time date) {
    String what = "The " + field + " " + date + " of \"" + activity.id() + "\"";
    return new InvalidProjectException(activity.id(), field, Ranges.startIsNeeded(what));
  }
}
