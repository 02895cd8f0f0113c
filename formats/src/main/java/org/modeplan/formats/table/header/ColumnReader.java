package org.modeplan.formats.table.header;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.modeplan.formats.table.grid.Cell;
import org.modeplan.formats.table.grid.Row;
import org.modeplan.formats.table.header.Heading.Certainty;
import org.modeplan.formats.table.value.Findings;
import org.modeplan.formats.table.value.Values;
import org.modeplan.formats.table.word.Unit;
import org.modeplan.formats.text.Limit;
import org.modeplan.formats.text.Source;
import org.modeplan.formats.text.Spelling;
import org.modeplan.model.Remedy;

/** Settles what each column means: by the user's word, by its header, and last by what it holds. */
public final class ColumnReader {
  /** With two of these that differ, a guess would decide the plan. */
  private static final Set<Column> DECISIVE =
      EnumSet.of(
          Column.DURATION,
          Column.DEADLINE,
          Column.RELEASE,
          Column.LAG,
          Column.LINK_TYPE,
          Column.CRASH_DURATION,
          Column.CRASH_COST);

  private final Row header;
  private final List<Row> rows;
  private final Values values;
  private final Findings findings;
  private final NamedColumns named;
  private final Contents contents;
  private final Map<Column, List<Heading>> headings = new EnumMap<>(Column.class);
  private final List<Cell> unknown = new ArrayList<>();
  private final List<Cell> unused = new ArrayList<>();

  /**
   * Reads a header row.
   *
   * @param resources each keeps the column of its name, whatever else that might mean
   * @param option null for a table that the user's corrections are not about
   */
  public ColumnReader(
      Row header,
      List<Row> rows,
      Set<String> resources,
      @Nullable ColumnOption option,
      Values values) {
    this.header = header;
    this.rows = rows;
    this.values = values;
    findings = values.findings();
    named = new NamedColumns(resources, values.source());
    contents = new Contents(rows);
    TreeMap<Integer, Cell> headers = new TreeMap<>();
    contents.filled().forEach(column -> headers.put(column, ColumnOption.address(header, column)));
    header.cells().forEach(cell -> headers.put(cell.column(), cell));
    Limit.COLUMNS.check(headers.size(), values.source(), header.place());
    headers
        .values()
        .forEach(
            cell ->
                findings.take(cell, null, contents.cells(cell).isEmpty() ? "empty" : "not known"));
    if (option != null) {
      option.requireHeaders(List.copyOf(headers.values()), header.place(), values.source());
    }
    List<Heading> found = new ArrayList<>();
    headers
        .values()
        .forEach(cell -> classify(cell, option == null ? null : option.meaning(cell), found));
    List<Heading> confirmed = contents.confirm(found, unknown);
    confirmed.sort(Comparator.comparing(Heading::certainty).thenComparing(Heading::number));
    confirmed.forEach(this::add);
    confirmed.stream()
        .filter(heading -> heading.isOwn() && heading.column().isReserved())
        .forEach(heading -> named.refuseClash(heading.cell()));
    unknown.removeIf(cell -> contents.cells(cell).isEmpty() && ColumnOption.isAddress(cell));
    unknown.sort(Comparator.comparingInt(Cell::column));
  }

  private void classify(Cell cell, @Nullable String given, List<Heading> found) {
    if (ColumnOption.SKIP.equals(given)) {
      findings.take(cell, null, "as asked");
      return;
    }
    String name = given != null ? given : cell.key();
    Column exact = Column.named(name);
    boolean standard =
        exact != null
            && (exact.isReserved() || (exact.isOwn() && named.isSpelledOut(name, header.cells())));
    NamedColumns.Named claimed = standard ? null : named.claim(cell, name);
    Heading heading = claimed != null ? null : ColumnOption.heading(cell, given);
    if (claimed != null) {
      findings.take(cell, NamedColumns.header(claimed.role(), claimed.name()), "");
    } else if (heading != null) {
      found.add(heading);
    } else if (given == null) {
      unknown.add(cell);
    } else {
      List<String> choices = new ArrayList<>(named.resources());
      Stream.of(Column.values()).forEach(column -> choices.add(column.header()));
      throw values.error(
          cell,
          "%s calls this column %q, which is no meaning and no resource. Give one such as"
              + " activity, duration or predecessors, or - to skip it.%s",
          Remedy.of("columns"),
          given,
          Spelling.suggest(given, choices));
    }
  }

