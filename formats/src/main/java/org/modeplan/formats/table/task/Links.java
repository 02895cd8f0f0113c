package org.modeplan.formats.table.task;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.modeplan.formats.table.grid.Cell;
import org.modeplan.formats.table.grid.Numeral;
import org.modeplan.formats.table.grid.Row;
import org.modeplan.formats.table.header.Column;
import org.modeplan.formats.table.header.Columns;
import org.modeplan.formats.table.header.Heading;
import org.modeplan.formats.table.header.UnknownColumns;
import org.modeplan.formats.table.value.Findings;
import org.modeplan.formats.table.value.IdList;
import org.modeplan.formats.table.value.LinkList;
import org.modeplan.formats.table.value.Values;
import org.modeplan.formats.table.value.WrittenLink;
import org.modeplan.formats.table.word.Labels;
import org.modeplan.formats.table.word.Unit;
import org.modeplan.formats.text.Limit;
import org.modeplan.formats.text.Source;
import org.modeplan.formats.text.Spelling;
import org.modeplan.model.Link;

/** Ties tasks together: from lists of predecessors or successors, nodes, or a table of links. */
final class Links {
  static final Set<Column> DETAILS =
      EnumSet.of(Column.LINK_TYPE, Column.LAG, Column.LEAD, Column.MAX_LAG);

  private final Values values;
  private final Source source;
  private long count;
  private boolean plain = true;

  Links(Values values) {
    this.values = values;
    source = values.source();
  }

  /** Whether every link so far is an id in a list, and no more. */
  boolean arePlain() {
    return plain;
  }

  boolean isEmpty() {
    return count == 0;
  }

  /** Reads the columns of predecessors and successors, and those of arrows. */
  void read(List<Task> tasks, Columns columns, Function<Heading, TaskIndex> indexOf) {
    List<Heading> lists = columns.all(Column.PREDECESSORS, Column.SUCCESSORS);
    for (Heading lag :
        lists.isEmpty()
            ? columns.all(Column.LAG, Column.LEAD, Column.MAX_LAG, Column.LINK_TYPE)
            : List.<Heading>of()) {
      if (columns.cells(lag.column()).stream()
          .anyMatch(cell -> !isZero(cell) && WrittenLink.type(cell.text()) != Link.Type.FS)) {
        throw values
            .findings()
            .doubt(
                values.error(
                    lag.cell(),
                    "The column %q needs a column of predecessors beside it. Add one.",
                    lag.cell()),
                List.of(UnknownColumns.skipping(lag.cell())));
      }
    }
    lists.forEach(heading -> read(tasks, columns, heading, indexOf.apply(heading)));
    if (columns.has(Column.FROM) && columns.has(Column.TO)) {
      readArrows(tasks, columns);
    }
  }

  private void read(List<Task> tasks, Columns columns, Heading heading, TaskIndex index) {
    boolean commas =
        columns.rows().stream()
            .map(row -> row.get(heading.index()))
            .anyMatch(
                cell -> cell != null && (cell.text().contains(",") || cell.text().contains(";")));
    LinkList list = new LinkList(index::has, !commas);
    for (Task task : tasks) {
      Cell first = null;
      Set<WrittenLink> agreed = Set.of();
      for (Row row : task.rows) {
        Cell cell = row.get(heading.index());
        List<WrittenLink> links = cell == null ? List.of() : split(cell, list, task, index);
        if (first != null && cell != null && !agreed.equals(new HashSet<>(links))) {
          throw ActivityRows.disagreement(cell, first, task.id, source);
        }
        if (first == null) {
          first = cell;
          agreed = task.rows.size() > 1 ? new HashSet<>(links) : agreed;
          tie(task, row, links, columns, heading, index);
        }
      }
      for (Row row : task.linkRows) {
        Cell cell = row.get(heading.index());
        if (cell != null) {
          tie(task, row, split(cell, list, task, index), columns, heading, index);
        }
      }
    }
  }

  private List<WrittenLink> split(Cell cell, LinkList list, Task task, TaskIndex index) {
    if (cell.kind() == Cell.Kind.DATE || cell.kind() == Cell.Kind.TIME) {
      throw values.error(
          cell,
          "This is a date or a time. If it was typed as a list, the spreadsheet changed it: format"
              + " the cell as text, and type it again.");
    }
    String text = cell.value(source);
    if (list.isAmbiguous(text)) {
      throw values.error(
          cell,
          "%q is ambiguous: it is both one activity and a list of others. Put each id in double"
              + " quotes.",
          text);
    }
    boolean zeroForNone =
        text.equals("0") && index.has(text) && index.get(text, cell, source).equals(task);
    List<WrittenLink> links = zeroForNone ? List.of() : list.split(text);
    if (links.size() == 2 && text.equals(links.get(0).other() + "-" + links.get(1).other())) {
      source.warn("Two ids with a hyphen between them were read as a list, and not as a range.");
    }
    return links;
  }

