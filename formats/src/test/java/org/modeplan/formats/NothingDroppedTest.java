package org.modeplan.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.modeplan.model.Note;
import org.modeplan.model.Place;

/**
 * Nothing is dropped unseen: every filled cell changes the project, the notes or the reading,
 * unless they name its column or its row as one that does not count. An amendment's cell must
 * change the project. Changes that are refused prove nothing, as a cell may be checked and then
 * dropped.
 */
class NothingDroppedTest {
  private static final Pattern NUMBER = Pattern.compile("\\d++(?!.*\\d)");

  /** These say that the cell is empty. */
  private static final Set<String> NOTHING =
      Set.of("", "-", "\u2014", "[]", "NA", "Ninguna", "nessuna", "As Soon As Possible");

  private static final String PLAN =
      """
      setting,value
      start,2027-03-01
      now,2027-03-08

      resource,kind,capacity
      crew,renewable,6

      activity,name,mode,duration,predecessors,started,crew
      dig,Dig,,9,,2027-03-01,2
      pour,Pour,slow,5,dig,,2
      ,,fast,3,,,4
      roof,Roof,,4,pour,,3
      paint,Paint,,2,,,1
      """;

  /** For each header, cells for a started task, one with two modes, and two plain ones. */
  private static final List<String> COLUMNS =
      List.of(
          "name|Excavate|Concrete|Tiles|Finish off",
          "duration|7||3|4",
          "remaining|6|||",
          "finished|2027-03-04|||",
          "% complete|30%|||",
          "actual start|2027-03-02||2027-03-03|",
          "predecessors|||dig SS+2|roof",
          "release||2027-03-16|2027-03-17|12",
          "due|20|21|22|2027-04-13",
          "deadline||41|42|43",
          "crew|1|3|1|2",
          "cost|100|200|300|400",
          "revenue|500|600|700|800",
          "cash start|-10|-20|-30|-40",
          "cash per period|-1|-2|-3|-4",
          "resources|Ana|Ben|Ana or Ben|Van[50%]",
          "owner|Cy|Di|Cy|Di",
          "group|Ground|Ground|Top|Top",
          "attribute co2|1|2|3|4",
          "tardiness weight|2|3|4|5",
          "start|2027-03-01|2027-03-12|2027-03-19|2027-03-01",
          "outline level|1|1|1|1",
          "supplier|Acme|Bolt|Acme|Bolt",
          "active|yes|yes|no|yes",
          "work|||16|24",
          "crane|1|1|1|1",
          "started mode||||1",
          "lag|||1|2",
          "constraint date|||2027-03-22|");

  private static String table(Random random, boolean amends) {
    List<List<String>> grid = new ArrayList<>();
    Stream.of(amends ? "activity" : "Task", "dig", "pour", "roof", "paint")
        .forEach(id -> grid.add(new ArrayList<>(List.of(id))));
    List<String> columns = new ArrayList<>(COLUMNS);
    Collections.shuffle(columns, random);
    columns = new ArrayList<>(columns.subList(0, 1 + random.nextInt(amends ? 3 : 8)));
    if (!amends) {
      columns.removeIf(column -> column.startsWith("duration"));
      columns.add("Days|9|5|4|2");
    }
    for (String column : columns) {
      String[] cells = column.split("\\|", -1);
      IntStream.range(0, cells.length).forEach(row -> grid.get(row).add(cells[row]));
    }
    return (amends ? "" : "setting,value\nstart,2027-03-01\n\n") + Tables.text(grid);
  }

  static Stream<String> samples() throws IOException {
    Stream<String> written =
        TaskTablesTest.samples().stream()
            .filter(
                sample -> !sample.expected().startsWith("error") && !sample.title().contains("--"))
            .map(TaskTablesTest.Sample::text);
    // Only those with commas between the cells can be taken apart here.
    return Stream.concat(written, Stream.of(PLAN, Samples.text("project.csv")))
        .filter(text -> text.lines().findFirst().orElseThrow().contains(","));
  }

  @ParameterizedTest
  @MethodSource("samples")
  void everyCellOfASampleIsSeen(String text) {
    assertEquals(List.of(), unseen(text, Tables::open, false, new Random(1)), text);
  }

  @Test
  void everyCellOfARandomTableIsSeen() {
    checkRandom(Tables::open, false);
  }

  @Test
  void everyCellOfAnAmendmentIsAppliedOrRefused() {
    checkRandom(text -> Tables.amend(Tables.file("plan.csv", PLAN), text), true);
  }

