package org.modeplan.search.learn;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.modeplan.search.learn.engine.Literals.atMost;
import static org.modeplan.search.learn.engine.Literals.not;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.modeplan.model.Project;
import org.modeplan.preprocess.Feature;
import org.modeplan.preprocess.Plan;
import org.modeplan.preprocess.Problem;
import org.modeplan.search.kernel.Instance;
import org.modeplan.search.learn.engine.Analysis;
import org.modeplan.search.learn.engine.Encoding;
import org.modeplan.search.learn.engine.LongList;
import org.modeplan.search.learn.engine.Nogoods;
import org.modeplan.search.learn.engine.Trail;
import org.modeplan.search.learn.engine.Tuning;
import org.modeplan.search.learn.propagator.Costs;
import org.modeplan.search.learn.propagator.Knapsack;
import org.modeplan.search.learn.propagator.Knapsacks;
import org.modeplan.search.learn.propagator.Propagation;
import org.modeplan.search.testkit.RandomProjects;

/**
 * Dives at random, and checks each step of each rule against all schedules. One step at a time, a
 * rule is checked alone; the nogoods check the rules together.
 */
class ReasonsTest {
  private static final int PROJECTS = 700;
  private static final int WITH_STOCKS = 250;
  private static final int DIVES = 15;
  private static final int MOST_PLANS = 500;

  private final Set<String> causesSeen = new HashSet<>();

  @Test
  void noReasonAndNoNogoodCutsOffASchedule() {
    for (long seed = 0; seed < PROJECTS + WITH_STOCKS; seed++) {
      Optional<Problem> problem =
          TightProjects.problem(project(seed), TightProjects.objective(seed));
      List<Plan> plans = problem.map(each -> BruteForce.plans(each, MOST_PLANS)).orElse(List.of());
      if (!plans.isEmpty()) {
        new Dives(problem.get(), plans, seed).run();
      }
    }
    assertEquals(
        Set.of(
            "Offsets",
            "Nogoods",
            "Links",
            "Durations",
            "Pauses",
            "Disjunctions",
            "PositiveCycles",
            "KnapsackLimits",
            "TimeTable",
            "OverloadCheck",
            "StockLevel",
            "CostLimit"),
        causesSeen);
  }

  private static Project project(long seed) {
    if (seed >= PROJECTS) {
      return RandomProjects.withStocks(seed, RandomProjects.with(seed, 4, features(seed)));
    }
    return switch ((int) (seed % 5)) {
      case 0 -> TightProjects.of(seed, 5, 6);
      case 1 -> TightProjects.tiedTogether(seed);
      default -> TightProjects.withFeatures(seed, 5, 5);
    };
  }

  private static Set<Feature> features(long seed) {
    return seed % 3 == 0 ? EnumSet.allOf(Feature.class) : Set.of(Feature.CAPACITY_CHANGES);
  }

  private final class Dives {
    private final long seed;
    private final SplittableRandom random;
    private final Encoding encoding;
    private final Trail trail;
    private final Nogoods nogoods;
    private final Propagation propagation;
    private final Analysis analysis;

    /** Each schedule within the cutoff, as a trail on which it is fixed. */
    private final List<Trail> schedules = new ArrayList<>();

    Dives(Problem problem, List<Plan> plans, long seed) {
      this.seed = seed;
      random = new SplittableRandom(seed);
      Tuning tuning = new Tuning();
      tuning.slotsPerView = random.nextBoolean() ? 2 : tuning.slotsPerView;
      if (random.nextBoolean()) {
        tuning.aids.remove(Tuning.Aid.DISTANCES);
      }
      tuning.fineDuration = random.nextBoolean() ? 0 : tuning.fineDuration;
      Instance instance = Instance.of(problem).narrow(problem.horizon());
      encoding = new Encoding(instance, tuning);
      trail = new Trail(encoding);
      nogoods = new Nogoods(encoding, trail);
      Costs costs = problem.isCompletionOnly() ? null : new Costs(encoding);
      propagation = new Propagation(encoding, trail, nogoods, costs, tuning);

      analysis = new Analysis(trail, nogoods, propagation.propagators, literal -> {});
      List<Knapsack> rows = Knapsacks.budgets(instance);
      rows.addAll(Knapsacks.energies(instance));
      propagation.knapsackLimits.use(rows);
      double cutoff = Double.MAX_VALUE;
      if (costs != null) {
        cutoff = plans.get(random.nextInt(plans.size())).cost();
        propagation.costLimit.lowerCutoff(cutoff);
      }
      for (Plan plan : plans) {
        if (plan.cost() <= cutoff) {
          schedules.add(fixed(plan));
        }
      }
    }

