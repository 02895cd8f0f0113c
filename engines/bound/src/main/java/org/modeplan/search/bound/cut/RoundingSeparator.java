package org.modeplan.search.bound.cut;

import java.util.ArrayList;
import java.util.List;
import org.modeplan.search.kernel.Instance;

/**
 * Rounded copies of a capacity. Uses that add up to at most {@code capacity} have values of {@code
 * use * (parts + 1) / (capacity + 1)} that add up to less than {@code parts + 1}, so rounded down
 * they add up to at most {@code parts}.
 */
final class RoundingSeparator implements Separator {
  private static final int MOST_PARTS = 5;

  private final List<double[]> copies = new ArrayList<>();

  RoundingSeparator(Instance instance) {
    for (int renewable = 0; renewable < instance.renewables; renewable++) {
      for (int parts = 2; parts <= MOST_PARTS; parts++) {
        double[] weight = new double[instance.modes];
        for (int mode = 0; mode < instance.modes; mode++) {
          long units = instance.use(mode, renewable);
          long rounded = units * (parts + 1) / (instance.capacity[renewable] + 1L);
          weight[mode] = (double) rounded / parts;
        }
        copies.add(weight);
      }
    }
  }

  @Override
  public void separate(PeriodSupport period, List<Cut> cuts) {
    double[] mostBroken = null;
    double heaviest = period.pace.broken;
    for (double[] weight : copies) {
      double load = period.load(weight);
      if (load > heaviest) {
        heaviest = load;
        mostBroken = weight;
      }
    }
    if (mostBroken != null) {
      cuts.add(period.cut(mostBroken));
    }
  }
}
