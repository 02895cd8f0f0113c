package org.modeplan.formats.table.task;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.modeplan.formats.output.CellText;
import org.modeplan.formats.table.grid.Cell;
import org.modeplan.formats.table.grid.Row;
import org.modeplan.formats.table.header.Column;
import org.modeplan.formats.table.header.Columns;
import org.modeplan.formats.table.header.Heading;
import org.modeplan.formats.table.header.NamedColumns;
import org.modeplan.formats.table.team.Staff;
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

  /** Compiled only when a table names resources. */
  private static final class Shapes {
    static final Pattern AFTER =
        Pattern.compile(
            "(.+?)\\h?(?:\\[([^\\[\\]]*+)]|\\((\\d[\\d.,]*+\\h?%?)\\)|(?:[:=*\u00D7]|\\hx)\\h?(\\d[\\d.,]*+%?))");
    static final Pattern BEFORE = Pattern.compile("(\\d{1,4})\\h?[x\u00D7]?\\h(\\p{L}.*+)");
    static final Pattern DECIMAL_COMMA = Pattern.compile("(\\[\\d++),(\\d++)");
  }

  private static final int LONGEST = 200;
  private static final List<Team> NOBODY = List.of(Team.using(Map.of()));

  private final Columns columns;
  private final Values values;
  private final Shares shares;
  private final Staff staff;
  private final Map<Row, List<Team>> byRow = new HashMap<>();
  private final Map<String, Amount> mostNamed = new LinkedHashMap<>();
  private final Map<String, String> spellings = new HashMap<>();

  Uses(Columns columns, Values values, Shares shares, Staff staff) {
    this.staff = staff;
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
      } else if (column != null && column.role() == NamedColumns.Role.GIVES) {
        given(column.name(), cell, shares);
      }
    }
    List<Team> teams = List.of(Team.using(uses));
    Cell skills = columns.cell(row, Column.SKILL);
    for (Heading heading : columns.all(Column.RESOURCES)) {
      Cell cell = Values.filled(row.get(heading.index()));
      if (cell != null && isListOfSkills(cell)) {
        skills = cell;
        continue;
      }
      String text = cell == null ? "" : cell.value(values.source());
      text = text.contains("[") ? Shapes.DECIMAL_COMMA.matcher(text).replaceAll("$1.$2") : text;
      for (String piece : IdList.pieces(text, text.contains(";") ? ";|\r\n" : ",|\r\n")) {
        for (String needed : split(piece, "and", requireNonNull(cell))) {
          teams = choose(teams, split(needed, "or", cell), cell, columns.cell(row, Column.DEMAND));
        }
      }
    }
    Needs needs = new Needs(staff, values);
    if (skills != null && teams.stream().allMatch(team -> team.people().isEmpty())) {
      teams = needs.add(teams, skills, Options.isWork(row, columns));
    } else if (skills != null) {
      needs.noteOverruled(teams, skills, requireNonNull(columns.header().get(skills.column())));
    }
    if (!teams.equals(NOBODY)) {
      byRow.put(row, teams);
    }
  }

  /** What a cell under {@code gives ID} says, in wholes. */
  static double given(String id, Cell cell, Shares shares) {
    return Values.filled(cell) == null ? 0 : shares.read(id, cell, "gives " + id);
  }

  /** People write "2 welders" where they would write names. */
  private boolean isListOfSkills(Cell cell) {
    return staff.isListed()
        && staff.skills().areAllKnown(cell)
        && IdList.pieces(cell.text(), IdList.SEPARATORS).stream()
            .allMatch(piece -> columns.named().resource(piece, cell) == null);
  }

  /** The parts around a word such as "or", unless the whole is a resource's name. */
  private List<String> split(String text, String word, Cell cell) {
    if (text.length() > LONGEST
        || text.startsWith("\"")
        || columns.named().resource(text, cell) != null) {
      return List.of(text);
    }
    // In capitals it may be part of a name, unless all names are known.
    return IdList.around(word, text, staff.isListed());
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
            if (!team.uses().containsKey(id) || (named.size() == 1 && teams.size() == 1)) {
              double effort = amount.wholes * staff.effort(id);
              larger.add(team.with(id, amount, effort, staff.isPerson(id), named.size() > 1));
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
    if (declared == null) {
      declared = staff.identify(name, cell).orElse(null);
    }
    String typed = name;
    String id =
        declared != null ? declared : spellings.computeIfAbsent(Spelling.key(name), key -> typed);
    Amount amount = new Amount(count == null ? 1 : wholes(id, count), cell);
    uses.put(id, amount);
    mostNamed.merge(id, amount, Amount::larger);
    Limit.RESOURCES.check(mostNamed.size(), values.source(), cell.place());
  }

  /** A share is of full time, so 50% is all of someone who works half time. */
  private double wholes(String id, Cell count) {
    double fte = staff.effort(id);
    if (!staff.isPerson(id) || fte == 1) {
      return shares.read(id, count, id);
    }
    double share = values.numbers().number(count, id);
    if (share > fte) {
      values.warn(
          count, "%q has an FTE of %s, and gives a task no more.", id, CellText.number(fte));
    }
    return share < 0 ? shares.read(id, count, id) : shares.keep(id, Math.min(1, share / fte));
  }

  Staff staff() {
    return staff;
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
