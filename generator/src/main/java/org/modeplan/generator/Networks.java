package org.modeplan.generator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.modeplan.model.Activity;
import org.modeplan.model.Mode;
import org.modeplan.model.Project;
import org.modeplan.model.Resource;

/**
 * Random feasible networks in the manner of PSPLIB: three modes of 1 to 10 periods, two renewable
 * resources and two budgets, where a longer mode uses less. They have no deadline and no money; see
 * {@link Generator}. The same arguments give the same network.
 */
public final class Networks {
  private static final int MODES = 3;

  /** The longest duration, and the most that a mode uses of any resource. */
  private static final int LARGEST = 10;

  private static final List<String> RENEWABLES = List.of("R1", "R2");
  private static final List<String> BUDGETS = List.of("N1", "N2");

  private final Draws draws;
  private final int size;
  private final List<Activity> activities = new ArrayList<>();
  private final List<Resource> budgets = new ArrayList<>();

  private Networks(long seed, int size, int layers) {
    if (size < 1) {
      throw new IllegalArgumentException("The size is " + size + ". Give 1 or more activities.");
    }
    this.size = size;
    draws = new Draws(seed);
    addActivities(Math.min(size, layers));
    addBudgets();
  }

  /** The seed also decides how scarce the resources are, over PSPLIB's range. */
  public static Project random(long seed, int activities) {
    int layers = (int) Math.round(1.1 * Math.sqrt(activities));
    Networks network = new Networks(seed, activities, layers);
    return network.withCapacity(LARGEST + network.draws.between(1, 4) * activities / layers);
  }

  /**
   * A network that can be completed within {@code periods}, with about the least capacity that a
   * quick schedule needs for that.
   */
  public static Project random(long seed, int activities, int periods) {
    if (periods < LARGEST) {
      throw new IllegalArgumentException(
          "The span is " + periods + " periods. Give " + LARGEST + " or more.");
    }
    // No chain is then longer than the span, so enough capacity always meets it.
    Networks network = new Networks(seed, activities, periods / LARGEST);
    int capacity = (int) Math.max(LARGEST, network.leastWork() / periods);
    while (true) {
      Project project = network.withCapacity(capacity);
      long completion = ReferenceSchedule.completion(project);
      if (completion <= periods) {
        return project;
      }
      capacity = (int) (capacity * completion / periods) + 1;
    }
  }

  private Project withCapacity(int capacity) {
    Project.Builder project = Project.builder().activities(activities);
    RENEWABLES.forEach(id -> project.resource(Resource.renewable(id, capacity)));
    budgets.forEach(project::resource);
    return project.build();
  }

  private void addActivities(int layers) {
    boolean usesBoth = draws.chance(0.5);
    int twoLayersBack = 0;
    int oneLayerBack = 0;
    for (int layer = 0; layer < layers; layer++) {
      int first = activities.size();
      while (activities.size() < (long) size * (layer + 1) / layers) {
        Activity.Builder activity = Activity.builder(id(activities.size())).modes(modes(usesBoth));
        if (layer > 0) {
          activity.after(id(draws.between(oneLayerBack, first - 1)));
          for (int more = draws.between(0, 2); more > 0; more--) {
            activity.after(id(draws.between(twoLayersBack, first - 1)));
          }
        }
        activities.add(activity.build());
      }
      twoLayersBack = oneLayerBack;
      oneLayerBack = first;
    }
  }

  private List<Mode> modes(boolean usesBoth) {
    int[] durations = ascending();
    List<Mode.Builder> modes = Arrays.stream(durations).mapToObj(Mode::builder).toList();
    for (List<String> kind : List.of(RENEWABLES, BUDGETS)) {
      int[][] uses = {ascending(), ascending()};
      for (int mode = 0; mode < MODES; mode++) {
        int only = draws.below(kind.size());
        for (int resource = 0; resource < kind.size(); resource++) {
          if (usesBoth || resource == only) {
            modes.get(mode).use(kind.get(resource), uses[resource][MODES - 1 - mode]);
          }
        }
      }
    }
    return modes.stream().map(Mode.Builder::build).toList();
  }

  private int[] ascending() {
    return IntStream.generate(() -> draws.between(1, LARGEST)).limit(MODES).sorted().toArray();
  }

  /** Each budget covers all the slowest modes, and part of the way to the dearest. */
  private void addBudgets() {
    double strength = draws.within(0.15, 0.7);
    for (String id : BUDGETS) {
      long slowest = 0;
      long dearest = 0;
      for (Activity activity : activities) {
        slowest += activity.modes().get(MODES - 1).use(id);
        dearest += activity.modes().stream().mapToInt(mode -> mode.use(id)).max().orElseThrow();
      }
      budgets.add(Resource.nonrenewable(id, (int) (slowest + strength * (dearest - slowest))));
    }
  }

  private long leastWork() {
    ToIntFunction<Mode> work = mode -> mode.duration() * mode.use(RENEWABLES.get(0));
    return activities.stream()
        .mapToLong(activity -> activity.modes().stream().mapToInt(work).min().orElseThrow())
        .sum();
  }

  private static String id(int number) {
    return Integer.toString(number + 1);
  }
}
