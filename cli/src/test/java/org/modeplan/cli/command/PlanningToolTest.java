package org.modeplan.cli.command;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.modeplan.formats.ProjectFiles;
import org.modeplan.formats.ScheduleFiles;
import org.modeplan.model.Activity;
import org.modeplan.model.Mode;
import org.modeplan.model.Project;
import org.modeplan.model.Schedule;
import org.modeplan.model.Time;
import org.modeplan.model.WorkCalendar;
import tools.jackson.databind.JsonNode;

/** The shed as a planning tool's file, with the slow roof three days later than it need be. */
class PlanningToolTest extends WithShed {
  private Path save(String name, int roofStart) {
    Project project =
        ProjectFiles.read(shed).toBuilder()
            .start(Time.parse("2027-03-01").orElseThrow())
            .noDeadline()
            .build();
    Project unlinked =
        project.toBuilder()
            .activities(
                project.activities().stream()
                    .map(each -> each.toBuilder().links(List.of()).build())
                    .toList())
            .build();
    Schedule plan =
        Schedule.builder()
            .add("walls", "1", 0, 2)
            .add("roof", "slow", roofStart, roofStart + 4)
            .build();
    Path file = folder.resolve(name);
    ScheduleFiles.write(unlinked, plan, file);
    return file;
  }

  @Test
  void checkJudgesTheFilesOwnDates() {
    Run.of("check", save("valid.xer", 5)).exits(0).prints("valid", "2027-03-11, after 9 days");
    Run.of("check", save("clash.xer", 0)).exits(3).prints("invalid", "crew", "2027-03-01");
    Run.of("check", shed).exits(2).tells("no plan of its own", "SCHEDULE");
  }

  @Test
  void datesThatClashAreNamedAndMayBeMissedByTheLeast() throws IOException {
    String task = "{'id': '%s', 'deadline': '%s', 'modes': [{'duration': 2, 'use': {'van': 1}}]}";
    String json =
        "{'format': 'modeplan/1', 'start': '2027-03-01', 'resources': [{'id': 'van', 'kind': 'renewable', 'capacity': 1}], 'activities': ["
            + (task.formatted("fetch", "2027-03-02")
                + ", "
                + task.formatted("bring", "2027-03-03")
                + "]}");
    Path source = Files.writeString(folder.resolve("errands.json"), json.replace('\'', '"'));
    Path plan = folder.resolve("errands.xml");
    Run.of("convert", source, "--output", plan).exits(0);
    Run.of("solve", plan)
        .exits(3)
        .prints("cannot all hold", "the capacity of van", "--relax-dates");
    Run.of("solve", plan, "--relax-dates")
        .exits(0)
        .prints("optimal", "from 2027-03-03 to 2027-03-04");
  }

  @Test
  void solveSaysThatAnOverbookedPlanWasShorter() {
    Path clash = save("clash.xer", 0);
    Path levelled = folder.resolve("levelled.xer");
    Run.of("solve", clash, "--output", levelled)
        .exits(0)
        .prints("2 days later than the plan in the file, which breaks 1 rule");
    Run.of("check", levelled).exits(0);
    Run.of("solve", clash, "--output", clash).exits(2).tells("overwrite");
  }

  @Test
  void aGainOnDaysThatTheFirstCalendarLacksIsNotTheSameCompletion() throws IOException {
    WorkCalendar always = WorkCalendar.builder("always").week(List.of(DayOfWeek.values())).build();
    Project project =
        Project.builder()
            .start(Time.parse("2027-03-01").orElseThrow())
            .calendars(List.of(WorkCalendar.builder("office").build(), always))
            .activity(Activity.builder("desk").mode(Mode.builder(5).build()).build())
            .activity(
                Activity.builder("watch").calendar("always").mode(Mode.builder(1).build()).build())
            .build();
    Path file = folder.resolve("sunday.xer");
    ScheduleFiles.write(
        project, Schedule.builder().add("desk", "1", 0, 5).add("watch", "1", 6, 7).build(), file);
    // Without its constraint, the Sunday's work may move into the week.
    Files.writeString(file, Files.readString(file).replace("CS_MSOA", ""));
    Run.of("solve", file).exits(0).prints("Ends earlier than the plan in the file (2027-03-07).");
  }

  @Test
  void solveStatesItsGainAndNeverDoesWorseThanAValidPlan() {
    Path file = save("valid.xer", 2);
    JsonNode baseline =
        Run.of("solve", file, "--ignore-capacities", "--format", "json")
            .exits(0)
            .json()
            .get("baseline");
    assertEquals(6, baseline.get("span").asInt());
    assertTrue(baseline.get("valid").asBoolean());
    // A search that is stopped at once still has the file's plan.
    Run.interrupted("solve", file).exits(0).prints("The same completion as the plan in the file.");
  }
}
