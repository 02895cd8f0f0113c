package org.modeplan.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.modeplan.formats.text.Source;
import org.modeplan.model.Activity;
import org.modeplan.model.InputFile;
import org.modeplan.model.Project;

/** Tables in other people's styles are read rightly or refused clearly. */
class TaskTablesTest {
  /** A title, what the table must read as or a part of its error, and the table. */
  record Sample(String title, String expected, String text) {
    @Override
    public String toString() {
      return title;
    }
  }

  private static final List<String> SCRAPS =
      List.of(
          ",",
          ";",
          "\n",
          "\n\n",
          "\"",
          "-",
          "0",
          "1",
          "0.3",
          "1e9",
          "99999999",
          "50%",
          "SS",
          "+",
          "(",
          "[",
          "Total",
          "2027-03-01",
          "31/12/9999",
          "1/1/27",
          " ",
          "A",
          "d",
          "/",
          "'",
          "|",
          "start");

  static List<Sample> samples() throws IOException {
    List<Sample> samples = new ArrayList<>();
    try (InputStream in = TaskTablesTest.class.getResourceAsStream("/task-tables.txt")) {
      String all = new String(in.readAllBytes(), UTF_8).replace("\r\n", "\n");
      for (String block : all.substring("== ".length()).split("\n== ", -1)) {
        String[] parts = block.split("\n", 3);
        samples.add(new Sample(parts[0], parts[1], parts[2] + "\n"));
      }
    }
    return samples;
  }

  private static Project read(String title, String text) {
    ReadOptions.Builder options = ReadOptions.builder();
    if (title.contains("--columns ")) {
      options.columns(title.substring(title.indexOf("--columns ") + "--columns ".length()));
    }
    return ProjectFiles.read(
        text.getBytes(UTF_8),
        new Source(InputFile.of(Path.of("plan")), options.build(), note -> {}));
  }

  private static String describe(Project project) {
    StringJoiner all = new StringJoiner(" | ");
    project.start().ifPresent(start -> all.add(start.toString()));
    project.unit().ifPresent(unit -> all.add(unit.name() + "=" + unit.periods()));
    for (Activity activity : project.activities()) {
      StringJoiner one = new StringJoiner(" ").add(activity.id());
      activity.group().forEach(group -> one.add("@" + group));
      activity
          .modes()
          .forEach(
              mode ->
                  one.add(
                      mode.duration()
                          + (mode.cash().end() == 0 ? "" : "$" + (int) -mode.cash().end())
                          + (mode.use().isEmpty() ? "" : mode.use().toString())));
      activity.links().forEach(link -> one.add("<" + link));
      activity.givenTimes().forEach((field, time) -> one.add(field.field() + " " + time));
      activity.started().ifPresent(started -> one.add("started " + started.time()));
      all.add(one.toString());
    }
    return all.toString();
  }

  @ParameterizedTest
  @MethodSource("samples")
  void readsOrRefuses(Sample sample) {
    if (sample.expected.startsWith("error: ")) {
      Samples.assertRefused(
          () -> read(sample.title, sample.text), "", sample.expected.substring("error: ".length()));
    } else {
      assertEquals(sample.expected, describe(read(sample.title, sample.text)));
    }
  }

  @Test
  void aDamagedTableGivesAResultOrALocatedError() throws IOException {
    List<Sample> samples = samples();
    int refused = 0;
    int trials = Integer.getInteger("seeds", 50) * samples.size();
    for (int seed = 0; seed < trials; seed++) {
      Random random = new Random(seed);
      Sample sample = samples.get(seed % samples.size());
      StringBuilder text = new StringBuilder(sample.text);
      for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
        int from = random.nextInt(text.length());
        text.replace(from, from + random.nextInt(4), SCRAPS.get(random.nextInt(SCRAPS.size())));
      }
      try {
        read(sample.title, text.toString());
      } catch (FileException e) {
        refused++;
        assertTrue(
            e.place().isPresent() || e.problem().startsWith("No "), e.getMessage() + "\n" + text);
      } catch (RuntimeException e) {
        throw new AssertionError(text.toString(), e);
      }
    }
    assertTrue(refused > trials / 4 && refused < trials, "The damage should matter often");
  }

  @Test
  void costsAloneDoNotSelectNpv() {
    String table = "Task,Duration,Cost\nA,2,100\n";
    assertEquals("makespan", Samples.project(table).objective().orElseThrow());
    assertEquals(
        "cost", Samples.project("setting,value\noverhead,5\n\n" + table).objective().orElseThrow());
  }
}
