package org.modeplan.formats.table.header;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.modeplan.formats.table.grid.Cell;
import org.modeplan.formats.table.grid.Row;
import org.modeplan.formats.table.header.Heading.Certainty;
import org.modeplan.formats.table.value.Values;
import org.modeplan.formats.table.word.Unit;
import org.modeplan.formats.text.Source;
import org.modeplan.formats.text.Spelling;
import org.modeplan.model.Remedy;

/** What each column of the activity table means. */
public final class ActivityColumns {
  private final Source source;
  private final NamedColumns named;
  private final Map<Column, List<Heading>> headings = new EnumMap<>(Column.class);
  private final List<Cell> unknown = new ArrayList<>();
  private final List<Cell> unused = new ArrayList<>();
  private final boolean own;

  /**
   * Reads a header row.
   *
   * @param resources each keeps the column of its name, whatever else that might mean
   * @param option null for a table that --columns is not about
   */
  public ActivityColumns(
      Row header,
      List<Row> rows,
      Set<String> resources,
      @Nullable ColumnOption option,
      Source source) {
    this.source = source;
    named = new NamedColumns(resources, source);
    if (option != null) {
      option.requireHeaders(header, source);
    }
    List<Heading> found = new ArrayList<>();
    for (Cell cell : header.cells()) {
      Heading heading = classify(cell, option == null ? null : option.meaning(cell), header);
      if (heading != null) {
        found.add(heading);
      }
    }
    Contents contents = new Contents(rows);
    List<Heading> confirmed = new ArrayList<>();
    for (Heading heading : found) {
      Heading meant = contents.confirm(heading, found);
      if (meant == null) {
        unknown.add(heading.cell());
      } else if (meant.column() == Column.COMPUTED) {
        unused.add(heading.cell());
      } else {
        confirmed.add(meant);
      }
    }
    confirmed.sort(Comparator.comparing(Heading::certainty).thenComparing(Heading::number));
    confirmed.forEach(heading -> add(heading, contents));
    if (!Headings.hasKey(present()) && has(Column.DURATION) && has(Column.PREDECESSORS)) {
      takeFirstAsKey(header, contents);
    }
    own = isOwn(Column.ACTIVITY) && isOwn(Column.DURATION);
    for (Heading heading : confirmed) {
      if (heading.certainty() == Certainty.OWN && heading.column().isReserved()) {
        named.refuseClash(heading.cell());
      }
    }
  }

  /** The first column names the tasks, whatever its header, and also if it has none. */
  private void takeFirstAsKey(Row header, Contents contents) {
    Cell first = header.first();
    int before = first.column() - 1;
    Cell cell =
        contents.cells(before).isEmpty()
            ? first
            : new Cell(first.sheet(), first.row(), before, Cell.Kind.TEXT, "activity");
    if (!cell.equals(first) || unknown.remove(first)) {
      add(new Heading(cell, Column.ACTIVITY, Certainty.DOUBTFUL, null, 0), contents);
      source.warn(cell.place(), "This column was taken to name the tasks.");
    }
  }

  private @Nullable Heading classify(Cell cell, @Nullable String given, Row header) {
    if (ColumnOption.SKIP.equals(given)) {
      return null;
    }
    boolean text = cell.kind() != Cell.Kind.DATE && cell.kind() != Cell.Kind.TIME;
    String name = given != null ? given : text ? cell.id(source) : cell.text();
    Column exact = Column.named(name);
    boolean standard =
        exact != null
            && (exact.isReserved() || (exact.isOwn() && named.isSpelledOut(name, header.cells())));
    if (!standard && named.claim(cell, name)) {
      return null;
    }
    Heading heading = ColumnOption.heading(cell, given);
    if (heading == null && given != null) {
      List<String> choices = new ArrayList<>(named.resources());
      for (Column column : Column.values()) {
        choices.add(column.header());
      }
      throw source.error(
          cell.place(),
          Remedy.of("columns"),
          " calls this column "
              + Source.quote(given)
              + ", which is no meaning and no resource. Give one such as activity, duration or"
              + " predecessors, or - to skip it."
              + Spelling.suggest(given, choices));
    }
    if (heading == null) {
      unknown.add(cell);
    }
    return heading;
  }

