package org.modeplan.model;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Range;
import com.google.common.collect.RangeMap;
import com.google.common.collect.Sets;
import com.google.common.collect.TreeRangeMap;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The days and hours that are worked. The hours matter only to periods under a day. */
public final class WorkCalendar extends Composite {
  /** 08:00 to 12:00 and 13:00 to 17:00. */
  public static final List<Shift> DEFAULT_HOURS =
      ImmutableList.of(new Shift(8 * 60, 12 * 60), new Shift(13 * 60, 17 * 60));

  /** Monday to Friday: the calendar of a dated project that names none. */
  public static final WorkCalendar STANDARD = builder("standard").build();

  private final String id;
  private final Set<DayOfWeek> week;
  private final ImmutableList<DateSpan> off;
  private final ImmutableList<DateSpan> on;
  private final List<Shift> hours;
  private final ImmutableMap<DayOfWeek, List<Shift>> hoursByWeekday;
  private final ImmutableMap<DateSpan, List<Shift>> hoursByDate;
  private final RangeMap<LocalDate, Boolean> openOn = TreeRangeMap.create();
  private final RangeMap<LocalDate, List<Shift>> hoursOn = TreeRangeMap.create();

  private WorkCalendar(Builder builder) {
    id = builder.id;
    week = Sets.immutableEnumSet(builder.week);
    off = ImmutableList.copyOf(builder.off);
    on = ImmutableList.copyOf(builder.on);
    hours = builder.hours;
    hoursByWeekday = ImmutableMap.copyOf(builder.hoursByWeekday);
    hoursByDate = ImmutableMap.copyOf(builder.hoursByDate);
    if (week.isEmpty() && on.isEmpty()) {
      throw Ranges.invalid(
          "week",
          "The calendar \"" + id + "\" never works. Give it a weekday, or some days \"on\".");
    }
    for (DateSpan days : off) {
      openOn.put(range(days), false);
    }
    for (DateSpan days : on) {
      openOn.put(range(days), true);
    }
    for (Map.Entry<DateSpan, List<Shift>> special : hoursByDate.entrySet()) {
      hoursOn.put(range(special.getKey()), special.getValue());
    }
  }

  private static Range<LocalDate> range(DateSpan days) {
    return Range.closedOpen(days.first(), days.last().plusDays(1));
  }

  public static Builder builder(String id) {
    return new Builder(id);
  }

  public Builder toBuilder() {
    Builder builder = builder(id).week(week).hours(hours);
    builder.off.addAll(off);
    builder.on.addAll(on);
    builder.hoursByWeekday.putAll(hoursByWeekday);
    builder.hoursByDate.putAll(hoursByDate);
    return builder;
  }

  public String id() {
    return id;
  }

  public Set<DayOfWeek> week() {
    return week;
  }

  public List<DateSpan> off() {
    return off;
  }

  /** Extra working days. They beat {@link #off}. */
  public List<DateSpan> on() {
    return on;
  }

  /** The hours of a working day that has none of its own. */
  public List<Shift> hours() {
    return hours;
  }

  public Map<DayOfWeek, List<Shift>> hoursByWeekday() {
    return hoursByWeekday;
  }

  /** These beat the weekday's hours, and a later entry beats an earlier one. They open no day. */
  public Map<DateSpan, List<Shift>> hoursByDate() {
    return hoursByDate;
  }

  public boolean works(LocalDate day) {
    Boolean open = openOn.get(day);
    return open == null ? week.contains(day.getDayOfWeek()) : open;
  }

  /** The shifts of a day, ascending; none on a day off. */
  public List<Shift> shifts(LocalDate day) {
    if (!works(day)) {
      return ImmutableList.of();
    }
    List<Shift> special = hoursOn.get(day);
    if (special == null) {
      special = hoursByWeekday.get(day.getDayOfWeek());
    }
    return special == null ? hours : special;
  }

  /** The days on which the weekly pattern may change. */
  List<LocalDate> turningDays() {
    List<LocalDate> days = new ArrayList<>();
    for (Collection<DateSpan> spans : List.of(off, on, hoursByDate.keySet())) {
      for (DateSpan span : spans) {
        days.add(span.first());
        days.add(span.last().plusDays(1));
      }
    }
    return days;
  }

  @Override
  List<?> parts() {
    return List.of(id, week, off, on, hours, hoursByWeekday, hoursByDate.entrySet().asList());
  }

  /** Collects a calendar. It begins as Monday to Friday, with the default hours. */
  public static final class Builder {
    private String id;
    private final Set<DayOfWeek> week = EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.FRIDAY);
    private final List<DateSpan> off = new ArrayList<>();
    private final List<DateSpan> on = new ArrayList<>();
    private List<Shift> hours = DEFAULT_HOURS;
    private final Map<DayOfWeek, List<Shift>> hoursByWeekday = new EnumMap<>(DayOfWeek.class);
    private final Map<DateSpan, List<Shift>> hoursByDate = new LinkedHashMap<>();

    private Builder(String id) {
      this.id = Ranges.id("a calendar", id);
    }

    public Builder id(String other) {
      id = Ranges.id("a calendar", other);
      return this;
    }

    /** Replaces the working weekdays. */
    public Builder week(Collection<DayOfWeek> days) {
      week.clear();
      week.addAll(days);
      return this;
    }

    /** Adds days off. */
    public Builder off(DateSpan days) {
      off.add(days);
      return this;
    }

    /** Adds extra working days. */
    public Builder on(DateSpan days) {
      on.add(days);
      return this;
    }

    public Builder hours(Collection<Shift> shifts) {
      hours = ascending(shifts);
      return this;
    }

    public Builder hours(DayOfWeek day, Collection<Shift> shifts) {
      hoursByWeekday.put(day, ascending(shifts));
      return this;
    }

    public Builder hours(DateSpan days, Collection<Shift> shifts) {
      hoursByDate.remove(days);
      hoursByDate.put(days, ascending(shifts));
      return this;
    }

    private List<Shift> ascending(Collection<Shift> shifts) {
      List<Shift> sorted = ImmutableList.sortedCopyOf(Comparator.comparingInt(Shift::from), shifts);
      if (sorted.isEmpty()) {
        throw Ranges.invalid(
            "hours",
            "The calendar \""
                + id
                + "\" has a working day without hours. Give it hours, or make it a day off.");
      }
      for (int i = 1; i < sorted.size(); i++) {
        if (sorted.get(i).from() < sorted.get(i - 1).to()) {
          throw Ranges.invalid(
              "hours",
              "The hours %s and %s of the calendar \"%s\" overlap. Join them."
                  .formatted(sorted.get(i - 1), sorted.get(i), id));
        }
      }
      return sorted;
    }

    public WorkCalendar build() {
      return new WorkCalendar(this);
    }
  }
}
