package org.modeplan.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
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
import org.modeplan.formats.FileException;
import org.modeplan.model.InputFile;
import org.modeplan.model.Remedy;
import org.modeplan.model.Resource;
import org.modeplan.model.Time;
import org.modeplan.model.Violation;
import org.modeplan.report.text.Units;
import org.modeplan.search.Cancellation;
import org.modeplan.search.Progress;
import org.modeplan.search.Solver;
import org.modeplan.search.Status;

class RequestTest {
  /** The crew takes one task at a time, so the two need 7. */
  private static final String SHED =
      """
      {"format": "modeplan/1",
       "resources": [{"id": "crew", "kind": "renewable", "capacity": 3}],
       "activities": [{"id": "dig", "modes": [{"duration": 3, "use": {"crew": 2}}]},
                      {"id": "saw", "modes": [{"duration": 4, "use": {"crew": 2}}]}]}
      """;

  @TempDir Path folder;

  private static InputFile sent(String name, String text) {
    return InputFile.of(name, text.getBytes(UTF_8));
  }

  private static Job open(Request request) {
    return request.open(sent("shed.json", SHED), "shed.json");
  }

  @Test
  void solvesNamedBytesAmendedByOthers() {
    Request request = new Request().capacity("Crew", "4");
    request.reading().with(sent("late.csv", "activity,release\ndig,2\n"));
    Answer answer = open(request).solve();
    assertEquals(5, answer.result().value().orElseThrow());
    assertTrue(answer.json(false).startsWith("{\"file\":\"shed.json\""));
  }

  @Test
  void tellsTheListenerBeforeItSeeksCures() {
    List<String> heard = new ArrayList<>();
    Job.Listener listener =
        new Job.Listener() {
          @Override
          public void onProgress(Progress progress) {}

          @Override
          public void onSeekingCures() {
            heard.add("cures");
          }
        };
    Job job = open(new Request().deadline(5)).watchedBy(listener, new Cancellation());
    assertEquals(List.of(), job.solveWithoutCures().diagnosis().orElseThrow().cures());
    assertEquals(List.of(), heard);
    assertEquals(7, job.solve().diagnosis().orElseThrow().cures().get(0).to());
    assertEquals(List.of("cures"), heard);
  }

  @Test
  void reportsProgressAndHeedsACancellation() {
    List<Progress> heard = new ArrayList<>();
    Cancellation cancellation = new Cancellation();
    Job job = open(new Request()).watchedBy(heard::add, cancellation);
    assertEquals(Status.OPTIMAL, job.solve().result().status());
    assertEquals(7, heard.get(heard.size() - 1).value().orElseThrow());
    cancellation.cancel();
    assertEquals(List.of("The search was cancelled."), job.solve().explanation());
  }

  @Test
  void refusalGivesItsOptionsAsData() {
    Request dated = new Request().deadline(Time.of(LocalDate.of(2027, 3, 1)));
    assertEquals(
        List.of(Remedy.of("deadline"), Remedy.of("start")),
        assertThrows(Failure.class, () -> open(dated)).note().remedies());
    assertThrows(Failure.class, () -> new Request().now(-1));
    assertThrows(Failure.class, () -> new Request().overhead(Double.NaN));
  }

  @Test
  void checkGivesViolationsAsData() {
    InputFile together = sent("plan.csv", "activity,mode,start\ndig,1,0\nsaw,1,1\n");
    Violation only = open(new Request()).check(Optional.of(together)).violations().get(0);
    assertEquals(new Violation(Violation.Rule.CAPACITY, "crew", 1, 3, only.sentence()), only);
  }

  @Test
  void peakOfSharedPeopleReadsAsItsPercentage() {
    String halves =
        SHED.replace("3}],", "3, \"scale\": 2}],").replace("\"crew\": 2}}]}]", "\"crew\": 3}}]}]");
    Request request = new Request().deadline(9);
    request.solver(Solver.using(request.plugins(folder)).withObjective("peak:crew"));
    Job job = request.open(sent("shed.json", halves), "shed.json");
    double peak = job.solve().result().value().orElseThrow();
    assertEquals("150%", new Units(job.project()).value(job.objective(), peak));
  }

  @Test
  void neverSavesOverAnInput() throws IOException {
    Path project = Files.writeString(folder.resolve("shed.json"), SHED);
    Path table = Files.writeString(folder.resolve("late.csv"), "activity,release\ndig,2\n");
    Answer answer = new Request().with(table).open(project).solve();
    assertThrows(FileException.class, () -> answer.save(project));
    assertThrows(FileException.class, () -> answer.save(table));
    assertEquals(SHED, Files.readString(project));
  }

  @Test
  void plusAddsToTheCapacityAtEveryTime() {
    String changing = SHED.replace("3}],", "3, \"changes\": [{\"from\": 2, \"capacity\": 1}]}],");
    Resource crew =
        new Request()
            .capacity("crew", "+1")
            .open(sent("shed.json", changing), "shed.json")
            .project()
            .resources()
            .get(0);
    assertEquals(List.of(4, 2), List.of(crew.capacityAt(0), crew.capacityAt(2)));
    Request amended = new Request().capacity("crane", "+1");
    amended.reading().with(sent("crane.csv", "resource,capacity\ncrane,2\n"));
    assertEquals(3, open(amended).project().resource("crane").orElseThrow().capacity());
  }

  @Test
  void secondsIncludeTheSearchForCures() {
    Answer answer = open(new Request().deadline(5)).solve();
    assertTrue(answer.seconds() > answer.result().seconds());
    assertTrue(answer.json(false).contains("\"seconds\":" + answer.seconds()));
  }

  @Test
  void noControlCharacterReachesThePage() {
    String odd = SHED.replace("dig", "d\\u001b\\u0000\\u009b\\u202eig");
    String page = new Request().open(sent("odd.json", odd), "o\007.json").solve().report().html();
    assertTrue(page.contains("d\\u001b\\u0000\\u009b\\u202eig"));
    assertTrue(page.chars().noneMatch(it -> it != '\n' && Character.isISOControl(it)));
  }

  @Test
  void pageShowsTheLoadOfAPartUseAndOfASplit() {
    String pieces =
        """
      {"format": "modeplan/1", "resources": [{"id": "crew", "kind": "renewable", "capacity": 2}],
       "activities": [{"id": "dig", "modes": [{"duration": 4, "splits": [{"after": 1, "gap": 2}],
                       "use": {"crew": [{"from": 1, "to": 3, "units": 2}]}}]}]}
      """;
    String page = new Request().open(sent("p.json", pieces), "p.json").solve().report().html();
    assertTrue(page.contains("crew: 2 of 2\\n3 to 5"), page);
    assertTrue(page.contains("{\"kind\":\"pause\",\"from\":1,\"to\":3}"), page);
  }
}
