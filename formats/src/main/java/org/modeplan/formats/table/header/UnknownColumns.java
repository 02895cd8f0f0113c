package org.modeplan.formats.table.header;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.modeplan.formats.FileException;
import org.modeplan.formats.table.grid.Cell;
import org.modeplan.formats.table.grid.Row;
import org.modeplan.formats.table.value.Dates;
import org.modeplan.formats.table.value.LinkList;
import org.modeplan.formats.table.word.Labels;
import org.modeplan.formats.table.word.Unit;
import org.modeplan.formats.table.word.Vocabulary;
import org.modeplan.formats.text.Source;
import org.modeplan.formats.text.Spelling;
import org.modeplan.model.Note;
import org.modeplan.model.Remedy;

/** Refuses a column that is not understood but may hold a rule, and notes the others. */
public final class UnknownColumns {
  /** The words of a cell, and the phrases of a column, that are looked at for links. */
  private static final int MOST_PROSE = 40;

  private final ActivityColumns columns;
  private final Contents contents;
  private final Source source;

  public UnknownColumns(ActivityColumns columns, List<Row> rows, Source source) {
    this.columns = columns;
    this.source = source;
    contents = new Contents(rows);
  }

  /**
   * Goes through the columns.
   *
   * @param namesTasks whether a column's cells read as links
   */
  public void review(Predicate<List<Cell>> namesTasks) {
    List<Cell> skipped = new ArrayList<>();
    List<Cell> amounts = new ArrayList<>();
    for (Cell header : columns.unknown()) {
      List<Cell> cells = contents.cells(header.column());
      List<String> words = Vocabulary.words(header.text());
      boolean waived = words.contains("note") || words.contains("notes");
      if (!waived) {
        refuseSlip(header);
        refuseRule(header, cells, namesTasks);
      }
      boolean chart = header.isNumeric() || Dates.isDate(header);
      if (!cells.isEmpty()) {
        (!waived && !chart && cells.stream().allMatch(Cell::isNumeric) ? amounts : skipped)
            .add(header);
      }
    }
    note(skipped, "known", "");
    if (!amounts.isEmpty()) {
      String which = amounts.size() == 1 ? " If it" : " If one";
      Remedy remedy = new Remedy("capacity", amounts.get(0).text() + "=N");
      note(
          amounts,
          "known",
          Note.of(which, " is a resource, give its capacity, as with ", remedy, "."));
    }
    note(columns.unused(), "needed", "");
  }

  private void note(List<Cell> headers, String lack, Object advice) {
    if (!headers.isEmpty()) {
      boolean one = headers.size() == 1;
      List<Cell> sorted = headers.stream().sorted(Comparator.comparingInt(Cell::column)).toList();
      source.warn(
          sorted.get(0).place(),
          (one ? "The column " : "The columns ")
              + ColumnOption.list(sorted)
              + (one ? " is not " + lack + ", and was" : " are not " + lack + ", and were"),
          " skipped.",
          advice);
    }
  }

  private void refuseSlip(Cell header) {
    // Short words are a slip away from too many others, so only modeplan's own layout counts them.
    List<String> missing =
        Arrays.stream(Column.values())
            .filter(column -> column.isReserved() && !columns.has(column))
            .map(Column::header)
            .filter(name -> columns.isOwnLayout() || name.length() > "name".length())
            .toList();
    if (Headings.of(header, header.text()) == null) {
      refuseNearMiss(header, missing, source);
    }
    refuseNearMiss(
        header,
        columns.named().resources().stream().filter(id -> !columns.named().hasUseOf(id)).toList(),
        source);
    String[] words = header.text().split("[\\h_]++", 2);
    if (words.length > 0 && Spelling.nearMiss(words[0], List.of("attribute")).isPresent()) {
      throw nearMiss(header, "attribute " + (words.length > 1 ? words[1] : "NAME"), source);
    }
  }

  private void refuseRule(Cell header, List<Cell> cells, Predicate<List<Cell>> namesTasks) {
    if (cells.stream().allMatch(cell -> LinkList.isNone(cell.text()))) {
      return;
    }
    boolean linked = columns.has(Column.PREDECESSORS) || columns.has(Column.SUCCESSORS);
    boolean digits =
        cells.stream().anyMatch(cell -> cell.text().chars().anyMatch(Character::isDigit));
    if ((!linked && hasStem(header, "link")) || namesTasks.test(cells)) {
      throw refusal(header, "links", "predecessors");
    }
    if (!linked && inProse(cells).anyMatch(cell -> namesTasks.test(List.of(cell)))) {
      throw source.error(
          header.place(),
          "The column "
              + Source.quote(header.text())
              + " seems to describe links in words, and the table has no others. List them in a"
              + " column \"predecessors\", or skip this one with ",
          ColumnOption.example(ColumnOption.SKIP, header),
          ".");
    }
    if (digits && hasStem(header, "limit")) {
      String key = Spelling.key(header.text());
      String guess = key.contains("lag") ? "lag" : key.contains("outline") ? "level" : "deadline";
      throw refusal(header, "a lag, a deadline or an outline", guess);
    }
  }

  /** The first word after one such as "after", and all the rest, unless that is "2 days". */
  private static Stream<Cell> inProse(List<Cell> cells) {
    List<Cell> named = new ArrayList<>();
    for (Cell cell : cells) {
      List<String> words = List.of(cell.text().split(" ", MOST_PROSE));
      for (int at = 1; at < words.size() && named.size() < MOST_PROSE; at++) {
        if (Vocabulary.says("order", words.get(at - 1))
            && (at + 1 == words.size() || Unit.named(words.get(at + 1)) == null)) {
          for (int end : new int[] {at + 1, words.size()}) {
            String text = String.join(" ", words.subList(at, end));
            named.add(new Cell(cell.sheet(), cell.row(), cell.column(), Cell.Kind.TEXT, text));
          }
        }
      }
    }
    return named.stream();
  }

  private static boolean hasStem(Cell header, String meaning) {
    List<String> words = Vocabulary.words(header.text());
    for (int i = 0; i < words.size(); i++) {
      String rest = String.join("", words.subList(i, words.size()));
      for (Vocabulary.Entry stem : Vocabulary.entries("stem").values()) {
        String start = stem.words().get(0);
        boolean found =
            start.length() > 3
                ? rest.startsWith(start)
                : words.get(i).equals(start) || words.get(i).equals(start + "s");
        if (found && stem.meaning().equals(meaning)) {
          return true;
        }
      }
    }
    return false;
  }

  private FileException refusal(Cell header, String what, String guess) {
    return source.error(
        header.place(),
        "The column "
            + Source.quote(header.text())
            + " is not known, but it seems to hold "
            + what
            + ". Say what it is, as with ",
        ColumnOption.example(guess, header),
        ", or skip it with ",
        ColumnOption.example(ColumnOption.SKIP, header),
        ".");
  }

  public static FileException repeated(Cell header, Cell first, Source source) {
    String fact = "The column " + Source.quote(header.text()) + " repeats the one at ";
    return source.error(header.place(), fact, first.place(), ". Remove or rename one.");
  }

  public static void refuseNearMiss(Cell header, Collection<String> known, Source source) {
    Optional<String> near = Spelling.nearMiss(Labels.key(header.text()), known);
    if (near.isPresent()) {
      throw nearMiss(header, near.get(), source);
    }
  }

  static FileException nearMiss(Cell header, String known, Source source) {
    return source.error(
        header.place(),
        Source.quote(header.text())
            + " is an unknown column. Did you mean "
            + Source.quote(known)
            + "? Correct it, or, if modeplan should skip it, put \"note\" before its name.");
  }
}