    void run() {
      for (int dive = 0; dive < DIVES; dive++) {
        int checked = trail.size;
        do {
          boolean failed = propagation.run(Long.MAX_VALUE) == Propagation.State.FAILED;
          while (checked < trail.size) {
            checkEntry(checked++);
          }
          if (failed) {
            learn();
            checked = trail.size - 1;
          }
        } while (goesOn(checked));
        propagation.backtrack(0);
      }
    }

    /** Decides at random, unless a learned literal still waits to be propagated. */
    private boolean goesOn(int checked) {
      if (checked < trail.size) {
        return true;
      }
      List<Long> open = new ArrayList<>();
      for (int view = 0; view < encoding.viewCount; view++) {
        for (long literal = trail.bound[view] + 1; !trail.isFalse(literal); literal++) {
          open.add(literal);
        }
      }
      if (!open.isEmpty()) {
        trail.decide(open.get(random.nextInt(open.size())));
      }
      return !open.isEmpty();
    }

    private void learn() {
      LongList reason = new LongList();
      if (trail.level > 0) {
        String rule =
            explain(trail.failedLiteral, trail.failedCause, trail.failedDetail, trail.size, reason);
        causesSeen.add(rule);
        check(trail.failedLiteral, reason, trail.size, rule);
      }
      assertTrue(trail.level > 0 && analysis.learn(), "No schedule is left, seed " + seed);
      LongList nogood = analysis.nogood;
      assertImpossible(nogood, "A nogood");
      propagation.backtrack(analysis.backjumpLevel);
      long negation = not(nogood.items[0]);
      assertFalse(trail.isTrue(negation) || trail.isFalse(negation));
      if (nogood.size == 1) {
        trail.imply(negation, Trail.DECISION, 0);
      } else {
        trail.imply(negation, Trail.NOGOOD, nogoods.add(nogood.items, nogood.size, analysis.glue));
      }
    }

    /** Also checks the weaker bounds that the entry stands for. */
    private void checkEntry(int entry) {
      int cause = trail.causes[entry];
      long detail = trail.details[entry];
      if (trail.levels[entry] > 0 && cause == Trail.DECISION) {
        return;
      }
      for (long literal = trail.literals[entry]; literal > trail.previousBound[entry]; literal--) {
        LongList reason = new LongList();
        String rule = "The root";
        if (trail.levels[entry] > 0) {
          rule = explain(literal, cause, detail, entry, reason);
          causesSeen.add(rule);
        }
        check(literal, reason, entry, rule);
      }
    }

    private void check(long literal, LongList reason, int entry, String rule) {
      for (int i = 0; i < reason.size; i++) {
        assertTrue(trail.wasTrue(reason.items[i], entry), rule + " cites the future, seed " + seed);
      }
      reason.add(not(literal));
      assertImpossible(reason, rule);
    }

    private String explain(long literal, int cause, long detail, int entry, LongList reason) {
      if (cause == Trail.OFFSET) {
        reason.add(literal - detail);
        return "Offsets";
      }
      if (cause == Trail.NOGOOD) {
        nogoods.explain((int) detail, reason);
        return "Nogoods";
      }
      propagation.propagators[cause].explain(literal, detail, entry, reason);
      return propagation.propagators[cause].getClass().getSimpleName();
    }

    private void assertImpossible(LongList literals, String rule) {
      for (Trail schedule : schedules) {
        int met = 0;
        while (met < literals.size && schedule.isTrue(literals.items[met])) {
          met++;
        }
        assertTrue(met < literals.size, () -> rule + " cuts off a schedule, seed " + seed);
      }
    }

    private Trail fixed(Plan plan) {
      Instance instance = encoding.instance;
      Trail fixed = new Trail(encoding);
      for (int mode = 0; mode < instance.modes; mode++) {
        int activity = instance.activityOf[mode];
        int start = plan.start(activity);
        if (instance.problemMode[mode] == plan.mode(activity)) {
          fix(fixed, encoding.start[activity], start);
          fix(fixed, encoding.finish[activity], instance.finish(mode, start));
          assertTrue(fixed.imply(encoding.chosen[mode], Trail.DECISION, 0));
        } else {
          assertTrue(fixed.imply(not(encoding.chosen[mode]), Trail.DECISION, 0));
        }
      }
      for (int at = 0; at < encoding.pairs.length; at += 2) {
        long order = encoding.order(at / 2);
        boolean first = plan.start(encoding.pairs[at]) < plan.start(encoding.pairs[at + 1]);
        assertTrue(fixed.imply(first ? order : not(order), Trail.DECISION, 0));
      }
      return fixed;
    }

    private void fix(Trail fixed, long variable, int value) {
      assertTrue(fixed.imply(variable + value, Trail.DECISION, 0));
      assertTrue(fixed.imply(atMost(variable, value), Trail.DECISION, 0));
    }
  }
}
