package org.modeplan.formats.table.grid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.modeplan.formats.output.CellText;
import org.modeplan.formats.text.Limit;
import org.modeplan.formats.text.Source;
import org.modeplan.formats.text.Spelling;
import org.modeplan.formats.text.Whole;
import org.modeplan.model.Project;

/** Reads the number cells of one file, whose clear numbers settle what 1,200 and 1.200 mean. */
public final class Numbers {
  /** The decimal marks that cells show beyond doubt. */
  private static final class Marks {
    private boolean point;
    private boolean comma;

    void hear(List<Cell> witnesses) {
      for (Cell witness : witnesses) {
        BAR.splitAsStream(witness.text()).forEach(this::hear);
      }
      witnesses.clear();
    }

    private void hear(String text) {
      Numeral numeral = Numeral.parse(Spelling.strip(text));
      point |= numeral != null && Double.isNaN(numeral.withComma());
      comma |= numeral != null && Double.isNaN(numeral.withPoint());
    }
  }

  private static final Pattern BAR = Pattern.compile("\\|");

  /** A formula's result this close to a whole number, relatively, is off by rounding only. */
  private static final double ROUNDING = 1e-14;

  private final Source source;
  private final boolean commaSeparated;
  private final List<Cell> witnesses = new ArrayList<>();
  private final List<Cell> settings = new ArrayList<>();
  private final Marks inTables = new Marks();
  private final Marks inSettings = new Marks();
  private boolean warnedOfGuess;
  private final Set<String> currencies = new LinkedHashSet<>();

  public Numbers(Spreadsheet spreadsheet, Source source) {
    this.source = source;
    commaSeparated = spreadsheet.commaSeparated();
  }

  /** Takes a cell that should hold numbers as evidence. Ids and names are none: "2,3" is a list. */
  public void learnFrom(@Nullable Cell cell) {
    if (cell != null
        && (cell.kind() == Cell.Kind.TEXT || cell.kind() == Cell.Kind.MARKED)
        && (cell.text().contains(".") || cell.text().contains(","))) {
      witnesses.add(cell);
    }
  }

  public void learnFromSetting(@Nullable Cell cell) {
    if (cell != null && cell.kind() == Cell.Kind.TEXT) {
      settings.add(cell);
    }
  }

  public int whole(Cell cell, String name, Whole kind) {
    double value = read(cell, cell.value(source), name, false);
    if (cell.kind() == Cell.Kind.NUMBER
        && Math.abs(value - Math.rint(value)) <= ROUNDING * Math.max(1, Math.abs(value))) {
      value = Math.rint(value);
    }
    if (!kind.allows(value)) {
      throw source.error(cell.place(), kind.problem(name, cell.text(), value));
    }
    return (int) value;
  }

  /** Any number, also as a percentage. */
  public double number(Cell cell, String name) {
    return read(cell, cell.value(source), name, true);
  }

  public double amount(Cell cell, String name) {
    return amount(cell, cell.value(source), name);
  }

  private double amount(Cell cell, String text, String name) {
    double amount = read(cell, text, name, false);
    if (Math.abs(amount) > Project.MAX_AMOUNT) {
      throw source.error(cell.place(), Whole.amountProblem(name, text));
    }
    return amount;
  }

  /** Amounts between bars. A bar at the end makes a list of one amount, or of none. */
  public double[] amounts(Cell cell, String name) {
    long bars = cell.text().chars().filter(c -> c == '|').count();
    Limit.CASH_LIST.check(cell.text().endsWith("|") ? bars : bars + 1, source, cell.place());
    return Arrays.stream(BAR.split(cell.text()))
        .mapToDouble(text -> amount(cell, Spelling.strip(text), name))
        .toArray();
  }

  private double read(Cell cell, String text, String name, boolean percentAllowed) {
    if (cell.kind() == Cell.Kind.NUMBER) {
      return Double.parseDouble(text);
    }
    Numeral numeral = Numeral.parse(Spelling.strip(text));
    if (numeral == null || (numeral.percent() && !percentAllowed)) {
      String fix =
          text.startsWith("=")
              ? "Save the formula's value instead, or save the file as .xlsx."
              : "Give just a number, without units; for a time, count periods from the start.";
      throw source.error(cell.place(), "%s is %q. %s", name, text, fix);
    }
    if (!numeral.currency().isEmpty()
        && currencies.add(numeral.currency())
        && currencies.size() > 1) {
      source.warn(
          cell.place(),
          "The file mixes %s. They count as one currency.",
          String.join(" and ", currencies));
    }
    double value = numeral.isAmbiguous() ? settle(numeral, cell, text) : numeral.value();
    if (Double.isInfinite(value)) {
      throw source.error(cell.place(), "%s is %s, which overflows. Use larger units.", name, text);
    }
    return value;
  }

  private double settle(Numeral numeral, Cell cell, String text) {
    inTables.hear(witnesses);
    inSettings.hear(settings);
    boolean point = inTables.point || inSettings.point;
    boolean comma = inTables.comma || inSettings.comma;
    boolean hasComma = text.contains(",");
    // People type a rate as 0.2% above amounts such as 6.000, so a setting can vouch for thousands,
    // but not for three decimals.
    boolean thousands = point == hasComma;
    if (point != comma && (thousands || inTables.point || inTables.comma)) {
      return point ? numeral.withPoint() : numeral.withComma();
    }
    boolean pointCurrency = numeral.currency().equals("$") || numeral.currency().equals("\u00A3");
    if (pointCurrency && hasComma && !comma) {
      return numeral.withPoint();
    }
    String doubt =
        Source.quote(text)
            + " is ambiguous: it is "
            + CellText.number(numeral.withPoint())
            + " with a decimal point and "
            + CellText.number(numeral.withComma())
            + " with a decimal comma. ";
    String fix = "Remove the thousands separator, or add a fourth decimal.";
    if (comma || !commaSeparated) {
      throw source.error(cell.place(), doubt + fix);
    }
    // Programs write 1.234 for a fraction, but they seldom write 1.200.
    if (!warnedOfGuess && (hasComma || Math.abs(numeral.withComma()) % 10 == 0)) {
      warnedOfGuess = true;
      source.warn(cell.place(), "%sIt was read with a decimal point. %s", doubt, fix);
    }
    return numeral.withPoint();
  }
}
