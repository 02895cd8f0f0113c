package org.modeplan.formats.table.header;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.modeplan.formats.table.grid.Cell;
import org.modeplan.formats.table.grid.Row;
import org.modeplan.formats.table.value.Dates;
import org.modeplan.formats.table.value.Findings;
import org.modeplan.formats.table.value.LinkList;
import org.modeplan.formats.table.value.Values;
import org.modeplan.formats.table.value.WrittenLink;
import org.modeplan.formats.table.word.Vocabulary;
import org.modeplan.formats.text.Spelling;
import org.modeplan.model.Remedy;

/**
 * Tells the tasks, their links and their durations by what columns hold, where no header does. It
 * takes a column, with a note, only if no other would serve; otherwise it leaves the choice.
 */
final class Guesses {
  /** So many cells show what a column holds. */
  private static final int SAMPLE = 200;

  private static final int MOST_CHOICES = 3;

  private final Map<Column, List<Heading>> headings;
  private final List<Cell> unknown;
  private final Contents contents;
  private final Values values;

  /** Works on the caller's headings, and takes what it explains out of {@code unknown}. */
  Guesses(
      Map<Column, List<Heading>> headings, List<Cell> unknown, Contents contents, Values values) {
    this.headings = headings;
    this.unknown = unknown;
    this.contents = contents;
    this.values = values;
  }

  void fill(boolean linked, Consumer<Heading> taker) {
    BiConsumer<Cell, Column> take =
        (header, column) -> {
          unknown.remove(header);
          taker.accept(
              new Heading(
                  header,
                  column,
                  Heading.Certainty.DOUBTFUL,
                  Headings.unit(Vocabulary.words(header.text())),
                  0));
          values.warn(header, "By what it holds, the column %q was taken for %q.", header, column);
        };
    List<Cell> links = headers(Column::isLink);
    if (!links.isEmpty()) {
      namedBy(links.get(0)).ifPresent(key -> take.accept(key, Column.ID));
    }
    if (!hasLinks(linked) && Headings.hasKey(headings.keySet())) {
      codes().ifPresent(key -> take.accept(key, Column.ID));
    }
    if (!Headings.hasKey(headings.keySet())) {
      key().ifPresent(key -> take.accept(key, Column.ACTIVITY));
    }
    if (!headings.containsKey(Column.WBS) && !unknown.isEmpty() && isOutline(unknown.get(0))) {
      take.accept(unknown.get(0), Column.WBS);
    }
    for (Cell header : List.copyOf(unknown)) {
      Column direction = hasLinks(linked) ? null : direction(contents.cells(header), false);
      if (direction != null && areSureLinks(header)) {
        take.accept(header, direction);
      }
      if (headings.containsKey(Column.DURATION)
          && !headings.containsKey(Column.UNIT)
          && contents.areUnits(header)) {
        take.accept(header, Column.UNIT);
      }
    }
    if (!Headings.hasDurations(headings.keySet())) {
      List<Cell> lengths = lengths();
      List<Cell> sure = lengths.stream().filter(this::speaksOfTime).toList();
      if (sure.size() == 1 || (lengths.size() == 1 && hasLinks(linked))) {
        take.accept((sure.isEmpty() ? lengths : sure).get(0), Column.DURATION);
      }
      List<Cell> dates = dates();
      if (dates.size() == 2
          && unknown.containsAll(dates)
          && dates.get(1).column() <= dates.get(0).column() + 2) {
        take.accept(dates.get(0), Column.START);
        take.accept(dates.get(1), Column.FINISH);
      }
    }
  }

  private List<Cell> headers(Predicate<Column> kind) {
    return headings.values().stream()
        .flatMap(List::stream)
        .filter(heading -> kind.test(heading.column()))
        .map(Heading::cell)
        .toList();
  }

  private boolean hasLinks(boolean linked) {
    return linked
        || headings.containsKey(Column.FROM)
        || headers(Column::isLink).stream().anyMatch(header -> !links(header).isEmpty());
  }

  private List<Cell> links(Cell header) {
    return contents.cells(header).stream()
        .filter(cell -> !LinkList.isNone(cell.text()))
        .limit(SAMPLE)
        .toList();
  }

