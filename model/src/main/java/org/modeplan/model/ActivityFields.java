package org.modeplan.model;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What is given for an activity besides its links, times and modes. A builder fills it, and an
 * activity keeps a copy that never changes. This is the one place that copies and compares it.
 */
final class ActivityFields {
  Optional<String> name = Optional.empty();
  Optional<String> calendar = Optional.empty();
  ImmutableList<String> group = ImmutableList.of();
  @Nullable Time startedAt;
  @Nullable String startedIn;
  Actuals actuals = Actuals.NONE;
  Map<String, Map<String, Integer>> assigned = ImmutableMap.of();
  boolean isStartMilestone;
  double earlinessWeight = 1;
  double tardinessWeight = 1;
  double price;
  Optional<Baseline> baseline = Optional.empty();
  Attributes attributes = Attributes.NONE;

  ActivityFields copy() {
    ActivityFields copy = new ActivityFields();
    copy.name = name;
    copy.calendar = calendar;
    copy.group = group;
    copy.startedAt = startedAt;
    copy.startedIn = startedIn;
    copy.actuals = actuals;
    copy.assigned = assigned;
    copy.isStartMilestone = isStartMilestone;
    copy.earlinessWeight = earlinessWeight;
    copy.tardinessWeight = tardinessWeight;
    copy.price = price;
    copy.baseline = baseline;
    copy.attributes = attributes;
    return copy;
  }

  void assign(Map<String, Map<String, Integer>> teams) {
    assigned = Staffing.copyOf(teams);
  }

  void check(String activity) {
    actuals.check(activity, startedAt);
    if (startedAt == null && !assigned.isEmpty()) {
      throw new InvalidProjectException(
          activity,
          "started",
          "\"" + activity + "\" has people at work on it, but no start. Give the actual start.");
    }
  }

  /** The first of its own times that is a date, under the name of its field. */
  Optional<Map.Entry<String, Time>> firstDate() {
    if (startedAt != null && startedAt.isDate()) {
      return Optional.of(Map.entry("started", startedAt));
    }
    if (actuals.finished().orElse(Time.ZERO).isDate()) {
      return Optional.of(Map.entry("started", actuals.finished().orElseThrow()));
    }
    if (baseline.isEmpty()) {
      return Optional.empty();
    }
    Time start = baseline.get().start();
    Time time = start.isDate() ? start : baseline.get().finish().orElse(start);
    return time.isDate() ? Optional.of(Map.entry("baseline", time)) : Optional.empty();
  }

  List<Object> parts(Activity activity) {
    List<Object> parts =
        new ArrayList<>(
            List.of(
                activity.id(),
                name,
                activity.links(),
                activity.givenTimes(),
                earlinessWeight,
                tardinessWeight,
                attributes,
                calendar,
                group,
                activity.started().map(ActivityFields::parts),
                activity.modes()));
    Composite.addIf(price != 0, parts, "price", price);
    Composite.addIf(!assigned.isEmpty(), parts, "assigned", assigned);
    return parts;
  }

  private static List<Object> parts(Activity.Started start) {
    return start.retainsLogic()
        ? List.of(start.time(), start.mode().id(), "retained", start.remaining())
        : List.of(start.time(), start.mode().id());
  }

  /** What changes no schedule beyond what the parts say, and so no checkpoint either. */
  List<Object> details() {
    return List.of(isStartMilestone, actuals, baseline);
  }
}
