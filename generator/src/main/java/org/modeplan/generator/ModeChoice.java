package org.modeplan.generator;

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
    List<Resource> renewables = project.resources().stream().filter(Resource::isRenewable).toList();
    List<Resource> budgets = project.resources().stream().filter(r -> !r.isRenewable()).toList();
    options =
        project.precedenceOrder().stream()
            .map(activity -> options(activity, renewables, budgets))
            .toArray(Option[][]::new);
    left = budgets.stream().mapToLong(Resource::capacity).toArray();
    chosen = new Option[options.length];
    for (int activity = 0; activity < options.length; activity++) {
      chosen[activity] = options[activity][0];
      spend(chosen[activity], 1);
    }
  }

  private static Option[] options(
      Activity activity, List<Resource> renewables, List<Resource> budgets) {
    Option[] fitting =
        activity.modes().stream()
            .filter(
                mode ->
                    mode.duration() == 0
                        || renewables.stream().allMatch(r -> mode.use(r.id()) <= r.capacity()))
            .sorted(Comparator.comparingInt(Mode::duration))
            .map(
                mode ->
                    new Option(
                        activity.modes().indexOf(mode), mode.duration(), uses(mode, budgets)))
            .toArray(Option[]::new);
    if (fitting.length == 0) {
      throw new IllegalArgumentException(
          "\""
              + activity.id()
              + "\" exceeds a capacity in every mode, so no deadline can be met. Raise the"
              + " capacity, or choose another network.");
    }
    return fitting;
  }

  private static List<Integer> uses(Mode mode, List<Resource> resources) {
    return resources.stream().map(resource -> mode.use(resource.id())).toList();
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
