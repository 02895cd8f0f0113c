package org.modeplan.formats.table.value;

import static java.util.Objects.requireNonNull;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.modeplan.formats.FileException;
import org.modeplan.formats.table.grid.Cell;
import org.modeplan.formats.table.word.Vocabulary;
import org.modeplan.formats.text.Source;
import org.modeplan.formats.text.Spelling;
import org.modeplan.model.DateSpan;
import org.modeplan.model.Time;

/** Reads the dates of one file, whose clear dates settle what 03/04/2027 means. */
public final class Dates {
  /** What comes first in a date that is all numbers. */
  public enum Order {
    DAY,
    MONTH,
    YEAR;

    @Override
    public String toString() {
      return Spelling.word(this) + " first";
    }
  }

  /**
   * A date in each order that makes it one, with the time and the weekday (from 1) if it has them.
   */
  private record Readings(Map<Order, LocalDate> days, @Nullable LocalTime time, int weekday) {
    boolean isOn(@Nullable LocalDate day) {
      return weekday == 0 || (day != null && day.getDayOfWeek().getValue() == weekday);
    }
  }

  /** Compiled only when a cell may be a date. */
  private static final class Shapes {
    static final Pattern CLOCK =
        Pattern.compile(
            "(?i)(?<!\\d)(\\d\\d?):([0-5]\\d)(?::\\d\\d(?:\\.\\d++)?)?"
                + "\\h*+(?:([ap])\\.?\\h?m\\.?|Z|UTC|[+-]\\d\\d:?\\d\\d$)?");
    static final Pattern RANGE =
        Pattern.compile("\\h*+(?:\\.\\.|/|\u2013)\\h*+|\\h++(?:-|(\\p{L}++))\\h++");
  }

  private static final int SHORTEST = "1/1/27".length();
  private static final int LONGEST = 60;
  private static final LocalDate SERIAL_ZERO = LocalDate.of(1899, 12, 30);

  /** A spreadsheet's numbers for the days from 1990 to 2100. */
  private static final int FIRST_SERIAL = 32_874;

  private static final int LAST_SERIAL = 73_415;

  /** A plan that reads as this recent with the year first, and spans years otherwise, is so. */
  private static final int RECENT = 2015;

  private final Source source;
  private final @Nullable Findings findings;

  /** The dates that can be read in more than one way, or not in all. */
  private final List<Readings> witnesses = new ArrayList<>();

  private @Nullable List<Order> orders;
  private boolean isStated;

  /** Starts on a file. A schedule's has no findings, and no settings to state the order in. */
  public Dates(Source source, @Nullable Findings findings) {
    this.source = source;
    this.findings = findings;
  }

  public static boolean isDate(Cell cell) {
    return read(cell) != null;
  }

  /** The day of a date that lost its format and shows as a number such as 46447, or null. */
  public static @Nullable LocalDate ofSerial(double number) {
    return number >= FIRST_SERIAL && number <= LAST_SERIAL
        ? SERIAL_ZERO.plusDays((long) number)
        : null;
  }

  /** Settles the order. */
  public void order(Order stated) {
    orders = List.of(stated);
    isStated = true;
  }

  /** Takes a cell that may hold a date as evidence of the order. */
  public void learnFrom(@Nullable Cell cell) {
    Readings date = cell == null || isStated ? null : read(cell);
    if (date != null
        && (date.days.size() < Order.values().length
            || Set.copyOf(date.days.values()).size() > 1)) {
      witnesses.add(date);
      orders = null;
    }
  }

  /** The orders in which every date exists and, if any will do that, falls on its weekday. */
  private List<Order> orders() {
    if (orders == null) {
      List<Order> valid =
          Stream.of(Order.values())
              .filter(order -> witnesses.stream().allMatch(date -> date.days.containsKey(order)))
              .toList();
      List<Order> right =
          valid.stream()
              .filter(order -> witnesses.stream().allMatch(date -> date.isOn(date.days.get(order))))
              .toList();
      List<Order> left = new ArrayList<>(right.isEmpty() ? valid : right);
      if (left.size() > 1 && left.remove(Order.YEAR) && isYearFirst(left.get(0))) {
        left = List.of(Order.YEAR);
      }
      orders = left;
    }
    return orders;
  }

  /** Read otherwise, the days of 27-03-01 and 27-03-05 become years. */
  private boolean isYearFirst(Order other) {
    IntSummaryStatistics own = years(Order.YEAR);
    IntSummaryStatistics rival = years(other);
    return own.getMin() >= RECENT
        && own.getMax() - own.getMin() + 2 < rival.getMax() - rival.getMin();
  }

