package org.modeplan.formats.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.modeplan.formats.table.grid.Cell;
import org.modeplan.formats.table.grid.Row;
import org.modeplan.formats.table.header.UnknownColumns;
import org.modeplan.formats.table.value.Values;
import org.modeplan.formats.table.word.Labels;
import org.modeplan.formats.table.word.Vocabulary;
import org.modeplan.formats.text.Source;

/** A header row and the rows of data under it. */
public record Table(Table.Kind kind, Row header, List<Row> rows) {
  /** A column of indent outweighs the spaces within one. */
  private static final int STEP = 100;

  /** The tables. In modeplan's own layout, each is known by two words in its header row. */
  public enum Kind {
    SETTINGS("setting", "settings", "value"),
    RESOURCES("resource", "resources", "capacity"),
    ACTIVITIES("activity", "activities", "duration"),
    SCHEDULE("activity", "activities", "start"),
    CALENDARS("calendar", "calendars", "week"),
    /** One link in each row. */
    LINKS("predecessor", "predecessors", "successor"),
    HOLIDAYS("holiday", "holidays", "date"),
    /** A task and one of its resources in each row, as MS Project exports them. */
    ASSIGNMENTS("assignment", "assignments", "units"),
    DELIVERIES("material", "materials", "quantity"),
    PEOPLE("person", "people", "skills"),
    PROJECTS("project", "projects", "due");

    private final String first;
    private final String plural;
    private final String second;

    Kind(String first, String plural, String second) {
      this.first = first;
      this.plural = plural;
      this.second = second;
    }

    String first() {
      return first;
    }

    String plural() {
      return plural;
    }

    String second() {
      return second;
    }

    public String describe() {
      return "\"" + first + "\" and \"" + second + "\"";
    }

    boolean startsWith(String key) {
      return key.equals(first) || key.equals(plural);
    }

    boolean matches(Set<String> keys) {
      return keys.contains(second) && (keys.contains(first) || keys.contains(plural));
    }

    public static boolean isHeader(List<String> texts) {
      Set<String> keys = new HashSet<>();
      texts.forEach(text -> keys.add(Labels.key(text)));
      return Arrays.stream(values()).anyMatch(kind -> kind.matches(keys));
    }
  }

  /**
   * The table with each staircase in one column: where unheaded columns follow a header, and no row
   * fills two of them, they only indent.
   */
  Table withoutStairs() {
    Map<Integer, Integer> targets = new HashMap<>();
    for (int i = 0; i < header.cells().size(); i++) {
      int from = i == 0 ? 0 : header.cells().get(i - 1).column();
      int to = header.cells().get(i).column();
      List<List<Integer>> steps =
          to - from < 2
              ? List.of()
              : rows.stream()
                  .map(
                      row ->
                          row.cells().stream()
                              .map(Cell::column)
                              .filter(at -> at >= from && at < to)
                              .toList())
                  .toList();
      if (steps.stream().allMatch(filled -> filled.size() < 2)) {
        int first =
            i > 0 ? from : steps.stream().flatMap(List::stream).min(Integer::compare).orElse(from);
        steps.stream().flatMap(List::stream).forEach(at -> targets.put(at, first));
      }
    }
    UnaryOperator<Cell> moved =
        cell -> {
          int to = targets.getOrDefault(cell.column(), cell.column());
          return cell.at(cell.row(), to).indented(STEP * (cell.column() - to));
        };
    return targets.isEmpty()
        ? this
        : new Table(
            kind,
            header,
            rows.stream()
                .map(row -> new Row(row.cells().stream().map(moved).toList(), row.width()))
                .toList());
  }

  /** The column that names each row. */
  public int idColumn() {
    for (Cell cell : header.cells()) {
      if (kind.startsWith(Labels.key(cell.text()))) {
        return cell.column();
      }
    }
    return -1;
  }

  /**
   * The position of each known column. It refuses one that is repeated or misspelled, and notes the
   * rest.
   *
   * @param synonyms the vocabulary's kind of term for these columns, if it has one
   */
  Map<String, Integer> columns(List<String> known, @Nullable String synonyms, Values values) {
    Source source = values.source();
    Map<String, Cell> found = new HashMap<>();
    List<Cell> others = new ArrayList<>();
    List<Cell> skipped = new ArrayList<>();
    for (Cell cell : header.cells()) {
      String key =
          kind.startsWith(Labels.key(cell.text())) ? kind.first() : Labels.key(cell.text());
      String name =
          known.stream().filter(word -> Labels.key(word).equals(key)).findAny().orElse(null);
      Cell first = name == null ? null : found.putIfAbsent(name, cell);
      if (first != null) {
        throw UnknownColumns.repeated(cell, first, source);
      }
      if (name == null) {
        others.add(cell);
      }
    }
    for (Cell cell : others) {
      String name = synonyms == null ? null : Vocabulary.meaning(synonyms, cell.text());
      if (name == null || found.putIfAbsent(name, cell) != null) {
        // In a longer word, one slip is unlikely to be chance.
        UnknownColumns.refuseNearMiss(
            cell,
            known.stream().filter(word -> word.length() > 6 || word.equals("kind")).toList(),
            source);
        values.findings().take(cell, null, "not known");
        skipped.add(cell);
      }
    }
    values
        .findings()
        .about(skipped, "is not known, and was", "are not known, and were", "skipped.");
    Map<String, Integer> positions = new HashMap<>();
    found.forEach((name, cell) -> positions.put(name, cell.column()));
    found.forEach((name, cell) -> values.findings().take(cell, name, ""));
    return positions;
  }
}
