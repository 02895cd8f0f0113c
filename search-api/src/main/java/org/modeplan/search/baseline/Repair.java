package org.modeplan.search.baseline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.modeplan.model.Activity;
import org.modeplan.model.Objective;
import org.modeplan.model.Project;
import org.modeplan.model.Schedule;
import org.modeplan.model.ScheduleChecker;
import org.modeplan.model.Valuation;
import org.modeplan.model.baseline.Baselines;
import org.modeplan.network.ProjectNetwork;
import org.modeplan.network.placing.Layout;
import org.modeplan.preprocess.pieces.Lowering;
import org.modeplan.search.aim.Lexicographic;

/**
 * Makes valid schedules that stay close to a plan which progress or a change has broken. It takes a
 * few passes of serial generation, so under tight dates it may find none.
 */
public final class Repair {
  private Repair() {}

  /** The repair of any plan, valid and whole or not, that is best for the objective. */
  public static Optional<Schedule> of(
      Schedule broken, Project project, Objective objective, BooleanSupplier isStopped) {
    Project wishing = Baselines.adopt(project.staffedAs(broken), broken);
    Lowering lowering = Lowering.isNeeded(project) ? Lowering.of(wishing) : null;
    Schedule best = null;
    for (Schedule plain :
        nearBaseline(lowering == null ? wishing : lowering.project(), null, isStopped)) {
      Schedule found = withTeams(lowering == null ? plain : lowering.raise(plain), broken, project);
      if (ScheduleChecker.check(project, found).isEmpty()
          && (best == null || !isBetter(best, found, project, objective))) {
        best = found;
      }
    }
    return Optional.ofNullable(best);
  }

  /** Work keeps the people that it had, unless it has started with others. */
  private static Schedule withTeams(Schedule plain, Schedule broken, Project project) {
    Schedule.Builder staffed = Schedule.builder().completion(plain.completion());
    for (Schedule.Entry entry : plain.entries()) {
      Activity activity = project.activity(entry.activity()).orElseThrow();
      staffed.add(entry.activity(), entry.mode(), entry.start(), entry.finish());
      staffed.assign(
          activity.id(),
          activity
              .started()
              .map(Activity.Started::assigned)
              .filter(team -> !team.isEmpty())
              .orElse(broken.assigned(activity.id())));
    }
    return staffed.build();
  }

  private static boolean isBetter(
      Schedule one, Schedule other, Project project, Objective objective) {
    for (Objective step : Lexicographic.stepsOf(objective)) {
      Valuation valuation = Valuation.of(project, step);
      double gain = valuation.value(one) - valuation.value(other);
      if (gain != 0) {
        return (gain > 0) == (step.direction() == Objective.Direction.MAXIMIZE);
      }
    }
    return false;
  }

  /**
   * Valid schedules near the baseline of a project that is not in pieces; none if it has no
   * baseline. The later ones tend to move less.
   *
   * @param known a valid schedule, which is drawn towards the baseline too
   * @param isStopped once it is true, the result is what has been found so far
   */
  public static List<Schedule> nearBaseline(
      Project project, @Nullable Schedule known, BooleanSupplier isStopped) {
    List<Schedule> found = new ArrayList<>();
    if (!Baselines.anyIn(project) || isStopped.getAsBoolean()) {
      return found;
    }
    ProjectNetwork network = new ProjectNetwork(project);
    int[] modes = new int[network.activities];
    int[] starts = new int[network.activities];
    Arrays.fill(modes, Placing.NO_WISH);
    Arrays.fill(starts, Placing.NO_WISH);
    for (int number = 0; number < modes.length; number++) {
      Activity activity = network.activity[number];
      if (activity.baseline().isPresent()) {
        modes[number] = network.modeOf(number, Baselines.mode(activity).id());
        starts[number] = Baselines.start(project, activity);
      }
    }
    Function<@Nullable Schedule, Ripple> ripple =
        from -> new Ripple(new Placing(new Layout(network, from), modes, starts), isStopped);
    Consumer<Supplier<Optional<Schedule>>> attempt =
        repair -> {
          if (!isStopped.getAsBoolean()) {
            repair
                .get()
                .filter(it -> ScheduleChecker.check(project, it).isEmpty())
                .ifPresent(found::add);
          }
        };
    Ripple roomy = ripple.apply(null);
    for (Ripple.Policy policy : Ripple.Policy.values()) {
      attempt.accept(
          () -> (policy == Ripple.Policy.MAKE_ROOM ? roomy : ripple.apply(null)).placeAll(policy));
    }
    int soonest = found.stream().mapToInt(Schedule::completion).min().orElse(Project.MAX_TIME);
    attempt.accept(
        () -> roomy.closeUpTheEnd(Math.min(soonest, project.deadline().orElse(soonest))));
    if (known != null) {
      attempt.accept(() -> Optional.of(ripple.apply(known).drawBack()));
    }
    return found;
  }
}
