package org.modeplan.search.local.relaxation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.modeplan.network.WorkTable;
import org.modeplan.search.kernel.Instance;
import org.modeplan.search.local.construct.Landscape;

/**
 * Prices on capacities and budgets, adjusted by multiplicative weights. A capacity's price is a
 * line through a few knots in time: with one price for each period, activities would only dodge to
 * the next one.
 */
final class ResourcePrices {
  // More knots tighten the bound where resources are scarce, but take more passes to settle.
  private static final int FEW_KNOTS = 16;
  private static final int MANY_KNOTS = 64;
  private static final int MOST_MODES_FOR_MANY_KNOTS = 1000;

  /** The first prices, as a share of what is at stake for each unit. */
  private static final double FIRST = 0.1;

  private static final double FIRST_FOR_BUDGETS = 0.02;

  private static final double IDLE_WEIGHT = 0.25;

  // A price stays within these multiples of its first, or it would take too long to return.
  private static final double LEAST = 0.01;
  private static final double MOST = 1e6;

  /** A budget's use varies less than a period's, so its excess counts this much more. */
  private static final double BUDGET_WEIGHT = 5;

  /** The modes whose costs are sampled to place the knots. */
  private static final int SAMPLED_MODES = 200;

  /** By mode: the price of its budgets. */
  final double[] fee;

  /** The part of {@link #onwards} that a mode gets back at its finish: all, or none. */
  final int backAtFinish;

  private final SampledProblem problem;
  private final Instance instance;

  /** By time: the number of the knot before it, plus the part of the way to the next. */
  private final double[] position;

  /** By renewable and then knot, and after those by budget. */
  private final double[] price;

  private final double[] firstPrice;

  private final double[] capacity;
  private final int knots;
  private final int firstBudget;
  private final List<WorkTable> calendars = new ArrayList<>();
  private final int[] calendarOf;

  /** By calendar, renewable and time: one unit's price for the worked periods from then on. */
  private final float[][][] onwards;

  ResourcePrices(SampledProblem problem, Landscape landscape) {
    this.problem = problem;
    instance = problem.instance;
    backAtFinish = problem.paysByWork ? 0 : 1;
    knots = instance.modes <= MOST_MODES_FOR_MANY_KNOTS ? MANY_KNOTS : FEW_KNOTS;
    firstBudget = problem.rows.count * (knots + 1);
    price = new double[firstBudget + instance.budgets];
    capacity = new double[price.length];
    fee = new double[instance.modes];
    calendarOf = new int[instance.modes];
    for (int mode = 0; mode < instance.modes; mode++) {
      if (!calendars.contains(instance.calendar[mode])) {
        calendars.add(instance.calendar[mode]);
      }
      calendarOf[mode] = calendars.indexOf(instance.calendar[mode]);
    }
    onwards = new float[calendars.size()][problem.rows.count][problem.length];
    position = new double[problem.length];
    double[] stake = placeKnots();
    double spread = landscape.modeCostSpread() * landscape.modes;
    for (int renewable = 0; renewable < problem.rows.count; renewable++) {
      double work = 1;
      for (int mode = 0; mode < instance.modes; mode++) {
        work +=
            (double) instance.duration[mode] * problem.rows.use(mode, renewable) / problem.stride;
      }
      double offered = 0;
      for (int time = 0; time < problem.length - 1; time++) {
        int units = problem.rows.capacity(renewable, time * problem.stride);
        add(capacity, renewable, time, units);
        offered += units;
      }
      // Where most of a capacity lies idle, its refund would dwarf all that is at stake.
      work = Math.max(work, IDLE_WEIGHT * offered);
      for (int knot = 0; knot <= knots; knot++) {
        price[renewable * (knots + 1) + knot] =
            FIRST * (stake[knot] + spread) / work / problem.rows.count;
      }
    }
    for (int budget = 0; budget < instance.budgets; budget++) {
      double spent = 1;
      for (int mode = 0; mode < instance.modes; mode++) {
        spent += instance.spend(mode, budget);
      }
      capacity[firstBudget + budget] = instance.budget[budget];
      price[firstBudget + budget] = FIRST_FOR_BUDGETS * (stake[0] + spread) / spent;
    }
    firstPrice = price.clone();
    tabulate();
  }

  /** Puts more knots where costs change fast, and returns how much they change after each. */
  private double[] placeKnots() {
    double[] change = new double[problem.length];
    int step = 1 + instance.modes / SAMPLED_MODES;
    for (int mode = instance.sinkMode(); mode >= 0; mode -= step) {
      float[] costs = problem.costs[mode];
      for (int i = 1; i < costs.length; i++) {
        change[problem.first[mode] + i - 1] +=
            Math.abs(costs[i] - costs[i - 1]) * (mode == instance.sinkMode() ? 1 : step);
      }
    }
    double total = Double.MIN_NORMAL;
    for (double amount : change) {
      total += Math.sqrt(amount);
    }
    for (int time = 1; time < problem.length; time++) {
      double share = 0.25 / problem.length + 0.75 * Math.sqrt(change[time - 1]) / total;
      position[time] = Math.min(knots - 1e-9, position[time - 1] + knots * share);
    }
    double[] stake = new double[knots + 1];
    for (int time = 0; time < problem.length; time++) {
      stake[(int) position[time]] += change[time];
    }
    stake[knots] = stake[knots - 1];
    for (int knot = knots - 2; knot >= 0; knot--) {
      stake[knot] += stake[knot + 1];
    }
    return stake;
  }

