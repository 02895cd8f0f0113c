package org.modeplan.bench.run;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.modeplan.bench.contender.Outcome;

/** One solver's outcomes on a family, in the order of the cases. */
public record Run(String label, double limit, List<Outcome> outcomes) {
  /** Keeps a time of zero from wiping out a geometric mean. */
  private static final double CLOCK_TICK = 1e-6;

  public long proved() {
    return outcomes.stream().filter(Outcome::isProved).count();
  }

  public boolean proves(int index) {
    return outcomes.get(index).isProved();
  }

  /** The geometric mean, with unproved cases at the limit. */
  public double meanSeconds() {
    return geometricMean(outcomes.stream().mapToDouble(each -> each.chargedSeconds(limit)));
  }

  /** Over the unproved cases that have a value and a bound. */
  double meanGap() {
    return mean(outcomes.stream().filter(each -> !each.isProved()).mapToDouble(Outcome::gap));
  }

  long withoutSchedule() {
    return outcomes.stream().filter(each -> !each.hasSchedule() && !each.isInfeasible()).count();
  }

  double most(ToDoubleFunction<Outcome> figure) {
    return outcomes.stream().mapToDouble(figure).filter(Double::isFinite).max().orElse(Double.NaN);
  }

  static double mean(DoubleStream numbers) {
    return numbers.filter(Double::isFinite).average().orElse(Double.NaN);
  }

  public static double geometricMean(DoubleStream numbers) {
    return Math.exp(mean(numbers.map(number -> Math.log(Math.max(CLOCK_TICK, number)))));
  }
}
