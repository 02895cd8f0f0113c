package org.modeplan.search.aim;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.modeplan.model.Activity;
import org.modeplan.model.Limit;
import org.modeplan.model.Mode;
import org.modeplan.model.NonAdditive;
import org.modeplan.model.Objective;
import org.modeplan.model.ObjectiveException;
import org.modeplan.model.Project;
import org.modeplan.model.Schedule;
import org.modeplan.model.WorkingTime;
import org.modeplan.model.aim.BuiltIn;
import org.modeplan.model.aim.Starts;

/**
 * Tries what an objective says of itself against its own values, since a false hint gives a false
 * proof. A small project is tried at every start, and a large one at a sample. Built-in objectives
 * are left to their tests.
 */
public final class Hints {
  /** The starts that are tried, over all modes. More would rival the time of tabulating them. */
  private static final int SAMPLES = 40_000;

  /** So many are tried however slow the objective is. */
  private static final int LEAST_SAMPLES = 2_000;

  private static final long MOST_NANOS = 250_000_000;

  private final Project project;
  private final Objective objective;
  private final int settled;
  private final int horizon;
  private final SplittableRandom random = new SplittableRandom(0);

  private Hints(Project project, Objective objective) {
    this.project = project;
    this.objective = objective;
    settled =
        Values.ask(() -> objective.noGainAfter(project))
            .orElse(OptionalInt.empty())
            .orElse(WorkingTime.NEVER);
    horizon = Starts.horizon(project, settled == WorkingTime.NEVER ? 0 : settled);
  }

  /**
   * Checks every plugin within an objective, and within the project's limits.
   *
   * @param found a schedule whose own starts are tried, in place of a sample
   * @throws ObjectiveException that names the plugin, the hint and two values that refute it
   */
  public static void check(Project project, Objective objective, @Nullable Schedule found) {
    checkWithin(project, objective, found);
    for (Limit limit : project.limits()) {
      checkWithin(project, limit.objective(), found);
    }
  }

  private static void checkWithin(Project project, Objective objective, @Nullable Schedule found) {
    if (objective instanceof Lexicographic) {
      for (Objective step : Lexicographic.stepsOf(objective)) {
        checkWithin(project, step, found);
      }
    } else if (objective instanceof WeightedSum sum) {
      for (WeightedSum.Term term : sum.terms()) {
        checkWithin(project, term.objective(), found);
      }
    } else if (!(objective instanceof BuiltIn)) {
      requireAnswers(project, objective);
      Hints hints = new Hints(project, objective);
      if (objective instanceof NonAdditive whole) {
        if (found != null) {
          new WholeHints(project, whole, found).check(hints.settled, hints.horizon);
        }
      } else if (found == null) {
        hints.checkSample();
      } else {
        hints.checkAround(found);
      }
    }
  }

  /** Asks what every search asks, so that a fault there names the plugin. */
  private static void requireAnswers(Project project, Objective objective) {
    answer(objective, "direction", objective::direction);
    answer(objective, "quantity", objective::quantity);
    answer(objective, "dependsOnStarts", objective::dependsOnStarts);
    if (answer(objective, "unmetNeed", () -> objective.unmetNeed(project)).isEmpty()) {
      answer(objective, "noGainAfter", () -> objective.noGainAfter(project));
    }
  }

  private void checkSample() {
    int from = Math.max(project.now(), Math.min(settled, horizon));
    int[] times = Starts.sample(WorkingTime.ALWAYS, from, horizon, SAMPLES / 10, random);
    Values completions =
        new Values(
            objective, "the completion", times, time -> objective.completionValue(project, time));
    completions.requireRepeatable();
    completions.requireNoGain(settled);
    int modes = project.activities().stream().mapToInt(each -> each.modes().size()).sum();
    int each = Math.max(8, SAMPLES / Math.max(1, modes));
    List<Activity> activities = new ArrayList<>(project.activities());
    Collections.shuffle(activities, new Random(0));
    long began = System.nanoTime();
    int tried = 0;
    for (Activity activity : activities) {
      for (Mode mode : activity.modes()) {
        if (tried > SAMPLES || (tried > LEAST_SAMPLES && System.nanoTime() - began > MOST_NANOS)) {
          return;
        }
        int[] starts = Starts.sample(project, activity, mode, horizon, each, random);
        checkMode(activity, mode, starts);
        tried += starts.length;
      }
    }
  }

  private void checkAround(Schedule found) {
    for (Schedule.Entry entry : found.entries()) {
      Activity activity = project.activity(entry.activity()).orElseThrow();
      Mode mode = project.asRun(found, entry);
      int[] ends = Starts.sample(project, activity, mode, horizon, 2, random);
      if (ends.length > 0) {
        IntStream starts = IntStream.concat(Arrays.stream(ends), IntStream.of(entry.start()));
        checkMode(activity, mode, starts.sorted().distinct().toArray());
      }
    }
  }

  private void checkMode(Activity activity, Mode mode, int[] starts) {
    String what = "\"" + activity.id() + "\" in mode \"" + mode.id() + "\"";
    Values values =
        new Values(
            objective,
            what,
            starts,
            start -> objective.activityValue(project, activity, mode, start));
    values.requireRepeatable();
    if (!objective.dependsOnStarts()) {
      values.requireConstant();
      return;
    }
    values.requireNoGain(settled);
    Values.ask(() -> objective.bends(project, activity).orElse(null))
        .ifPresent(bends -> values.requireStraight(mode, bends));
    values.requireWithinBest(project, activity, mode);
  }

  private static <T> T answer(Objective objective, String method, Supplier<@Nullable T> question) {
    T answer;
    try {
      answer = question.get();
    } catch (RuntimeException | LinkageError | AssertionError fault) {
      throw new ObjectiveException(objective, "threw " + fault + " in " + method, fault);
    }
    if (answer == null) {
      throw new ObjectiveException(objective, "returned null from " + method, null);
    }
    return answer;
  }
}
