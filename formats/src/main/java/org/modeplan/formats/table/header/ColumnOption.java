package org.modeplan.formats.table.header;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.modeplan.formats.table.grid.Cell;
import org.modeplan.formats.table.grid.Row;
import org.modeplan.formats.table.header.Heading.Certainty;
import org.modeplan.formats.table.value.Dates;
import org.modeplan.formats.table.value.Findings;
import org.modeplan.formats.table.word.Labels;
import org.modeplan.formats.table.word.Unit;
import org.modeplan.formats.text.Source;
import org.modeplan.formats.text.Spelling;
import org.modeplan.model.Place;
import org.modeplan.model.Remedy;

/**
 * The user's corrections to a reading: meanings by position, then pairs such as {@code
 * duration=Days}, {@code duration=@C}, {@code dates=day first} and {@code links=rows from 0}.
 */
public final class ColumnOption {
  /** In place of a meaning, it skips the column. */
  public static final String SKIP = "-";

  /** What {@link #firstRow} gives for links that name ids. */
  public static final int IDS = -1;

  /** Which of the rows that span those below them are summaries. */
  public enum Phases {
    ALL,
    NONE
  }

  private final List<String> byPosition = new ArrayList<>();

  /** Each header as it was typed, and its meaning, by its key. */
  private final Map<String, Map.Entry<String, String>> byHeader = new LinkedHashMap<>();

  private Dates.@Nullable Order order;
  private @Nullable Integer firstRow;
  private @Nullable Phases phases;

  public ColumnOption(Source source) {
    for (String pair : source.options().columns().orElse("").split(",(?=[^,=]*+=)", -1)) {
      int equals = pair.indexOf('=');
      String header = Spelling.strip(pair.substring(equals + 1));
      if (equals < 0 && !pair.isEmpty()) {
        for (String meaning : pair.split(",", -1)) {
          byPosition.add(meaning.isBlank() ? SKIP : Spelling.strip(meaning));
        }
      } else if (equals == 0 || (equals > 0 && header.isEmpty())) {
        throw source.error(
            "%s has %q. Give pairs such as \"predecessors=Waits on\", or one meaning for each column.",
            Remedy.of("columns"), pair);
      } else if (equals > 0) {
        read(Spelling.strip(pair.substring(0, equals)), header);
      }
    }
  }

  private void read(String meaning, String value) {
    if (meaning.equals("dates") && value.matches("(day|month|year) first")) {
      order = Spelling.choose(value.replace("first", ""), Dates.Order.values());
    } else if (meaning.equals("links") && value.matches("ids|rows from \\d{1,6}")) {
      firstRow = value.equals("ids") ? IDS : Integer.parseInt(value.replaceAll("\\D", ""));
    } else if (meaning.equals("phases") && value.matches("all|none")) {
      phases = Spelling.choose(value, Phases.values());
    } else {
      byHeader.put(key(value), Map.entry(value, meaning));
    }
  }

  /** Without what a shell or a list would act on, so that advice can leave that out. */
  private static String key(String header) {
    return Spelling.key(typable(header));
  }

  private static String typable(String header) {
    return Spelling.strip(header.replaceAll("[\"$`!\\\\,=\\p{Cntrl}]", " "));
  }

  /** The meanings from the first column on. */
  public List<String> byPosition() {
    return byPosition;
  }

  public Dates.@Nullable Order order() {
    return order;
  }

  /** The number by which links name the first task's row, or {@link #IDS}; null if not given. */
  public @Nullable Integer firstRow() {
    return firstRow;
  }

  /** Null if the table is to decide. */
  public @Nullable Phases phases() {
    return phases;
  }

  /** What stands in for a column's header, and names the column by its letters. */
  public static Cell address(Row header, int column) {
    String text = "@" + header.place(column).letters();
    return new Cell(header.first().sheet(), header.number(), column, Cell.Kind.MARKED, text);
  }

  static boolean isAddress(Cell header) {
    return header.text().equals("@" + header.place().letters());
  }

  /** What the option says that a header means, if anything. */
  @Nullable String meaning(Cell header) {
    String named = named(header);
    return named == null && header.column() < byPosition.size()
        ? byPosition.get(header.column())
        : named;
  }

  private @Nullable String named(Cell header) {
    return byHeader.isEmpty()
        ? null
        : keys(header)
            .map(byHeader::get)
            .filter(Objects::nonNull)
            .map(Map.Entry::getValue)
            .findFirst()
            .orElse(null);
  }

  private static Stream<String> keys(Cell header) {
    return Stream.of("@" + header.place().letters(), header.text(), Labels.key(header.text()))
        .map(ColumnOption::key);
  }

  /** What a cell would mean as a header, leaving aside what is given by position or by letter. */
  public @Nullable Heading headingByName(Cell cell) {
    boolean lettered =
        !byHeader.isEmpty() && byHeader.containsKey(key("@" + cell.place().letters()));
    return cell.kind() == Cell.Kind.TEXT ? heading(cell, lettered ? null : named(cell)) : null;
  }

  static @Nullable Heading heading(Cell cell, @Nullable String meaning) {
    Heading own = isAddress(cell) ? null : Headings.of(cell, cell.text());
    if (meaning == null) {
      return own;
    }
    Heading given = Headings.of(cell, meaning);
    Column column = given == null || !meaning.contains("(") ? Column.named(meaning) : null;
    if (given != null && column == null) {
      column = given.column();
    }
    Heading withUnit = given != null && given.unit() != null ? given : own;
    Unit unit = withUnit == null ? null : withUnit.unit();
    int number = given == null ? 0 : given.number();
    return column == null ? null : new Heading(cell, column, Certainty.GIVEN, unit, number);
  }

  /** Refuses a name that no header has. */
  void requireHeaders(List<Cell> headers, Place place, Source source) {
    Map<String, Map.Entry<String, String>> missing = new LinkedHashMap<>(byHeader);
    headers.stream().flatMap(ColumnOption::keys).forEach(missing::remove);
    if (!missing.isEmpty()) {
      String name = missing.values().iterator().next().getKey();
      throw source.error(
          place,
          "%s names %q, but the headers are %s. Correct the name.",
          Remedy.of("columns"),
          name,
          Findings.list(headers));
    }
  }

  /** The correction that says what one header means. */
  public static String pair(Object meaning, Cell header) {
    String name = typable(header.text());
    return meaning + "=" + (name.isEmpty() ? "@" + header.place().letters() : name);
  }

  /** Advice to give a header a meaning. */
  public static Findings.Advice advice(String words, Object meaning, Cell header) {
    return new Findings.Advice(words, pair(meaning, header));
  }
}
