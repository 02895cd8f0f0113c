package org.modeplan.search.bound.cut;

import java.util.Arrays;
import org.modeplan.search.bound.domain.Goal;
import org.modeplan.search.bound.domain.Stretches;
import org.modeplan.search.kernel.CapacitySteps;
import org.modeplan.search.kernel.Instance;

/**
 * A rule for one stretch: in each period, the weights of the modes that work add up to at most 1.
 * It holds for every schedule in the domain that it was made for, and so in any part of that
 * domain.
 */
public final class Cut {
  public static final int DERIVED = -1;

  public final int stretch;

  /** The modes that may have a weight, ascending. */
  public final int[] modes;

  /** By mode. */
  public final double[] weight;

  /** A capacity is always kept; a derived cut only while it has a price. */
  public final boolean isCapacity;

  /** The renewable whose capacity it is, or {@link #DERIVED}. */
  public final int renewable;

  public Cut(int stretch, int[] modes, double[] weight, int renewable) {
    this.stretch = stretch;
    this.modes = modes;
    this.weight = weight;
    this.renewable = renewable;
    isCapacity = renewable != DERIVED;
  }

  /** Each renewable's capacity in each stretch. */
  public static Cut[] capacities(Goal goal) {
    Instance instance = goal.instance;
    Stretches stretches = goal.stretches;
    int periods = instance.horizon;
    CapacitySteps steps = instance.capacitySteps;
    Cut[] cuts = new Cut[instance.renewables * stretches.count];
    for (int renewable = 0; renewable < instance.renewables; renewable++) {
      for (int step = 0; step < steps.count && steps.begins[step] < periods; step++) {
        int capacity = steps.units(step, renewable);
        double[] weight = new double[instance.modes];
        int[] users = new int[instance.modes];
        int count = 0;
        for (int mode = 0; mode < instance.modes; mode++) {
          int units = instance.use(mode, renewable);
          // Propagation keeps a mode out of the periods that it does not fit on its own.
          if (units > 0 && units <= capacity) {
            weight[mode] = (double) units / capacity;
            users[count++] = mode;
          }
        }
        users = Arrays.copyOf(users, count);
        for (int stretch = stretches.of[steps.begins[step]];
            stretches.begin[stretch] < steps.end(step, periods);
            stretch++) {
          cuts[renewable * stretches.count + stretch] = new Cut(stretch, users, weight, renewable);
        }
      }
    }
    return cuts;
  }
}
