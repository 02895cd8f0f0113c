package org.modeplan.search.auto;

import java.util.SplittableRandom;
import org.modeplan.network.Network;
import org.modeplan.preprocess.Plan;
import org.modeplan.search.auto.tree.NodeSolver;
import org.modeplan.search.auto.tree.RootNode;
import org.modeplan.search.auto.tree.Subproblem;
import org.modeplan.search.bound.domain.Domain;
import org.modeplan.search.kernel.Instance;

/** Frees part of the best schedule, keeps the rest nearly in place, and solves that again. */
final class FixAndOptimise extends NodeSolver {
  private static final int STEPS = 30;
  private static final int WIDTH = 24;

  /** Kept activities may move by up to this many grains, to make room. */
  private static final int MOST_SLACK = 3;

  private static final int FEWEST_FREED = 2;

  private final Instance instance;
  private final SplittableRandom random;

  /** It grows while neighbourhoods are exhausted, and shrinks while they are too large for that. */
  private double freed;

  private long overhead;

  FixAndOptimise(RootNode root, long seed) {
    super(root);
    instance = goal.instance;
    random = new SplittableRandom(seed + 1_000_003 * goal.search.seed());
    freed = Math.min(12, instance.activities / 2.0);
  }

  @Override
  public void step() {
    Plan best = goal.search.best().orElseThrow();
    Subproblem whole = root.latest;
    Domain domain = whole.domain().copy();
    boolean[] free = pick(best);
    int slack = random.nextInt(MOST_SLACK * goal.grain + 1);
    for (int activity = 0; activity < instance.activities - 1; activity++) {
      if (!free[activity]) {
        int mode = best.mode(activity);
        domain.choose(mode);
        int start = best.start(activity);
        domain.confine(activity, start - slack, instance.finish(mode, start) + slack);
      }
    }
    overhead += 200L * instance.modes;
    pricer.load(domain, whole.prices());
    pricer.raise(STEPS);
    boolean exhausted = pricer.isClosed() || explore(WIDTH);
    freed =
        Math.max(FEWEST_FREED, Math.min(instance.activities, freed * (exhausted ? 1.06 : 0.94)));
  }

  /** Mostly activities that start close together, since they compete; sometimes any. */
  private boolean[] pick(Plan best) {
    int count = instance.activities - 1;
    int centre = best.start(random.nextInt(count));
    double blur = 1 + instance.span * (random.nextInt(4) == 0 ? 2 : 0.3 * freed / count);
    int[] distances = new int[count];
    for (int activity = 0; activity < count; activity++) {
      double distance = Math.abs(best.start(activity) - centre) + blur * random.nextDouble();
      distances[activity] = (int) (16 * distance);
    }
    int[] nearest = Network.sortedBy(distances);
    boolean[] free = new boolean[count];
    for (int i = 0; i < Math.min(count, freed); i++) {
      free[nearest[i]] = true;
    }
    return free;
  }

  @Override
  public long work() {
    return super.work() + overhead;
  }
}
