package org.modeplan.formats.table.task;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.modeplan.formats.table.grid.Cell;
import org.modeplan.formats.table.grid.Row;
import org.modeplan.formats.table.header.ActivityColumns;
import org.modeplan.formats.table.header.Column;
import org.modeplan.formats.table.header.Heading;
import org.modeplan.formats.table.header.NamedColumns;
import org.modeplan.formats.table.value.IdList;
import org.modeplan.formats.table.value.Shares;
import org.modeplan.formats.table.value.Values;
import org.modeplan.formats.text.Limit;
import org.modeplan.formats.text.Source;
import org.modeplan.formats.text.Spelling;

/** What each row uses: from a column for each resource, or from names such as {@code Van[50%]}. */
public final class Uses {
  /** An amount, in wholes, and where it stands. */
  public record Amount(double wholes, Cell cell) {}

  /** Compiled only when a table names resources. */
  private static final class Shapes {
    static final Pattern AFTER =
        Pattern.compile(
            "(.+?)\\h?(?:\\[([^\\[\\]]*+)]|\\((\\d[\\d.,]*+\\h?%?)\\)|(?:[:=*\u00D7]|\\hx)\\h?(\\d[\\d.,]*+%?))");
    static final Pattern BEFORE = Pattern.compile("(\\d{1,4})\\h?[x\u00D7]?\\h(\\p{L}.*+)");
    static final Pattern DECIMAL_COMMA = Pattern.compile("(\\[\\d++),(\\d++)");
  }

  private static final int LONGEST = 200;

  private final ActivityColumns columns;
  private final Values values;
  private final Shares shares;
  private final Map<Row, Map<String, Amount>> byRow = new HashMap<>();
  private final Map<String, Amount> mostNamed = new LinkedHashMap<>();
  private final Map<String, String> spellings = new HashMap<>();

  Uses(ActivityColumns columns, Values values, Shares shares) {
    this.columns = columns;
    this.values = values;
    this.shares = shares;
  }

  void read(Row row) {
    Map<String, Amount> uses = new LinkedHashMap<>();
    for (Cell cell : row.cells()) {
      NamedColumns.Named column = columns.named().at(cell.column());
      if (column != null && column.role() == NamedColumns.Role.USE) {
        String id = column.name();
        uses.put(id, new Amount(Values.filled(cell) == null ? 0 : shares.read(id, cell, id), cell));
      }
    }
    for (Heading heading : columns.all(Column.RESOURCES)) {
      Cell cell = Values.filled(row.get(heading.index()));
      String text = cell == null ? "" : cell.value(values.source());
      text = text.contains("[") ? Shapes.DECIMAL_COMMA.matcher(text).replaceAll("$1.$2") : text;
      List<String> pieces = IdList.pieces(text, text.contains(";") ? ";|\r\n" : ",|\r\n");
      for (int i = 0; cell != null && i < pieces.size(); i++) {
        name(pieces.get(i), cell, columns.cell(row, Column.DEMAND), uses);
      }
    }
    if (!uses.isEmpty()) {
      byRow.put(row, uses);
    }
  }

  private void name(String piece, Cell cell, @Nullable Cell demand, Map<String, Amount> uses) {
    String name = IdList.unquote(piece);
    Cell count = demand;
    if (piece.length() <= LONGEST && columns.named().resource(name, cell) == null) {
      Matcher after = Shapes.AFTER.matcher(piece);
      Matcher before = Shapes.BEFORE.matcher(piece);
      if (after.matches()) {
        name = IdList.unquote(Spelling.strip(after.group(1)));
        String amount = after.group(after.group(2) != null ? 2 : after.group(3) != null ? 3 : 4);
        count = amount.isBlank() ? demand : Values.part(cell, amount);
      } else if (before.matches()) {
        name = before.group(2);
        count = Values.part(cell, before.group(1));
      }
    }
    if (name.isBlank()) {
      return;
    }
    if (count != null && !(count.isNumeric() && count.text().matches("[-\\d.,%\\hE]++"))) {
      values.warn(Source.quote(name) + " was left out: its amounts are of a material or a cost.");
      return;
    }
    String declared = columns.named().resource(name, cell);
    String typed = name;
    String id =
        declared != null ? declared : spellings.computeIfAbsent(Spelling.key(name), key -> typed);
    Amount amount = new Amount(count == null ? 1 : shares.read(id, count, id), cell);
    Amount sum =
        uses.merge(
            id, amount, (one, other) -> new Amount(Math.max(one.wholes, other.wholes), cell));
    mostNamed.merge(id, sum, (one, other) -> one.wholes >= other.wholes ? one : other);
    Limit.RESOURCES.check(mostNamed.size(), values.source(), cell.place());
  }

  Map<String, Amount> of(Row row) {
    return byRow.getOrDefault(row, Map.of());
  }

  /** For each resource that a cell names, the most that one task needs. */
  public Map<String, Amount> mostNamed() {
    return mostNamed;
  }

  /** Whether the resource has a column of its own. */
  public boolean hasColumn(String resource) {
    return columns.named().hasUseOf(resource);
  }
}
