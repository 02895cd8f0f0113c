package org.modeplan.search.bound.relaxation;

import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import org.modeplan.search.bound.domain.Domain;
import org.modeplan.search.bound.domain.Goal;
import org.modeplan.search.kernel.Instance;
import org.modeplan.search.testkit.sample.Sample;

/** The prices at which a bound is tested. Any prices of 0 or more must give a true one. */
public enum Pricing {
  ZERO,
  RAISED,
  /** Arbitrary prices on all the rows that raising made, its cuts included. */
  RANDOM;

  private static final int STEPS = 80;

  /** One in three has prices that hold for several periods. */
  public static Goal goal(Sample sample) {
    int grain = sample.random().nextInt(3) > 0 ? 1 : sample.random().nextInt(2, 4);
    return Goal.cheapest(sample.search(), Instance.of(sample.search().problem()), grain);
  }

  /** The starts that a sample allows. */
  public static Domain domain(Sample sample) {
    Instance instance = Instance.of(sample.search().problem());
    Domain domain = new Domain(instance);
    for (int mode = 0; mode < instance.modes; mode++) {
      for (int start = 0; start < instance.span; start++) {
        if (!sample.allowed().has(mode, start)) {
          domain.remove(mode, start, start);
        }
      }
    }
    return domain;
  }

  /** A pricer that is loaded with a copy of the sample's domain. */
  public Pricer load(Sample sample, Goal goal, boolean fixes) {
    Domain domain = domain(sample);
    Prices zero = Prices.zero(goal, domain);
    Pricer pricer = new Pricer(goal, domain, zero, fixes);
    pricer.load(domain, zero);
    if (this != ZERO) {
      pricer.setThorough(sample.random().nextBoolean());
      pricer.raise(STEPS);
    }
    if (this == RANDOM && !pricer.isClosed()) {
      SplittableRandom random = sample.random();
      double scale = Math.pow(10, random.nextDouble(-2, 1));
      DoubleUnaryOperator shake =
          price -> price * random.nextDouble(2) + scale * random.nextInt(2) * random.nextDouble();
      pricer.load(pricer.domain().copy(), pricer.prices().map(shake));
    }
    return pricer;
  }
}
