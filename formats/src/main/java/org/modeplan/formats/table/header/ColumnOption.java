package org.modeplan.formats.table.header;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.modeplan.formats.table.grid.Cell;
import org.modeplan.formats.table.grid.Row;
import org.modeplan.formats.table.header.Heading.Certainty;
import org.modeplan.formats.table.word.Labels;
import org.modeplan.formats.text.Source;
import org.modeplan.formats.text.Spelling;
import org.modeplan.model.Place;
import org.modeplan.model.Remedy;

/** What --columns says: a meaning for each position, or for some headers. */
public final class ColumnOption {
  /** In place of a meaning, it skips the column. */
  static final String SKIP = "-";

  private final List<String> byPosition = new ArrayList<>();
  private final Map<String, String> byHeader = new LinkedHashMap<>();
  private final Map<String, String> typed = new LinkedHashMap<>();

  public ColumnOption(Source source) {
    String option = source.options().columns().orElse("");
    if (option.contains("=")) {
      for (String pair : option.split(",(?=[^,=]*+=)", -1)) {
        int equals = pair.indexOf('=');
        String header = Spelling.strip(pair.substring(equals + 1));
        if (equals <= 0 || header.isEmpty()) {
          throw source.error(
              Place.NONE,
              Remedy.of("columns"),
              " has "
                  + Source.quote(pair)
                  + ". Give pairs such as \"predecessors=Waits on\", or one meaning for each column.");
        }
        byHeader.put(Spelling.key(header), Spelling.strip(pair.substring(0, equals)));
        typed.put(Spelling.key(header), header);
      }
    } else if (!option.isEmpty()) {
      for (String meaning : option.split(",", -1)) {
        byPosition.add(meaning.isBlank() ? SKIP : Spelling.strip(meaning));
      }
    }
  }

  /** The meanings from the first column on; none if the option names headers. */
  public List<String> byPosition() {
    return byPosition;
  }

  /** What the option says that a header means, if anything. */
  @Nullable String meaning(Cell header) {
    if (header.column() < byPosition.size()) {
      return byPosition.get(header.column());
    }
    return named(header);
  }

  private @Nullable String named(Cell header) {
    if (byHeader.isEmpty()) {
      return null;
    }
    return byHeader.getOrDefault(
        Spelling.key(header.text()), byHeader.get(Labels.key(header.text())));
  }

  /** What a cell would mean as a header, leaving aside the meanings by position. */
  public @Nullable Heading headingByName(Cell cell) {
    return heading(cell, named(cell));
  }

  static @Nullable Heading heading(Cell cell, @Nullable String meaning) {
    Heading own = Headings.of(cell, cell.text());
    if (meaning == null) {
      return own;
    }
    Heading given = Headings.of(cell, meaning);
    Column column = given == null || !meaning.contains("(") ? Column.named(meaning) : null;
    if (given != null && column == null) {
      column = given.column();
    }
    if (column == null) {
      return null;
    }
    Heading withUnit = given != null && given.unit() != null ? given : own;
    return new Heading(
        cell,
        column,
        Certainty.GIVEN,
        withUnit == null ? null : withUnit.unit(),
        given == null ? 0 : given.number());
  }

  /** Refuses a name that no header has. */
  void requireHeaders(Row header, Source source) {
    Map<String, String> missing = new LinkedHashMap<>(typed);
    for (Cell cell : header.cells()) {
      missing.remove(Spelling.key(cell.text()));
      missing.remove(Labels.key(cell.text()));
    }
    if (!missing.isEmpty()) {
      throw source.error(
          header.place(),
          Remedy.of("columns"),
          " names "
              + Source.quote(missing.values().iterator().next())
              + ", but the headers are "
              + list(header.cells())
              + ". Correct the name.");
    }
  }

  /** The first cells' texts, in quotes. */
  public static String list(List<Cell> cells) {
    int most = 16;
    List<String> texts = cells.stream().limit(most).map(cell -> Source.quote(cell.text())).toList();
    return String.join(", ", texts)
        + (cells.size() > most ? " and " + (cells.size() - most) + " more" : "");
  }

  /** The option that says what one header means, as a user would type it. */
  public static Remedy example(String meaning, Cell header) {
    return new Remedy("columns", meaning + "=" + header.text());
  }
}
