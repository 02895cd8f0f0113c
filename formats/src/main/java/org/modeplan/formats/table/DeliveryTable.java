package org.modeplan.formats.table;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.modeplan.formats.table.grid.Cell;
import org.modeplan.formats.table.grid.Grid;
import org.modeplan.formats.table.grid.Row;
import org.modeplan.formats.table.grid.TextMarks;
import org.modeplan.formats.table.header.NamedColumns;
import org.modeplan.formats.table.value.Shares;
import org.modeplan.formats.table.value.TimeScale;
import org.modeplan.formats.table.value.Values;
import org.modeplan.formats.table.word.Labels;
import org.modeplan.formats.table.word.Vocabulary;
import org.modeplan.formats.text.Limit;
import org.modeplan.formats.text.Spelling;
import org.modeplan.model.Place;
import org.modeplan.model.Project;
import org.modeplan.model.Resource;
import org.modeplan.model.Timed;

/**
 * The deliveries, and the stocks that need no row among the resources since they begin empty: those
 * that are delivered, and those that one column of the tasks gives and another takes.
 */
final class DeliveryTable {
  private static final List<String> COLUMNS = List.of("material", "date", "quantity");

  private final Values values;
  private final Shares shares;
  private final Map<String, Integer> columns;

  /** By the id of the stock. */
  private final Map<String, List<Row>> rows = new LinkedHashMap<>();

  /** The stocks that no other table lists, and where each is first named. */
  private final Map<String, Cell> implied = new LinkedHashMap<>();

  /** Each id by its key. */
  private final Map<String, String> ids = new HashMap<>();

  /**
   * Reads the names.
   *
   * @param known the resources that are listed elsewhere
   */
  DeliveryTable(Map<Table.Kind, Table> tables, Set<String> known, Values values, Shares shares) {
    this.values = values;
    this.shares = shares;
    known.forEach(id -> ids.putIfAbsent(Spelling.key(id), id));
    Table table = tables.get(Table.Kind.DELIVERIES);
    columns = table == null ? Map.of() : table.columns(COLUMNS, "delivery", values);
    for (Row row : table == null ? List.<Row>of() : table.rows()) {
      add(row, known);
    }
    Table tasks = tables.get(Table.Kind.ACTIVITIES);
    if (tasks != null) {
      NamedColumns.givenAndUsed(tasks.header().cells()).forEach(this::idOf);
    }
  }

  /** Whether a row names the three columns. One with a slip in it is refused when it is read. */
  static boolean isHeader(Row row) {
    Set<String> found = new HashSet<>();
    for (Cell cell : row.cells()) {
      String meaning = Vocabulary.meaning("delivery", cell.text());
      Optional.ofNullable(meaning)
          .or(() -> Spelling.nearMiss(Labels.key(cell.text()), List.of("material", "quantity")))
          .ifPresent(found::add);
    }
    return found.containsAll(COLUMNS);
  }

  private void add(Row row, Set<String> known) {
    Cell name = cell(row, "material");
    if (name == null) {
      throw incomplete(row, "material");
    }
    if (Labels.isPlainTotal(name.text()) && cell(row, "date") == null) {
      values.findings().skip(row, "a total", "This row was skipped as a row of totals.");
      return;
    }
    String written = name.id(values.source());
    String id = known.contains(written) ? written : idOf(written, name);
    List<Row> own = rows.computeIfAbsent(id, key -> new ArrayList<>());
    own.add(row);
    Limit.RESOURCES.check(rows.size(), values.source(), row.place());
    Limit.STEPS.check(own.size(), values.source(), row.place());
    values.numbers().learnFrom(cell(row, "quantity"));
  }

  private String idOf(String name, Cell cell) {
    if (ids.putIfAbsent(Spelling.key(name), name) == null) {
      implied.put(name, cell);
    }
    return requireNonNull(ids.get(Spelling.key(name)));
  }

  private @Nullable Cell cell(Row row, String name) {
    return Values.filled(row.get(columns.getOrDefault(name, -1)));
  }

  private Cell required(Row row, String name) {
    Cell cell = cell(row, name);
    if (cell == null) {
      throw incomplete(row, name);
    }
    return cell;
  }

  private RuntimeException incomplete(Row row, String name) {
    Place place = row.place(columns.getOrDefault(name, -1));
    return values.source().error(place, "This delivery is incomplete. Give it a %s.", name);
  }

  Set<String> implied() {
    return Collections.unmodifiableSet(implied.keySet());
  }

  Place place(String id) {
    return requireNonNull(implied.get(id)).place();
  }

  boolean delivers(String id) {
    return rows.containsKey(id);
  }

  /** Keeps the amounts and times, so that the scales and the period fit them. */
  void measure() {
    rows.forEach(
        (id, own) -> {
          for (Row row : own) {
            Cell quantity = cell(row, "quantity");
            if (quantity != null && quantity.isNumeric()) {
              shares.read(id, quantity, "quantity");
            }
            values.keepTime(cell(row, "date"), null);
          }
        });
  }

  /**
   * Leaves out an implied stock that no task takes, unless it looks like a slip for another.
   *
   * @param taken the resources that tasks do take
   */
  void skip(String id, List<String> taken) {
    Cell name = requireNonNull(implied.get(id));
    Optional<String> near = Spelling.nearMiss(id, taken);
    if (near.isPresent()) {
      throw values.error(
          name,
          "No task takes %q. Did you mean %q? Correct it, or remove the row.",
          id,
          near.get());
    }
    values.warn(name, "No task takes %q, so it was skipped. Give it a column among the tasks.", id);
  }

  /** A resource with the table's deliveries in place of its own, if the table has any. */
  Resource.Builder applyTo(Resource.Builder given, TimeScale scale) {
    Resource resource = given.build();
    String id = resource.id();
    List<Row> own = rows.get(id);
    if (own == null) {
      return given;
    }
    Cell name = required(own.get(0), "material");
    if (resource.isRenewable()) {
      throw values.error(
          name,
          "%q is renewable, and only a stock takes deliveries. Make it nonrenewable, or change its"
              + " capacity with the column \"from\" of the resources.",
          id);
    }
    List<Timed<Integer>> deliveries = new ArrayList<>();
    for (Row row : own) {
      Cell quantity = required(row, "quantity");
      int units = shares.units(id, shares.read(id, quantity, "quantity"), quantity);
      deliveries.add(new Timed<>(scale.time(required(row, "date"), "date", null), units));
    }
    return values.source().at(name.place(), () -> given.deliveries(deliveries));
  }

  static Grid grid(Project project, OwnUnits units) {
    Grid grid = new Grid("Deliveries", COLUMNS);
    for (Resource stock : project.resources()) {
      for (Timed<Integer> delivery : stock.givenDeliveries()) {
        grid.add(
            TextMarks.protect(stock.id()),
            units.time(delivery.time()),
            OwnUnits.wholes(stock, delivery.value()));
      }
    }
    return grid;
  }
}
