package org.modeplan.search.local.relaxation;

import java.util.Arrays;
import org.modeplan.search.Search;
import org.modeplan.search.kernel.Instance;
import org.modeplan.search.kernel.portfolio.SearchOver;
import org.modeplan.search.local.relaxation.SampledProblem.Arc;

/**
 * Prices all arcs by sequential tree-reweighted message passing (Kolmogorov). A backward pass
 * leaves on each arc what its head loses by each later finish of its tail; a forward pass, what its
 * tail loses by each earlier start of its head. The loops are over whole rows, so that they
 * vectorise.
 */
final class MessagePassing {
  private static final float INFINITE = Float.POSITIVE_INFINITY;

  /** The weight of an arc that is never tight, against 1 more for one that always is. */
  private static final float LEAST_WEIGHT = 0.1f;

  /** The newest pass's part in an arc's weight. */
  private static final float MEMORY = 0.2f;

  /** The share of the sum of all terms' sizes that covers the rounding of the bound. */
  private static final double ROUNDING = 1e-11;

  /** The relaxed schedule of the last forward pass. It keeps the arcs, but not the capacities. */
  final int[] modes;

  final int[] starts;

  private final Search search;
  private final SampledProblem problem;
  private final Instance instance;
  private final ResourcePrices prices;

  /** By arc, then time: its tail's finish after a backward pass, and else its head's start. */
  private final float[][] messages;

  private final float[] weight;

  // Rows by time, for the activity at hand.
  private final float[] received;
  private final float[] ahead;
  private final float[] belief;
  private final float[] cheapest;
  private final float[] onwards;
  private final float[] own;
  private final float[] spare;
  private final float[] shifted;

  MessagePassing(Search search, SampledProblem problem, ResourcePrices prices) {
    this.search = search;
    this.problem = problem;
    this.prices = prices;
    instance = problem.instance;
    modes = new int[instance.activities];
    starts = new int[instance.activities];
    messages = new float[problem.arcs.size()][];
    for (int arc = 0; arc < messages.length; arc++) {
      checkpoint(arc);
      messages[arc] = new float[problem.length];
    }
    weight = new float[messages.length];
    Arrays.fill(weight, LEAST_WEIGHT);
    received = new float[problem.length];
    ahead = new float[problem.length];
    belief = new float[problem.length];
    cheapest = new float[problem.length];
    onwards = new float[problem.length];
    own = new float[problem.length];
    spare = new float[problem.length];
    shifted = new float[problem.length];
  }

  /** After a backward pass: what the activities that follow lose if one finishes at a time. */
  double costAhead(int activity, int finish) {
    double total = 0;
    for (Arc arc : problem.arcsFrom[activity]) {
      total += messages[arc.number()][finish];
    }
    return total;
  }

  void backward() {
    for (int activity = instance.sink; activity >= 0; activity--) {
      gather(activity, false);
      int from = problem.begin[activity];
      int end = problem.end[activity];
      add(belief, cheapest, received, from, end);
      float norm = norm(activity);
      for (Arc arc : problem.arcsInto[activity]) {
        float[] message = share(arc, norm, from, end);
        int last = end - 1;
        while (spare[last] == INFINITE) {
          last--;
        }
        float least = spare[last];
        for (int time = last; time >= from; time--) {
          least = spare[time] < least ? spare[time] : least;
          spare[time] = least;
        }
        send(message, from, last, arc.offset(), arc.from(), least);
      }
    }
  }

  void forward() {
    for (int activity = 0; activity < instance.activities; activity++) {
      gather(activity, true);
      choose(activity);
      int from = problem.begin[activity];
      int end = problem.end[activity];
      float norm = norm(activity);
      for (Arc arc : problem.arcsFrom[activity]) {
        float[] message = share(arc, norm, from, end);
        int first = from;
        while (spare[first] == INFINITE) {
          first++;
        }
        float least = spare[first];
        for (int time = first; time < end; time++) {
          least = spare[time] < least ? spare[time] : least;
          spare[time] = least;
        }
        send(message, first, end - 1, -arc.offset(), arc.to(), least);
      }
    }
  }

