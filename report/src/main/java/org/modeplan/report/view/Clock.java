package org.modeplan.report.view;

import java.time.LocalDate;
import java.time.LocalDateTime;
import org.modeplan.model.DisplayUnit;
import org.modeplan.model.Project;
import org.modeplan.model.Schedule;
import org.modeplan.model.ShownDates;
import org.modeplan.model.Time;
import org.modeplan.model.Timeline;
import org.modeplan.report.text.Numbers;
import org.modeplan.report.text.Units;

/**
 * Where a time lies on a chart, and how it reads. A dated project is laid out in days, those off
 * included, and each day's periods fill it. Any other is laid out in its author's unit.
 */
final class Clock {
  private static final String MONTHS = "JanFebMarAprMayJunJulAugSepOctNovDec";

  private final Project project;
  private final Timeline timeline;
  private final double periodsPerUnit;

  Clock(Project project) {
    this.project = project;
    timeline = project.timeline();
    periodsPerUnit = project.unit().map(DisplayUnit::periods).orElse(1.0);
  }

  boolean isDated() {
    return timeline.isDated();
  }

  /** Where work that starts at this time begins. */
  double begin(int time) {
    return isDated() ? edge(Math.max(0, time), 0) : time / periodsPerUnit;
  }

  /** Where work that finishes at this time ends. Days off may lie between this and the begin. */
  double end(int time) {
    return isDated() && time > 0 ? edge(time - 1, 1) : begin(time);
  }

  double begin(Schedule.Entry entry) {
    return entry.start() == entry.finish() ? end(entry) : begin(entry.start());
  }

  /** A milestone stands on the day that it is shown on. */
  double end(Schedule.Entry entry) {
    return end(entry.finish(), ShownDates.finish(project, entry));
  }

  double end(Schedule schedule) {
    return end(schedule.completion(), ShownDates.completion(project, schedule));
  }

  private double end(int time, Time shown) {
    return shown.equals(timeline.asFinish(time))
        ? end(time)
        : Math.min(begin(time), (double) shown.moment().orElseThrow().toLocalDate().toEpochDay());
  }

  private double edge(int period, int side) {
    LocalDate day = timeline.beginningOf(period).toLocalDate();
    if (project.period().minutes().isPresent()) {
      int first = timeline.begins(Time.of(day));
      int count = Math.max(1, timeline.ends(Time.of(day)) - first);
      return day.toEpochDay() + (double) (period + side - first) / count;
    }
    LocalDate last = timeline.endOf(period).minusMinutes(1).toLocalDate();
    return (double) (side == 0 ? day.toEpochDay() : last.toEpochDay() + 1);
  }

  /** An axis over the times from {@code first} to {@code last}. */
  Axis axis(int first, int last) {
    return new Axis(Math.min(begin(first), end(first)), end(last), isDated());
  }

  /** Where a point stands that means "by this time": at a day's end it would seem the next's. */
  double point(int time) {
    return isDated() ? (begin(time - 1) + end(time)) / 2 : end(time);
  }

  String start(int time) {
    return isDated() ? text(timeline.asStart(time)) : number(time);
  }

  String start(Schedule.Entry entry) {
    return given(ShownDates.start(project, entry));
  }

  String finish(Schedule.Entry entry) {
    return given(ShownDates.finish(project, entry));
  }

  String between(Schedule.Entry entry) {
    return start(entry) + " to " + finish(entry);
  }

  String between(int from, int to) {
    String start = start(from);
    return start.equals(finish(to)) ? start : start + " to " + finish(to);
  }

  /** A time within a sentence. */
  String at(int time) {
    return (isDated() ? "on " : "at time ") + finish(time);
  }

  /** Cash is dated by the period that begins as it falls. */
  String atStart(int time) {
    return (isDated() ? "on " : "at time ") + start(time);
  }

  String completion(Schedule schedule) {
    return given(ShownDates.completion(project, schedule));
  }

  String finish(int time) {
    return isDated() ? text(timeline.asFinish(time)) : number(time);
  }

  /** A limit as it was given, since a day off would read as another day. */
  String given(Time time) {
    return time.isDate() ? text(time) : finish(time.periods().orElseThrow());
  }

  /** So many periods in the author's unit, as a bare number. */
  String number(double periods) {
    return Numbers.grouped(periods / periodsPerUnit);
  }

  /** So many periods in the author's unit, with its name. */
  String length(double periods) {
    return inUnits(periods / periodsPerUnit);
  }

  /** How far one time lies from another, in working time: {@code 3 days later}. */
  String shift(int from, int to) {
    double units = Math.abs(project.span(to) - project.span(from));
    // Lengths are counted on the first calendar, which may not work between the two.
    return (units == 0 ? "A little" : inUnits(units)) + (to < from ? " earlier" : " later");
  }

  String inUnits(double units) {
    return Numbers.grouped(units) + " " + unit() + (units == 1 ? "" : "s");
  }

  String unit() {
    return new Units(project).unit();
  }

  /** How to read the page's times, as a sentence. */
  String explanation() {
    if (!isDated()) {
      return project.unit().isEmpty()
          ? "Times are whole periods from 0."
          : "Times are " + unit() + "s from 0.";
    }
    return "It starts on "
        + start(0)
        + (unit().equals("period")
            ? ". A period is " + project.period() + " of work."
            : ". Lengths are in working " + unit() + "s.");
  }

  private static String month(LocalDate date) {
    return MONTHS.substring(3 * date.getMonthValue() - 3, 3 * date.getMonthValue());
  }

  private static String text(Time time) {
    if (!time.isDate()) {
      return time.toString();
    }
    LocalDateTime moment = time.moment().orElseThrow();
    return moment.getDayOfMonth()
        + " "
        + month(moment.toLocalDate())
        + " "
        + moment.getYear()
        + (time.hasTimeOfDay() ? " " + moment.toLocalTime() : "");
  }
}