  /**
   * By time: the price of one unit for all the periods from then on that a mode would work, or for
   * that sample alone if modes pay by their work.
   */
  float[] onwards(int mode, int renewable) {
    return onwards[calendarOf[mode]][renewable];
  }

  /** The price of all that a mode uses from a start. */
  double of(int mode, int start) {
    double total = fee[mode];
    int finish = problem.finish(mode, start);
    for (int renewable = 0; renewable < problem.rows.count; renewable++) {
      float[] prices = onwards(mode, renewable);
      total +=
          problem.load(mode, renewable) * ((double) prices[start] - backAtFinish * prices[finish]);
    }
    return total;
  }

  /** The most that a schedule within all capacities and budgets can pay, as tabulated. */
  double refund() {
    double total = 0;
    for (int renewable = 0; renewable < problem.rows.count; renewable++) {
      total += problem.paysByWork ? refundByWork(renewable) : refundBySamples(renewable);
    }
    for (int row = firstBudget; row < price.length; row++) {
      total += price[row] * capacity[row];
    }
    return total;
  }

  private double refundBySamples(int renewable) {
    double total = 0;
    for (int time = 0; time < problem.length - 1; time++) {
      double dearest = 0;
      for (float[][] prices : onwards) {
        dearest = Math.max(dearest, (double) prices[renewable][time] - prices[renewable][time + 1]);
      }
      total += dearest * problem.rows.capacity(renewable, time * problem.stride);
    }
    return total;
  }

  /** Work that is paid for in a period began in that period's sample, or in the one before. */
  private double refundByWork(int renewable) {
    float[] prices = onwards[0][renewable];
    double total = 0;
    for (int period = 0; period < instance.horizon; period++) {
      int time = problem.sample(period);
      double dearest = Math.max(prices[time], prices[Math.max(0, time - 1)]);
      total += dearest * problem.rows.capacity(renewable, period);
    }
    return total / problem.stride;
  }

  /** Raises the prices of what a relaxed schedule overuses, and lowers the others. */
  void adjust(int[] modes, int[] starts, double step) {
    double[] used = new double[price.length];
    for (int activity = 0; activity < instance.sink; activity++) {
      int mode = modes[activity];
      int finish =
          problem.paysByWork ? starts[activity] + 1 : problem.finish(mode, starts[activity]);
      for (int renewable = 0; renewable < problem.rows.count; renewable++) {
        for (int time = starts[activity];
            time < finish && problem.rows.use(mode, renewable) > 0;
            time++) {
          if (instance.works(mode, time * problem.stride)) {
            add(used, renewable, time, problem.load(mode, renewable));
          }
        }
      }
      for (int budget = 0; budget < instance.budgets; budget++) {
        used[firstBudget + budget] += instance.spend(mode, budget);
      }
    }
    for (int row = 0; row < price.length; row++) {
      double excess = (used[row] - capacity[row]) / Math.max(1, capacity[row]);
      double change = Math.min(1, step * (row < firstBudget ? excess : BUDGET_WEIGHT * excess));
      price[row] *= change > 0 ? 1 + change : 1 / (1 - change);
      price[row] = Math.max(LEAST * firstPrice[row], Math.min(price[row], MOST * firstPrice[row]));
    }
    tabulate();
  }

  private void add(double[] sums, int renewable, int time, double units) {
    int knot = (int) position[time];
    sums[renewable * (knots + 1) + knot] += units * (knot + 1 - position[time]);
    sums[renewable * (knots + 1) + knot + 1] += units * (position[time] - knot);
  }

  private void tabulate() {
    for (int calendar = 0; calendar < onwards.length; calendar++) {
      for (int renewable = 0; renewable < problem.rows.count; renewable++) {
        double sum = 0;
        for (int time = problem.length - 2; time >= 0; time--) {
          int knot = (int) position[time];
          int row = renewable * (knots + 1) + knot;
          sum *= backAtFinish;
          if (calendars.get(calendar).works(time * problem.stride)) {
            sum += price[row] + (position[time] - knot) * (price[row + 1] - price[row]);
          }
          onwards[calendar][renewable][time] = (float) sum;
        }
      }
    }
    Arrays.fill(fee, 0);
    for (int cell = 0; cell < instance.spend.length; cell++) {
      fee[cell / instance.budgets] +=
          price[firstBudget + cell % instance.budgets] * instance.spend[cell];
    }
  }
}