  private static void checkRandom(Function<String, OpenedProject> reader, boolean amends) {
    int seeds = Integer.getInteger("seeds", 150);
    int read = 0;
    for (int seed = 0; seed < seeds; seed++) {
      Random random = new Random(seed);
      String text = table(random, amends);
      if (read(text, reader) != null) {
        read++;
        assertEquals(List.of(), unseen(text, reader, amends, random), "seed " + seed + "\n" + text);
      }
    }
    assertTrue(3 * read > seeds, "Only " + read + " tables were read");
  }

  private static @Nullable OpenedProject read(String text, Function<String, OpenedProject> reader) {
    try {
      return reader.apply(text);
    } catch (FileException refused) {
      return null;
    }
  }

  private static List<Place> unseen(
      String text, Function<String, OpenedProject> reader, boolean amends, Random random) {
    OpenedProject before = reader.apply(text);
    List<List<String>> grid = Tables.grid(text);
    List<Place> unseen = new ArrayList<>();
    for (int row = 0; row < grid.size(); row++) {
      for (int column = 0; column < grid.get(row).size(); column++) {
        String cell = grid.get(row).get(column);
        Place place = Place.cell("", row + 1, column + 1);
        List<OpenedProject> changed = new ArrayList<>();
        for (String other :
            NOTHING.contains(cell.strip())
                ? List.<String>of()
                : changes(cell, grid, column, random)) {
          grid.get(row).set(column, other);
          Stream.ofNullable(read(Tables.text(grid), reader)).forEach(changed::add);
        }
        grid.get(row).set(column, cell);
        boolean seen =
            changed.isEmpty()
                || changed.stream()
                    .anyMatch(after -> differs(before, after, amends && place.row() > 1));
        boolean onlyNames =
            amends && grid.get(row).stream().filter(other -> !other.isEmpty()).count() == 1;
        if (!seen && !onlyNames && (amends || !isNamed(place, before))) {
          unseen.add(place);
        }
      }
    }
    return unseen;
  }

  private static Set<String> changes(
      String cell, List<List<String>> grid, int column, Random random) {
    Set<String> changes =
        new LinkedHashSet<>(
            List.of(cell + "x", "1", cell.equals("yes") ? "no" : "yes", "50%", "2027-03-05"));
    Matcher number = NUMBER.matcher(cell);
    for (int step : number.find() ? List.of(-1, 1 + random.nextInt(3)) : List.<Integer>of()) {
      String other = String.valueOf(Math.abs(Long.parseLong(number.group()) + step));
      changes.add(
          cell.substring(0, number.start())
              + "0".repeat(Math.max(0, number.group().length() - other.length()))
              + other
              + cell.substring(number.end()));
    }
    grid.stream().filter(row -> column < row.size()).forEach(row -> changes.add(row.get(column)));
    // A part of the cell may say the same, as "1" does for "Task 1".
    changes.removeIf(cell::contains);
    return changes;
  }

  private static boolean differs(OpenedProject before, OpenedProject after, boolean projectOnly) {
    return !before.project().equals(after.project())
        || (!projectOnly
            && !(before.notes().equals(after.notes()) && before.reading().equals(after.reading())));
  }

  /**
   * Whether it is in a header, or its row, table or column is shown as skipped, or a note speaks of
   * its column. A node's label matters only where another arrow shares it.
   */
  private static boolean isNamed(Place cell, OpenedProject opened) {
    if (opened.reading().stream()
        .anyMatch(
            entry ->
                entry.header().isEmpty()
                    && cell.row() <= entry.place().row()
                    && entry.place().row() <= 2)) {
      return true;
    }
    List<ReadingEntry> above =
        opened.reading().stream().filter(entry -> entry.place().row() <= cell.row()).toList();
    Optional<ReadingEntry> table =
        above.stream().filter(entry -> entry.header().isEmpty()).reduce((one, other) -> other);
    for (ReadingEntry entry : above) {
      boolean column =
          entry.place().column() == cell.column()
              && entry.place().row() >= table.map(it -> it.place().row()).orElse(0);
      boolean covers =
          column
              || table.equals(Optional.of(entry))
              || (entry.place().column() == 0 && entry.place().row() == cell.row());
      if ((covers && entry.meaning().isEmpty())
          || (column && entry.meaning().equals(Optional.of("from")))
          || (column
              && opened.project().notes().stream()
                  .anyMatch(
                      note ->
                          note.contains("The column")
                              && note.contains(Note.quote(entry.header()))))) {
        return true;
      }
    }
    return false;
  }
}
