package org.modeplan.search.learn.propagator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.modeplan.search.kernel.Instance;

/** Derives the rows of an instance. */
public final class Knapsacks {
  /** Knapsacks with larger numbers are left out, so that sums over all activities fit in a long. */
  private static final long LARGEST = 1L << 40;

  /** Rounds of the search for multipliers: more give a tighter row and a slower start. */
  private static final int ROUNDS = 60;

  private static final double STEP_DECAY = 0.92;

  private Knapsacks() {}

  public static List<Knapsack> budgets(Instance instance) {

    List<Knapsack> rows = new ArrayList<>();
    for (int budget = 0; budget < instance.budgets; budget++) {
      long[] weight = new long[instance.modes];
      for (int mode = 0; mode < weight.length; mode++) {
        weight[mode] = instance.spend(mode, budget);
      }
      rows.add(new Knapsack(weight, instance.budget[budget], 0));
    }
    return rows;
  }

  /** For each renewable: use times duration is at most capacity times the last finish. */
  public static List<Knapsack> energies(Instance instance) {

    List<Knapsack> rows = new ArrayList<>();
    for (int renewable = 0; renewable < instance.renewables; renewable++) {
      long capacity = instance.capacity[renewable];
      if (capacity > 0 && capacity * instance.horizon <= LARGEST) {
        long[] weight = new long[instance.modes];
        for (int mode = 0; mode < weight.length; mode++) {
          weight[mode] = (long) instance.duration[mode] * instance.use(mode, renewable);
        }
        rows.add(new Knapsack(weight, 0, capacity));
      }
    }
    return rows;
  }

  /** The last finish that the least work on each renewable needs, and the longest path. */
  public static int earliestFinish(Instance instance) {

    long earliest = instance.earliestStart[instance.sink];
    for (int renewable = 0; renewable < instance.renewables; renewable++) {
      long capacity = Math.max(1, instance.capacity[renewable]);
      long work = 0;
      for (int activity = 0; activity < instance.sink && work <= Long.MAX_VALUE / 2; activity++) {
        long least = Long.MAX_VALUE;
        for (int mode = instance.firstMode[activity]; mode < instance.endMode(activity); mode++) {
          long use = instance.use(mode, renewable);
          least = Math.min(least, use * instance.duration[mode]);
        }
        work += least;
      }
      earliest = Math.max(earliest, (work + capacity - 1) / capacity);
    }
    return (int) Math.min(earliest, instance.horizon + 1);
  }

  /**
   * The sum of rows, under the multipliers that leave the open modes the least slack. Any
   * multipliers give a valid row; they are whole numbers, so nothing is lost to rounding.
   */
  public static Knapsack surrogate(
      Instance instance, List<Knapsack> rows, boolean[] open, int lastFinish) {
    int count = rows.size();
    int modes = instance.modes;
    double[] scale = new double[count];
    double[] limit = new double[count];
    double[] weights = new double[modes * count];
    for (int i = 0; i < count; i++) {
      Knapsack row = rows.get(i);
      long largest = Math.max(1, row.limit(instance.horizon));
      for (long weight : row.weight()) {
        largest = Math.max(largest, weight);
      }
      scale[i] = 1.0 / largest;
      limit[i] = row.limit(lastFinish) * scale[i];
      for (int mode = 0; mode < modes; mode++) {
        weights[mode * count + i] = row.weight()[mode] * scale[i];
      }
    }
    double[] shares = tightestShares(instance, weights, limit, open);
    long[] weight = new long[modes];
    long fixed = 0;
    long perPeriod = 0;
    for (int i = 0; i < count; i++) {
      Knapsack row = rows.get(i);
      long multiplier = (long) (shares[i] * scale[i] * LARGEST);
      fixed += multiplier * row.fixed();
      perPeriod += multiplier * row.perPeriod();
      for (int mode = 0; mode < modes; mode++) {
        weight[mode] += multiplier * row.weight()[mode];
      }
    }
    return new Knapsack(weight, fixed, perPeriod);
  }

  /** Multiplicative weights: rows that the cheapest modes overrun gain a larger share. */
  private static double[] tightestShares(
      Instance instance, double[] weights, double[] limit, boolean[] open) {
    int count = limit.length;
    double[] shares = new double[count];
    Arrays.fill(shares, 1.0 / count);
    double[] best = shares.clone();
    double bestExcess = Double.NEGATIVE_INFINITY;
    double[] excess = new double[count];
    double step = 1;
    for (int round = 0; round < ROUNDS; round++) {
      for (int i = 0; i < count; i++) {
        excess[i] = -limit[i];
      }
      for (int activity = 0; activity < instance.sink; activity++) {
        int mode = cheapest(instance, activity, weights, shares, open);
        for (int i = 0; i < count; i++) {
          excess[i] += weights[mode * count + i];
        }
      }
      double total = 0;
      for (int i = 0; i < count; i++) {
        total += shares[i] * excess[i];
      }
      if (total > bestExcess) {
        bestExcess = total;
        System.arraycopy(shares, 0, best, 0, count);
      }
      double spread = 1e-12;
      for (int i = 0; i < count; i++) {
        spread += shares[i] * Math.abs(excess[i] - total);
      }
      double sum = 0;
      for (int i = 0; i < count; i++) {
        double change = step * Math.max(-2, Math.min(2, (excess[i] - total) / spread));
        shares[i] *= change > 0 ? 1 + change : 1 / (1 - change);
        sum += shares[i];
      }
      for (int i = 0; i < count; i++) {
        shares[i] /= sum;
      }
      step *= STEP_DECAY;
    }
    return best;
  }

  private static int cheapest(
      Instance instance, int activity, double[] weights, double[] shares, boolean[] open) {
    int cheapest = instance.firstMode[activity];
    double least = Double.POSITIVE_INFINITY;
    for (int mode = cheapest; mode < instance.endMode(activity); mode++) {
      if (open[mode]) {
        double price = 0;
        for (int i = 0; i < shares.length; i++) {
          price += shares[i] * weights[mode * shares.length + i];
        }
        if (price < least) {
          least = price;
          cheapest = mode;
        }
      }
    }
    return cheapest;
  }
}
