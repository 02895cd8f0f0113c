package org.modeplan.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.modeplan.app.Answer;
import org.modeplan.app.Job;
import org.modeplan.app.Request;
import org.modeplan.model.Activity;
import org.modeplan.model.Cash;
import org.modeplan.model.DateSpan;
import org.modeplan.model.InputFile;
import org.modeplan.model.Link;
import org.modeplan.model.Mode;
import org.modeplan.model.Project;
import org.modeplan.model.Resource;
import org.modeplan.model.Slack;
import org.modeplan.model.Time;
import org.modeplan.model.WorkCalendar;
import org.modeplan.search.Result;
import org.modeplan.search.Solver;

/** The code that the library's page shows. */
class LibraryPageIT {
  private static Mode mode(String id, int duration, int crew, double income) {
    return Mode.builder(duration).id(id).use("crew", crew).cash(Cash.of(0, 0, income)).build();
  }

  @Test
  void fiveLinesSolveAnAmendedFileAndSaveItsPlan(@TempDir Path folder) throws IOException {
    Path tasks = Files.writeString(folder.resolve("tasks.csv"), "activity,duration\ndig,3\n");
    Path extras = Files.writeString(folder.resolve("extras.csv"), "activity,release\ndig,2\n");
    Path plan = folder.resolve("plan.xlsx");

    Request request = new Request().with(extras);
    Job job = request.open(tasks);
    Answer answer = job.solve();
    answer.save(plan);
    System.out.println(answer.result());

    assertEquals(5, job.check(Optional.of(InputFile.of(plan))).value().orElseThrow());
  }

  @Test
  void crewDoesOneJobAfterTheOtherAroundTheDayOff() {
    Project dated =
        Project.builder()
            .start(Time.of(LocalDate.of(2027, 3, 1)))
            .calendar(
                WorkCalendar.builder("site").off(DateSpan.of(LocalDate.of(2027, 3, 5))).build())
            .resource(Resource.renewable("crew", 5))
            .activity(Activity.builder("dig").mode(mode("normal", 6, 3, 0)).build())
            .activity(
                Activity.builder("pipe")
                    .link(Link.of("dig", Link.Type.SS, 2).withMaxLag(8))
                    .mode(mode("normal", 8, 3, 0))
                    .build())
            .build();
    int completion = Solver.of("makespan").solve(dated).schedule().orElseThrow().completion();
    assertEquals(14, completion);
    assertEquals("2027-03-19", dated.timeline().asFinish(completion).toString());
  }

  @Test
  void threeAimsGiveThreeValuesAndFloats() {
    Project project =
        Project.builder()
            .deadline(9)
            .resource(Resource.renewable("crew", 5))
            .activity(
                Activity.builder("dig")
                    .mode(mode("big", 2, 4, 90))
                    .mode(mode("small", 2, 3, 70))
                    .build())
            .build();
    Result result = Solver.of("makespan then peak:crew then npv").solve(project);
    System.out.println(result.values());
    for (Slack slack : result.floats()) {
      System.out.println(slack.activity() + " " + slack.periods() + " " + slack.heldBy());
    }
    assertEquals(List.of(2.0, 3.0, 70.0), result.values());
    assertEquals(0, result.floats().get(0).periods());
  }
}
