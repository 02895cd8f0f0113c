package org.modeplan.formats.table.task;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.modeplan.formats.table.grid.Cell;
import org.modeplan.formats.table.grid.Row;
import org.modeplan.formats.table.header.Column;
import org.modeplan.formats.table.header.Columns;
import org.modeplan.formats.table.header.Heading;
import org.modeplan.formats.table.value.LinkList;
import org.modeplan.formats.table.word.Vocabulary;
import org.modeplan.formats.text.Spelling;

/** The columns that name tasks, and which of them a column of links refers to. */
final class Keys {
  private final Columns columns;
  private final List<Row> rows;
  private final List<Heading> candidates = new ArrayList<>();
  private final Map<Heading, Set<String>> texts = new HashMap<>();

  Keys(Columns columns) {
    this.columns = columns;
    rows = columns.rows();
    candidates.addAll(
        columns.isOwnLayout()
            ? columns.all(Column.ACTIVITY, Column.ID, Column.WBS, Column.NAME)
            : columns.all(Column.ID, Column.ACTIVITY, Column.WBS, Column.NAME));
    candidates.sort(Comparator.comparing(Heading::isDoubtful));
  }

  List<Heading> candidates() {
    return candidates;
  }

  private Set<String> texts(Heading key) {
    return texts.computeIfAbsent(
        key,
        heading -> {
          Set<String> all = new HashSet<>();
          for (Row row : rows) {
            Cell cell = row.get(heading.index());
            if (cell != null) {
              all.add(Spelling.loose(cell.key()));
            }
          }
          return all;
        });
  }

  /**
   * The column that gives the ids: the one that the links name, or else the first that is unique.
   */
  @Nullable Heading ids(@Nullable Heading linked) {
    Heading first = candidates.isEmpty() ? null : candidates.get(0);
    if (linked != null || first == null) {
      return linked;
    }
    if (columns.has(Column.MODE) || (columns.isOwnLayout() && !columns.has(Column.ID))) {
      return first;
    }
    for (Heading key : candidates) {
      long filled = rows.stream().filter(row -> row.get(key.index()) != null).count();
      if (texts(key).size() == filled
          && (2 * filled > rows.size() || key.equals(first))
          && filled > 0) {
        return key;
      }
    }
    return first;
  }

  /** The column that explains the most of these cells; null if none explains any. */
  @Nullable Heading referredToBy(String header, List<Cell> cells) {
    List<Heading> order = new ArrayList<>(candidates);
    // "Unique ID Predecessors" says which.
    String words = String.join("", Vocabulary.words(header));
    for (Heading key : candidates) {
      String name = String.join("", Vocabulary.words(key.cell().text()));
      if (name.length() > 2 && key.column() != Column.ACTIVITY && words.contains(name)) {
        order.add(0, key);
      }
    }
    Heading best = null;
    int most = 0;
    for (Heading key : order) {
      Set<String> known = texts(key);
      int explained = LinkList.explained(cells, text -> known.contains(Spelling.loose(text)));
      best = explained > most ? key : best;
      most = Math.max(most, explained);
      if (most == cells.size()) {
        break;
      }
    }
    return best;
  }
}