  private void add(Heading heading, Contents contents) {
    Column column = heading.column();
    List<Heading> others = headings.computeIfAbsent(column, key -> new ArrayList<>());
    Heading rival = others.isEmpty() ? null : others.get(0);
    if (rival != null && column.isNumbered() && rival.certainty() != Certainty.GIVEN) {
      boolean outranked = heading.isDoubtful() && !rival.isDoubtful();
      rival = outranked ? rival : get(column, heading.number());
    } else if (rival != null && heading.certainty() == Certainty.GIVEN) {
      rival = get(column, heading.number());
    }
    if (rival == null) {
      others.add(heading);
      if (heading.certainty() == Certainty.MISSPELLED) {
        source.warn(
            heading.cell().place(),
            Source.quote(heading.cell().text()) + " was read as \"" + column.header() + "\".");
      }
      return;
    }
    boolean equals = rival.certainty() == heading.certainty();
    if (equals && heading.certainty() == Certainty.OWN && column.isReserved()) {
      named.refuseClash(heading.cell());
      throw UnknownColumns.repeated(heading.cell(), rival.cell(), source);
    }
    if (column.isKey() || (column.isLink() && (equals || rival.certainty() != Certainty.GIVEN))) {
      others.add(heading);
    } else if (equals && decides(column) && contents.differ(rival, heading)) {
      throw source.error(
          heading.cell().place(),
          "Both "
              + Source.quote(rival.cell().text())
              + " and "
              + Source.quote(heading.cell().text())
              + " may be the "
              + column.header()
              + ". Say which, as with ",
          ColumnOption.example(column.header(), rival.cell()),
          ".");
    } else {
      unused.add(heading.cell());
    }
  }

  private static boolean decides(Column column) {
    return switch (column) {
      case DURATION, DEADLINE, RELEASE, LAG, LINK_TYPE, CRASH_DURATION, CRASH_COST -> true;
      default -> false;
    };
  }

  private boolean isOwn(Column column) {
    Heading heading = get(column);
    return heading != null && heading.certainty() == Certainty.OWN;
  }

  /** Whether the headers are "activity" and "duration", as in modeplan's own layout. */
  public boolean isOwnLayout() {
    return own;
  }

  public NamedColumns named() {
    return named;
  }

  public boolean has(Column column) {
    return headings.containsKey(column);
  }

  public Set<Column> present() {
    return headings.keySet();
  }

  /** The columns with a meaning, surest first. */
  public List<Heading> all(Column column) {
    return headings.getOrDefault(column, List.of());
  }

  public @Nullable Heading get(Column column) {
    List<Heading> all = all(column);
    return all.isEmpty() ? null : all.get(0);
  }

  public @Nullable Heading get(Column column, int number) {
    for (Heading heading : all(column)) {
      if (heading.number() == number) {
        return heading;
      }
    }
    return null;
  }

  /** The column's position, or -1 if the table lacks it. */
  public int index(Column column) {
    Heading heading = get(column);
    return heading == null ? -1 : heading.index();
  }

  public @Nullable Unit unit(Column column) {
    Heading heading = get(column);
    return heading == null ? null : heading.unit();
  }

  /** A row's cell, unless it is empty or says "none". */
  public @Nullable Cell cell(Row row, Column column) {
    return has(column) ? Values.filled(row.get(index(column))) : null;
  }

  /** Treats the columns as absent from here on, and returns their headers. */
  public List<Cell> remove(Column... columns) {
    List<Cell> cells = new ArrayList<>();
    for (Column column : columns) {
      all(column).forEach(heading -> cells.add(heading.cell()));
      headings.remove(column);
    }
    return cells;
  }

  /** Leaves the columns out, with a note that gives the reason. */
  public void leaveOut(Object reason, Column... columns) {
    List<Cell> cells = remove(columns);
    if (!cells.isEmpty()) {
      source.warn(
          cells.get(0).place(),
          (cells.size() == 1 ? "The column " : "The columns ")
              + ColumnOption.list(cells)
              + (cells.size() == 1 ? " was" : " were")
              + " left out",
          reason);
    }
  }

  /** Offers the row's numbers as evidence of the file's decimal mark. */
  public void teach(Row row, Values values) {
    for (Map.Entry<Column, List<Heading>> entry : headings.entrySet()) {
      if (entry.getKey().holdsNumbers()) {
        for (Heading heading : entry.getValue()) {
          values.numbers().learnFrom(row.get(heading.index()));
        }
      }
    }
    for (Cell cell : row.cells()) {
      NamedColumns.Named column = named.at(cell.column());
      if (column != null && column.role() == NamedColumns.Role.USE) {
        values.numbers().learnFrom(cell);
      }
    }
  }

  List<Cell> unknown() {
    return unknown;
  }

  List<Cell> unused() {
    return unused;
  }
}
