package org.modeplan.search.local.list;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.modeplan.preprocess.Plan;
import org.modeplan.search.local.construct.Context;
import org.modeplan.search.local.construct.ModeChooser;
import org.modeplan.search.local.construct.SerialGeneration;
import org.modeplan.search.local.neighbourhood.Metaheuristic;

/**
 * A genetic search on lists of activities with their modes. Children are crossed from either end of
 * their parents' lists. When a population has converged, a larger one begins, so that early results
 * are quick and late ones thorough.
 */
public final class GeneticAlgorithm extends Metaheuristic {
  /** With more activities than this, a population seldom has the time to converge. */
  public static final int LARGE = 400;

  private static final int FIRST_POPULATION = 12;
  private static final int LARGEST_POPULATION = 1536;

  /** Generations without a fitter member after which a population counts as converged. */
  private static final int PATIENCE = 40;

  /** The most list entries that a child moves: more keeps variety, but spoils more children. */
  private static final int MOST_SHIFTS = 3;

  /** The chance that a child changes a mode, and then another. */
  private static final int MODE_PERCENT = 60;

  /** A child whose budgets take more changes than this to meet is dropped. */
  private static final int REPAIR_STEPS = 20;

  private final SerialGeneration generation;
  private final boolean byCost;
  private final Fitness rating;
  private final ModeChooser chooser;
  private final ListMoves moves;
  private final boolean[] taken;
  private final List<Individual> members = new ArrayList<>();
  private int capacity = FIRST_POPULATION;
  private int count;
  private double fittest = Double.POSITIVE_INFINITY;
  private long stale;
  private boolean injected;

  /** Breeds for a low cost, or else for a short span. */
  public GeneticAlgorithm(Context context, boolean byCost) {
    super(context);
    this.byCost = byCost;
    generation = new SerialGeneration(context);
    rating = byCost ? new CostFitness(context, generation) : new SpanFitness(context, generation);
    chooser = new ModeChooser(context, generation.budgets);
    moves = new ListMoves(context);
    taken = new boolean[size];
  }

  /** Unless the project is large, the best joins only at convergence, lest it take over. */
  @Override
  public void hear(Plan best) {
    if (size > LARGE) {
      adopt(best);
    }
  }

  @Override
  public void step() {
    meter.charge(100);
    if (count < capacity) {
      found();
    } else if (++stale > (long) PATIENCE * capacity) {
      Plan best = context.search.best().orElse(null);
      if (!injected && best != null) {
        injected = true;
        adopt(best);
      } else {
        restart();
      }
    } else {
      breed();
    }
  }

  private void adopt(Plan plan) {
    admit(rating.adopt(plan), random.below(count));
  }

  private void restart() {
    long bytes = 3L * Integer.BYTES * size * capacity;
    if (capacity < LARGEST_POPULATION && context.reserve(bytes)) {
      capacity *= 2;
    }
    count = 0;
    stale = 0;
    injected = false;
    fittest = Double.POSITIVE_INFINITY;
  }

  private void found() {
    double haste = Math.pow(0.01, random.fraction());
    boolean thrifty = byCost && random.percent(60);
    if (thrifty
        ? chooser.chooseBalanced(generation.modes, haste, random.fraction())
        : chooser.chooseQuick(generation.modes, haste, 1)) {
      generation.orderByUrgency(random.percent(50), 6 * random.fraction());
      admit(rating.evaluate(0), random.below(count));
    }
  }

  private void breed() {
    int place = random.below(count);
    Individual father = members.get(place);
    Individual one = members.get(random.below(count));
    Individual other = members.get(random.below(count));
    generation.backward = landscape.isPlain && random.percent(50);
    cross(father, one.fitness <= other.fitness ? one : other);
    for (int i = random.below(MOST_SHIFTS + 1); i > 0; i--) {
      moves.reorder(generation.order);
    }
    if (landscape.flexible.length > 0) {
      generation.budgets.load(generation.modes);
      while (random.percent(MODE_PERCENT)) {
        int activity = random.pick(landscape.flexible);
        generation.budgets.change(
            generation.modes, activity, landscape.otherMode(generation.modes[activity], random));
      }
      if (!generation.budgets.repair(generation.modes, REPAIR_STEPS)) {
        return;
      }
    }
    admit(rating.evaluate(father.lastFinish), place);
  }

  /** A stretch of the mother's list, with what lies before and after it in the father's order. */
  private void cross(Individual father, Individual mother) {
    int from = random.below(size);
    int end = random.below(size + 1);
    Arrays.fill(taken, false);
    inherit(father, 0, Math.min(from, end));
    inherit(mother, Math.min(from, end), Math.max(from, end));
    inherit(father, Math.max(from, end), size);
    meter.charge(8L * size);
  }

  private void inherit(Individual parent, int from, int end) {
    int[] list = parent.list(generation.backward);
    int filled = from;
    for (int i = 0; filled < end; i++) {
      int activity = list[i];
      if (!taken[activity]) {
        taken[activity] = true;
        generation.order[filled++] = activity;
        generation.modes[activity] = parent.modes[activity];
      }
    }
  }

  /** Lets the generation's schedule take the place of a member that is no fitter. */
  private void admit(double fitness, int rival) {
    if (fitness == Double.POSITIVE_INFINITY) {
      return;
    }
    int place = count < capacity ? count++ : rival;
    if (place == members.size()) {
      members.add(new Individual(size));
    } else if (place == rival && count > 1) {
      place = loser(fitness, rival);
      if (fitness > members.get(place).fitness) {
        return;
      }
    }
    Individual member = members.get(place);
    System.arraycopy(generation.modes, 0, member.modes, 0, size);
    rating.describe(member);
    member.fitness = fitness;
    if (fitness < fittest) {
      fittest = fitness;
      stale = 0;
    }
  }

  /** The less fit of the rival and a random member; or a twin, so that twins do not multiply. */
  private int loser(double fitness, int rival) {
    // Many different schedules share a span, but few share a cost.
    if (byCost) {
      meter.charge(2L * count);
      for (int i = 0; i < count; i++) {
        if (members.get(i).fitness == fitness) {
          return i;
        }
      }
    }
    int other = random.below(count);
    return members.get(other).fitness > members.get(rival).fitness ? other : rival;
  }
}
