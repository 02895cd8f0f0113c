package org.modeplan.model;

import com.google.common.collect.ImmutableList;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Turns dates into periods and back. Periods number the slots from the start on in which at least
 * one calendar works. An undated timeline takes and gives numbers only.
 */
public final class Timeline {
  public static final Timeline UNDATED = new Timeline(null, PeriodLength.DAY, List.of());

  private static final double MINUTES_A_YEAR = 365 * Shift.DAY;

  private final @Nullable Blocks blocks;
  private final PeriodLength period;
  private final long firstMinute;
  private final Map<String, Integer> calendars = new HashMap<>();
  private final Map<BitSet, WorkingTime> workingTimes = new ConcurrentHashMap<>();

  private Timeline(@Nullable Blocks blocks, PeriodLength period, List<WorkCalendar> calendars) {
    this.blocks = blocks;
    this.period = period;
    firstMinute = blocks != null && has(0) ? minuteOf(0, false) : 0;
    for (WorkCalendar calendar : calendars) {
      if (this.calendars.put(calendar.id(), this.calendars.size()) != null) {
        throw Ranges.invalid(
            "calendars",
            "Two calendars have the id \"" + calendar.id() + "\". Rename or remove one.");
      }
    }
  }

  /**
   * The timeline that a project with these settings has. Without calendars it follows {@link
   * WorkCalendar#STANDARD}.
   */
  public static Timeline of(Time start, PeriodLength period, List<WorkCalendar> given) {
    List<WorkCalendar> calendars =
        given.isEmpty() ? ImmutableList.of(WorkCalendar.STANDARD) : ImmutableList.copyOf(given);
    if (period.minutes().isPresent()) {
      int exact = PeriodLength.longestExactMinutes(calendars);
      if (exact % period.minutes().getAsInt() != 0) {
        throw Ranges.invalid(
            "period",
            "The calendars' working hours do not divide into periods of %s minutes. Give a period that divides %s minutes, or change the hours."
                .formatted(period.minutes().getAsInt(), exact));
      }
    }
    Blocks blocks = new Blocks(calendars, Ranges.start(start).moment().orElseThrow(), period);
    Timeline timeline = new Timeline(blocks, period, calendars);
    if (calendars.stream().allMatch(calendar -> calendar.week().isEmpty())) {
      throw Ranges.invalid(
          "calendars", "No calendar has a working week, so time runs out. Give one a weekday.");
    }
    if (!timeline.has(0)) {
      throw Ranges.invalid(
          "calendars", "No calendar works from " + start + " on. Shorten the days off.");
    }
    return timeline;
  }

  public boolean isDated() {
    return blocks != null;
  }

  /** Whether a period has a date, as all do up to the year 9999. True of any undated one. */
  public boolean has(int period) {
    return blocks == null || period < blocks.throughPeriod(period).periods();
  }

  /** The first period that begins on or after a date. A number is itself, here and below. */
  public int begins(Time time) {
    return time.isDate() ? count(moment(time).minusMinutes(1), false) : time.unbound();
  }

  /** How many periods are over at the end of a date. */
  public int ends(Time time) {
    if (!time.isDate()) {
      return time.unbound();
    }
    return count(time.hasTimeOfDay() ? moment(time) : moment(time).plusDays(1), true);
  }

  /** The last period that begins on or before a date; -1 if none does. */
  public int lastStart(Time time) {
    if (!time.isDate()) {
      return time.unbound();
    }
    return count(moment(time).plusMinutes(time.hasTimeOfDay() ? 0 : Shift.DAY - 1), false) - 1;
  }

  /** The first finish whose last period is worked on or after a date. */
  public int firstFinish(Time time) {
    if (!time.isDate()) {
      return time.unbound();
    }
    return count(moment(time).minusMinutes(time.hasTimeOfDay() ? 1 : 0), true) + 1;
  }

  /**
   * The time that lies a delay after another. Days count from the one on which the period at that
   * time begins, and end at the first period on or after the day reached.
   */
  public int after(int time, Delay delay) {
    if (!delay.isInDays()) {
      return time + delay.length();
    }
    return Math.max(time, begunBefore(beginningOf(time).toLocalDate().plusDays(delay.length())));
  }

  /**
   * The first time from this one on, and after 0, at which a month's last period ends. A period
   * belongs to the month in which it begins. The timeline must be dated.
   */
  public int monthEnd(int time) {
    LocalDate day = beginningOf(Math.max(0, time - 1)).toLocalDate();
    return Math.max(time, begunBefore(day.withDayOfMonth(1).plusMonths(1)));
  }

  private int begunBefore(LocalDate day) {
    return count(day.atStartOfDay().minusMinutes(1), false);
  }

  /** When a period's work begins. The timeline must be dated. */
  public LocalDateTime beginningOf(int period) {
    return edge(period, false);
  }

