package org.modeplan.formats.table.header;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.modeplan.formats.table.grid.Cell;
import org.modeplan.formats.table.grid.Row;
import org.modeplan.formats.table.value.Dates;
import org.modeplan.formats.table.value.IdList;
import org.modeplan.formats.table.value.LinkList;
import org.modeplan.formats.table.value.Values;
import org.modeplan.formats.table.value.WrittenLink;
import org.modeplan.formats.table.word.Labels;
import org.modeplan.formats.table.word.Unit;
import org.modeplan.formats.table.word.Vocabulary;
import org.modeplan.formats.text.Spelling;

/** Holds a header against its cells and the other headers: "Type" is not always a link's type. */
public final class Contents {
  private static final Set<String> PASSES =
      Set.of("earlieststart", "earliestfinish", "lateststart", "latestfinish");

  private static final Set<Column> OWN_LAYOUT = Set.of(Column.ACTIVITY, Column.DURATION);

  private static final Set<Column> TIMES = Set.of(Column.DURATION, Column.WORK, Column.FINISH);

  private final int size;
  private final Map<Integer, List<Cell>> byColumn = new TreeMap<>();
  private final Map<Integer, Map<String, Integer>> keys = new HashMap<>();
  private final Set<Column> present = EnumSet.noneOf(Column.class);
  private List<Heading> all = List.of();
  private long passes;
  private boolean isOwnLayout;
  private boolean normalIsLikely;

  Contents(List<Row> rows) {
    size = rows.size();
    for (Row row : rows) {
      for (Cell cell : row.cells()) {
        if (Values.filled(cell) != null) {
          byColumn.computeIfAbsent(cell.column(), key -> new ArrayList<>()).add(cell);
        }
      }
    }
  }

  /** The number of rows. */
  int size() {
    return size;
  }

  /** The columns that say something. */
  Set<Integer> filled() {
    return byColumn.keySet();
  }

  /** The cells under a header that say something. */
  List<Cell> cells(Cell header) {
    return byColumn.getOrDefault(header.column(), List.of());
  }

  /** Whether a column is filled in a third of the rows, and nearly all its cells pass the test. */
  boolean isMostly(Cell header, Predicate<Cell> test) {
    List<Cell> cells = cells(header);
    return !cells.isEmpty()
        && 3 * cells.size() >= size
        && 5 * cells.stream().filter(test).count() >= 4L * cells.size();
  }

  /** Whether a column only numbers the rows, from this number on. */
  boolean countsRows(Cell header, int first) {
    List<Cell> cells = cells(header);
    return cells.size() == size
        && size > 1
        && IntStream.range(0, size).allMatch(i -> cells.get(i).key().equals("" + (first + i)));
  }

  /** Whether a column has another text in each row, and no numbers or dates. */
  boolean namesEachRow(Cell header) {
    return rowsBy(header).size() == size
        && isMostly(header, cell -> !cell.isNumeric() && !Dates.isDate(cell));
  }

  boolean areUnits(Cell header) {
    return !cells(header).isEmpty()
        && cells(header).stream().allMatch(cell -> Unit.named(cell.text()) != null)
        && cells(header).stream().anyMatch(cell -> cell.text().length() > 1);
  }

  /** The row of each text in a column that may name the tasks. */
  Map<String, Integer> rowsBy(Cell key) {
    return keys.computeIfAbsent(
        key.column(),
        column ->
            cells(key).stream()
                .collect(
                    Collectors.toMap(cell -> Spelling.loose(cell.key()), Cell::row, Math::min)));
  }

  List<WrittenLink> split(Cell links, Cell key) {
    return new LinkList(text -> rowsBy(key).containsKey(Spelling.loose(text)), true)
        .split(links.text());
  }

  /** How many cells hold links, and only to the texts of a column. */
  int explained(List<Cell> links, Cell key) {
    return LinkList.explained(links, text -> rowsBy(key).containsKey(Spelling.loose(text)));
  }

  /** Whether starts and finishes are there to check durations by. */
  boolean hasDates() {
    return all.stream()
            .filter(one -> one.column() == Column.START || one.column() == Column.FINISH)
            .filter(one -> any(one, Dates::isDate))
            .count()
        > 1;
  }

  private boolean all(Heading heading, Predicate<Cell> test) {
    return cells(heading.cell()).stream().allMatch(test);
  }

