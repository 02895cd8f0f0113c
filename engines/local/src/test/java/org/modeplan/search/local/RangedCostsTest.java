package org.modeplan.search.local;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.modeplan.model.Activity;
import org.modeplan.model.Discount;
import org.modeplan.model.Mode;
import org.modeplan.model.Objective;
import org.modeplan.model.Project;
import org.modeplan.preprocess.Feature;
import org.modeplan.search.Catalog;
import org.modeplan.search.testkit.RandomProjects;
import org.modeplan.search.testkit.sample.Sample;
import org.modeplan.search.testkit.sample.Tally;

/** Where starts are too many to value, every bound rests on {@link Objective#bestValue}. */
class RangedCostsTest {
  private static final Objective NPV = Catalog.installed().objective("npv");
  private static final List<Discount> DISCOUNTS =
      List.of(
          discount(0.1),
          discount(-0.1),
          discount(0.02, new Discount.Change(4, 0.5), new Discount.Change(7, 0)),
          discount(-0.02, new Discount.Change(4, -0.3)),
          discount(0.3, new Discount.Change(5, -0.3)));

  private final Tally bounded = new Tally();

  private static Discount discount(double rate, Discount.Change... changes) {
    return Discount.of(rate, Discount.Compounding.DISCRETE, List.of(changes));
  }

  @Test
  void noStartInARangeBeatsItsBestPresentValue() {
    for (int seed = 0; seed < 200; seed++) {
      Set<Feature> features = seed % 2 == 0 ? Set.of() : EnumSet.allOf(Feature.class);
      Discount discount = DISCOUNTS.get(seed % DISCOUNTS.size());
      Project project = RandomProjects.with(seed, features).toBuilder().discount(discount).build();
      for (Activity activity : project.activities()) {
        activity.modes().forEach(mode -> check(project, activity, mode));
      }
    }
    bounded.assertAtLeast(10_000);
  }

  private void check(Project project, Activity activity, Mode mode) {
    for (int first = 0; first < 12; first++) {
      double best = Double.NEGATIVE_INFINITY;
      for (int last = first; last < 12 && mode.workingTime().works(first); last++) {
        if (mode.workingTime().works(last)) {
          best = Math.max(best, NPV.activityValue(project, activity, mode, last));
          double claimed = NPV.bestValue(project, activity, mode, first, last).orElse(best + 1);
          assertTrue(claimed >= best - Sample.NOISE, project::toString);
          bounded.addIf(claimed < best + 1);
        }
      }
    }
  }
}
