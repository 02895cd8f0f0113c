package org.modeplan.search.testkit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import org.modeplan.model.Activity;
import org.modeplan.model.Cash;
import org.modeplan.model.Discount;
import org.modeplan.model.Mode;
import org.modeplan.model.NonAdditive;
import org.modeplan.model.Objective;
import org.modeplan.model.Parameterised;
import org.modeplan.model.Project;
import org.modeplan.model.Resource;
import org.modeplan.preprocess.Feature;

/** Small, awkward projects. The same seed gives the same project; some are infeasible. */
public final class RandomProjects {
  /** Larger projects always get a tight deadline, or enumerating them would take too long. */
  private static final int LARGEST_LOOSE = 5;

  private static final double[] RATES = {0, 0.01, 0.05, 0.2, -0.03};
  private static final double[] WEIGHTS = {0, 0.25, 1, 1.5, 2.7};

  private final SplittableRandom random;
  private final int size;
  private final boolean bonusOnly;
  private final boolean wholeWeights;
  private final List<Resource> resources = new ArrayList<>();

  private RandomProjects(long seed, int size) {
    if (size < 1) {
      throw new IllegalArgumentException("The size is " + size + ". Give 1 or more activities.");
    }
    this.size = size;
    random = new SplittableRandom(seed);
    bonusOnly = chance(0.12);
    wholeWeights = chance(0.5);
  }

  /** A project of 1 to 7 activities, most often 4 to 6, which {@link Enumerator} solves at once. */
  public static Project of(long seed) {
    int[] sizes = {5, 4, 6, 5, 3, 6, 7, 5, 4, 2, 6, 5, 7, 4, 5, 6, 1};
    return of(seed, sizes[Math.floorMod(seed, sizes.length)]);
  }

  /**
   * A project of exactly {@code size} activities. It has cash flows and due dates, so it suits
   * every built-in objective, except that one of up to 5 activities may lack a deadline.
   */
  public static Project of(long seed, int size) {
    return new RandomProjects(seed, size).project();
  }

  /**
   * A project of 1 to 6 activities that may have any of these features, and costs of resources and
   * time. Started work comes with {@link Feature#CAPACITY_CHANGES}.
   */
  public static Project with(long seed, Set<Feature> features) {
    int[] sizes = {4, 5, 3, 4, 5, 6, 4, 2, 5, 3, 4, 5, 1};
    return with(seed, sizes[Math.floorMod(seed, sizes.length)], features);
  }

  /** As {@link #with(long, Set)}, with exactly {@code size} activities. */
  public static Project with(long seed, int size, Set<Feature> features) {
    return with(seed, of(seed, size), features);
  }

  /** A plain project with any of these features added. */
  public static Project with(long seed, Project plain, Set<Feature> features) {
    return new RandomFeatures(seed, plain, features).project();
  }

  /** A project with one or two scarce stocks added, which deliveries or work add to. */
  public static Project withStocks(long seed, Project project) {
    return RandomStocks.addTo(project, seed);
  }

  /** A plugin's objective at its worst: an arbitrary table over modes, starts and completions. */
  public static Objective tableObjective(long seed) {
    return new TableObjective(seed);
  }

  /**
   * The installed objectives and {@link #tableObjective}, less those the project cannot serve,
   * those that do not add up and those that take parameters.
   */
  public static List<Objective> objectivesFor(Project project, long seed) {
    List<Objective> suitable = new ArrayList<>(Installed.CATALOG.objectives());
    suitable.removeIf(it -> it instanceof NonAdditive || it instanceof Parameterised<?>);
    suitable.add(tableObjective(seed));
    suitable.removeIf(
        objective ->
            objective.unmetNeed(project).isPresent()
                || (project.deadline().isEmpty() && objective.noGainAfter(project).isEmpty()));
    return suitable;
  }

  private Project project() {
    for (int count = chance(0.1) ? 0 : between(1, 2); count > 0; count--) {
      resources.add(Resource.renewable("R" + count, chance(0.06) ? 0 : between(2, 6)));
    }
    for (int count = chance(0.4) ? 0 : between(1, 2); count > 0; count--) {
      resources.add(Resource.nonrenewable("N" + count, 0));
    }
    double density = chance(0.15) ? 0 : random.nextDouble(0.1, 0.45);
    List<Activity> activities = new ArrayList<>();
    for (int number = 0; number < size; number++) {
      activities.add(activity(number, density));
    }
    resources.replaceAll(each -> each.isRenewable() ? each : budget(each, activities));
    int span = likelySpan(activities);
    activities.replaceAll(activity -> withDates(activity, span));
    Collections.shuffle(activities, new Random(random.nextLong()));
    Project.Builder project = Project.builder().resources(resources).activities(activities);
    if (size > LARGEST_LOOSE) {
      project.deadline(span + between(0, 2));
    } else if (chance(0.85)) {
      project.deadline(span + between(0, 5));
    }
    if (bonusOnly || chance(0.6)) {
      int by = Math.max(0, span - 3);
      for (int steps = between(1, 4); steps > 0; steps--) {
        by += between(1, 2);
        project.bonus(by, between(1, 60) * (chance(0.35) ? -1 : 1));
      }
    }
    return project.discount(discount(span)).build();
  }