  private boolean any(Heading heading, Predicate<Cell> test) {
    return cells(heading.cell()).stream().anyMatch(test);
  }

  boolean differ(Heading one, Heading other) {
    List<String> texts = cells(other.cell()).stream().map(Cell::text).toList();
    return !texts.isEmpty() && !texts.equals(cells(one.cell()).stream().map(Cell::text).toList());
  }

  private static boolean isPass(Heading heading) {
    return PASSES.contains(
        Labels.key(heading.cell().text()).replace("date", "").replace("time", ""));
  }

  /** What the columns mean. Those whose cells do not fit their headers go to {@code unknown}. */
  List<Heading> confirm(List<Heading> found, List<Cell> unknown) {
    // Exports have many columns that are empty or all 0, which must not stand in the way of filled
    // ones.
    found.removeIf(
        one ->
            TIMES.contains(one.column())
                && !one.isOwn()
                && !one.isGiven()
                && all(one, cell -> cell.key().equals("0")));
    all = found;
    found.forEach(heading -> present.add(heading.column()));
    passes = found.stream().filter(Contents::isPass).count();
    isOwnLayout =
        found.stream().filter(one -> one.isOwn() && OWN_LAYOUT.contains(one.column())).count() == 2;
    Headings.completeEstimates(present);
    normalIsLikely = !present.contains(Column.LIKELY);
    if (found.stream().anyMatch(this::isNormalEstimate)) {
      present.add(Column.LIKELY);
    }
    List<Heading> confirmed = new ArrayList<>();
    for (Heading heading : found) {
      Heading meant = heading.isGiven() ? heading : confirm(heading);
      if (meant == null) {
        unknown.add(heading.cell());
      } else {
        confirmed.add(meant);
      }
    }
    return confirmed;
  }

  private @Nullable Heading confirm(Heading heading) {
    // Together, earliest and latest times are a textbook's forward and backward pass.
    if (isPass(heading) && (passes > 2 || present.contains(Column.COMPUTED))) {
      return heading.as(Column.COMPUTED);
    }
    // These were taken out as parts of a three-point estimate.
    if (heading.column() == Column.CRASH_DURATION && !present.contains(Column.CRASH_DURATION)) {
      return heading.as(Column.OPTIMISTIC);
    }
    if (heading.column() == Column.MODE && !present.contains(Column.MODE)) {
      return heading.as(Column.LIKELY);
    }
    if (isNormalEstimate(heading)) {
      return heading.as(Column.LIKELY);
    }
    return switch (heading.column()) {
      case WBS -> isSpoilt(heading) ? heading.as(Column.COMPUTED) : heading;
      case ACTIVITY, ID ->
          isNearlyEmpty(heading) || isSpoilt(heading) ? heading.as(Column.COMPUTED) : heading;
      case DURATION -> duration(heading);
      case PARENT ->
          namesTasks(heading)
                  || all.stream().noneMatch(one -> one.column() == Column.PARENT && namesTasks(one))
              ? heading
              : heading.as(Column.COMPUTED);
      // A baseline's dates serve only where nothing else says how long tasks take.
      case START, FINISH ->
          isBaseline(heading)
              ? heading.as(
                  heading.column() == Column.START ? Column.BASELINE_START : Column.BASELINE_FINISH)
              : heading.isDoubtful()
                      && (present.contains(Column.DURATION) || !any(heading, Dates::isDate))
                  ? null
                  : givesWayToDates(heading) ? heading.as(Column.COMPUTED) : heading;
      case GROUP ->
          Headings.hasKey(present) || isAboveNames(heading) ? heading : heading.as(Column.ACTIVITY);
      case FROM, TO -> node(heading);
      case LINK_TYPE -> type(heading);
      case DUE ->
          present.contains(Column.START)
                  && !present.contains(Column.FINISH)
                  && !present.contains(Column.DURATION)
              ? heading.as(Column.FINISH)
              : heading.isDoubtful() && isOwnLayout ? null : heading;
      case OPTIMISTIC, LIKELY, PESSIMISTIC -> estimate(heading);
      case PERCENT ->
          any(heading, Dates::isDate)
              ? heading.as(Column.FINISH)
              : all(heading, Cell::isNumeric) ? heading : null;
      case MODE ->
          all(heading, cell -> cell.text().matches("(?i)(auto|manually) scheduled"))
                  && any(heading, cell -> true)
              ? heading.as(Column.COMPUTED)
              : fits(heading) ? heading : null;
      case IS_SUMMARY ->
          isFlags(heading) ? heading : heading.isDoubtful() ? heading.as(Column.NAME) : null;
      default -> fits(heading) ? heading : null;
    };
  }

