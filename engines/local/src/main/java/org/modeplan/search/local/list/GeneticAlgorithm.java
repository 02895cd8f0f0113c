package org.modeplan.search.local.list;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.modeplan.preprocess.Plan;
import org.modeplan.search.local.construct.Context;
import org.modeplan.search.local.construct.Landscape;
import org.modeplan.search.local.construct.SerialGeneration;
import org.modeplan.search.local.neighbourhood.Metaheuristic;

/**
 * A genetic search for a short span, on lists of activities that have one mode each. Children are
 * crossed from either end of their parents' lists. When a population has converged, a larger one
 * begins, so that early results are quick and late ones thorough.
 */
public final class GeneticAlgorithm extends Metaheuristic {
  /** With more activities than this, a population seldom has the time to converge. */
  private static final int MOST_ACTIVITIES = 200;

  private static final int FIRST_POPULATION = 12;
  private static final int LARGEST_POPULATION = 1536;

  /** Generations without a fitter member after which a population counts as converged. */
  private static final int PATIENCE = 40;

  /** The most list entries that a child moves: more keeps variety, but spoils more children. */
  private static final int MOST_SHIFTS = 3;

  /** Only schedules within one in this many periods of the shortest are justified again. */
  private static final int SLACK = 25;

  private final SerialGeneration generation;
  private final ListMoves moves;
  private final boolean[] taken;
  private final List<Individual> members = new ArrayList<>();
  private int capacity = FIRST_POPULATION;
  private int count;

  // The least span of all, and in the present population.
  private int shortest = SerialGeneration.ABANDONED;
  private int fittest = SerialGeneration.ABANDONED;

  private long stale;
  private boolean injected;

  public GeneticAlgorithm(Context context) {
    super(context);
    generation = new SerialGeneration(context);
    System.arraycopy(instance.firstMode, 0, generation.modes, 0, size);
    generation.budgets.load(generation.modes);
    moves = new ListMoves(context);
    taken = new boolean[size];
  }

  /** Annealing is far better at choosing modes. */
  public static boolean suits(Landscape landscape) {
    return landscape.flexible.length == 0 && landscape.size <= MOST_ACTIVITIES;
  }

  /** The best joins only at convergence, lest it take over. */
  @Override
  public void hear(Plan best) {}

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
    generation.aimAt(plan.lastFinish());
    generation.adopt(plan);
    admit(random.below(count));
  }

  private void restart() {
    long bytes = 2L * Integer.BYTES * size * capacity;
    if (capacity < LARGEST_POPULATION && context.reserve(bytes)) {
      capacity *= 2;
    }
    count = 0;
    stale = 0;
    injected = false;
    fittest = SerialGeneration.ABANDONED;
  }

  private void found() {
    generation.orderByUrgency(random.percent(50), 6 * random.fraction());
    pack();
    admit(random.below(count));
  }

  private void breed() {
    int place = random.below(count);
    Individual father = members.get(place);
    Individual one = members.get(random.below(count));
    Individual other = members.get(random.below(count));
    generation.backward = landscape.isPlain && random.percent(50);
    cross(father, one.span <= other.span ? one : other);
    for (int i = random.below(MOST_SHIFTS + 1); i > 0; i--) {
      moves.reorder(generation.order);
    }
    pack();
    admit(place);
  }

  private void pack() {
    generation.pack(0);
    int before;
    do {
      before = generation.span;
      generation.justify(0);
    } while (generation.span < before && generation.span <= shortest + shortest / SLACK + 1);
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
      }
    }
  }

  /** Offers the packed schedule if it is the best, and lets it replace a member no shorter. */
  private void admit(int rival) {
    int span = generation.span;
    if (span == SerialGeneration.ABANDONED) {
      return;
    }
    shortest = Math.min(shortest, span);
    if (span <= generation.target() && generation.budgets.areMet()) {
      span = generation.offerAndAimSooner();
    }
    int place = count < capacity ? count++ : rival;
    if (place == members.size()) {
      members.add(new Individual(size));
    } else if (place == rival && count > 1) {
      int other = random.below(count);
      place = members.get(other).span > members.get(rival).span ? other : rival;
      if (span > members.get(place).span) {
        return;
      }
    }
    Individual member = members.get(place);
    generation.list(false, member.list(false));
    generation.list(true, member.list(true));
    member.span = span;
    if (span < fittest) {
      fittest = span;
      stale = 0;
    }
  }
}
