package org.modeplan.model;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class DiscountTest {
  @ParameterizedTest
  @EnumSource(Discount.Compounding.class)
  void matchesAPeriodByPeriodProduct(Discount.Compounding compounding) {
    double[] choices = {0, 1e-9, 0.01, 0.2, -0.03};
    for (int seed = 0; seed < 200; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      double first = choices[random.nextInt(choices.length)];
      double rate = first;
      List<Discount.Change> changes = new ArrayList<>();
      double[] factors = new double[200];
      factors[0] = 1;
      for (int period = 0; period + 1 < factors.length; period++) {
        if (random.nextInt(period == 0 ? 4 : 60) == 0) {
          rate = choices[random.nextInt(choices.length)];
          changes.add(new Discount.Change(period, rate));
        }
        factors[period + 1] =
            factors[period]
                * (compounding == Discount.Compounding.DISCRETE ? 1 / (1 + rate) : Math.exp(-rate));
      }
      Discount discount = Discount.of(first, compounding, changes);
      for (int trial = 0; trial < 40; trial++) {
        int start = random.nextInt(100);
        int periods = random.nextInt(100);
        double sum = Arrays.stream(factors, start + 1, start + periods + 1).sum();
        assertEquals(sum, discount.annuity(start, periods), 1e-11 * sum, "seed " + seed);
        assertEquals(
            factors[start], discount.factor(start), 1e-11 * factors[start], "seed " + seed);
      }
    }
  }

  @Test
  void reachesTheLargestTime() {
    Discount discount = Discount.of(1e-8, Discount.Compounding.CONTINUOUS);
    assertEquals(Math.exp(-1), discount.factor(Project.MAX_TIME), 1e-12);
    assertEquals(
        100, Discount.of(0.01, Discount.Compounding.DISCRETE).annuity(0, Project.MAX_TIME), 1e-9);
  }
}
