package org.modeplan.generator;

import java.util.Random;

/** Random numbers from the one algorithm that every Java version must keep. */
final class Draws {
  private final Random random;

  /** The seed is scrambled, since {@link Random} starts alike for neighbouring seeds. */
  Draws(long seed) {
    long scrambled = (seed ^ (seed >>> 32)) * 0x9E3779B97F4A7C15L;
    random = new Random(scrambled ^ (scrambled >>> 29));
  }

  int below(int bound) {
    return random.nextInt(bound);
  }

  /** Both ends included. */
  int between(int least, int most) {
    return least + below(most - least + 1);
  }

  double within(double least, double most) {
    return least + (most - least) * random.nextDouble();
  }

  boolean chance(double probability) {
    return random.nextDouble() < probability;
  }
}