  private void add(Heading heading) {
    Column column = heading.column();
    Heading rival = rival(heading);
    boolean equals = rival != null && rival.certainty() == heading.certainty();
    if (rival != null && equals && heading.isOwn() && column.isReserved()) {
      named.refuseClash(heading.cell());
      throw UnknownColumns.repeated(heading.cell(), rival.cell(), values.source());
    }
    boolean several =
        column.isKey()
            || ((column.isLink() || column == Column.RESOURCES)
                && (equals || (rival != null && !rival.isGiven())));
    if (column != Column.COMPUTED && (rival == null || several)) {
      headings.computeIfAbsent(column, key -> new ArrayList<>()).add(heading);
      findings.take(
          heading.cell(),
          column.header(),
          heading.unit() == null ? "" : Spelling.word(heading.unit()) + "s");
      if (heading.certainty() == Certainty.MISSPELLED || heading.unit() == Unit.SECOND) {
        String as = heading.unit() == Unit.SECOND ? "seconds" : Source.quote(column.header());
        values.warn(heading.cell(), "%q was read as %s.", heading.cell(), as);
      }
      return;
    }
    unused.add(heading.cell());
    findings.take(heading.cell(), null, "not needed");
    if (rival != null && equals && DECISIVE.contains(column) && contents.differ(rival, heading)) {
      if (column == Column.DURATION && contents.hasDates()) {
        findings.rival(
            heading.place(),
            ColumnOption.pair(column, heading.cell()),
            "This column was taken for the duration");
        return;
      }
      throw findings.doubt(
          values.error(
              heading.cell(),
              "Both %q and %q may be the %s.",
              rival.cell(),
              heading.cell(),
              column),
          List.of(
              ColumnOption.advice("For the first, give %s.", column, rival.cell()),
              ColumnOption.advice("For the second, give %s.", column, heading.cell())));
    }
  }

  /** The heading that has this one's meaning already. Those with other numbers are no rivals. */
  private @Nullable Heading rival(Heading heading) {
    List<Heading> others = headings.getOrDefault(heading.column(), List.of());
    if (others.isEmpty()) {
      return null;
    }
    Heading first = others.get(0);
    boolean outranked = first.isGiven() || (heading.isDoubtful() && !first.isDoubtful());
    return heading.isGiven() || (heading.column().isNumbered() && !outranked)
        ? others.stream()
            .filter(other -> other.number() == heading.number())
            .findFirst()
            .orElse(null)
        : first;
  }

  /** The columns as they stand. */
  public Columns columns() {
    return columns(rows);
  }

  private Columns columns(List<Row> under) {
    Map<Column, List<Heading>> copy = new EnumMap<>(Column.class);
    headings.forEach((column, list) -> copy.put(column, List.copyOf(list)));
    List<Cell> skipped =
        Stream.concat(unknown.stream(), unused.stream())
            .filter(cell -> !contents.cells(cell).isEmpty())
            .toList();
    return new Columns(header, under, Collections.unmodifiableMap(copy), named, skipped);
  }

  /** Takes the first unknown column whose header passes the test, unless one has that meaning. */
  public void claim(Column column, Predicate<Cell> test) {
    Cell found = unknown.stream().filter(test).findFirst().orElse(null);
    if (found != null && !headings.containsKey(column)) {
      unknown.remove(found);
      add(new Heading(found, column, Certainty.USUAL, null, 0));
    }
  }

  /** Takes a meaning back, so that its column may still serve as something else. */
  public void release(Column column, String why) {
    for (Heading heading : headings.getOrDefault(column, List.of())) {
      findings.take(heading.cell(), null, "not known");
      unknown.add(heading.cell());
      if (!heading.isDoubtful() && !contents.cells(heading.cell()).isEmpty()) {
        values.warn(heading.cell(), why, heading.cell());
      }
    }
    headings.remove(column);
    unknown.sort(Comparator.comparingInt(Cell::column));
  }

  /** Makes the owners resources: always, or if nothing else names any and they are people. */
  public void bindOwners(boolean always, Predicate<Cell> arePeople) {
    Heading owner = columns().get(Column.OWNER);
    headings.remove(Column.OWNER);
    if (owner == null || contents.cells(owner.cell()).isEmpty()) {
      return;
    }
    if (always
        || (!headings.containsKey(Column.RESOURCES)
            && contents.cells(owner.cell()).stream().anyMatch(arePeople))) {
      add(owner.as(Column.RESOURCES));
    } else {
      findings.take(owner.cell(), null, "binds nobody");
      findings.advise(
          owner.place(),
          Source.words("The column %q binds nobody, and was skipped.", owner.cell()),
          ColumnOption.advice(
              "If each does one task at a time, give %s.", Column.RESOURCES, owner.cell()));
    }
  }

  /**
   * Finds by their cells the columns that no header names, and refuses or notes the rest.
   *
   * @param linked whether another table holds links
   */
  public Columns complete(boolean linked) {
    Guesses guesses = new Guesses(headings, unknown, contents, values);
    guesses.fill(linked, this::add);
    List<Row> mended = new UnquotedLists(columns(), contents, values.source()).rows();
    Contents left = new Contents(mended);
    for (Cell spilled : List.copyOf(unknown)) {
      if (ColumnOption.isAddress(spilled) && left.cells(spilled).isEmpty()) {
        unknown.remove(spilled);
        findings.take(spilled, Column.PREDECESSORS.header(), "the rest of a list");
      }
    }
    Columns columns = columns(mended);
    new UnknownColumns(columns, left, values)
        .review(unknown, cells -> guesses.direction(cells, linked) != null);
    guesses.requireDurations(header);
    for (Heading heading : columns.inOrder()) {
      if (!columns.isOwnLayout() && !heading.column().isKey() && !heading.column().isLink()) {
        findings.markOptional(heading.cell(), rows.get(rows.size() - 1).number());
      }
    }
    findings.about(unused, "is not needed, and was", "are not needed, and were", "skipped.");
    return columns;
  }
}
