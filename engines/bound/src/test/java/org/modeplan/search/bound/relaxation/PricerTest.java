package org.modeplan.search.bound.relaxation;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.modeplan.search.bound.domain.Domain;
import org.modeplan.search.bound.domain.Goal;
import org.modeplan.search.kernel.Instance;
import org.modeplan.search.testkit.sample.Sample;
import org.modeplan.search.testkit.sample.Tally;

class PricerTest {
  private static final int SEEDS = 300;

  @ParameterizedTest
  @EnumSource
  void boundNeverExceedsTheOptimum(Pricing pricing) {
    Tally bounded = new Tally();
    Sample.forEach(
        SEEDS,
        sample -> {
          Pricer pricer = pricing.load(sample, cheapest(sample), false);
          assertTrue(pricer.bound() <= sample.optimum() + Sample.NOISE);
          bounded.addIf(!sample.solutions().isEmpty());
        });
    bounded.assertAtLeast(SEEDS / 2);
  }

  @Test
  void pricesRaiseTheBound() {
    Tally raised = new Tally();
    Sample.forEach(
        SEEDS,
        sample -> {
          double free = Pricing.ZERO.load(sample, cheapest(sample), false).bound();
          raised.addIf(Pricing.RAISED.load(sample, cheapest(sample), false).bound() > free + 0.01);
        });
    raised.assertAtLeast(SEEDS / 5);
  }

  @ParameterizedTest
  @EnumSource
  void fixingAloneKeepsEveryScheduleWithinTheCutoff(Pricing pricing) {
    Tally removed = new Tally();
    Sample.forEach(
        SEEDS,
        sample -> {
          if (sample.solutions().isEmpty()) {
            return;
          }
          Goal goal = cheapest(sample);
          Pricer pricer = pricing.load(sample, goal, false);
          Domain domain = pricer.domain();
          Relaxation relaxation = new Relaxation(goal, domain, pricer.prices());
          relaxation.load(domain, pricer.prices(), List.of(), 0);
          double bound = relaxation.evaluate(relaxation.rows.layout.values);
          for (double slack : new double[] {0, 0.5, 3, 20}) {
            double cutoff = sample.optimum() + slack + 2 * Sample.NOISE;
            Domain shrunk = domain.copy();
            new ReducedCostFixing(relaxation).fix(bound, cutoff, shrunk);
            sample.assertKeeps(shrunk::has, cutoff);
            removed.addIf(shrunk.size() < domain.size());
          }
        });
    removed.assertAtLeast(SEEDS);
  }

  @ParameterizedTest
  @EnumSource
  void fixingWithCutsAndPropagationKeepsEveryScheduleWithinTheCutoff(Pricing pricing) {
    Tally removed = new Tally();
    Sample.forEach(
        SEEDS,
        sample -> {
          sample.offerRank(1 + sample.random().nextInt(4));
          Goal goal = cheapest(sample);
          Pricer pricer = pricing.load(sample, goal, true);
          pricer.fix();
          if (sample.optimum() <= goal.cutoff()) {
            assertTrue(pricer.bound() <= sample.optimum() + Sample.NOISE);
            sample.assertKeeps(pricer.domain()::has, goal.cutoff());
            removed.addIf(pricer.removed() > 0);
          }
        });
    removed.assertAtLeast(SEEDS / 5);
  }

  @ParameterizedTest
  @EnumSource
  void seekingAnyScheduleLosesNone(Pricing pricing) {
    Sample.forEach(
        SEEDS,
        sample -> {
          Goal goal = Goal.anySchedule(sample.search(), Instance.of(sample.search().problem()));
          Pricer pricer = pricing.load(sample, goal, true);
          pricer.fix();
          assertTrue(sample.solutions().isEmpty() || !pricer.isClosed());
          sample.assertKeeps(pricer.domain()::has, Double.POSITIVE_INFINITY);
        });
  }

  private static Goal cheapest(Sample sample) {
    return Pricing.goal(sample);
  }
}
