package org.modeplan.search.auto;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.modeplan.model.Objective;
import org.modeplan.model.Project;
import org.modeplan.model.Schedule;
import org.modeplan.model.ScheduleChecker;
import org.modeplan.model.Valuation;
import org.modeplan.search.Limits;
import org.modeplan.search.Progress;
import org.modeplan.search.SearchListener;
import org.modeplan.search.Solver;
import org.modeplan.search.testkit.RandomPeople;
import org.modeplan.search.testkit.RandomProjects;

class ListeningTest {
  /** Keeps what it hears, as a page does that asks for the schedule later. */
  private static final class Ear implements SearchListener {
    final List<Progress> last = new ArrayList<>();
    final List<Map.Entry<Objective, Progress>> steps = new ArrayList<>();

    @Override
    public void onProgress(Progress progress) {
      last.add(progress);
    }

    @Override
    public void onStep(Objective step, Progress progress) {
      steps.add(Map.entry(step, progress));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"makespan", "makespan then total-completion-time"})
  void eachValueComesWithAValidScheduleThatHasIt(String aim) {
    int schedules = 0;
    for (long seed = 0; seed < 10; seed++) {
      Project plain = RandomProjects.of(seed);
      for (Project project :
          List.of(plain, RandomPieces.of(seed), RandomPeople.addTo(plain, seed))) {
        Ear ear = new Ear();
        Solver solver =
            Solver.of(aim)
                .withStrategy(new AutoStrategy())
                .withLimits(Limits.defaults().withThreads(1))
                .withListener(ear);
        boolean isSolved = solver.solve(project).schedule().isPresent();
        assertEquals(
            isSolved && aim.contains("then"),
            ear.steps.stream()
                .anyMatch(
                    it ->
                        it.getKey().name().equals("makespan")
                            && it.getValue().value().isPresent()));
        ear.last.forEach(
            progress -> ear.steps.add(Map.entry(solver.objectiveFor(project), progress)));
        for (Map.Entry<Objective, Progress> heard : ear.steps) {
          Progress progress = heard.getValue();
          assertEquals(progress.value().isPresent(), progress.schedule().isPresent());
          for (Schedule schedule : progress.schedule().stream().toList()) {
            assertEquals(List.of(), ScheduleChecker.violations(project, schedule));
            if (heard.getKey().name().equals("makespan")) {
              assertEquals(
                  progress.value().orElseThrow(),
                  Valuation.of(project, heard.getKey()).value(schedule));
            }
            schedules++;
          }
        }
      }
    }
    assertTrue(schedules > 20);
  }
}