  /** When a period's work ends. The timeline must be dated. */
  public LocalDateTime endOf(int period) {
    return edge(period, true);
  }

  /** A start as people read it: the first day worked, with its time if periods are under a day. */
  public Time asStart(int time) {
    if (blocks == null || time < 0 || !has(time)) {
      return Time.of(time);
    }
    LocalDateTime moment = beginningOf(time);
    return period.minutes().isPresent() ? Time.of(moment) : Time.of(moment.toLocalDate());
  }

  /** The start of work that finishes at {@code finish}. A milestone stands at its finish. */
  public Time asStart(int start, int finish) {
    return start == finish ? asFinish(finish) : asStart(start);
  }

  /** A finish as people read it: the last day worked. Time 0 reads as the first start. */
  public Time asFinish(int time) {
    if (blocks == null || time <= 0 || !has(time)) {
      return asStart(time);
    }
    LocalDateTime moment = endOf(time - 1);
    return period.minutes().isPresent()
        ? Time.of(moment)
        : Time.of(moment.minusMinutes(1).toLocalDate());
  }

  /** Years of 365 days from time 0 until a period begins. The timeline must be dated. */
  public double years(int time) {
    long minute = minuteOf(time, false);
    return period.minutes().isPresent()
        ? (minute - firstMinute) / MINUTES_A_YEAR
        : (Math.floorDiv(minute, Shift.DAY) - Math.floorDiv(firstMinute, Shift.DAY)) / 365.0;
  }

  /** A period from which all calendars repeat themselves, with no more holidays or extra days. */
  public int repeatsFrom() {
    return blocks == null ? 0 : periodsBefore(blocks.settled());
  }

  /** After how many periods they repeat themselves from then on. */
  public int cycleLength() {
    return blocks == null ? 1 : Math.max(1, periodsBefore(blocks.settled() + 7) - repeatsFrom());
  }

  private int periodsBefore(int block) {
    int[] before = dated().throughBlock(block).before;
    return before[Math.min(block, before.length - 1)];
  }

  public boolean hasCalendar(String id) {
    return calendars.containsKey(id);
  }

  /** The periods that all of these calendars work; every period if none is named. */
  public WorkingTime workingTime(Collection<String> ids) {
    BitSet chosen = new BitSet();
    for (String id : ids) {
      Integer index = calendars.get(id);
      if (index == null) {
        throw Ranges.invalid(
            "calendar",
            "There is no calendar \"" + id + "\". Correct the id, or add the calendar.");
      }
      chosen.set(index);
    }
    return chosen.isEmpty() || calendars.size() == 1
        ? WorkingTime.ALWAYS
        : workingTimes.computeIfAbsent(chosen, key -> PausingTime.of(dated(), key));
  }

  /** The periods that a link's lags count. */
  public WorkingTime workingTime(Link link) {
    return link.calendar().isPresent()
        ? workingTime(List.of(link.calendar().get()))
        : WorkingTime.ALWAYS;
  }

  private LocalDateTime moment(Time time) {
    if (blocks == null) {
      throw Ranges.needsStart("start", "The date " + time);
    }
    return time.moment().orElseThrow();
  }

  /** How many periods have ended, or else begun, at a moment. */
  private int count(LocalDateTime moment, boolean ended) {
    Blocks all = dated();
    if (moment.toLocalDate().isBefore(all.firstDay(0))) {
      return 0;
    }
    int block = all.of(moment.toLocalDate());
    Blocks.Known known = all.throughBlock(block);
    if (block >= known.slots.length) {
      return Math.min(Project.MAX_TIME, known.periods());
    }
    Slots slots = known.slots[block];
    int minute = (int) all.firstDay(block).atStartOfDay().until(moment, ChronoUnit.MINUTES);
    int within = Blocks.lastAtMost(ended ? slots.end : slots.begin, minute) + 1;
    return Math.max(0, Math.min(Project.MAX_TIME, known.before[block] + within));
  }

  private LocalDateTime edge(int wanted, boolean end) {
    return LocalDateTime.ofEpochSecond(60 * minuteOf(wanted, end), 0, ZoneOffset.UTC);
  }

  /** Minutes from 1970. Past the last period, the last one stands in. */
  private long minuteOf(int wanted, boolean end) {
    Blocks.Known known = dated().throughPeriod(wanted);
    int within = Math.max(0, Math.min(wanted, known.periods() - 1));
    int block = known.holding(within);
    Slots slots = known.slots[block];
    int minute = (end ? slots.end : slots.begin)[within - known.before[block]];
    return Shift.DAY * dated().epochDay(block) + minute;
  }

  private Blocks dated() {
    if (blocks == null) {
      throw new IllegalStateException("The project has no start, so its periods have no dates.");
    }
    return blocks;
  }
}
