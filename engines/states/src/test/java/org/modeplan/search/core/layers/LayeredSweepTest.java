package org.modeplan.search.core.layers;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.modeplan.model.Objective;
import org.modeplan.model.Project;
import org.modeplan.model.Schedule;
import org.modeplan.preprocess.Feature;
import org.modeplan.search.Catalog;
import org.modeplan.search.Search;
import org.modeplan.search.core.state.MemoryReservation;
import org.modeplan.search.kernel.Instance;
import org.modeplan.search.kernel.Meter;
import org.modeplan.search.testkit.Enumerator;
import org.modeplan.search.testkit.RandomProjects;
import org.modeplan.search.testkit.sample.CrowdedProjects;
import org.modeplan.search.testkit.sample.Sample;

/** Each rule alone, and all together, in both directions, against enumeration. */
class LayeredSweepTest {
  private static final int SEEDS = Integer.getInteger("seeds", 450);
  private static final Objective MAKESPAN = Catalog.installed().objective("makespan");

  @Test
  void findsAScheduleExactlyByTheDeadlinesThatAllowOne() {
    int[] counts = new int[3];
    for (int seed = 0; seed < SEEDS; seed++) {
      Project project = project(seed);
      OptionalInt shortest = shortest(project);
      for (boolean isMirrored : new boolean[] {false, true}) {
        int turn = seed / 9;
        String label = "seed " + seed + (isMirrored ? ", mirrored" : "");
        Sample.within(
            project, MAKESPAN, search -> check(search, isMirrored, turn, shortest, counts, label));
      }
    }
    assertTrue(counts[0] > SEEDS && counts[1] > SEEDS && counts[2] > 0, Arrays.toString(counts));
  }

  private static Project project(int seed) {
    Project crowded = CrowdedProjects.of(seed, 5 + seed % 2);
    return switch (seed % 9) {
      case 0 -> RandomProjects.of(seed / 9);
      case 1, 2 -> crowded;
      case 3 -> RandomProjects.with(seed, crowded, EnumSet.of(Feature.LAGS));
      case 4 -> RandomProjects.with(seed, crowded, EnumSet.of(Feature.PAUSES));
      case 5 -> RandomProjects.with(seed, crowded, EnumSet.of(Feature.CAPACITY_CHANGES));
      case 6 -> RandomProjects.with(seed, crowded, EnumSet.allOf(Feature.class));
      default -> RandomProjects.with(seed, EnumSet.allOf(Feature.class));
    };
  }

  private static OptionalInt shortest(Project project) {
    return Enumerator.bestSchedule(project, MAKESPAN).stream()
        .mapToInt(Schedule::lastFinish)
        .findFirst();
  }

  /** Counts the sweeps that found a schedule, that ruled one out, and that broke a lag. */
  private static void check(
      Search search,
      boolean isMirrored,
      int turn,
      OptionalInt shortest,
      int[] counts,
      String label) {
    Instance instance = Instance.of(search.problem());
    int least = shortest.orElse(instance.horizon + 1);
    List<Set<LayeredSweep.Rule>> choices = new ArrayList<>();
    choices.add(EnumSet.allOf(LayeredSweep.Rule.class));
    choices.add(EnumSet.of(LayeredSweep.Rule.DOMINANCE, LayeredSweep.Rule.OVERTAKING));
    EnumSet.allOf(LayeredSweep.Rule.class).forEach(rule -> choices.add(EnumSet.of(rule)));
    // The solver checks only the first of the shortest schedules that it is offered.
    Collections.rotate(choices, turn);
    Meter meter = new Meter();
    Direction direction = new Direction(instance, isMirrored);
    while (!direction.isReady()) {
      direction.prepare(meter);
      assertTrue(direction.leastLength() <= least, label);
    }
    for (Set<LayeredSweep.Rule> rules : choices) {
      for (int deadline = Math.max(instance.earliestStart[instance.sink], least - 1);
          deadline <= Math.min(least, instance.horizon);
          deadline++) {
        LayeredSweep sweep =
            new LayeredSweep(
                direction,
                deadline,
                Integer.MAX_VALUE,
                rules,
                new MemoryReservation(search),
                meter);
        sweep.advance(Long.MAX_VALUE);
        String what = label + ", " + rules + ", by " + deadline;
        assertTrue(sweep.isDone() && sweep.isExhaustive, what);
        assertTrue(sweep.hasSchedule() || deadline < least, what);
        int outcome = !sweep.hasSchedule() ? 1 : direction.offer(sweep, search) ? 0 : 2;
        assertTrue(
            outcome != 0
                || search.best().orElseThrow().lastFinish() == deadline && deadline == least,
            what);
        assertTrue(outcome != 2 || instance.lags.length > 0, what);
        counts[outcome]++;
      }
    }
  }
}
