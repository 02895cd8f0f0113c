package org.modeplan.formats.table;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.modeplan.formats.output.CellText;
import org.modeplan.formats.table.grid.Cell;
import org.modeplan.formats.table.grid.Row;
import org.modeplan.formats.table.header.NamedColumns;
import org.modeplan.formats.table.task.Frame;
import org.modeplan.formats.table.value.Dates;
import org.modeplan.formats.table.value.TimeScale;
import org.modeplan.formats.table.value.Values;
import org.modeplan.formats.table.word.Labels;
import org.modeplan.formats.table.word.Unit;
import org.modeplan.formats.table.word.Vocabulary;
import org.modeplan.formats.text.Limit;
import org.modeplan.formats.text.ProjectDraft;
import org.modeplan.formats.text.Source;
import org.modeplan.formats.text.Spelling;
import org.modeplan.model.Discount;
import org.modeplan.model.DisplayUnit;
import org.modeplan.model.InvalidProjectException;
import org.modeplan.model.PeriodLength;
import org.modeplan.model.Place;
import org.modeplan.model.Project;
import org.modeplan.model.Time;
import org.modeplan.model.Timed;

/** Reads the table of settings: what holds for the whole project. */
final class SettingsTable {
  /** A "rate from" or "bonus by" row. */
  private record Step(Cell name, Cell when, Cell value) {}

  private static final Pattern STEP =
      Pattern.compile("(?i)(rate[\\h_]*+from|bonus[\\h_]*+by)[\\h_]*+(.++)");
  private static final Set<String> PLAIN = Set.of("name", "deadline", "rate", "compounding");
  private static final String ATTRIBUTE = "attribute NAME";
  private static final Set<String> TEXTS =
      Set.of(ATTRIBUTE, "name", "unit", "objective", "overhead calendar");
  private static final List<String> KNOWN =
      Stream.concat(
              Stream.of(
                  "name",
                  "deadline",
                  "rate",
                  "compounding",
                  "rate from N",
                  "bonus by N",
                  "start",
                  "now",
                  "overhead",
                  "overhead calendar",
                  "objective",
                  "holidays",
                  "week",
                  "date order",
                  "period",
                  "unit",
                  "periods per unit"),
              ContractSettings.NAMES.stream())
          .toList();

  final AttributeRows attributes;

  private final Values values;
  private final Source source;
  private final Map<String, Cell> names = new HashMap<>();
  private final Map<String, Cell> cells = new HashMap<>();
  private final List<Cell> holidays = new ArrayList<>();
  private final List<Step> changes = new ArrayList<>();
  private final List<Step> bonus = new ArrayList<>();

  SettingsTable(@Nullable Table table, Values values) {
    this.values = values;
    source = values.source();
    attributes = new AttributeRows(values);
    if (table == null) {
      return;
    }
    int valueColumn =
        table.columns(List.of("setting", "value"), null, values).getOrDefault("value", -1);
    for (Row row : table.rows()) {
      Cell name = row.get(table.idColumn());
      if (name == null) {
        throw source.error(
            row.place(table.idColumn()), "The setting has no name. Add it, or remove the row.");
      }
      read(name, row, valueColumn, table.header().width());
    }
    Cell order = cells.get("date order");
    if (order != null) {
      String initial = Spelling.key(order.text()).replaceFirst("(?s)(.).*", "$1");
      Dates.Order stated =
          Map.of("d", Dates.Order.DAY, "m", Dates.Order.MONTH, "y", Dates.Order.YEAR).get(initial);
      if (stated == null) {
        throw values.error(
            order, "date order is %q. Give day first, month first or year first.", order);
      }
      values.dates().order(stated);
    }
  }

  /** Whether a row outside the tables would change the result if it were in this one. */
  static boolean looksLikeRule(Row row) {
    String name = row.first().text();
    Cell value = row.cells().get(1);
    String key = meaning(name);
    return (value.isNumeric() && (Labels.key(name).equals("rate") || STEP.matcher(name).matches()))
        || ("deadline".equals(key) && (value.isNumeric() || Dates.isDate(value)));
  }

  /** Whether a row is only a label such as "Indirect cost per day" and its amount. */
  static boolean isOverhead(Row row) {
    return row.cells().size() == 2
        && row.cells().get(1).isNumeric()
        && "overhead".equals(meaning(row.first().text().split(" per |/", 2)[0]));
  }

  private static @Nullable String meaning(String name) {
    String key = Labels.key(name).replace(":", "").replace("#", "");
    for (String known : KNOWN) {
      if (Spelling.key(known).equals(key)) {
        return known;
      }
    }
    return Vocabulary.meaning("setting", name.replace("#", ""));
  }

