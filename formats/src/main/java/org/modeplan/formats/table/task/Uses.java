package org.modeplan.formats.table.task;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.modeplan.formats.table.grid.Cell;
import org.modeplan.formats.table.grid.Row;
import org.modeplan.formats.table.header.Column;
import org.modeplan.formats.table.header.Columns;
import org.modeplan.formats.table.header.Heading;
import org.modeplan.formats.table.header.NamedColumns;
import org.modeplan.formats.table.value.IdList;
import org.modeplan.formats.table.value.Shares;
import org.modeplan.formats.table.value.Values;
import org.modeplan.formats.table.word.Vocabulary;
import org.modeplan.formats.text.Limit;
import org.modeplan.formats.text.Source;
import org.modeplan.formats.text.Spelling;

/** What each row uses: from a column for each resource, or from names such as {@code Van[50%]}. */
public final class Uses {
  /** An amount, in wholes, and where it stands. */
  public record Amount(double wholes, Cell cell) {
    Amount larger(Amount other) {
      return wholes >= other.wholes ? this : other;
    }
  }

  /**
   * One way to staff a row.
   *
   * @param label those who were picked, if the row leaves a choice; else empty
   * @param effort how many people's work they do; 0 if the row names nobody
   */
  record Team(String label, Map<String, Amount> uses, double effort) {
    Team with(String id, Amount amount, double more, boolean picked) {
      Map<String, Amount> all = new LinkedHashMap<>(uses);
      all.merge(id, amount, Amount::larger);
      return new Team(
          picked ? (label + " " + id).strip() : label,
          all,
          uses.containsKey(id) ? effort : effort + more);
    }
  }

  /** Compiled only when a table names resources. */
  private static final class Shapes {
    static final Pattern AFTER =
        Pattern.compile(
            "(.+?)\\h?(?:\\[([^\\[\\]]*+)]|\\((\\d[\\d.,]*+\\h?%?)\\)|(?:[:=*\u00D7]|\\hx)\\h?(\\d[\\d.,]*+%?))");
    static final Pattern BEFORE = Pattern.compile("(\\d{1,4})\\h?[x\u00D7]?\\h(\\p{L}.*+)");
    static final Pattern DECIMAL_COMMA = Pattern.compile("(\\[\\d++),(\\d++)");
  }

  private static final int LONGEST = 200;
  private static final List<Team> NOBODY = List.of(new Team("", Map.of(), 0));

  private final Columns columns;
  private final Values values;
  private final Shares shares;
  private final ToDoubleFunction<String> effort;
  private final Map<Row, List<Team>> byRow = new HashMap<>();
  private final Map<String, Amount> mostNamed = new LinkedHashMap<>();
  private final Map<String, String> spellings = new HashMap<>();

  Uses(Columns columns, Values values, Shares shares, ToDoubleFunction<String> effort) {
    this.effort = effort;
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
    List<Team> teams = List.of(new Team("", uses, 0));
    for (Heading heading : columns.all(Column.RESOURCES)) {
      Cell cell = Values.filled(row.get(heading.index()));
      String text = cell == null ? "" : cell.value(values.source());
      text = text.contains("[") ? Shapes.DECIMAL_COMMA.matcher(text).replaceAll("$1.$2") : text;
      for (String piece : IdList.pieces(text, text.contains(";") ? ";|\r\n" : ",|\r\n")) {
        for (String needed : split(piece, "and", requireNonNull(cell))) {
          teams = choose(teams, split(needed, "or", cell), cell, columns.cell(row, Column.DEMAND));
        }
      }
    }
    if (!teams.get(0).uses.isEmpty()) {
      byRow.put(row, teams);
    }
  }

  /** The parts around a word such as "or", unless the whole is a resource's name. */
  private List<String> split(String text, String word, Cell cell) {
    if (text.length() > LONGEST
        || text.startsWith("\"")
        || columns.named().resource(text, cell) != null) {
      return List.of(text);
    }
    // In capitals it is an initial, or part of a name.
    return IdList.pieces(
        Stream.of(text.split(" "))
            .map(
                part ->
                    part.equals(part.toLowerCase(Locale.ROOT))
                            && (Vocabulary.says(word, part)
                                || (part.equals("&") && word.equals("and")))
                        ? "\n"
                        : part)
            .collect(Collectors.joining(" ")),
        "\n");
  }

  /** Each team with each of the choices. One who is in it already is no second person. */
  private List<Team> choose(
      List<Team> teams, List<String> choices, Cell cell, @Nullable Cell demand) {
    Map<String, Amount> named = new LinkedHashMap<>();
    choices.forEach(choice -> name(choice, cell, demand, named));
    Limit.MODES_PER_ACTIVITY.check(
        (long) teams.size() * named.size(), values.source(), cell.place());
    List<Team> larger = new ArrayList<>();
    for (Team team : teams) {
      named.forEach(
          (id, amount) -> {
            if (!team.uses.containsKey(id) || (named.size() == 1 && teams.size() == 1)) {
              larger.add(
                  team.with(
                      id, amount, amount.wholes * effort.applyAsDouble(id), named.size() > 1));
            }
          });
    }
    return larger.isEmpty() ? teams : larger;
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
    if (name.isBlank()
        || (Vocabulary.says("nobody", name) && columns.named().resource(name, cell) == null)) {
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
    uses.put(id, amount);
    mostNamed.merge(id, amount, Amount::larger);
    Limit.RESOURCES.check(mostNamed.size(), values.source(), cell.place());
  }

  List<Team> of(Row row) {
    return byRow.getOrDefault(row, NOBODY);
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