  private IntSummaryStatistics years(Order order) {
    return witnesses.stream()
        .mapToInt(date -> requireNonNull(date.days.get(order)).getYear())
        .summaryStatistics();
  }

  /** The order that the dates were read in, if they needed one. */
  public String describe() {
    return orders().size() == 1 ? orders().get(0).toString() : "";
  }

  /** The date in a cell, with its time of day if it has one. */
  public Time time(Cell cell, String name) {
    Readings date = read(cell);
    if (date == null) {
      LocalDate serial = ofSerial(plainNumber(cell));
      if (serial != null) {
        return Time.of(serial);
      }
      throw source.error(
          cell.place(),
          "%s is %q. Give a date with its year, such as 2027-03-01.",
          name,
          cell.value(source));
    }
    LocalDate day = choose(cell, date);
    if (findings != null && !date.isOn(day)) {
      findings.misfit(
          true, cell.place(), "%q was read as %s, which is another day of the week.", cell, day);
    }
    return date.time == null ? Time.of(day) : Time.of(day.atTime(date.time));
  }

  /** Whether a cell holds a date or a date's serial number. */
  public static boolean isDateOrSerial(Cell cell) {
    return isDate(cell) || ofSerial(plainNumber(cell)) != null;
  }

  private static double plainNumber(Cell cell) {
    return cell.isNumeric() && cell.text().matches("\\d{5}([.,]\\d+)?")
        ? Integer.parseInt(cell.text().substring(0, 5))
        : 0;
  }

  public LocalDate day(Cell cell, String name) {
    return time(cell, name).moment().orElseThrow().toLocalDate();
  }

  private LocalDate choose(Cell cell, Readings date) {
    List<Order> open = orders().stream().filter(date.days::containsKey).toList();
    LocalDate dayFirst = date.days.get(Order.DAY);
    LocalDate monthFirst = date.days.get(Order.MONTH);
    if (open.size() == 1) {
      return requireNonNull(date.days.get(open.get(0)));
    }
    // Nobody who puts the month first sets it off with a point.
    if (dayFirst == null
        || monthFirst == null
        || dayFirst.equals(monthFirst)
        || (!open.isEmpty() && cell.text().matches(".*\\d\\. ?\\d\\d?\\. ?\\d.*"))) {
      return date.days.values().iterator().next();
    }
    String fix =
        findings == null
            ? "."
            : ", or add the setting \"date order\": \"day first\" or \"month first\".";
    FileException fault =
        source.error(
            cell.place(),
            "%q is ambiguous: it is %s with the day first and %s with the month first."
                + " Write the dates like that%s",
            cell,
            dayFirst,
            monthFirst,
            fix);
    if (findings == null) {
      throw fault;
    }
    List<Findings.Advice> choices = new ArrayList<>();
    for (Order order : List.of(Order.DAY, Order.MONTH)) {
      findings.rival(cell.place(), "dates=" + order, "The dates were read with the " + order);
      choices.add(new Findings.Advice("For the " + order + ", give %s.", "dates=" + order));
    }
    throw findings.doubt(fault, choices);
  }

  /** The cells of a list of days and ranges of days, two for each: its first and its last. */
  public static List<Cell> ends(Cell list) {
    List<Cell> ends = new ArrayList<>();
    if ((list.kind() != Cell.Kind.TEXT && list.kind() != Cell.Kind.MARKED) || isDate(list)) {
      return List.of(list, list);
    }
    List<String> pieces = IdList.pieces(list.text(), ",;|\r\n");
    for (int i = 0; i < pieces.size(); i++) {
      // A date may itself hold commas: Friday, March 26, 2027.
      List<Cell> range = null;
      for (int last = i; range == null && last < Math.min(pieces.size(), i + 5); last++) {
        range = range(Values.part(list, String.join(", ", pieces.subList(i, last + 1))));
        i = range == null ? i : last;
      }
      Cell faulty = Values.part(list, pieces.get(i));
      ends.addAll(range == null ? List.of(faulty, faulty) : range);
    }
    return ends;
  }