  private void read(Cell name, Row row, int column, int width) {
    Matcher step = STEP.matcher(name.value(source));
    String attribute = NamedColumns.attributeName(name.text());
    boolean isAttribute = attribute != null && !attribute.isBlank();
    String key =
        isAttribute
            ? ATTRIBUTE
            : step.matches() ? Spelling.key(step.group(1)) : meaning(name.text());
    if (key == null) {
      throw values.error(
          name,
          "%q is an unknown setting. Correct or remove it.%s",
          name,
          Spelling.suggestWord(name.text().replaceFirst("\\d++", "N"), KNOWN));
    }
    for (Cell cell : row.cells()) {
      if (key.equals("holidays")
          && cell.column() >= column
          && (cell.column() == column || cell.column() >= width || Dates.isDate(cell))) {
        holidays.add(cell);
      } else if (cell.column() >= width) {
        throw Row.beyondHeader(cell, source);
      }
    }
    Cell value = TEXTS.contains(key) ? row.get(column) : row.number(column);
    if (value == null) {
      source.warn(name.place(), "%q has no value, and was skipped.", name);
      return;
    }
    if (!TEXTS.contains(key) && !key.equals("holidays")) {
      values.numbers().learnFromSetting(value);
      values.dates().learnFrom(value);
    }
    if (attribute != null && isAttribute) {
      attributes.add(attribute, value);
    } else if (step.matches()) {
      List<Step> steps = key.equals("bonusby") ? bonus : changes;
      steps.add(new Step(name, Values.part(name, step.group(2)), value));
      Limit.STEPS.check(steps.size(), source, name.place());
    } else if (!key.equals("holidays")) {
      requireNew(key, name);
      cells.put(key, value);
    }
  }

  /** Takes a start or holidays that stand above a table, as in "Project start: 1 March 2027". */
  void readLoose(List<Row> rows) {
    for (Row row : rows) {
      List<Cell> all = new ArrayList<>(row.cells());
      int colon = row.first().text().indexOf(": ");
      if (colon > 0
          && colon + 2 < row.first().text().length()
          && !row.first().text().substring(0, colon).isBlank()) {
        all.set(0, Values.part(row.first(), row.first().text().substring(0, colon)));
        all.add(1, Values.part(row.first(), row.first().text().substring(colon + 1)));
      }
      for (int i = 0; i + 1 < all.size(); i++) {
        String key = Dates.isDate(all.get(i + 1)) ? meaning(all.get(i).text()) : null;
        if ("holidays".equals(key)) {
          all.subList(i + 1, all.size()).stream().filter(Dates::isDate).forEach(holidays::add);
          values.findings().take(row.place(), row.first().text(), key, "");
        } else if ("start".equals(key) && cells.putIfAbsent(key, all.get(i + 1)) == null) {
          values.dates().learnFrom(all.get(i + 1));
          values.findings().take(row.place(), row.first().text(), key, "");
          source.warn(all.get(i + 1).place(), "This was taken as the project's start.");
        }
      }
    }
  }

  /** Whether it holds only a name, a deadline, rates and a bonus. */
  boolean isPlain() {
    return holidays.isEmpty() && PLAIN.containsAll(cells.keySet());
  }

  boolean hasBonus() {
    return !bonus.isEmpty();
  }

  @Nullable Cell get(String key) {
    return cells.get(key);
  }

  List<Cell> holidays() {
    return holidays;
  }

  /** Keeps the times, so that the period fits them. */
  void measure() {
    values.keepTime(cells.get("deadline"), null);
    values.keepTime(cells.get("now"), null);
    values.keepTime(cells.get("penalty after"), null);
    changes.forEach(step -> values.keepTime(step.when, null));
    bonus.forEach(step -> values.keepTime(step.when, null));
  }

  @Nullable PeriodLength period() {
    Cell cell = cells.get("period");
    if (cell == null) {
      return null;
    }
    Unit unit = Unit.named(cell.text());
    String text = unit == null ? cell.text().toLowerCase(Locale.ROOT) : Spelling.word(unit);
    String problem =
        "period is " + Source.quote(cell.text()) + ". Give month, week, day, hour or N minutes.";
    return source
        .at(cell.place(), () -> PeriodLength.parse(text))
        .orElseThrow(() -> values.error(cell, problem));
  }

  /** The unit, if the table says how many periods it is. */
  Optional<DisplayUnit> unit() {
    Cell name = cells.get("unit");
    Cell periods = cells.get("periods per unit");
    if (periods == null) {
      if (name != null
          && (Unit.named(name.text()) == null || Unit.named(name.text()) == Unit.SECOND)) {
        throw values.error(
            name, "unit is %q. Give one such as day, or add \"periods per unit\".", name);
      }
      return Optional.empty();
    }
    if (name == null) {
      throw values.error(
          periods, "This needs the setting \"unit\". Add it, with a value such as day.");
    }
    double count = values.numbers().number(periods, "periods per unit");
    return Optional.of(
        source.at(periods.place(), () -> new DisplayUnit(name.value(source), count)));
  }