  /** Sums the messages, and finds the least cost by start and, going forward, by finish. */
  private void gather(int activity, boolean forward) {
    checkpoint(activity);
    int from = problem.begin[activity];
    int end = problem.end[activity];
    sum(received, problem.arcsInto[activity], from, end);
    sum(ahead, problem.arcsFrom[activity], from, end);
    Arrays.fill(cheapest, from, end, INFINITE);
    Arrays.fill(belief, from, end, INFINITE);
    for (int mode = instance.firstMode[activity]; mode < instance.endMode(activity); mode++) {
      int first = problem.first[mode];
      int count = problem.costs[mode].length;
      int[] finishes = problem.finishes[mode];
      Arrays.fill(onwards, from, end, 0);
      for (int renewable = 0; renewable < problem.rows.count; renewable++) {
        float units = (float) problem.load(mode, renewable);
        if (units > 0) {
          mix(onwards, units, prices.onwards(mode, renewable), onwards, from, end);
        }
      }
      mix(spare, -prices.backAtFinish, onwards, ahead, from, end);
      if (finishes == null) {
        System.arraycopy(spare, first + problem.duration[mode], shifted, first, count);
      } else {
        for (int i = 0; i < count; i++) {
          shifted[first + i] = spare[finishes[i]];
        }
      }
      System.arraycopy(problem.costs[mode], 0, own, first, count);
      total((float) prices.fee[mode], first, first + count);
      if (forward && finishes == null) {
        add(spare, own, received, first, first + count);
        int finish = first + problem.duration[mode];
        System.arraycopy(spare, first, shifted, finish, count);
        lower(belief, shifted, finish, finish + count);
      } else if (forward && finishes != null) {
        for (int i = 0; i < count; i++) {
          belief[finishes[i]] = Math.min(belief[finishes[i]], own[first + i] + received[first + i]);
        }
      }
    }
  }

  private void total(float fee, int from, int end) {
    for (int time = from; time < end; time++) {
      own[time] += fee + onwards[time] + shifted[time];
    }
    lower(cheapest, own, from, end);
  }

  /** Gives an activity its best start and mode after those that its predecessors were given. */
  private void choose(int activity) {
    int last = problem.end[activity] - 1;
    while (cheapest[last] == INFINITE) {
      last--;
    }
    int ready = problem.begin[activity];
    for (Arc arc : problem.arcsInto[activity]) {
      ready = Math.max(ready, readyAfter(arc));
    }
    int start = Math.min(ready, last);
    float best = cheapest[start];
    for (int time = start + 1; time <= last; time++) {
      if (cheapest[time] < best) {
        best = cheapest[time];
        start = time;
      }
    }
    starts[activity] = start;
    double least = Double.POSITIVE_INFINITY;
    for (int mode = instance.firstMode[activity]; mode < instance.endMode(activity); mode++) {
      int i = start - problem.first[mode];
      if (i >= 0 && i < problem.costs[mode].length) {
        double cost =
            problem.costs[mode][i] + prices.of(mode, start) + ahead[problem.finish(mode, start)];
        modes[activity] = cost < least ? mode : modes[activity];
        least = Math.min(least, cost);
      }
    }
    for (Arc arc : problem.arcsInto[activity]) {
      float tightness = 1f / (1 + Math.max(0, start - readyAfter(arc)));
      weight[arc.number()] += MEMORY * (LEAST_WEIGHT + tightness - weight[arc.number()]);
    }
  }

  private int readyAfter(Arc arc) {
    return problem.finish(modes[arc.from()], starts[arc.from()]) + arc.offset();
  }

  /** The factor on the arcs' weights with which neither side takes more than the whole belief. */
  private float norm(int activity) {
    float into = 0;
    float from = 0;
    for (Arc arc : problem.arcsInto[activity]) {
      into += weight[arc.number()];
    }
    for (Arc arc : problem.arcsFrom[activity]) {
      from += weight[arc.number()];
    }
    return 1 / Math.max(into, from);
  }

  /** Puts an arc's share of the belief, less what it brought, into {@link #spare}. */
  private float[] share(Arc arc, float norm, int from, int end) {
    float[] message = messages[arc.number()];
    float part = norm * weight[arc.number()];
    for (int time = from; time < end; time++) {
      spare[time] = part * belief[time] - message[time];
    }
    return message;
  }