  private boolean isBaseline(Heading heading) {
    Column named = Column.named(heading.cell().text());
    return isOwnLayout && (named == Column.BASELINE_START || named == Column.BASELINE_FINISH);
  }

  /** Beside full names, and without modes to explain the gaps, such a column is no key. */
  private boolean isNearlyEmpty(Heading heading) {
    int filled = cells(heading.cell()).size();
    return 2 * filled <= size
        && !present.contains(Column.MODE)
        && all.stream()
            .noneMatch(
                one ->
                    one.column().isLink()
                        && 2 * explained(cells(one.cell()), heading.cell())
                            > cells(one.cell()).size()
                        && cells(heading.cell()).stream().anyMatch(cell -> !cell.isNumeric()))
        && all.stream()
            .anyMatch(
                one ->
                    one.column().isKey() && !one.isDoubtful() && rowsBy(one.cell()).size() == size);
  }

  /** Phases repeat, and the column beside them names the tasks. */
  private boolean isAboveNames(Heading heading) {
    List<Cell> next = byColumn.getOrDefault(heading.index() + 1, List.of());
    return rowsBy(heading.cell()).size() < size
        && !next.isEmpty()
        && namesEachRow(next.get(0))
        && all.stream().noneMatch(one -> one.index() == heading.index() + 1);
  }

  /** A spreadsheet turns the code 1.1 into a date. That is no loss if no link needs the codes. */
  private boolean isSpoilt(Heading heading) {
    return any(heading, cell -> cell.kind() == Cell.Kind.DATE)
        && all.stream().noneMatch(one -> one.column().isLink() && any(one, cell -> true))
        && all.stream()
            .anyMatch(
                one -> one.column().isKey() && !one.equals(heading) && any(one, cell -> true));
  }

  private boolean givesWayToDates(Heading heading) {
    return !any(heading, Dates::isDateOrSerial)
        && all.stream()
            .anyMatch(
                one ->
                    one.column() == heading.column()
                        && !one.isDoubtful()
                        && any(one, Dates::isDate));
  }

  private boolean namesTasks(Heading heading) {
    return all.stream()
        .anyMatch(
            key ->
                key.column().isKey()
                    && any(
                        heading,
                        cell -> rowsBy(key.cell()).containsKey(Spelling.loose(cell.key()))));
  }

  private @Nullable Heading duration(Heading heading) {
    if (areUnits(heading.cell())) {
      return heading.as(Column.UNIT);
    }
    // Jira exports its estimates as seconds, and does not say so.
    if (heading.unit() == null
        && Labels.key(heading.cell().text()).endsWith("estimate")
        && any(heading, cell -> cell.key().length() > 3)
        && all(heading, Contents::isWholeMinutes)) {
      return heading.in(Unit.SECOND);
    }
    // Without dates, seconds are as good a period as any.
    boolean bare = heading.unit() == Unit.SECOND && !present.contains(Column.START);
    return heading.isDoubtful() && !isLengths(heading) ? null : bare ? heading.in(null) : heading;
  }

  private static boolean isWholeMinutes(Cell seconds) {
    return seconds.key().matches("\\d{1,9}") && Integer.parseInt(seconds.key()) % 60 == 0;
  }

  /** Between an optimistic and a pessimistic time, the normal one is the most likely. */
  private boolean isNormalEstimate(Heading heading) {
    return normalIsLikely
        && heading.column() == Column.DURATION
        && present.containsAll(EnumSet.of(Column.OPTIMISTIC, Column.PESSIMISTIC))
        && Labels.key(heading.cell().text()).contains("normal");
  }

  private boolean isFlags(Heading heading) {
    return all(heading, Values::isFlag);
  }

