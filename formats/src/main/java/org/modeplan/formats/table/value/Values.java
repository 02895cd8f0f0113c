package org.modeplan.formats.table.value;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.modeplan.formats.FileException;
import org.modeplan.formats.table.grid.Cell;
import org.modeplan.formats.table.grid.Numbers;
import org.modeplan.formats.table.grid.Spreadsheet;
import org.modeplan.formats.table.word.Unit;
import org.modeplan.formats.table.word.Vocabulary;
import org.modeplan.formats.text.Source;
import org.modeplan.formats.text.Spelling;

/** Reads the cells of one file, and keeps its lengths of time so that a period can fit them all. */
public final class Values {
  /** Compiled only when a cell is more than a number. */
  private static final class Shapes {
    static final Pattern PART =
        Pattern.compile(
            "\\G[\\h,]*+(?:(?:(\\d{1,6})\\h++)?(\\d{1,6})/([1-9]\\d{0,5})|([.,]?\\d(?:[.,]?\\d)*+))"
                + "\\h*+(\\p{L}++(?:\\h\\p{L}++){0,2})?\\.?");
    static final Pattern CLOCK = Pattern.compile("(\\d{1,6}):([0-5]\\d)(?::00)?");
    static final Pattern ISO = Pattern.compile("P(-?)T?(\\d[\\d.WDTHM]*?)(?:0S)?");
    static final Pattern CURRENCY = Pattern.compile("^(?:Rs\\.?|INR|[A-Z]{1,2}\\$)");
  }

  /** Longer text is no length of time. */
  private static final int LONGEST = 40;

  private final Source source;
  private final Findings findings;
  private final Numbers numbers;
  private final Dates dates;
  private final List<Length> lengths = new ArrayList<>();

  public Values(Spreadsheet spreadsheet, Source source) {
    this.source = source;
    numbers = new Numbers(spreadsheet, source);
    findings = new Findings(source);
    dates = new Dates(source, findings);
  }

  public Source source() {
    return source;
  }

  public Findings findings() {
    return findings;
  }

  public Numbers numbers() {
    return numbers;
  }

  public Dates dates() {
    return dates;
  }

  /** A piece of a cell's text, at the cell's place. */
  public static Cell part(Cell cell, String text) {
    return new Cell(cell.sheet(), cell.row(), cell.column(), Cell.Kind.TEXT, Spelling.strip(text));
  }

  /** The cell, unless it says "nothing" with a dash or a word such as N/A. */
  public static @Nullable Cell filled(@Nullable Cell cell) {
    if (cell == null || cell.kind() != Cell.Kind.TEXT) {
      return cell;
    }
    String text = cell.text();
    if (Character.isDigit(text.charAt(text.length() - 1)) || text.startsWith("\"")) {
      return cell;
    }
    boolean dashes = text.chars().allMatch(c -> "-\u2013\u2014_".indexOf(c) >= 0);
    return dashes || cell.isDash() || Vocabulary.says("none", text) ? null : cell;
  }

  public static boolean isPercent(Cell cell) {
    return cell.text().contains("%") || cell.suffix().equals("%");
  }

  /** Whether a cell says yes or no. */
  public static boolean isFlag(Cell cell) {
    return isYes(cell) || Vocabulary.says("no", cell.text()) || filled(cell) == null;
  }

  public static boolean isYes(@Nullable Cell cell) {
    return cell != null && Vocabulary.says("yes", cell.text());
  }

  /** Notes a length that the period must fit. */
  public Length keep(Length length) {
    lengths.add(length);
    return length;
  }

  List<Length> lengths() {
    return lengths;
  }

  /**
   * Notes a time that is a length, so that the period fits it, or learns from one that is a date.
   */
  public void keepTime(@Nullable Cell cell, @Nullable Unit unit) {
    dates.learnFrom(cell);
    Length length = cell == null || Dates.isDate(cell) ? null : tryLength(cell, "The time", unit);
    if (length != null) {
      keep(length);
    }
  }

  /** The first length that counts days off too, if any does. */
  public @Nullable Length firstElapsed() {
    return lengths.stream().filter(Length::elapsed).findFirst().orElse(null);
  }

  /** Reads {@code 3}, {@code 1.5 days?}, {@code 1w 2d} and the like. A bare number has the unit. */
  public Length length(Cell cell, String name, @Nullable Unit unit) {
    Length length = tryLength(cell, name, unit);
    if (length != null) {
      return length;
    }
    String text = cell.value(source);
    String fix =
        text.startsWith("=")
            ? "Save the formula's value instead, or save the file as .xlsx."
            : "Give a number, with or without a unit, such as 3 or 3 days"
                + (name.contains("duration") || name.contains("lag")
                    ? "."
                    : ", or a date with its year, such as 2027-03-01.");
    throw error(cell, name + " is " + Source.quote(text) + ". " + fix);
  }

