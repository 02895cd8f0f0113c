package org.modeplan.formats.table.header;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.modeplan.formats.FileException;
import org.modeplan.formats.table.grid.Cell;
import org.modeplan.formats.table.value.Dates;
import org.modeplan.formats.table.value.Findings;
import org.modeplan.formats.table.value.LinkList;
import org.modeplan.formats.table.value.Values;
import org.modeplan.formats.table.word.Labels;
import org.modeplan.formats.table.word.Unit;
import org.modeplan.formats.table.word.Vocabulary;
import org.modeplan.formats.text.Source;
import org.modeplan.formats.text.Spelling;
import org.modeplan.model.Note;
import org.modeplan.model.Remedy;

/** Refuses a column that is not understood but may hold a rule, and notes the others. */
public record UnknownColumns(Columns columns, Contents contents, Values values) {
  /** The words of a cell, and the phrases of a column, that are looked at for links. */
  private static final int MOST_PROSE = 40;

  /** Whether a header says that its column is for people to read. */
  public static boolean isRemark(Cell header) {
    return Vocabulary.words(header.text()).stream()
        .anyMatch(word -> word.equals("note") || word.equals("notes"));
  }

  /**
   * Goes through the columns.
   *
   * @param namesTasks whether a column's cells read as links
   */
  void review(List<Cell> unknown, Predicate<List<Cell>> namesTasks) {
    List<Cell> skipped = new ArrayList<>();
    List<Cell> amounts = new ArrayList<>();
    for (Cell header : unknown) {
      List<Cell> cells = contents.cells(header);
      boolean named = !isRemark(header) && !ColumnOption.isAddress(header);
      if (named) {
        refuseSlip(header);
        refuseRule(header, cells, namesTasks);
      } else if (!isRemark(header) && !hasLinks() && namesTasks.test(cells)) {
        throw refusal(header, "links", Column.PREDECESSORS);
      }
      boolean chart = header.isNumeric() || Dates.isDate(header);
      if (!cells.isEmpty()) {
        (named && !chart && cells.stream().allMatch(Cell::isNumeric) ? amounts : skipped)
            .add(header);
      }
    }
    note(skipped, "");
    if (!amounts.isEmpty()) {
      Remedy remedy = new Remedy("capacity", amounts.get(0).text() + "=N");
      note(
          amounts,
          Source.words(
              " If %s is a resource, give its capacity, as with %s.",
              amounts.size() == 1 ? "it" : "one", remedy));
    }
  }

  private void note(List<Cell> headers, Object advice) {
    values
        .findings()
        .about(
            headers,
            "is not known, and was",
            "are not known, and were",
            Note.of("skipped.", advice));
  }

  private boolean hasLinks() {
    return columns.has(Column.PREDECESSORS) || columns.has(Column.SUCCESSORS);
  }

  private void refuseSlip(Cell header) {
    Source source = values.source();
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
    if ((!hasLinks() && Vocabulary.hasStem("link", header.text())) || namesTasks.test(cells)) {
      throw refusal(header, "links", Column.PREDECESSORS);
    }
    if (!hasLinks() && inProse(cells).anyMatch(cell -> namesTasks.test(List.of(cell)))) {
      throw values
          .findings()
          .doubt(
              values.error(
                  header,
                  "The column %q seems to describe links in words, and the table has no others. List"
                      + " them in a column \"predecessors\".",
                  header),
              List.of(skipping(header)));
    }
    if (Vocabulary.hasStem("limit", header.text()) && cells.stream().anyMatch(Contents::hasDigit)) {
      String key = Spelling.key(header.text());
      Column guess =
          key.contains("lag")
              ? Column.LAG
              : key.contains("outline") ? Column.LEVEL : Column.DEADLINE;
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
            named.add(Values.part(cell, text));
          }
        }
      }
    }
    return named.stream();
  }

  private FileException refusal(Cell header, String what, Column guess) {
    return values
        .findings()
        .doubt(
            values.error(
                header, "The column %q is not known, but it seems to hold %s.", header, what),
            List.of(ColumnOption.advice("If so, give %s.", guess, header), skipping(header)));
  }

  public static Findings.Advice skipping(Cell header) {
    return ColumnOption.advice("To plan without that column, give %s.", ColumnOption.SKIP, header);
  }

  public static FileException repeated(Cell header, Cell first, Source source) {
    String fact = "The column " + Source.quote(header.text()) + " repeats the one at ";
    return source.error(header.place(), "%s%s. Remove or rename one.", fact, first.place());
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
        "%q is an unknown column. Did you mean %q? Correct it, or, if modeplan should skip it,"
            + " put \"note\" before its name.",
        header,
        known);
  }
}