  private Activity activity(int number, double density) {
    Activity.Builder activity = Activity.builder("a" + number);
    for (int earlier = 0; earlier < number; earlier++) {
      if (chance(density)) {
        activity.after("a" + earlier);
      }
    }
    Mode mode = mode();
    activity.mode(mode);
    for (int more = between(0, 2); more > 0; more--) {
      activity.mode(chance(0.08) ? mode : mode());
    }
    return activity.release(chance(0.2) ? between(1, 3) : 0).build();
  }

  private Mode mode() {
    int duration = chance(0.14) ? 0 : between(1, 4);
    Mode.Builder mode = Mode.builder(duration).cash(bonusOnly ? Cash.NONE : cash(duration));
    for (Resource resource : resources) {
      int capacity = resource.capacity();
      if (!resource.isRenewable()) {
        mode.use(resource.id(), between(0, 5));
      } else if (chance(duration == 0 ? 0.5 : 0.04)) {
        mode.use(resource.id(), capacity + between(1, 3));
      } else if (chance(0.85)) {
        mode.use(resource.id(), between(Math.min(1, capacity), capacity));
      }
    }
    return mode.build();
  }

  private Cash cash(int duration) {
    if (chance(0.7)) {
      return Cash.of(between(-60, 10), between(-8, 8), between(1, 60));
    }
    double[] periods = new double[duration];
    Arrays.setAll(periods, period -> between(-80, 80) / 4.0);
    return Cash.of(between(1, 40), periods, between(-50, 10));
  }

  private Resource budget(Resource budget, List<Activity> activities) {
    int least = 0;
    int most = 0;
    for (Activity activity : activities) {
      int[] uses = activity.modes().stream().mapToInt(m -> m.use(budget.id())).sorted().toArray();
      least += uses[0];
      most += uses[uses.length - 1];
    }
    int capacity = chance(0.02) ? least - 1 : between(least + (most - least) / 4, most);
    return budget.withCapacity(Math.max(0, capacity));
  }

  /** Between the critical path and doing one thing at a time, where resources decide. */
  private int likelySpan(List<Activity> activities) {
    Map<String, Integer> finishes = new HashMap<>();
    int path = 0;
    int serial = 0;
    for (Activity activity : activities) {
      int duration = activity.modes().get(0).duration();
      int start = activity.release();
      for (String id : activity.predecessors()) {
        start = Math.max(start, finishes.getOrDefault(id, 0));
      }
      finishes.put(activity.id(), start + duration);
      path = Math.max(path, start + duration);
      serial += duration;
    }
    return Math.max(path, (path + serial) / 2);
  }

  private Activity withDates(Activity activity, int span) {
    Activity.Builder dated = activity.toBuilder();
    if (activity.id().equals("a0") || chance(0.75)) {
      dated.due(between(0, span + 2)).earlinessWeight(weight()).tardinessWeight(weight());
    }
    if (chance(0.1)) {
      dated.deadline(between(span / 2 + 1, span + 2));
    }
    return dated.build();
  }

  private double weight() {
    return wholeWeights ? between(0, 4) : WEIGHTS[random.nextInt(WEIGHTS.length)];
  }

  private Discount discount(int span) {
    List<Discount.Change> changes = new ArrayList<>();
    int from = 0;
    for (int count = chance(0.35) ? between(1, 2) : 0; count > 0; count--) {
      from += between(1, span / 2 + 1);
      changes.add(new Discount.Change(from, RATES[random.nextInt(RATES.length)]));
    }
    return Discount.of(
        RATES[random.nextInt(RATES.length)],
        chance(0.5) ? Discount.Compounding.DISCRETE : Discount.Compounding.CONTINUOUS,
        changes);
  }

  private boolean chance(double probability) {
    return random.nextDouble() < probability;
  }

  private int between(int least, int most) {
    return random.nextInt(least, most + 1);
  }
}