  /** The unknown column that these links name, if they name no known one and are not its rows. */
  private Optional<Cell> namedBy(Cell header) {
    List<Cell> links = links(header);
    if (links.isEmpty()
        || headers(Column::isKey).stream()
            .anyMatch(key -> 2 * contents.explained(links, key) > links.size())) {
      return Optional.empty();
    }
    return unknown.stream()
        .filter(
            key ->
                contents.rowsBy(key).size() == contents.cells(key).size()
                    && contents.explained(links, key) == links.size())
        .findFirst()
        .filter(key -> !contents.countsRows(key, 1));
  }

  /** An unknown column of codes, one for each row, that another unknown column lists. */
  private Optional<Cell> codes() {
    List<Cell> lists =
        unknown.stream()
            .filter(
                header ->
                    mayBeLinks(contents.cells(header), false)
                        && direction(contents.cells(header), false) == null)
            .toList();
    return unknown.stream()
        .filter(contents::namesEachRow)
        .limit(MOST_CHOICES)
        .filter(
            key -> lists.stream().anyMatch(list -> direction(contents.cells(list), key) != null))
        .findFirst();
  }

  /** The column that another's cells name, or else the first with words in most rows. */
  private Optional<Cell> key() {
    List<Cell> full =
        unknown.stream()
            .filter(header -> contents.isMostly(header, cell -> !Dates.isDate(cell)))
            .limit(MOST_CHOICES)
            .toList();
    return Stream.of(
            full.stream()
                .filter(
                    key ->
                        unknown.stream()
                            .anyMatch(
                                other ->
                                    direction(contents.cells(other), key) != null
                                        && mayBeLinks(contents.cells(other), false))),
            full.stream()
                .filter(
                    key -> contents.isMostly(key, cell -> !cell.isNumeric()) && !isOutline(key)),
            full.stream())
        .flatMap(keys -> keys)
        .findFirst();
  }

  /** Templates leave the codes 1, 1.1, 1.2 in front without a header. */
  private boolean isOutline(Cell header) {
    List<Cell> cells = contents.cells(header);
    return ColumnOption.isAddress(header)
        && contents.filled().stream().allMatch(column -> column >= header.column())
        && cells.stream().allMatch(cell -> cell.text().matches("\\d{1,3}(\\.\\d{1,3}){0,9}\\.?"))
        && cells.size() > 1
        && cells.get(1).text().startsWith(cells.get(0).key() + ".");
  }

  /** Whether cells name the tasks that theirs follow, those that follow theirs, or neither. */
  @Nullable Column direction(List<Cell> cells, boolean linked) {
    return !mayBeLinks(cells, linked)
        ? null
        : headers(Column::isKey).stream()
            .map(key -> direction(cells, key))
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(null);
  }

  /** Some task has none. Beside other links, numbers and labels are seldom more of them. */
  private boolean mayBeLinks(List<Cell> cells, boolean linked) {
    boolean everyRow =
        cells.size() >= contents.size()
            && cells.stream().noneMatch(cell -> LinkList.isNone(cell.text()));
    boolean few = 2 * cells.stream().map(Cell::text).distinct().count() <= cells.size();
    return !cells.isEmpty()
        && !everyRow
        && !contents.countsRows(cells.get(0), 0)
        && !(few && hasLinks(linked))
        && !(cells.stream().allMatch(Cell::isNumeric)
            && (hasLinks(linked)
                || !headers(Column::isLink).isEmpty()
                || Values.isPercent(cells.get(0))));
  }

  /** Links nearly all name other tasks. If they are numbers, those lie all above or all below. */
  private @Nullable Column direction(List<Cell> cells, Cell key) {
    int[] sides = new int[3];
    for (Cell cell : cells.subList(0, Math.min(cells.size(), SAMPLE))) {
      for (WrittenLink link : contents.split(cell, key)) {
        int row = contents.rowsBy(key).getOrDefault(Spelling.loose(link.other()), cell.row());
        sides[1 + Integer.signum(row - cell.row())]++;
      }
    }
    int most =
        cells.stream().allMatch(Cell::isNumeric)
            ? Math.max(sides[0], sides[2])
            : sides[0] + sides[2];
    boolean links = most > 0 && 5 * most >= 4 * IntStream.of(sides).sum();
    return !links ? null : sides[0] >= sides[2] ? Column.PREDECESSORS : Column.SUCCESSORS;
  }

