package org.modeplan.formats.table.header;

import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.modeplan.formats.table.grid.Cell;
import org.modeplan.formats.table.grid.Row;
import org.modeplan.formats.table.value.Findings;
import org.modeplan.formats.table.value.Values;
import org.modeplan.formats.table.word.Unit;

/**
 * What each column of a task table means. Immutable.
 *
 * @param rows those under the header, mended where a list had spilled
 * @param headings the columns with each meaning, surest first
 * @param skipped the headers of filled columns that have no meaning, unless the user said so
 */
public record Columns(
    Row header,
    List<Row> rows,
    Map<Column, List<Heading>> headings,
    NamedColumns named,
    List<Cell> skipped) {
  /** Whether the headers are "activity" and "duration", as in modeplan's own layout. */
  public boolean isOwnLayout() {
    return is(Column.ACTIVITY, Heading::isOwn) && is(Column.DURATION, Heading::isOwn);
  }

  public boolean has(Column column) {
    return headings.containsKey(column);
  }

  /** Whether the table has this column, and its heading passes the test. */
  public boolean is(Column column, Predicate<Heading> test) {
    return has(column) && test.test(all(column).get(0));
  }

  public List<Heading> all(Column column) {
    return headings.getOrDefault(column, List.of());
  }

  public List<Heading> all(Column... columns) {
    return Stream.of(columns).flatMap(column -> all(column).stream()).toList();
  }

  /** Every heading, from left to right. */
  public List<Heading> inOrder() {
    return headings.values().stream()
        .flatMap(List::stream)
        .sorted(Comparator.comparingInt(Heading::index))
        .toList();
  }

  public @Nullable Heading get(Column column) {
    return has(column) ? all(column).get(0) : null;
  }

  public @Nullable Heading get(Column column, int number) {
    return all(column).stream()
        .filter(heading -> heading.number() == number)
        .findFirst()
        .orElse(null);
  }

  /** The column's position, or -1 if the table lacks it. */
  public int index(Column column) {
    return has(column) ? all(column).get(0).index() : -1;
  }

  public @Nullable Unit unit(Column column) {
    return has(column) ? all(column).get(0).unit() : null;
  }

  /** A row's cell, unless it is empty or says "none". */
  public @Nullable Cell cell(Row row, Column column) {
    return has(column) ? Values.filled(row.get(index(column))) : null;
  }

  /** The cells of a column that say something. */
  public List<Cell> cells(Column column) {
    return has(column)
        ? rows.stream().map(row -> cell(row, column)).filter(Objects::nonNull).toList()
        : List.of();
  }

  /** These without some columns, with a note that gives the reason. */
  public Columns without(Findings findings, Object reason, Column... columns) {
    findings.leaveOut(all(columns).stream().map(Heading::cell).toList(), reason);
    Map<Column, List<Heading>> rest = new EnumMap<>(Column.class);
    rest.putAll(headings);
    List.of(columns).forEach(rest::remove);
    return new Columns(header, rows, Collections.unmodifiableMap(rest), named, skipped);
  }
}