  private void tie(
      Task task,
      Row row,
      List<WrittenLink> links,
      Columns columns,
      Heading heading,
      TaskIndex index) {
    boolean incoming = heading.column() != Column.SUCCESSORS;
    // Type and lag columns go with the predecessors, if the table has both lists.
    boolean detailed = incoming || !columns.has(Column.PREDECESSORS);
    Details details = new Details(detailed ? row : null, columns, heading.number(), links.size());
    for (int i = 0; i < links.size(); i++) {
      Cell cell = requireNonNull(row.get(heading.index()));
      Task other = index.get(links.get(i).other(), cell, source);
      add(incoming ? task : other, details.tie(incoming ? other : task, links.get(i), i, cell));
    }
  }

  private void add(Task successor, Task.Tie tie) {
    plain &= tie.type() == Link.Type.FS && tie.lag() == null && tie.maxLag() == null;
    Limit.LINKS.check(++count, source, tie.cell().place());
    successor.follow(tie);
  }

  /** A row's type and lag cells: each has one value for all its links, or one for each. */
  private final class Details {
    private final List<Cell> types;
    private final List<Cell> lags;
    private final List<Cell> maxLags;

    Details(@Nullable Row row, Columns columns, int number, int links) {
      types = parts(row, columns, Column.LINK_TYPE, number, links);
      lags = new ArrayList<>(parts(row, columns, Column.LAG, number, links));
      maxLags = parts(row, columns, Column.MAX_LAG, number, links);
      for (Cell lead : parts(row, columns, Column.LEAD, number, links)) {
        if (!isZero(lead) && !lags.stream().allMatch(Links::isZero)) {
          throw values.error(lead, "This row has both a lag and a lead. Give one signed lag.");
        }
      }
      if (lags.stream().allMatch(Links::isZero) && columns.has(Column.LEAD)) {
        lags.clear();
        for (Cell lead : parts(row, columns, Column.LEAD, number, links)) {
          lags.add(lead.text().startsWith("-") ? lead : Values.part(lead, "-" + lead.text()));
        }
      }
    }

    private List<Cell> parts(
        @Nullable Row row, Columns columns, Column column, int number, int links) {
      Heading heading = columns.get(column, number);
      heading = heading == null ? columns.get(column, 0) : heading;
      Cell cell = row == null || heading == null ? null : Values.filled(row.get(heading.index()));
      if (cell == null || heading == null) {
        return List.of();
      }
      if (links == 0 && column != Column.LINK_TYPE && !isZero(cell) && number == heading.number()) {
        throw values.error(
            cell, "This row has a lag but no link. Give it a predecessor, or a release instead.");
      }
      List<String> texts =
          links > 1 && cell.kind() == Cell.Kind.TEXT
              ? IdList.pieces(cell.text(), cell.text().contains(";") ? ";\r\n" : ",|\r\n")
              : List.of(cell.value(source));
      if (texts.size() != 1 && texts.size() != links) {
        throw values.error(
            cell,
            "This cell has %s values for %s links. Give one, or one for each.",
            texts.size(),
            links);
      }
      List<Cell> parts = new ArrayList<>();
      Unit unit = column == Column.LINK_TYPE ? null : heading.unit();
      for (String text : texts) {
        Cell part = texts.size() == 1 ? cell : Values.part(cell, text);
        if (unit != null && part.isNumeric() && !Values.isPercent(part)) {
          String amount = Numeral.spell(values.numbers().number(part, "lag"));
          part = Values.part(cell, amount + " " + Spelling.word(unit));
        }
        parts.add(part);
      }
      return parts;
    }

    Task.Tie tie(Task predecessor, WrittenLink link, int position, Cell cell) {
      Link.Type type = link.type();
      Cell typeCell = at(types, position);
      if (type == null && typeCell != null) {
        type = WrittenLink.type(typeCell.text());
        if (type == null) {
          throw values.error(typeCell, "%q is no type of link. Give FS, SS, FF or SF.", typeCell);
        }
      }
      Cell lag = at(lags, position);
      if (link.lag() != null && lag != null && !isZero(lag)) {
        throw values.error(lag, "This row gives a lag twice, here and with the link. Remove one.");
      }
      return new Task.Tie(
          predecessor,
          type == null ? Link.Type.FS : type,
          link.lag() != null
              ? Values.part(cell, link.lag())
              : lag == null || isZero(lag) ? null : lag,
          link.maxLag() != null ? Values.part(cell, link.maxLag()) : at(maxLags, position),
          link.calendar(),
          cell);
    }

    private @Nullable Cell at(List<Cell> parts, int position) {
      return parts.isEmpty() ? null : Values.filled(parts.get(parts.size() == 1 ? 0 : position));
    }
  }

  static boolean isZero(Cell cell) {
    return cell.text().contains("0") && cell.text().chars().noneMatch(c -> c >= '1' && c <= '9');
  }

