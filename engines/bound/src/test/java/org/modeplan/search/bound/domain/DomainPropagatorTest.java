package org.modeplan.search.bound.domain;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.SplittableRandom;
import java.util.function.BiPredicate;
import org.junit.jupiter.api.Test;
import org.modeplan.search.bound.relaxation.Pricing;
import org.modeplan.search.kernel.Instance;
import org.modeplan.search.testkit.sample.Sample;
import org.modeplan.search.testkit.sample.Solution;
import org.modeplan.search.testkit.sample.Tally;

class DomainPropagatorTest {
  @Test
  void windowsLoseNoSchedule() {
    losesNoSchedule(DomainPropagator::windows);
  }

  @Test
  void budgetsLoseNoSchedule() {
    losesNoSchedule(DomainPropagator::budgets);
  }

  @Test
  void timetableLosesNoSchedule() {
    losesNoSchedule(DomainPropagator::timetable);
  }

  @Test
  void allRulesTogetherLoseNoSchedule() {
    losesNoSchedule(DomainPropagator::propagate);
  }

  @Test
  void endsWithConsistentWindows() {
    Tally arcs = new Tally();
    Sample.forEach(
        300,
        sample -> {
          Domain domain = narrowed(sample);
          if (new DomainPropagator(Pricing.goal(sample)).propagate(domain)) {
            for (int after = 0;
                after < Instance.of(sample.search().problem()).activities;
                after++) {
              for (int before : Instance.of(sample.search().problem()).predecessors[after]) {
                assertTrue(domain.earliestFinish(before) <= domain.earliestStart(after));
                assertTrue(domain.latestFinish(before) <= domain.latestStart(after));
                arcs.add(1);
              }
            }
          }
        });
    arcs.assertAtLeast(300);
  }

  private static void losesNoSchedule(BiPredicate<DomainPropagator, Domain> rule) {
    Tally shrunk = new Tally();
    Sample.forEach(
        300,
        sample -> {
          DomainPropagator propagator = new DomainPropagator(Pricing.goal(sample));
          for (int turn = 0; turn < 5; turn++) {
            Domain before = narrowed(sample);
            Domain after = before.copy();
            boolean open = rule.test(propagator, after);
            for (Solution solution : sample.solutions()) {
              assertTrue(!solution.liesIn(before::has) || (open && solution.liesIn(after::has)));
            }
            shrunk.addIf(open && after.size() < before.size());
          }
        });
    shrunk.assertAtLeast(100);
  }

  /** Pins some activities near a schedule, which gives them periods that they surely occupy. */
  private static Domain narrowed(Sample sample) {
    Domain domain = Pricing.domain(sample);
    SplittableRandom random = sample.random();
    if (!sample.solutions().isEmpty()) {
      Solution near = sample.solutions().get(random.nextInt(sample.solutions().size()));
      for (int activity = 0; activity < near.modes().length; activity++) {
        int start = near.starts()[activity];
        int finish = sample.search().problem().finish(near.modes()[activity], start);
        if (random.nextInt(3) == 0) {
          domain.confine(activity, start - random.nextInt(2), finish + random.nextInt(2));
        }
        if (random.nextInt(3) == 0) {
          domain.choose(near.modes()[activity]);
        }
      }
    }
    return domain;
  }
}
