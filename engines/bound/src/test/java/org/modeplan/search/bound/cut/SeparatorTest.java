package org.modeplan.search.bound.cut;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.modeplan.preprocess.Problem;
import org.modeplan.search.bound.domain.Domain;
import org.modeplan.search.bound.domain.DomainPropagator;
import org.modeplan.search.bound.domain.FractionalSchedule;
import org.modeplan.search.bound.domain.Goal;
import org.modeplan.search.bound.domain.Pace;
import org.modeplan.search.bound.relaxation.Pricing;
import org.modeplan.search.kernel.Instance;
import org.modeplan.search.kernel.ModeConflicts;
import org.modeplan.search.testkit.sample.Sample;
import org.modeplan.search.testkit.sample.Tally;

class SeparatorTest {
  static List<Named<Function<Instance, Separator>>> separators() {
    return List.of(
        Named.of("cliques", instance -> new CliqueSeparator(instance, new ModeConflicts(instance))),
        Named.of("rounding", RoundingSeparator::new),
        Named.of(
            "hull",
            instance -> new HullSeparator(instance, new ModeConflicts(instance), Pace.BRISK)),
        Named.of(
            "patient hull",
            instance -> new HullSeparator(instance, new ModeConflicts(instance), Pace.PATIENT)));
  }

  @ParameterizedTest
  @MethodSource("separators")
  void cutsHoldForAllModesThatCanRunTogether(Function<Instance, Separator> maker) {
    Tally checked = new Tally();
    Sample.forEach(
        300,
        sample -> {
          Instance instance = Instance.of(sample.search().problem());
          Domain domain = Pricing.domain(sample);
          if (instance.renewables == 0
              || !new DomainPropagator(Pricing.goal(sample)).propagate(domain)) {
            return;
          }
          Separator separator = maker.apply(instance);
          Goal goal = Pricing.goal(sample);
          PeriodSupport period = new PeriodSupport(goal, Pace.PATIENT);
          List<Cut> cuts = new ArrayList<>();
          for (int turn = 0; turn < 4; turn++) {
            FractionalSchedule fractional =
                randomAverage(Pricing.goal(sample), domain, sample.random());
            for (int time = 0; time < goal.stretches.count; time++) {
              period.moveTo(time, domain, fractional);
              if (period.support > 1) {
                separator.separate(period, cuts);
              }
            }
          }
          for (Cut cut : cuts) {
            int[] begin = goal.stretches.begin;
            for (int time = begin[cut.stretch]; time < begin[cut.stretch + 1]; time++) {
              assertTrue(heaviest(instance, domain, cut, time, new ArrayList<>(), 0) <= 1 + 1e-9);
            }
          }
          checked.add(cuts.size());
        });
    checked.assertAtLeast(300);
  }

  /** The average of a few schedules that ignore every constraint. */
  private static FractionalSchedule randomAverage(
      Goal goal, Domain domain, SplittableRandom random) {
    Instance instance = goal.instance;
    FractionalSchedule fractional = new FractionalSchedule(goal);
    int[] modes = new int[instance.activities];
    int[] starts = new int[instance.activities];
    for (int count = 1, most = random.nextInt(1, 5); count <= most; count++) {
      for (int activity = 0; activity < modes.length; activity++) {
        int mode;
        do {
          mode = random.nextInt(instance.firstMode[activity], instance.firstMode[activity + 1]);
        } while (!domain.has(mode));
        modes[activity] = mode;
        starts[activity] =
            domain.next(mode, random.nextInt(domain.first(mode), domain.last(mode) + 1));
      }
      fractional.add(modes, starts, 1.0 / count);
    }
    return fractional;
  }

  /** The most weight that modes from {@code from} on can add to those running. */
  private static double heaviest(
      Instance instance, Domain domain, Cut cut, int period, List<Integer> running, int from) {
    double most = 0;
    for (int mode = from; mode < instance.modes; mode++) {
      int earliest = instance.startToFinishFrom(mode, period + 1);
      if (domain.count(mode, earliest, period) > 0
          && instance.works(mode, period)
          && canJoin(instance, running, mode)) {
        running.add(mode);
        most =
            Math.max(
                most,
                cut.weight[mode] + heaviest(instance, domain, cut, period, running, mode + 1));
        running.remove(running.size() - 1);
      }
    }
    return most;
  }

  private static boolean canJoin(Instance instance, List<Integer> running, int mode) {
    Problem problem = instance.problem;
    for (int renewable = 0; renewable < instance.renewables; renewable++) {
      long load = problem.renewableUse(mode, renewable);
      for (int other : running) {
        load += problem.renewableUse(other, renewable);
      }
      if (load > problem.renewableCapacity(renewable)) {
        return false;
      }
    }
    return running.stream()
        .noneMatch(other -> leadsTo(instance, problem.activityOf(other), problem.activityOf(mode)));
  }

  private static boolean leadsTo(Instance instance, int activity, int later) {
    return activity == later
        || Arrays.stream(instance.successors[activity])
            .anyMatch(next -> leadsTo(instance, next, later));
  }
}