  private boolean fits(Heading heading) {
    boolean sure = !heading.isDoubtful();
    return switch (heading.column()) {
      case ACTIVE, INACTIVE, MILESTONE -> isFlags(heading);
      case UNIT -> all(heading, cell -> Unit.named(cell.text()) != null);
      case RESOURCES, OWNER -> !any(heading, Cell::isNumeric) || !all(heading, Cell::isNumeric);
      case DEMAND -> present.contains(Column.RESOURCES) && all(heading, Cell::isNumeric);
      case PRICE -> cells(heading.cell()).isEmpty() || any(heading, Contents::hasDigit);
      case STARTED, FINISHED -> all(heading, Contents::hasDigit);
      case STATUS -> any(heading, cell -> Vocabulary.says("inactive", cell.text()));
      case HOLIDAYS -> any(heading, Dates::isDate);
      case CONSTRAINT ->
          present.contains(Column.CONSTRAINT_DATE) || !any(heading, Contents::hasDigit);
      case LEAD, LAG ->
          (sure && heading.column() == Column.LAG) || (hasLinks() && isLengths(heading));
      case LEVEL -> sure || all(heading, Cell::isNumeric);
      case REMAINING -> (sure && !heading.isOwn()) || isLengths(heading);
      case WORK -> isLengths(heading) && (!present.contains(Column.DURATION) || fillsGaps(heading));
      case COST ->
          sure
              || present.contains(Column.CRASH_DURATION)
              || heading.number() > 0
              || heading.cell().text().length() > 2;
      case CRASH_DURATION ->
          sure
              || present.contains(Column.CRASH_COST)
              || present.contains(Column.EXTRA_CRASH_COST)
              || present.contains(Column.CRASH_COST_PER_PERIOD);
      case CRASH_COST, CRASH_COST_PER_PERIOD, EXTRA_CRASH_COST ->
          present.contains(Column.CRASH_DURATION) || present.contains(Column.CRASH_BY);
      case MODE -> sure || (!isOwnLayout && !present.contains(Column.ID));
      default -> true;
    };
  }

  /** Whether a column speaks in a row that has no duration and no finish. */
  private boolean fillsGaps(Heading heading) {
    Set<Integer> timed =
        all.stream()
            .filter(one -> one.column() == Column.DURATION || one.column() == Column.FINISH)
            .flatMap(one -> cells(one.cell()).stream())
            .map(Cell::row)
            .collect(Collectors.toSet());
    return any(heading, cell -> !timed.contains(cell.row()));
  }

  private boolean hasLinks() {
    return present.contains(Column.PREDECESSORS) || present.contains(Column.SUCCESSORS);
  }

  static boolean hasDigit(Cell cell) {
    return cell.text().chars().anyMatch(Character::isDigit);
  }

  private boolean isLengths(Heading heading) {
    List<Cell> cells = cells(heading.cell());
    long lengths = cells.stream().filter(cell -> hasDigit(cell) && !Dates.isDate(cell)).count();
    return 2 * lengths > cells.size();
  }

  private @Nullable Heading node(Heading heading) {
    if (any(heading, Dates::isDate)) {
      return heading.as(heading.column() == Column.FROM ? Column.START : Column.FINISH);
    }
    if (heading.column() == Column.TO && !present.contains(Column.TO)) {
      return heading.as(Column.OPTIMISTIC);
    }
    return present.contains(Column.FROM) && present.contains(Column.TO) ? heading : null;
  }

  private @Nullable Heading type(Heading heading) {
    boolean links =
        any(
            heading,
            cell ->
                IdList.pieces(cell.text(), IdList.SEPARATORS).stream()
                    .anyMatch(piece -> WrittenLink.type(piece) != null));
    if (!heading.isDoubtful() || (links && hasLinks())) {
      return heading;
    }
    boolean kinds =
        any(
            heading,
            cell ->
                Vocabulary.says("summary", cell.text())
                    || Vocabulary.says("milestone", cell.text()));
    return kinds ? heading.as(Column.ROW_TYPE) : null;
  }

  private @Nullable Heading estimate(Heading heading) {
    if (present.containsAll(EnumSet.of(Column.OPTIMISTIC, Column.LIKELY, Column.PESSIMISTIC))) {
      return heading;
    }
    // Beside a duration, that is the likely one.
    if (Stream.of(Column.OPTIMISTIC, Column.PESSIMISTIC)
        .allMatch(end -> all.stream().anyMatch(one -> one.column() == end && !one.isDoubtful()))) {
      return heading;
    }
    boolean alone = heading.column() == Column.LIKELY && !present.contains(Column.DURATION);
    return alone && !heading.isDoubtful() ? heading.as(Column.DURATION) : null;
  }
}
