package org.modeplan.formats.table;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.modeplan.formats.table.grid.Cell;
import org.modeplan.formats.table.grid.Row;
import org.modeplan.formats.table.grid.Spreadsheet;
import org.modeplan.formats.table.grid.TextPool;
import org.modeplan.formats.text.Decoder;
import org.modeplan.formats.text.Limit;
import org.modeplan.formats.text.Source;
import org.modeplan.model.Place;

/** Reads separated text into rows, whichever separator it uses. */
public final class CsvReader {
  private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|');

  /** Excel takes a first line such as "sep=;" as the separator. */
  private static final Pattern DECLARED = Pattern.compile("\"?sep=([,;\t|])\"?[\r\n]");

  /** The first header row stands within this many characters of the start. */
  private static final int HEAD = 1 << 16;

  /** A header in other words than modeplan's is looked for under so many lines at most. */
  private static final int TITLE_LINES = 40;

  private CsvReader() {}

  public static Spreadsheet read(String given, Source source) {
    String text = withTabs(given, source);
    char separator = separator(text, source);
    if (separator == '|' && text.contains("--")) {
      // Markdown's bold type and code are no part of a cell.
      text = text.replace("**", "").replace("`", "");
    }
    requireFewCells(text, separator, source);
    CSVFormat format =
        CSVFormat.RFC4180.builder().setDelimiter(separator).setIgnoreSurroundingSpaces(true).get();
    List<Row> rows = new ArrayList<>();
    int number = 0;
    TextPool texts = new TextPool();
    try (CSVParser parser = format.parse(new StringReader(text))) {
      for (CSVRecord record : parser) {
        addRow(rows, record, ++number, texts, text);
      }
    } catch (IOException | UncheckedIOException e) {
      throw source.error(
          Place.row("", number + 1),
          "A double quote is not closed, or text follows the closing one. Put the whole cell in"
              + " quotes and double each quote inside it. If the file was cut off, copy it again.");
    }
    int last = rows.size() - 1;
    if (last > 0
        && !Decoder.endsLine(text, text.length() - 1)
        && rows.get(last).width() < rows.get(last - 1).width()) {
      source.warn(rows.get(last).place(), "The last row is short. Check that the file is whole.");
    }
    return new Spreadsheet(List.of(rows), separator == ',');
  }

  /** Text whose header has only spaces between its words gets a tab for each run of them. */
  private static String withTabs(String text, Source source) {
    String first =
        text.substring(0, Math.min(text.length(), HEAD)).strip().lines().findFirst().orElse("");
    if (SEPARATORS.stream().anyMatch(separator -> first.indexOf(separator) >= 0)) {
      return text;
    }
    // Where the columns are lined up with several spaces, one space is part of a name.
    String gap = first.contains("  ") ? " {2,}+" : " ++";
    boolean spaced =
        text.indexOf('\t') < 0
            && HeaderRows.isHeader(Arrays.asList(first.split(gap, -1)), source)
            && text.lines()
                .limit(TITLE_LINES)
                .allMatch(line -> line.isBlank() || line.matches("[^,;|]+ .*"));
    return spaced ? text.replaceAll("(?m)^ ++", "").replaceAll(gap, "\t") : text;
  }

  private static void addRow(
      List<Row> rows, CSVRecord record, int number, TextPool texts, String text) {
    List<Cell> cells = new ArrayList<>();
    int at = (int) record.getCharacterPosition();
    for (int column = 0; column < record.size(); column++) {
      // The parser drops the spaces that indent a task under its summary. Quotes hide the rest.
      int indent = 0;
      while (at >= 0 && text.startsWith(" ", at + indent)) {
        indent++;
      }
      String value = record.get(column);
      Cell cell = Cell.ofText("", number, column, texts.share(value));
      at = at >= 0 && text.startsWith(value, at + indent) ? at + indent + value.length() : -1;
      if (cell != null) {
        // Spaces on both sides line a column up, and say nothing of an outline.
        boolean padded = at >= 0 && (text.startsWith("  ", at) || text.startsWith(" |", at));
        cells.add(cell.indented(padded ? 0 : indent));
      }
      while (at >= 0 && text.startsWith(" ", at)) {
        at++;
      }
      at = at < 0 ? at : at + 1;
    }
    if (!cells.isEmpty()) {
      rows.add(new Row(cells, record.size()));
    }
  }

  /** The separator that makes a header row of some line; failing that, the one on most lines. */
  private static char separator(String text, Source source) {
    Matcher declared = DECLARED.matcher(text);
    if (declared.lookingAt()) {
      return declared.group(1).charAt(0);
    }
    List<String> lines =
        text.substring(0, Math.min(text.length(), HEAD)).replace("\"", "").lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      for (char separator : SEPARATORS) {
        List<String> texts = Arrays.asList(lines.get(i).split("[" + separator + "]", -1));
        if (Table.Kind.isHeader(texts)) {
          return separator;
        }
      }
      for (char separator : i < TITLE_LINES ? SEPARATORS : List.<Character>of()) {
        List<String> texts = Arrays.asList(lines.get(i).split("[" + separator + "]", -1));
        if (HeaderRows.isHeader(texts, source)) {
          return separator;
        }
      }
    }
    char best = ',';
    long most = 0;
    for (char separator : SEPARATORS) {
      long score = 0;
      for (String line : lines) {
        score += line.indexOf(separator) < 0 ? 0 : HEAD + count(line, separator);
      }
      best = score > most ? separator : best;
      most = Math.max(most, score);
    }
    return best;
  }

  private static long count(String text, char wanted) {
    return text.chars().filter(c -> c == wanted).count();
  }

  /** Counts before anything is kept, so that too large a file is refused in a small heap. */
  private static void requireFewCells(String text, char separator, Source source) {
    int cells = 0;
    int row = 1;
    boolean quoted = false;
    boolean cellStart = true;
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c == '"' && (quoted || cellStart)) {
        quoted = !quoted;
      } else if (!quoted) {
        boolean endsRow = Decoder.endsLine(text, at);
        cellStart = endsRow || c == separator;
        if (cellStart && ++cells > Limit.CELLS.most()) {
          throw source.error(Place.row("", row), Limit.CELLS.problem());
        }
        row += endsRow ? 1 : 0;
      }
    }
  }
}