  /** As {@link #length}, but null if the cell is none. */
  public @Nullable Length tryLength(Cell cell, String name, @Nullable Unit unit) {
    String text = cell.text();
    if (cell.isNumeric() || (cell.kind() == Cell.Kind.MARKED && part(cell, text).isNumeric())) {
      Unit shown = cell.suffix().isEmpty() ? null : Unit.named(cell.suffix());
      return isPercent(cell)
          ? null
          : new Length(numbers.number(cell, name), shown == null ? unit : shown, false, cell, name);
    }
    if (text.length() > LONGEST
        || (cell.kind() != Cell.Kind.TEXT
            && cell.kind() != Cell.Kind.MARKED
            && cell.kind() != Cell.Kind.TIME)) {
      return null;
    }
    Matcher clock = Shapes.CLOCK.matcher(text);
    if (clock.matches()) {
      double hours = Integer.parseInt(clock.group(1)) + Integer.parseInt(clock.group(2)) / 60.0;
      return new Length(hours, Unit.HOUR, false, cell, name);
    }
    Matcher iso = Shapes.ISO.matcher(text);
    if (iso.matches()) {
      String parts = iso.group(2).replace("T", "");
      text = iso.group(1) + (text.contains("T") ? parts : parts.replace("M", "mo"));
    }
    text =
        Spelling.strip(
            text.replace("?", "").replace("*", "").replace("~", "").replace("½", " 1/2"));
    // Smartsheet writes two elapsed days as e2d.
    text = text.contains("e") ? text.replaceFirst("^([-+]?)e([\\d.,]++)", "$1$2e") : text;
    boolean negative = text.startsWith("-") || text.startsWith("\u2212");
    text = negative || text.startsWith("+") ? text.substring(1) : text;
    Length sum = sum(text, new Length(0, unit, false, cell, name));
    return sum != null && negative ? sum.withAmount(-sum.amount()) : sum;
  }

  private @Nullable Length sum(String text, Length bare) {
    Length sum = null;
    Matcher part = Shapes.PART.matcher(text);
    while (part.find()) {
      double amount;
      if (part.group(4) == null) {
        amount = part.group(1) == null ? 0 : Integer.parseInt(part.group(1));
        amount += Double.parseDouble(part.group(2)) / Integer.parseInt(part.group(3));
      } else if (part(bare.cell(), part.group(4)).isNumeric()) {
        amount = numbers.number(part(bare.cell(), part.group(4)), bare.name());
      } else {
        return null;
      }
      boolean last = part.end() == text.length();
      Length one =
          part.group(5) == null ? bare.withAmount(amount) : in(part.group(5), amount, bare);
      if (one == null || (part.group(5) == null && (sum != null || !last))) {
        return null;
      }
      sum = sum == null ? one : sum.withAmount(sum.amount() + one.in(sum));
      if (last) {
        return sum;
      }
    }
    return null;
  }

  private static @Nullable Length in(String word, double amount, Length bare) {
    Unit unit = Unit.named(word);
    if (unit != null) {
      return new Length(amount, unit, false, bare.cell(), bare.name());
    }
    String lower = word.toLowerCase(Locale.ROOT);
    for (String elapsed : List.of("elapsed", "calendar", "e", "c", "f")) {
      unit = lower.startsWith(elapsed) ? Unit.named(lower.substring(elapsed.length())) : null;
      if (unit != null) {
        double days =
            switch (unit) {
              case SECOND -> 1.0 / (24 * 60 * 60);
              case MINUTE -> 1.0 / (24 * 60);
              case HOUR -> 1.0 / 24;
              case DAY, PERIOD -> 1;
              case WEEK -> 7;
              case MONTH -> 30;
              case YEAR -> 365;
            };
        return new Length(amount * days, Unit.DAY, true, bare.cell(), bare.name());
      }
    }
    return null;
  }

  /** An amount of money, also after a currency such as Rs. or R$. */
  public double money(Cell cell, String name) {
    boolean plain = cell.kind() != Cell.Kind.TEXT || cell.isNumeric();
    String bare = plain ? "" : Shapes.CURRENCY.matcher(cell.text()).replaceFirst("");
    int last = bare.length() - 1;
    if (last > 0
        && "kK".indexOf(bare.charAt(last)) >= 0
        && Character.isDigit(bare.charAt(last - 1))) {
      return 1000 * numbers.amount(part(cell, bare.substring(0, last)), name);
    }
    return numbers.amount(bare.isBlank() ? cell : part(cell, bare), name);
  }

  public void warn(Cell cell, Object text, Object... parts) {
    source.warn(cell.place(), text, parts);
  }

  public void warn(String text, Object... parts) {
    source.warn(text, parts);
  }

  public FileException error(Cell cell, Object text, Object... parts) {
    return source.error(cell.place(), text, parts);
  }
}
