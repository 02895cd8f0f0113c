package org.modeplan.analysis.risk;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.modeplan.model.Estimate;

/**
 * Draws a position for each activity, which its {@link Durations} turn into periods. With a
 * correlation it is a Gaussian copula of one common factor. Its normal draws are only scaled into
 * the positions, and the tables are laid out to match, which saves a distribution function a draw.
 */
final class Dice {
  /** Normal draws are cut off at so many standard deviations. */
  private static final double REACH = 6;

  private static final double LAST = Math.nextDown(1.0);

  private final double common;
  private final double own;
  private final Map<Estimate, Durations> tables = new HashMap<>();

  Dice(double correlation) {
    common = Math.sqrt(correlation);
    own = Math.sqrt(1 - correlation);
  }

  /** For one thread only, before any draw. */
  Durations tableOf(Estimate estimate) {
    return tables.computeIfAbsent(estimate, key -> new Durations(key, this::positionOf));
  }

  private double positionOf(double probability) {
    return common == 0
        ? probability
        : scaled(NormalDistribution.of(0, 1).inverseCumulativeProbability(probability));
  }

  private static double scaled(double normal) {
    return Math.max(0, Math.min(LAST, (normal + REACH) / (2 * REACH)));
  }

  /** Rolls for a block of runs, one activity after another. */
  final class Roll {
    /** By run, those of the activity that was rolled for last. */
    final int[] positions = new int[Simulation.BLOCK];

    private final double[] shared = new double[Simulation.BLOCK];
    private final SplittableRandom random;

    Roll(long seed) {
      random = new SplittableRandom(seed);
      Arrays.setAll(shared, run -> common == 0 ? 0 : common * random.nextGaussian());
    }

    void next() {
      if (common == 0) {
        for (int run = 0; run < positions.length; run += 2) {
          long bits = random.nextLong();
          positions[run] = (int) bits & (Durations.POSITIONS - 1);
          positions[run + 1] = (int) (bits >>> Integer.SIZE) & (Durations.POSITIONS - 1);
        }
        return;
      }
      for (int run = 0; run < positions.length; run++) {
        double normal = shared[run] + own * random.nextGaussian();
        positions[run] = (int) (Durations.POSITIONS * scaled(normal));
      }
    }
  }
}
