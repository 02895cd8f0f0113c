package org.modeplan.search.whole;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.modeplan.model.Objective;
import org.modeplan.model.Project;
import org.modeplan.model.Schedule;
import org.modeplan.model.ScheduleChecker;
import org.modeplan.network.ProjectNetwork;
import org.modeplan.network.TimeWindows;
import org.modeplan.network.constraint.Candidates;
import org.modeplan.network.constraint.Constraint;
import org.modeplan.network.constraint.Infeasible;
import org.modeplan.network.constraint.Room;
import org.modeplan.network.constraint.Rows;
import org.modeplan.network.placing.Layout;
import org.modeplan.preprocess.cost.Horizon;

/** The modes and starts among which a project's schedules lie, and the way back to those. */
final class Space {
  /** Past so many periods, or pairs of a mode and a start, nothing is kept in a table. */
  static final int MOST_CELLS = 2_000_000;

  final Project given;
  final ProjectNetwork network;
  final Candidates candidates;

  /** Whether links, dates, renewables, budgets and caps are all the rules that there are. */
  final boolean isPlain;

  /** Whether some best schedule is sure to lie in it. If not, nothing is proved by searching it. */
  final boolean isComplete;

  final Aim aim;
  final List<Aim> caps;
  final Schedule known;

  /** The time from which waiting helps neither the aim nor a cap. */
  final int settled;

  private final Restatement restatement;

  /** The space of a project that has this schedule, under its limits and some more caps. */
  Space(Project given, Aim aim, List<Aim> earlier, Schedule known) {
    this.given = given;
    this.aim = aim;
    this.known = known;
    caps = Stream.concat(Aim.limitsOf(given).stream(), earlier.stream()).toList();
    settled = caps.stream().mapToInt(Aim::settled).reduce(aim.settled(), Math::max);
    restatement = new Restatement(given, known);
    network = new ProjectNetwork(restatement.plain);
    candidates = new Candidates(network, false);
    try {
      for (Constraint constraint : candidates.constraints) {
        constraint.screen(() -> {});
      }
      long sufficient = Math.max(known.completion(), Horizon.sufficient(candidates, settled));
      candidates.horizon = given.deadline().orElse((int) Math.min(Project.MAX_TIME, sufficient));
      for (boolean dropped = true; dropped; ) {
        dropped = candidates.narrow(true, () -> {});
      }
    } catch (Infeasible proof) {
      throw new IllegalStateException(
          "A valid schedule is ruled out: " + proof.getMessage(), proof);
    }
    isPlain =
        network.linkedToItself.isEmpty()
            && given.overdraft().isEmpty()
            && given.resources().stream().allMatch(resource -> resource.deliveries().isEmpty())
            && Arrays.stream(network.mode).allMatch(mode -> mode.gives().isEmpty());
    isComplete = restatement.isComplete() && (isPlain || given.deadline().isPresent());
  }

  /** Whether the network's activities and modes are the project's own. */
  boolean isAsGiven() {
    return restatement.isAsGiven();
  }

  /** An objective that adds up, for the network's project. */
  Objective restated(Objective objective) {
    return restatement.objective(objective);
  }

  Layout layoutOf(Schedule schedule) {
    return new Layout(network, restatement.lower(schedule));
  }

  Schedule scheduleOf(Layout layout) {
    return restatement.raise(layout.toSchedule());
  }

  boolean isValid(Schedule schedule) {
    return ScheduleChecker.check(given, schedule).isEmpty();
  }

  /** Every mode's window, with nothing placed. */
  TimeWindows windows() {
    TimeWindows windows = network.windows(candidates.horizon);
    for (int mode = 0; mode < network.modes; mode++) {
      windows.firstStart[mode] = candidates.firstStart[mode];
      windows.lastStart[mode] = candidates.has(mode) ? candidates.lastStart[mode] : -1;
    }
    return windows;
  }

  /**
   * Only those that more work never makes roomier, so that a part of a schedule that breaks one can
   * be given up. A stock or an overdraft may be made good by work that is placed later.
   */
  Room[] rooms() {
    return candidates.constraints.stream()
        .filter(Space::onlyFills)
        .map(Constraint::room)
        .filter(Objects::nonNull)
        .toArray(Room[]::new);
  }

  private static boolean onlyFills(Constraint constraint) {
    Rows rows = constraint.rows(new int[0]);
    return rows != null && List.of(Rows.RENEWABLES, Rows.BUDGETS).contains(rows.constraint);
  }

  /** How many pairs of a mode and a start there are. */
  long cells() {
    long cells = 0;
    for (int mode : candidates.all()) {
      cells += candidates.lastStart[mode] - candidates.firstStart[mode] + 1;
    }
    return cells;
  }
}
