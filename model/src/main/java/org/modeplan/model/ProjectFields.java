package org.modeplan.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * A project's settings, as given. A builder fills them, and a project keeps a copy that never
 * changes. This is the one place that copies and compares them.
 */
final class ProjectFields {
  Optional<String> name = Optional.empty();
  Optional<Time> start = Optional.empty();
  PeriodLength period = PeriodLength.DAY;
  Time now = Time.ZERO;
  Optional<Time> deadline = Optional.empty();
  Discount discount = Discount.NONE;
  double overhead;
  Optional<String> overheadCalendar = Optional.empty();
  Optional<DisplayUnit> unit = Optional.empty();
  Optional<String> objective = Optional.empty();
  Billing billing = Billing.NONE;
  Optional<Penalty> penalty = Optional.empty();
  OptionalDouble overdraft = OptionalDouble.empty();
  Attributes attributes = Attributes.NONE;
  List<Limit> limits = List.of();

  ProjectFields copy() {
    ProjectFields copy = new ProjectFields();
    copy.name = name;
    copy.start = start;
    copy.period = period;
    copy.now = now;
    copy.deadline = deadline;
    copy.discount = discount;
    copy.overhead = overhead;
    copy.overheadCalendar = overheadCalendar;
    copy.unit = unit;
    copy.objective = objective;
    copy.billing = billing;
    copy.penalty = penalty;
    copy.overdraft = overdraft;
    copy.attributes = attributes;
    copy.limits = limits;
    return copy;
  }

  /** The timeline of these settings, once it is sure that none of them needs a missing start. */
  Timeline timeline(List<WorkCalendar> calendars) {
    if (start.isPresent()) {
      return Timeline.of(start.get(), period, calendars);
    }
    if (!calendars.isEmpty()) {
      throw Ranges.needsStart("calendars", "The calendar \"" + calendars.get(0).id() + "\"");
    }
    if (now.isDate()) {
      throw Ranges.needsStart("now", "now " + now);
    }
    if (deadline.isPresent() && deadline.get().isDate()) {
      throw Ranges.needsStart("deadline", "The deadline " + deadline.get());
    }
    if (penalty.isPresent() && penalty.get().after().isDate()) {
      throw Ranges.needsStart("penalty", "The penalty after " + penalty.get().after());
    }
    billing.requireCountable(Timeline.UNDATED);
    return Timeline.UNDATED;
  }

  OptionalInt deadlineIn(Timeline timeline) {
    return deadline.isEmpty() ? OptionalInt.empty() : OptionalInt.of(timeline.ends(deadline.get()));
  }

  WorkingTime overheadTimeIn(Timeline timeline) {
    return overheadCalendar.isEmpty()
        ? WorkingTime.ALWAYS
        : timeline.workingTime(List.of(overheadCalendar.get()));
  }

  List<?> parts(Project project) {
    List<Object> parts =
        new ArrayList<>(
            List.of(
                name,
                start,
                period,
                project.calendars(),
                now,
                deadline,
                discount,
                overhead == 0 || overheadCalendar.isEmpty()
                    ? overhead
                    : List.of(overhead, overheadCalendar),
                project.givenBonus(),
                unit,
                objective,
                project.resources(),
                project.activities()));
    Composite.addIf(!billing.equals(Billing.NONE), parts, "billing", billing);
    Composite.addIf(penalty.isPresent(), parts, "penalty", penalty);
    Composite.addIf(overdraft.isPresent(), parts, "overdraft", overdraft.orElse(0));
    Composite.addIf(!attributes.isEmpty(), parts, "attributes", attributes);
    Composite.addIf(!limits.isEmpty(), parts, "limits", limits.stream().map(Limit::parts).toList());
    return parts;
  }
}