  /** One name in each cell might be a task's summary, but a list cannot. */
  private boolean areSureLinks(Cell header) {
    List<Cell> cells = links(header);
    // In a table without headers, the rest of a list stands in further cells.
    boolean spills =
        ColumnOption.isAddress(header)
            && unknown.stream()
                .anyMatch(
                    next ->
                        next.column() == header.column() + 1
                            && direction(contents.cells(next), false) != null);
    return headers(Column::isKey).stream()
        .anyMatch(
            key ->
                contents.explained(cells, key) == cells.size()
                    && (spills
                        || Vocabulary.hasStem("link", header.text())
                        || cells.stream()
                            .anyMatch(
                                cell ->
                                    !cell.isNumeric() && contents.split(cell, key).size() > 1)));
  }

  private List<Cell> lengths() {
    return unknown.stream()
        .filter(
            header ->
                !header.isNumeric()
                    && !Dates.isDate(header)
                    && !contents.countsRows(header, 0)
                    && !contents.countsRows(header, 1))
        .filter(
            header ->
                contents.isMostly(header, this::isLength)
                    && direction(contents.cells(header), false) == null)
        .toList();
  }

  private boolean isLength(Cell cell) {
    return !Dates.isDateOrSerial(cell)
        && (cell.isNumeric() ? !Values.isPercent(cell) : values.tryLength(cell, "", null) != null);
  }

  private boolean speaksOfTime(Cell header) {
    return Vocabulary.hasStem("duration", header.text())
        || contents.isMostly(header, cell -> !cell.isNumeric() && !cell.text().contains(":"));
  }

  /** The columns of dates that might be starts and finishes, from left to right. */
  private List<Cell> dates() {
    Set<Column> kinds =
        EnumSet.of(
            Column.START,
            Column.FINISH,
            Column.DUE,
            Column.DEADLINE,
            Column.STARTED,
            Column.FINISHED);
    return Stream.concat(unknown.stream(), headers(kinds::contains).stream())
        .filter(header -> contents.isMostly(header, Dates::isDate))
        .sorted(Comparator.comparingInt(Cell::column))
        .toList();
  }

  /** Refuses a table without tasks or durations, with the columns that might give them. */
  void requireDurations(Row header) {
    Set<Column> present = headings.keySet();
    boolean finishes =
        headings.getOrDefault(Column.FINISH, List.of()).stream().anyMatch(Heading::isGiven);
    if (Headings.hasKey(present) && (Headings.hasDurations(present) || finishes)) {
      return;
    }
    List<Findings.Advice> choices = new ArrayList<>();
    lengths().stream()
        .limit(MOST_CHOICES)
        .forEach(
            cell ->
                choices.add(
                    ColumnOption.advice(
                        "If that column holds the durations, give %s.", Column.DURATION, cell)));
    List<Cell> dates = dates();
    for (int i = 0; i + 1 < dates.size() && i < MOST_CHOICES; i++) {
      String pair =
          ColumnOption.pair(Column.START, dates.get(i))
              + ","
              + ColumnOption.pair(Column.FINISH, dates.get(i + 1));
      choices.add(new Findings.Advice("If those are starts and finishes, give %s.", pair));
    }
    if (dates.size() == 1) {
      choices.add(
          ColumnOption.advice(
              "If each task takes that one day, give %s.", Column.FINISH, dates.get(0)));
    }
    String held =
        ColumnOption.isAddress(header.first())
            ? "is no header"
            : "holds " + Findings.list(header.cells());
    throw values
        .findings()
        .doubt(
            values
                .source()
                .error(
                    header.place(),
                    "No table of activities was found: it needs a column for the tasks and one for their"
                        + " durations, but this row %s. Add what is missing, or name it with %s.",
                    held,
                    Remedy.of("columns")),
            choices);
  }
}