  /**
   * Sets all but the start, the period and now. What the table leaves out stays as in {@code old}.
   */
  void applyTo(ProjectDraft draft, Frame frame, Discount old) {
    Project.Builder project = draft.settings();
    TimeScale scale = frame.scale();
    for (Map.Entry<String, Cell> setting : cells.entrySet()) {
      Cell value = setting.getValue();
      try {
        switch (setting.getKey()) {
          case "name" -> project.name(value.value(source));
          case "objective" -> project.objective(value.value(source));
          case "overhead calendar" -> {
            draft.calendarUse(value.id(source), value.place());
            project.overheadCalendar(value.id(source));
          }
          case "deadline" -> project.deadline(scale.time(value, "deadline", null));
          case "overhead" -> project.overhead(scale.perPeriod(value, "overhead", null));
          default ->
              draft.field(
                  setting.getKey().equals("rate") ? "discount" : setting.getKey(), value.place());
        }
      } catch (InvalidProjectException e) {
        throw values.error(value, e.note());
      }
    }
    if (!bonus.isEmpty()) {
      draft.field("bonus", bonus.get(0).name.place());
      project.bonus(List.of());
      for (Timed<Double> step :
          steps(bonus, scale, frame.timeline()::ends, cell -> values.money(cell, "The bonus"))) {
        project.bonus(step.time(), step.value());
      }
    }
    if (cells.containsKey("rate") || cells.containsKey("compounding") || !changes.isEmpty()) {
      project.discount(discount(frame, old));
    }
  }

  private Discount discount(Frame frame, Discount old) {
    Cell rate = cells.get("rate");
    Cell choice = cells.get("compounding");
    Discount.Compounding[] choices = Discount.Compounding.values();
    Discount.Compounding compounding =
        choice == null ? old.compounding() : Spelling.choose(choice.value(source), choices);
    if (compounding == null) {
      throw values.error(
          requireNonNull(choice), Spelling.notAChoice("compounding", choice.text(), choices));
    }
    Cell first = rate != null ? rate : changes.isEmpty() ? null : changes.get(0).value;
    boolean yearly =
        (first != null && TimeScale.per(first) == Unit.YEAR)
            || (rate == null && old.per() == Discount.Per.YEAR);
    ToDoubleFunction<Cell> reader = cell -> rate(cell, yearly, compounding, frame.scale());
    try {
      return Discount.of(
          rate == null ? old.rate() : reader.applyAsDouble(rate),
          compounding,
          yearly ? Discount.Per.YEAR : Discount.Per.PERIOD,
          changes.isEmpty() && rate == null
              ? old.givenChanges()
              : steps(changes, frame.scale(), frame.timeline()::begins, reader));
    } catch (InvalidProjectException e) {
      throw source.error(first == null ? Place.NONE : first.place(), e.note());
    }
  }

  private double rate(
      Cell cell, boolean yearly, Discount.Compounding compounding, TimeScale scale) {
    Cell amount = TimeScale.withoutPer(cell);
    double rate = values.numbers().number(amount, "rate");
    Unit per = TimeScale.per(cell);
    if (per != null && yearly != (per == Unit.YEAR)) {
      throw values.error(cell, "Some rates are for a year and some are not. Give them all alike.");
    }
    if (rate <= -1) {
      throw values.error(cell, "rate is %s. Give a rate above -1, such as 0.01 for 1%.", cell);
    }
    if (rate >= 1 && !Values.isPercent(cell)) {
      source.warn(
          cell.place(),
          "A rate of %s is %s%s. If you meant a percentage, add the % sign.",
          amount,
          CellText.number(100 * rate),
          yearly ? "% a year" : "% in each period");
    }
    double periods = yearly ? 1 : scale.periodsPer(cell, null);
    return periods == 1 || compounding == Discount.Compounding.CONTINUOUS
        ? rate / periods
        : Math.expm1(Math.log1p(rate) / periods);
  }

  private List<Timed<Double>> steps(
      List<Step> steps,
      TimeScale scale,
      ToIntFunction<Time> period,
      ToDoubleFunction<Cell> reader) {
    List<Timed<Double>> timed = new ArrayList<>();
    for (Step step : steps) {
      Time time = scale.time(step.when, "The time", null);
      requireNew(Character.toLowerCase(step.name.text().charAt(0)) + " " + time, step.name);
      timed.add(new Timed<>(time, reader.applyAsDouble(step.value)));
    }
    timed.sort(Comparator.comparingInt(step -> period.applyAsInt(step.time())));
    return timed;
  }

  private void requireNew(String key, Cell name) {
    Cell first = names.putIfAbsent(key, name);
    if (first != null) {
      throw values.error(name, "%q is already set at %s. Remove one.", name, first.place());
    }
  }
}
