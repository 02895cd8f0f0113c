package org.modeplan.search.core.state;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.modeplan.search.bound.domain.Domain;
import org.modeplan.search.bound.domain.DomainPropagator;
import org.modeplan.search.bound.domain.Goal;
import org.modeplan.search.core.Pricing;
import org.modeplan.search.kernel.Instance;
import org.modeplan.search.testkit.sample.Sample;
import org.modeplan.search.testkit.sample.Tally;

class ParetoFrontierTest {
  /** Below this, amounts are not rounded. */
  private static final int FINE = 128;

  @Test
  void allowsWhatCanBePaidForAndWithTwoSmallBudgetsNothingElse() {
    Tally exactRefusals = new Tally();
    Tally coarseRefusals = new Tally();
    Sample.forEach(
        300,
        sample -> {
          Instance instance = Instance.of(sample.search().problem());
          Domain domain = Pricing.domain(sample);
          if (!new DomainPropagator(Goal.cheapest(sample.search(), instance)).propagate(domain)) {
            return;
          }
          Spending spending = new Spending(instance, domain);
          ParetoFrontier frontier = ParetoFrontier.of(instance, domain, spending);
          boolean exact =
              instance.budgets == 2
                  && Arrays.stream(spending.spare).allMatch(spare -> spare < FINE);
          SplittableRandom random = sample.random();
          for (int turn = 0; turn < 150 && frontier != null; turn++) {
            int mode = random.nextInt(instance.modes);
            long scheduled =
                random.nextLong(1L << instance.activities) | 1L << instance.activityOf[mode];
            int[] spare =
                Arrays.stream(spending.spare).map(all -> random.nextInt(all + 1)).toArray();
            int[] left = less(spare, spending, mode);
            if (domain.has(mode) && Arrays.stream(left).allMatch(units -> units >= 0)) {
              boolean allowed = frontier.allows(frontier.of(new long[] {scheduled}), spare, mode);
              boolean payable = canPay(instance, domain, spending, scheduled, left);
              assertTrue(exact ? allowed == payable : allowed || !payable);
              (exact ? exactRefusals : coarseRefusals).addIf(!allowed);
            }
          }
        });
    exactRefusals.assertAtLeast(50);
    coarseRefusals.assertAtLeast(50);
  }

  private static boolean canPay(
      Instance instance, Domain domain, Spending spending, long scheduled, int[] spare) {
    if (Arrays.stream(spare).anyMatch(units -> units < 0)) {
      return false;
    }
    int activity = Long.numberOfTrailingZeros(~scheduled);
    return activity == instance.activities
        || IntStream.range(instance.firstMode[activity], instance.firstMode[activity + 1])
            .filter(domain::has)
            .anyMatch(
                mode ->
                    canPay(
                        instance,
                        domain,
                        spending,
                        scheduled | 1L << activity,
                        less(spare, spending, mode)));
  }

  private static int[] less(int[] spare, Spending spending, int mode) {
    int[] left = new int[spare.length];
    Arrays.setAll(left, account -> spare[account] - spending.extra[mode * spare.length + account]);
    return left;
  }
}
