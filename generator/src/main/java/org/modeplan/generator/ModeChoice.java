package org.modeplan.generator;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.modeplan.model.Activity;
import org.modeplan.model.Mode;
import org.modeplan.model.Project;
import org.modeplan.model.Resource;

/** A mode for each activity, in precedence order, and what the choice leaves of each budget. */
final class ModeChoice {
  /** A mode that fits every capacity on its own, and its place among its activity's. */
  record Option(int index, int duration, List<Integer> budgets) {}

  /** Repair steps: more of them satisfy tighter budgets, and take longer to give up. */
  private static final int LEAST_STEPS = 2_000_000;

  private static final int STEPS_PER_ACTIVITY = 200;

  /** In units of budget: how readily repair takes a step that overspends more. */
  private static final double TEMPERATURE = 0.5;

  private final Option[][] options;
  private final Option[] chosen;
  private final long[] left;

  ModeChoice(Project project) {
    List<Resource> budgets = project.resources().stream().filter(r -> !r.isRenewable()).toList();
    options =
        project.precedenceOrder().stream()
            .map(activity -> options(project, activity, budgets))
            .toArray(Option[][]::new);
    left = budgets.stream().mapToLong(Resource::capacity).toArray();
    chosen = new Option[options.length];
    for (int activity = 0; activity < options.length; activity++) {
      chosen[activity] = options[activity][0];
      spend(chosen[activity], 1);
    }
  }

  private static Option[] options(Project project, Activity activity, List<Resource> budgets) {
    List<Option> fitting = new ArrayList<>();
    for (Mode mode : activity.modes()) {
      if (mode.duration() == 0 || project.resources().stream().allMatch(it -> fits(mode, it))) {
        List<Integer> uses = budgets.stream().map(budget -> mode.use(budget.id())).toList();
        fitting.add(new Option(activity.modes().indexOf(mode), mode.duration(), uses));
      }
    }
    fitting.sort(Comparator.comparingInt(Option::duration));
    if (fitting.isEmpty()) {
      throw new IllegalArgumentException(
          "\"%s\" exceeds a capacity in every mode, so no deadline can be met. Raise the capacity, or choose another network."
              .formatted(activity.id()));
    }
    return fitting.toArray(Option[]::new);
  }

  private static boolean fits(Mode mode, Resource resource) {
    return !resource.isRenewable() || mode.use(resource.id()) <= resource.capacity();
  }

  Option of(int activity) {
    return chosen[activity];
  }

  void choose(int activity, Option option) {
    spend(chosen[activity], -1);
    chosen[activity] = option;
    spend(option, 1);
  }

  void chooseAtRandom(int activity, Draws draws) {
    choose(activity, options[activity][draws.below(options[activity].length)]);
  }

  long overspend() {
    long sum = 0;
    for (long units : left) {
      sum += Math.max(0, -units);
    }
    return sum;
  }

  /** Gets within the budgets: first by the changes that lose the least time, then by annealing. */
  void repair(Draws draws) {
    long steps = LEAST_STEPS + (long) STEPS_PER_ACTIVITY * chosen.length;
    for (long step = 0; step < steps && overspend() > 0; step++) {
      int activity = draws.below(chosen.length);
      Option before = chosen[activity];
      long overspent = overspend();
      chooseAtRandom(activity, draws);
      long worse = overspend() - overspent;
      long round = step / chosen.length;
      boolean keep =
          round < STEPS_PER_ACTIVITY / 2
              ? worse < 0 && chosen[activity].duration() - before.duration() <= round / 8
              : draws.chance(StrictMath.exp(-worse / TEMPERATURE));
      if (!keep) {
        choose(activity, before);
      }
    }
    if (overspend() > 0) {
      throw new IllegalArgumentException(
          "No choice of modes within the budgets was found, so no deadline is known to be"
              + " reachable. Raise the budgets, or choose another network.");
    }
  }

  private void spend(Option option, int direction) {
    for (int budget = 0; budget < left.length; budget++) {
      left[budget] -= (long) direction * option.budgets().get(budget);
    }
  }
}