  /** Writes a stretch of {@link #spare}, level beyond its ends, over the receiver's times. */
  private void send(float[] message, int first, int last, int offset, int receiver, float least) {
    for (int time = first; time <= last; time++) {
      spare[time] -= least;
    }
    int from = problem.begin[receiver];
    int end = problem.end[receiver];
    int low = Math.max(from, Math.min(end, first - offset));
    int high = Math.max(low, Math.min(end, last + 1 - offset));
    Arrays.fill(message, from, low, spare[first]);
    if (low < high) {
      System.arraycopy(spare, low + offset, message, low, high - low);
    }
    Arrays.fill(message, high, end, spare[last]);
  }

  /**
   * A bound, after a forward pass. Each message then never rises with time, so paying it at its
   * head's start and being paid it at its tail's finish costs no schedule anything. That is all
   * that the bound relies on, however the passes rounded.
   */
  double bound() {
    double total = -prices.refund();
    double size = -total;
    double[] atStart = new double[problem.length];
    double[] atFinish = new double[problem.length];
    double[] priced = new double[problem.length];
    for (int activity = 0; activity < instance.activities; activity++) {
      checkpoint(activity);
      int from = problem.begin[activity];
      int end = problem.end[activity];
      Arrays.fill(atStart, from, end, 0);
      Arrays.fill(atFinish, from, end, 0);
      for (Arc arc : problem.arcsInto[activity]) {
        addTo(atStart, 1, messages[arc.number()], from, end);
      }
      for (Arc arc : problem.arcsFrom[activity]) {
        float[] message = messages[arc.number()];
        int low = problem.begin[arc.to()];
        int high = problem.end[arc.to()] - 1;
        for (int time = from; time < end; time++) {
          atFinish[time] += message[Math.max(low, Math.min(high, time + arc.offset()))];
        }
      }
      double least = Double.POSITIVE_INFINITY;
      for (int mode = instance.firstMode[activity]; mode < instance.endMode(activity); mode++) {
        Arrays.fill(priced, from, end, 0);
        for (int renewable = 0; renewable < problem.rows.count; renewable++) {
          double units = problem.load(mode, renewable);
          if (units > 0) {
            addTo(priced, units, prices.onwards(mode, renewable), from, end);
          }
        }
        float[] costs = problem.costs[mode];
        for (int i = 0, start = problem.first[mode]; i < costs.length; i++, start++) {
          int finish = problem.finish(mode, start);
          double cost =
              costs[i]
                  + prices.fee[mode]
                  + priced[start]
                  - prices.backAtFinish * priced[finish]
                  + atStart[start]
                  - atFinish[finish];
          least = cost < least ? cost : least;
        }
        size += priced[from] + prices.fee[mode];
      }
      total += least;
      size += Math.abs(least) + atStart[from] + atFinish[from];
    }
    return Double.isFinite(size) ? total - ROUNDING * size : Double.NEGATIVE_INFINITY;
  }

  private void checkpoint(int count) {
    if (count % 64 == 0 && search.isOver()) {
      throw new SearchOver();
    }
  }

  private void sum(float[] sum, Arc[] arcs, int from, int end) {
    Arrays.fill(sum, from, end, 0);
    for (Arc arc : arcs) {
      add(sum, sum, messages[arc.number()], from, end);
    }
  }

  private static void add(float[] sum, float[] one, float[] other, int from, int end) {
    for (int time = from; time < end; time++) {
      sum[time] = one[time] + other[time];
    }
  }

  private static void mix(
      float[] sum, float factor, float[] one, float[] other, int from, int end) {
    for (int time = from; time < end; time++) {
      sum[time] = factor * one[time] + other[time];
    }
  }

  private static void addTo(double[] sum, double factor, float[] row, int from, int end) {
    for (int time = from; time < end; time++) {
      sum[time] += factor * row[time];
    }
  }

  private static void lower(float[] least, float[] row, int from, int end) {
    for (int time = from; time < end; time++) {
      least[time] = Math.min(least[time], row[time]);
    }
  }
}
