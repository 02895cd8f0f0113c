package org.modeplan.search.core.meeting;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;
import org.modeplan.model.Objective;
import org.modeplan.model.Project;
import org.modeplan.preprocess.Feature;
import org.modeplan.search.Search;
import org.modeplan.search.SearchOptions;
import org.modeplan.search.StrategyException;
import org.modeplan.search.bound.domain.Domain;
import org.modeplan.search.bound.domain.Goal;
import org.modeplan.search.bound.relaxation.Pricer;
import org.modeplan.search.bound.relaxation.Prices;
import org.modeplan.search.core.state.StateSpace;
import org.modeplan.search.core.sweep.Sweep;
import org.modeplan.search.core.sweep.SweepThreads;
import org.modeplan.search.kernel.Instance;
import org.modeplan.search.testkit.RandomProjects;
import org.modeplan.search.testkit.sample.Sample;
import org.modeplan.search.testkit.sample.Tally;

/** Past the reach of enumeration, the optimum comes from one plain sweep that drops nothing. */
class MeetingTest {
  private static final int SEEDS = Integer.getInteger("seeds", 80);

  private static final Map<Integer, Double> OPTIMA = new HashMap<>();

  /** Two threads, of which the caller is one. */
  private static final SweepThreads PAIR =
      new SweepThreads() {
        @Override
        public int size() {
          return 2;
        }

        @Override
        public boolean run(int count, boolean shared, Job work) {
          CompletableFuture<Void> other = CompletableFuture.runAsync(() -> work.run(1, 1));
          work.run(0, 0);
          other.join();
          return true;
        }
      };

  private interface Check {
    void run(int seed, Search search, Goal goal, Pricer pricer, double optimum);
  }

  @Test
  void provesTheOptimumAloneOnOneThreadOrTwo() {
    forEachFeasible(
        (seed, search, goal, pricer, optimum) -> {
          Meeting meeting = new Meeting(goal, pricer.domain(), pricer.prices());
          meeting.run(seed % 2 == 0 ? PAIR : SweepThreads.CALLER_ALONE, Double.POSITIVE_INFINITY);
          assertTrue(search.bound() > search.cutoff(), "There is no proof");
          assertEquals(optimum, search.best().orElseThrow().cost(), 2e-6);
        });
  }

  @Test
  void aRoundFindsAnOptimumAtItsCeilingHoweverTheGapIsDivided() {
    forEachFeasible(
        (seed, search, goal, pricer, optimum) -> {
          double gap = optimum - pricer.bound();
          double share = seed % 5 / 5.0;
          RoundTest.run(
              new BothWays(goal, pricer.domain()).open(pricer, share * gap, (1 - share) * gap));
          assertTrue(optimum > goal.cutoff(), "The optimum is lost");
        });
  }

  @Test
  void aRoundThatRunsOutOfMemoryRaisesNoBoundPastTheOptimum() {
    Tally stopped = new Tally();
    forEachFeasible(
        (seed, search, goal, pricer, optimum) -> {
          long left = 1 << (16 + seed % 3);
          search.reserveMemory(left);
          for (long bytes = 1L << 40; bytes > 0; bytes /= 2) {
            search.reserveMemory(bytes);
          }
          search.releaseMemory(left);
          Meeting meeting = new Meeting(goal, pricer.domain(), pricer.prices());
          meeting.run(SweepThreads.CALLER_ALONE, Double.POSITIVE_INFINITY);
          assertTrue(optimum > goal.cutoff() || search.bound() <= optimum + Sample.NOISE);
          stopped.addIf(search.bound() <= search.cutoff());
        });
    stopped.assertAtLeast(5);
  }

  /**
   * Each check gets a search whose schedule is not the best. Due dates and whole tables bring ties.
   */
  private static void forEachFeasible(Check check) {
    Tally feasible = new Tally();
    for (int next = 0; next < SEEDS; next++) {
      int seed = next;
      Project project = project(seed);
      List<Objective> objectives = RandomProjects.objectivesFor(project, seed);
      objectives.removeIf(
          each -> !Set.of("npv", "earliness-tardiness", "table").contains(each.name()));
      Objective objective = objectives.get(seed / 4 % objectives.size());
      double optimum = OPTIMA.computeIfAbsent(seed, key -> optimum(project, objective));
      if (optimum < Double.POSITIVE_INFINITY) {
        try {
          within(
              project,
              objective,
              (goal, pricer) -> {
                if (optimum <= goal.cutoff()) {
                  feasible.add(1);
                  check.run(seed, goal.search, goal, pricer, optimum);
                }
              });
        } catch (StrategyException fault) {
          throw new AssertionError("Seed " + seed + ": " + fault.getMessage(), fault.getCause());
        }
      }
    }
    feasible.assertAtLeast(SEEDS / 8);
  }

  private static Project project(int seed) {
    int size = 10 + seed % 7;
    return switch (seed % 4) {
      case 0 -> RandomProjects.of(seed, size);
      case 1 -> RandomProjects.with(seed, size, EnumSet.of(Feature.LAGS));
      case 2 ->
          RandomProjects.with(seed, size, EnumSet.of(Feature.PAUSES, Feature.CAPACITY_CHANGES));
      default -> RandomProjects.with(seed, size, EnumSet.allOf(Feature.class));
    };
  }

  private static double optimum(Project project, Objective objective) {
    double[] optimum = {Double.POSITIVE_INFINITY};
    within(
        project,
        objective,
        (goal, pricer) -> {
          StateSpace space = new StateSpace(goal, SearchOptions.defaults(), pricer.domain());
          Sweep sweep = new Sweep(space, SweepThreads.CALLER_ALONE);
          for (int width = 10; !pricer.isClosed() && !goal.isOver(); width *= 4) {
            space.load(pricer);
            sweep.run(width);
            goal.raiseBound(sweep.bound());
            pricer.raise(100);
          }
          goal.search.best().ifPresent(best -> optimum[0] = best.cost());
        });
    return optimum[0];
  }

  private static void within(Project project, Objective objective, BiConsumer<Goal, Pricer> task) {
    Sample.within(
        project,
        objective,
        search -> {
          Goal goal = Goal.cheapest(search, Instance.of(search.problem()));
          Domain domain = new Domain(goal.instance);
          Prices zero = Prices.zero(goal, domain);
          Pricer pricer = new Pricer(goal, domain, zero, true);
          pricer.load(domain, zero);
          if (!pricer.isClosed() && !isMostlyFlat(goal)) {
            StateSpace space = new StateSpace(goal, SearchOptions.defaults(), domain);
            space.load(pricer);
            new Sweep(space, SweepThreads.CALLER_ALONE).run(2);
            pricer.raise(100);
            task.accept(goal, pricer);
          }
        });
  }

  /**
   * The backward sweep would list nearly every schedule, so such costs are left to small samples.
   */
  private static boolean isMostlyFlat(Goal goal) {
    Instance instance = goal.instance;
    int flat = 0;
    int pairs = 0;
    for (int mode = 0; mode < instance.sinkMode(); mode++) {
      for (int start = instance.firstStart[mode]; start < instance.lastStart[mode]; start++) {
        pairs++;
        flat +=
            instance.works(mode, start)
                    && instance.cost(mode, start) == instance.cost(mode, start + 1)
                ? 1
                : 0;
      }
    }
    return 3 * flat > pairs;
  }
}