  private static @Nullable List<Cell> range(Cell cell) {
    if (isDate(cell)) {
      return List.of(cell, cell);
    }
    Matcher gap = Shapes.RANGE.matcher(cell.text());
    while (cell.text().length() <= 2 * LONGEST && gap.find()) {
      Cell first = Values.part(cell, cell.text().substring(0, gap.start()));
      Cell last = Values.part(cell, cell.text().substring(gap.end()));
      if ((gap.group(1) == null || Vocabulary.says("through", gap.group(1)))
          && isDate(first)
          && isDate(last)) {
        return List.of(first, last);
      }
    }
    return null;
  }

  /** The days and ranges of days that a cell lists. */
  public List<DateSpan> spans(Cell list, String name) {
    List<Cell> ends = ends(list);
    List<DateSpan> spans = new ArrayList<>();
    for (int i = 0; i < ends.size(); i += 2) {
      LocalDate first = day(ends.get(i), name);
      LocalDate last = day(ends.get(i + 1), name);
      if (last.isBefore(first)) {
        throw source.error(
            list.place(), "%s/%s ends before it begins. Give the first day first.", first, last);
      }
      spans.add(new DateSpan(first, last));
    }
    return spans;
  }

  private static @Nullable Readings read(Cell cell) {
    String text = cell.text();
    if (text.length() < SHORTEST || text.length() > LONGEST || cell.kind() == Cell.Kind.NUMBER) {
      return null;
    }
    LocalTime time = null;
    Matcher clock = Shapes.CLOCK.matcher(text);
    if (clock.find()) {
      int hour = Integer.parseInt(clock.group(1));
      if (hour > (clock.group(3) == null ? 23 : 12)) {
        return null;
      }
      if (clock.group(3) != null) {
        hour = hour % 12 + (clock.group(3).equalsIgnoreCase("p") ? 12 : 0);
      }
      time = LocalTime.of(hour, Integer.parseInt(clock.group(2)));
      text = text.substring(0, clock.start()) + " " + text.substring(clock.end());
    }
    List<String> numbers = new ArrayList<>();
    List<String> words = new ArrayList<>();
    for (String word : Vocabulary.words(text)) {
      // In front, "Sa" is a weekday; further on it is Vietnamese for the morning.
      String half = time == null || numbers.isEmpty() ? null : Vocabulary.meaning("half", word);
      if (word.length() <= 4 && word.chars().allMatch(c -> c >= '0' && c <= '9')) {
        numbers.add(word);
      } else if (half != null && time != null) {
        time = time.withHour(time.getHour() % 12 + (half.equals("pm") ? 12 : 0));
      } else if (!Vocabulary.says("in date", word)) {
        words.add(word);
      }
    }
    return read(numbers, words, time);
  }

  private static @Nullable Readings read(
      List<String> numbers, List<String> words, @Nullable LocalTime time) {
    String month = null;
    for (int i = words.size() - 1; numbers.size() == 2 && month == null && i >= 0; i--) {
      month = Vocabulary.meaning("month", words.get(i));
      if (month != null) {
        words.remove(i);
        numbers.add(1, month);
      }
    }
    String weekday = words.size() == 1 ? Vocabulary.meaning("weekday", words.get(0)) : null;
    if (numbers.size() != 3 || (!words.isEmpty() && weekday == null)) {
      return null;
    }
    String first = numbers.get(0);
    String last = numbers.get(2);
    boolean plain = first.length() == 4;
    Map<Order, LocalDate> days = new EnumMap<>(Order.class);
    days.put(
        Order.DAY, plain ? date(first, numbers.get(1), last) : date(last, numbers.get(1), first));
    days.put(
        Order.MONTH,
        plain || month != null ? days.get(Order.DAY) : date(last, first, numbers.get(1)));
    boolean pairs = month == null && numbers.stream().allMatch(number -> number.length() == 2);
    days.put(
        Order.YEAR,
        pairs
            ? date(first, numbers.get(1), last)
            : plain || month != null ? days.get(Order.DAY) : null);
    days.values().removeIf(Objects::isNull);
    return days.isEmpty()
        ? null
        : new Readings(days, time, weekday == null ? 0 : Integer.parseInt(weekday));
  }

  private static @Nullable LocalDate date(String year, String month, String day) {
    int number = Integer.parseInt(year);
    if (year.length() == 2) {
      number += number < 70 ? 2000 : 1900;
    }
    try {
      return year.length() % 2 == 1 || number == 0 || month.length() > 2 || day.length() > 2
          ? null
          : LocalDate.of(number, Integer.parseInt(month), Integer.parseInt(day));
    } catch (DateTimeException noSuchDay) {
      return null;
    }
  }
}
