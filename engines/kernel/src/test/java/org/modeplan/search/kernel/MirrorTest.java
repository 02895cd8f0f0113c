package org.modeplan.search.kernel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;
import org.modeplan.model.Objective;
import org.modeplan.model.Project;
import org.modeplan.network.Precedence;
import org.modeplan.preprocess.Feature;
import org.modeplan.search.Result;
import org.modeplan.search.Solver;
import org.modeplan.search.testkit.Enumerator;
import org.modeplan.search.testkit.RandomProjects;
import org.modeplan.search.testkit.sample.Probe;

class MirrorTest {
  @Test
  void theBestScheduleOfTheImageIsTheEnumeratorsOptimum() {
    int feasible = 0;
    for (int seed = 0; seed < 300; seed++) {
      Project project =
          RandomProjects.with(seed, 3, seed % 4 == 0 ? Set.of() : EnumSet.allOf(Feature.class));
      Objective objective = RandomProjects.tableObjective(seed);
      if (project.deadline().isEmpty()) {
        project = project.toBuilder().deadline(12).build();
      }
      Probe inTheMirror =
          new Probe(
              search -> {
                Instance image = new Mirror(Instance.of(search.problem())).image;
                new Listing(image, (modes, starts) -> image.offer(search, modes, starts)).place(0);
                search.markExhausted();
              });
      Result result =
          Solver.of("makespan").withObjective(objective).withStrategy(inTheMirror).solve(project);
      OptionalDouble optimum = Enumerator.optimum(project, objective);
      assertEquals(optimum.orElse(1e9), result.value().orElse(1e9), 1e-6, "seed " + seed);
      feasible += optimum.isPresent() ? 1 : 0;
    }
    assertTrue(feasible > 100);
  }

  @Test
  void wholeAndNarrowedInstancesHaveTheSchedulesOfTheirImagesAtEqualCosts() {
    int[] schedules = {0};
    Instances.forEach(
        200,
        3,
        (whole, search) -> {
          Instance part = whole.narrow(whole.earliestStart[whole.sink] + 3);
          for (Instance instance : new Instance[] {whole.horizon < 14 ? whole : null, part}) {
            if (instance != null) {
              Map<String, Double> own = costs(instance);
              assertEquals(own, costs(new Mirror(instance).image));
              schedules[0] += own.size();
            }
          }
        });
    assertTrue(schedules[0] > 1000);
  }

  @Test
  void refusesToMirrorAnImage() {
    Instances.forEach(
        1,
        3,
        (instance, search) -> {
          Instance image = new Mirror(instance).image;
          assertThrows(IllegalArgumentException.class, () -> new Mirror(image));
        });
  }

  /** Every schedule's cost, by its modes and starts in the problem's terms. */
  private static Map<String, Double> costs(Instance instance) {
    Map<String, Double> costs = new HashMap<>();
    int count = instance.problem.activityCount();
    BiConsumer<int[], int[]> note =
        (modes, starts) -> {
          StringJoiner key = new StringJoiner(" ");
          double cost = 0;
          for (int place = 0; place < count; place++) {
            int activity = instance.isImage() ? count - 1 - place : place;
            int mode = modes[activity];
            int finish = instance.finish(mode, starts[activity]);
            int start = instance.isImage() ? instance.horizon - finish : starts[activity];
            key.add(instance.problemMode[mode] + "@" + start);
            cost += instance.cost(mode, starts[activity]);
          }
          costs.put(key.toString(), cost);
        };
    new Listing(instance, note).place(0);
    return costs;
  }

  /** Lists the valid schedules from an instance's arrays alone. */
  private static final class Listing {
    private final Instance instance;
    private final BiConsumer<int[], int[]> visitor;
    private final int[] modes;
    private final int[] starts;

    Listing(Instance instance, BiConsumer<int[], int[]> visitor) {
      this.instance = instance;
      this.visitor = visitor;
      modes = new int[instance.activities];
      starts = new int[instance.activities];
    }

    void place(int activity) {
      if (activity == instance.activities) {
        visitor.accept(modes, starts);
        return;
      }
      boolean isIdleSink = instance.isImage() && activity == instance.sink;
      for (int mode = instance.firstMode[activity];
          mode < instance.firstMode[activity + 1];
          mode++) {
        for (int start = isIdleSink ? instance.horizon : 0; start <= instance.horizon; start++) {
          modes[activity] = mode;
          starts[activity] = start;
          if (instance.canStart(mode, start) && keepsLinks(activity) && fits(activity)) {
            place(activity + 1);
          }
        }
      }
    }

    private int end(int activity, boolean finish) {
      return finish ? instance.finish(modes[activity], starts[activity]) : starts[activity];
    }

    private boolean keepsLinks(int last) {
      boolean keeps = true;
      for (int before : instance.predecessors[last]) {
        keeps &= end(before, true) <= starts[last];
      }
      for (Precedence lag : instance.lags) {
        keeps &=
            Math.max(lag.from, lag.to) != last
                || lag.earliest(end(lag.from, lag.fromFinish)) <= end(lag.to, lag.toFinish);
      }
      return keeps;
    }

    private boolean fits(int last) {
      boolean fits = true;
      for (int account = 0; account < instance.budgets; account++) {
        long spent = 0;
        for (int activity = 0; activity <= last; activity++) {
          spent += instance.spend[modes[activity] * instance.budgets + account];
        }
        fits &= spent <= instance.budget[account];
      }
      for (int renewable = 0; renewable < instance.renewables; renewable++) {
        for (int period = starts[last]; period < end(last, true); period++) {
          long load = 0;
          for (int activity = 0; activity <= last; activity++) {
            if (starts[activity] <= period
                && period < end(activity, true)
                && instance.works(modes[activity], period)) {
              load += instance.use[modes[activity] * instance.renewables + renewable];
            }
          }
          fits &= load <= instance.capacitySteps.at(renewable, period);
        }
      }
      return fits;
    }
  }
}
