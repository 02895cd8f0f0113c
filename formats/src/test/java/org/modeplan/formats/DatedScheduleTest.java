package org.modeplan.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.modeplan.formats.schedule.ScheduleDraft;
import org.modeplan.formats.schedule.ToolSchedule;
import org.modeplan.formats.table.grid.Cell;
import org.modeplan.formats.table.grid.Row;
import org.modeplan.formats.table.workbook.Workbooks;
import org.modeplan.model.Activity;
import org.modeplan.model.Mode;
import org.modeplan.model.PeriodLength;
import org.modeplan.model.Project;
import org.modeplan.model.Schedule;
import org.modeplan.model.Slack;
import org.modeplan.model.Time;

class DatedScheduleTest {
  /** From Monday 1 March: a milestone, three days, a milestone, then four days over a weekend. */
  private static final Project PROJECT =
      Project.builder()
          .start(Time.of(LocalDate.of(2027, 3, 1)))
          .activity(activity("go", 0).build())
          .activity(activity("dig", 3).after("go").build())
          .activity(activity("dug", 0).after("dig").build())
          .activity(activity("fill", 4).after("dug").build())
          .build();

  private static final Schedule PLAN = plan(3);
  private static final String HEADER = "activity,mode,start,finish,startDate,finishDate\n";

  private final List<String> warnings = new ArrayList<>();
  @TempDir Path folder;

  private static Activity.Builder activity(String id, int duration) {
    return Activity.builder(id).mode(Mode.builder(duration).build());
  }

  private static Schedule plan(int fill) {
    return Schedule.builder()
        .add("go", "1", 0, 0)
        .add("dig", "1", 0, 3)
        .add("dug", "1", 3, 3)
        .add("fill", "1", fill, fill + 4)
        .build();
  }

  private Schedule read(String text) {
    return ScheduleFiles.read(text.getBytes(UTF_8), PROJECT, Samples.source(warnings));
  }

  private Path write(String name) {
    Path file = folder.resolve(name);
    Slack slack = new Slack("fill", 0, true, Slack.Hold.LINK, "dug");
    ScheduleFiles.write(
        PROJECT,
        PLAN,
        file,
        WriteOptions.builder().floats(List.of(slack)).notes(List.of("A note.")).build());
    return file;
  }

  @ParameterizedTest
  @ValueSource(strings = {"plan.json", "plan.csv", "plan.xlsx"})
  void readsBackWithoutAWord(String name) {
    assertEquals(PLAN, ScheduleFiles.read(write(name), PROJECT, warnings::add));
    assertEquals(List.of(), warnings);
  }

  @Test
  void newColumnsFollowTheReleasedOnes() throws IOException {
    List<String> lines = Files.readAllLines(write("plan.csv"));
    assertEquals(HEADER.strip() + ",float,critical,heldBy", lines.get(0));
    assertEquals("fill,1,3,7,2027-03-04,2027-03-09,0,yes,dug", lines.get(4));
    List<List<Row>> sheets =
        Workbooks.read(Files.readAllBytes(write("plan.xlsx")), Samples.source(warnings)).sheets();
    assertEquals(
        new Cell("Schedule", 5, 5, Cell.Kind.DATE, "2027-03-09"), sheets.get(0).get(4).get(5));
    assertEquals("A note.", sheets.get(1).get(1).first().text());
  }

  @ParameterizedTest
  @ValueSource(strings = {"start", "startDate", "Start date"})
  void datesAloneAreEnough(String header) {
    assertEquals(
        PLAN,
        read(
            "activity,"
                + header
                + ",code\ngo,2027-03-01,x\ndig,2027-03-01,x\ndug,2027-03-03,x\nfill,2027-03-04,x\n"));
    assertEquals(List.of(), warnings);
  }

  @Test
  void aMilestoneMayMeanTheMorningOfItsDate() {
    assertEquals(
        PLAN,
        read(
            """
        [{"activity": "go", "startDate": "2027-03-01"}, {"activity": "dig", "start": "2027-03-01"},
         {"activity": "dug", "startDate": "2027-03-04"}, {"activity": "fill", "startDate": "2027-03-04"}]"""));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      3,7,2027-03-08,2027-03-09|5|The date looks edited
      5,7,2027-03-04,2027-03-09|5|The start looks edited
      5,9,2027-03-04,2027-03-09|5|the start was used
      ,,2027-03-06,|5|No period begins on 2027-03-06
      3,7,2027-03-04,2027-03-12|3|2027-03-12 was ignored
      """)
  void followsWhicheverThePlannerEdited(String cells, int start, String warning) {
    assertEquals(start, read(HEADER + "fill,1," + cells + "\n").entries().get(0).start());
    assertTrue(warnings.get(0).contains(warning), warnings.toString());
  }

  @Test
  void aToolsPlanCarriesOverByItsDatesWhichAlsoTellTheMode() {
    Project hourly = PROJECT.toBuilder().period(PeriodLength.HOUR).build();
    Schedule inHours = Schedule.builder().add("dig", "1", 8, 24).build();
    Project twoModes =
        PROJECT.toBuilder()
            .activities(
                List.of(activity("dig", 3).mode(Mode.builder(2).id("fast").build()).build()))
            .build();
    assertEquals(
        Schedule.builder().add("dig", "fast", 1, 3).build(),
        ToolSchedule.of(
            OpenedProject.of(hourly, Optional.of(inHours)),
            new ScheduleDraft(twoModes, Samples.source(warnings), false)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"3/4/2027,3/9/2027", "04/03/2027,09/03/2027", "4 Mar 2027,", "46450,46455"})
  void readsDatesAsASpreadsheetSavesThem(String dates) {
    assertEquals(3, read(HEADER + "fill,1,3,7," + dates + "\n").entries().get(0).start());
    assertEquals(List.of(), warnings);
  }

  @Test
  void refusesToGuess() {
    Samples.assertRefused(() -> read("activity,start\nfill,3/4/2027\n"), "B2", "ambiguous");
    Samples.assertRefused(
        () -> read(HEADER + "fill,1,4,7,2027-03-08,2027-03-09\n"), "C2", "Correct one");
    Samples.assertRefused(() -> read(HEADER + "fill,1,3,7,soon,2027-03-09\n"), "E2", "date");
    Samples.assertRefused(
        () -> Samples.schedule("activity,start\nfit,2027-03-01\n".getBytes(UTF_8)),
        "row 2",
        "the project has none");
  }

  @Test
  void datesInHoursOnSeveralCalendarsReadBack() {
    Project project = Samples.project(Samples.bytes("dated.json"));
    Mode mode = project.activity("pipe").orElseThrow().modes().get(0);
    for (int k = 1; k < 100; k += 3) {
      int start = mode.workedPeriod(0, k);
      String text = "activity,mode,start\npipe,normal," + project.timeline().asStart(start) + "\n";
      assertEquals(
          Schedule.builder().add("pipe", "normal", start, mode.finish(start)).build(),
          ScheduleFiles.read(text.getBytes(UTF_8), project, Samples.source(warnings)));
    }
    assertEquals(List.of(), warnings);
  }
}