  /**
   * Reads a table in which each row gives the links between its two columns.
   *
   * @param indexOf the tasks, as a column's cells name them
   */
  void readTable(Columns columns, Function<List<Cell>, TaskIndex> indexOf) {
    List<Heading> owners = columns.all(Column.ID, Column.ACTIVITY, Column.WBS, Column.NAME);
    Heading from =
        Stream.concat(columns.all(Column.PREDECESSORS, Column.FROM).stream(), owners.stream())
            .findFirst()
            .orElse(null);
    Heading to =
        Stream.concat(columns.all(Column.SUCCESSORS, Column.TO).stream(), owners.stream())
            .findFirst()
            .orElse(null);
    if (from == null || to == null || from.equals(to)) {
      throw source.error(
          columns.header().place(),
          "This looks like a table of links, with the headers %s. Give it the columns"
              + " \"predecessor\" and \"successor\".",
          Findings.list(columns.header().cells()));
    }
    List<Cell> others = new ArrayList<>(columns.skipped());
    columns.inOrder().stream()
        .filter(one -> !one.equals(from) && !one.equals(to) && !DETAILS.contains(one.column()))
        .forEach(one -> others.add(one.cell()));
    values.findings().leaveOut(others, " of the links.");
    plain = false;
    TaskIndex index = indexOf.apply(columns.cells(from.column()));
    LinkList list = new LinkList(index::has, false);
    for (Row row : columns.rows()) {
      Cell earlier = row.get(from.index());
      Cell later = row.get(to.index());
      if (earlier == null || later == null) {
        values.findings().take(row.place(), row.first().text(), null, "no link");
        continue;
      }
      List<WrittenLink> befores = list.split(earlier.value(source));
      List<WrittenLink> afters = list.split(later.value(source));
      Details details = new Details(row, columns, 0, befores.size() * afters.size());
      int position = 0;
      for (WrittenLink before : befores) {
        for (WrittenLink after : afters) {
          Task predecessor = index.get(before.other(), earlier, source);
          add(
              index.get(after.other(), later, source),
              details.tie(predecessor, before.isPlain() ? after : before, position++, earlier));
        }
      }
    }
  }

  /** Activities on arrows: each follows all that end at the node where it begins. */
  private void readArrows(List<Task> tasks, Columns columns) {
    Map<Task, List<String>> nodes = new HashMap<>();
    for (Task task : tasks) {
      Cell from = task.rows.isEmpty() ? null : task.row().number(columns.index(Column.FROM));
      Cell to = task.rows.isEmpty() ? null : task.row().number(columns.index(Column.TO));
      if (from != null && to != null) {
        nodes.put(task, List.of(from.id(source), to.id(source)));
      } else if (from != null || to != null) {
        throw source.error(task.row().place(), "This arrow has only one node. Give it both.");
      }
    }
    connect(tasks, nodes);
  }

  /** Ids such as 1-2, 1-3 and 2-4 are arrows too, if they form a network. */
  void readArrowIds(List<Task> tasks) {
    Map<Task, List<String>> nodes = new HashMap<>();
    Pattern arrow = null;
    for (Task task : tasks) {
      if (Labels.isTotal(task.id)) {
        continue;
      }
      if (!Character.isDigit(
          task.id.charAt(task.id.startsWith("(") && task.id.length() > 1 ? 1 : 0))) {
        return;
      }
      arrow =
          arrow != null
              ? arrow
              : Pattern.compile("\\(?(\\d{1,6}) ?(?:[-\u2013\u2192,]|->) ?(\\d{1,6})\\)?");
      Matcher ends = arrow.matcher(task.id);
      if (!ends.matches() || ends.group(1).equals(ends.group(2))) {
        return;
      }
      nodes.put(task, List.of(ends.group(1), ends.group(2)));
    }
    connect(tasks, nodes);
    if (count > 0) {
      source.warn(
          tasks.get(0).row().place(), "The ids were read as arrows from one node to another.");
    }
  }

  private void connect(List<Task> tasks, Map<Task, List<String>> nodes) {
    Map<String, List<Task>> ending = new HashMap<>();
    for (Task task : tasks) {
      List<String> ends = nodes.get(task);
      if (ends != null) {
        ending.computeIfAbsent(ends.get(1), node -> new ArrayList<>()).add(task);
      }
    }
    for (Task task : tasks) {
      List<String> ends = nodes.get(task);
      for (Task before :
          ends == null ? List.<Task>of() : ending.getOrDefault(ends.get(0), List.of())) {
        add(task, new Task.Tie(before, Link.Type.FS, null, null, null, task.row().first()));
        plain = false;
      }
    }
  }

  /** Where one column lists a link and another gives its type, the bare mention adds nothing. */
  static void dropMentions(Task task) {
    Map<Task, Integer> detailedIn = new HashMap<>();
    for (Task.Tie tie : task.ties) {
      if (tie.type() != Link.Type.FS || tie.lag() != null) {
        detailedIn.put(tie.predecessor(), tie.cell().column());
      }
    }
    task.ties.removeIf(
        tie ->
            tie.type() == Link.Type.FS
                && tie.lag() == null
                && tie.maxLag() == null
                && detailedIn.getOrDefault(tie.predecessor(), tie.cell().column())
                    != tie.cell().column());
  }
}
