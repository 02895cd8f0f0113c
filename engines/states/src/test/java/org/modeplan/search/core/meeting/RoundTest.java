package org.modeplan.search.core.meeting;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.modeplan.search.bound.domain.Goal;
import org.modeplan.search.bound.relaxation.Pricer;
import org.modeplan.search.core.Pricing;
import org.modeplan.search.testkit.sample.Sample;
import org.modeplan.search.testkit.sample.Tally;

/** One round, with no heuristic to hide a fault, against the list of all schedules. */
class RoundTest {
  private static final int SEEDS = Integer.getInteger("seeds", 160);

  /** The forward sweep's share of the gap. At 0 it takes no step that the table does not allow. */
  private static final double[] SHARES = {0, 0.25, 0.5, 1};

  @Test
  void findsAnOptimumThatLiesAtTheCeilingHoweverTheGapIsDivided() {
    Tally rounds = new Tally();
    Tally tied = new Tally();
    for (double share : SHARES) {
      Sample.forEach(
          SEEDS,
          sample -> {
            Goal goal = goal(sample, share);
            Pricer pricer =
                Pricing.values()[sample.random().nextInt(3)].load(
                    sample, goal, sample.random().nextBoolean());
            double optimum = sample.optimum();
            if (optimum <= goal.cutoff()) {
              double gap = optimum - pricer.bound();
              run(new BothWays(goal, pricer.domain()).open(pricer, share * gap, (1 - share) * gap));
              assertTrue(optimum > goal.cutoff(), "The optimum is lost at a share of " + share);
              rounds.add(1);
              tied.addIf(
                  sample.solutions().stream().filter(it -> it.cost() == optimum).count() > 1);
            }
          });
    }
    rounds.assertAtLeast(3 * SEEDS / 2);
    tied.assertAtLeast(SEEDS / 2);
  }

  private static Goal goal(Sample sample, double share) {
    SplittableRandom random = sample.random();
    // Each share gets other prices, and another first schedule.
    for (int draw = 0; draw < 8 * share; draw++) {
      random.nextInt();
    }
    if (random.nextInt(3) > 0) {
      sample.offerRank(random.nextBoolean() ? 1 : Integer.MAX_VALUE);
    }
    return Pricing.goal(sample);
  }

  static void run(Round round) {
    for (HalfSweep sweep : List.of(round.backward, round.forward)) {
      sweep.begin(Double.POSITIVE_INFINITY);
      while (!sweep.isOver()) {
        sweep.step();
      }
      assertFalse(sweep.hasFailed());
    }
  }
}
