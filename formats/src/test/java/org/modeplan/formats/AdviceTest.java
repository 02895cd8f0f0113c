package org.modeplan.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.modeplan.model.InputFile;
import org.modeplan.model.Project;
import org.modeplan.model.Remedy;

/** Advice is tried before it is given. */
class AdviceTest {
  private static final List<String> STRANGE =
      List.of(
          "Foo", "Qux, \"bar\"", "", "$x = y", "Lag thing", "Owner", "Days", "03/04/27", "soon");

  @Test
  void everyCorrectionThatIsOfferedLoads() throws IOException {
    List<TaskTablesTest.Sample> samples = TaskTablesTest.samples();
    int offered = 0;
    int trials = Integer.getInteger("seeds", 20) * samples.size();
    for (int seed = 0; seed < trials; seed++) {
      Random random = new Random(seed);
      String sample = samples.get(seed % samples.size()).text();
      if (sample.contains(";")) {
        continue;
      }
      List<List<String>> grid = Tables.grid(sample);
      for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
        List<String> row = grid.get(random.nextInt(3) > 0 ? 0 : random.nextInt(grid.size()));
        row.set(random.nextInt(row.size()), STRANGE.get(random.nextInt(STRANGE.size())));
      }
      InputFile file = Tables.file("plan.csv", Tables.text(grid));
      for (Remedy remedy : remedies(file)) {
        if (remedy.option().equals("columns")
            && !remedy.value().isEmpty()
            && !remedy.value().endsWith("=HEADER")) {
          offered++;
          assertFalse(remedy.value().matches(".*[\"$`!].*"), "A shell would change " + remedy);
          assertNotNull(
              ProjectFiles.open(file, ReadOptions.builder().columns(remedy.value()).build()));
        }
      }
    }
    assertTrue(8 * offered > trials, "Only " + offered + " corrections were offered");
  }

  private static List<Remedy> remedies(InputFile file) {
    try {
      return ProjectFiles.open(file, ReadOptions.DEFAULT).notes().stream()
          .flatMap(note -> note.remedies().stream())
          .toList();
    } catch (FileException refusal) {
      return refusal.note().remedies();
    }
  }

  @Test
  void adviceJoinsTheCorrectionsThatAreNeeded() {
    InputFile file =
        Tables.file("plan.csv", "Task,Foo,Bar,Qux\nA,30,400,\nB,20,700,A\nC,40,300,B\n");
    assertTrue(
        remedies(file).contains(new Remedy("columns", "predecessors=Qux,duration=Foo")),
        remedies(file).toString());
  }

  @Test
  void twoTaskSheetsNeedAChoice() throws IOException {
    InputFile file =
        Tables.workbook(
            "Old",
            "Task,Days\nDig,3",
            "New",
            "Task,Days\nDig,4",
            "Crew",
            "resource,kind,capacity\nvan,renewable,1");
    assertEquals(List.of(new Remedy("sheet", "Old"), new Remedy("sheet", "New")), remedies(file));
    Project project = ProjectFiles.open(file, ReadOptions.builder().sheet("new").build()).project();
    assertEquals(4, project.activities().get(0).modes().get(0).duration());
    assertEquals(1, project.resources().size());
    Samples.assertRefused(
        () -> ProjectFiles.open(file, ReadOptions.builder().sheet("Mew").build()),
        "",
        "Did you mean \"New\"");
  }

  @Test
  void aRangePastTheLimitNamesIt() {
    String tasks =
        IntStream.rangeClosed(1, 202)
            .mapToObj(i -> "T" + i + ",1,\n")
            .collect(Collectors.joining("", "id,duration,predecessors\n", ""));
    assertEquals(
        201,
        Tables.open(tasks + "End,1,T1 to T201\n")
            .project()
            .activity("End")
            .orElseThrow()
            .links()
            .size());
    Samples.assertRefused(tasks + "End,1,T1 to T202\n", "cell C204", "limit of 200 steps");
  }
}
