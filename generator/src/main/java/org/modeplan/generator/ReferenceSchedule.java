package org.modeplan.generator;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.modeplan.model.Activity;
import org.modeplan.model.Link;
import org.modeplan.model.Project;
import org.modeplan.model.TimeField;
import org.modeplan.model.WorkingTime;
import org.modeplan.network.Precedence;
import org.modeplan.network.ProjectNetwork;
import org.modeplan.network.constraint.Candidates;
import org.modeplan.network.constraint.Constraint;
import org.modeplan.network.constraint.Room;
import org.modeplan.network.constraint.renewable.RenewableConstraint;

/**
 * Finds a short schedule by changing modes and the order of placing. It depends on the network
 * alone, never on a clock or on the solver, so a seed keeps its project from version to version.
 */
final class ReferenceSchedule {
  /** Placements in all: more of them give tighter deadlines, and take longer. */
  private static final int EFFORT = 300_000;

  /** A period past an activity's deadline outweighs any completion. */
  private static final double OVERRUN_WEIGHT = 1e12;

  private final ProjectNetwork network;
  private final List<Integer> order = new ArrayList<>();
  private final int[] finishes;
  private final ModeChoice modes;
  private final Constraint renewables;
  private final Draws draws = new Draws(0);

  private ReferenceSchedule(Project project) {
    network = new ProjectNetwork(project);
    while (order.size() < network.activities) {
      order.add(order.size());
    }
    finishes = new int[network.activities];
    modes = new ModeChoice(project);
    renewables = new RenewableConstraint(new Candidates(network));
  }

  /** The completion of a valid schedule, leaving aside the project's own deadline. */
  static long completion(Project project) {
    double score = new ReferenceSchedule(project).search();
    if (score >= OVERRUN_WEIGHT) {
      throw new IllegalArgumentException(
          "No schedule that meets the activities' own deadlines was found. Move or remove them.");
    }
    return (long) score;
  }

  /** The start of each activity in the schedule that {@link #completion} is of. */
  static Map<String, Long> starts(Project project) {
    ReferenceSchedule schedule = new ReferenceSchedule(project);
    schedule.search();
    schedule.score();
    Map<String, Long> starts = new HashMap<>();
    for (int number : schedule.order) {
      long start = (long) schedule.finishes[number] - schedule.modes.of(number).duration();
      starts.put(schedule.network.activity[number].id(), start);
    }
    return starts;
  }

  /** Whether it can schedule a project: one without dates, lags, windows or started work. */
  static boolean suits(Project project) {
    return !project.timeline().isDated()
        && new ProjectNetwork(project).stocks.isEmpty()
        && project.resources().stream().allMatch(resource -> resource.changes().isEmpty())
        && project.activities().stream()
            .allMatch(
                activity ->
                    activity.links().stream().allMatch(Link::isPlain)
                        && activity.latestStart().isEmpty()
                        && !activity.givenTimes().containsKey(TimeField.EARLIEST_FINISH)
                        && activity.started().isEmpty());
  }

  private double search() {
    modes.repair(draws);
    sortByUrgency();
    double best = score();
    for (int trial = EFFORT / order.size(); trial > 0; trial--) {
      best = draws.chance(0.5) ? tryModes(best) : tryMove(best);
    }
    return best;
  }

  /** By latest start. The sort is stable, so ties stay in precedence order. */
  private void sortByUrgency() {
    long[] latest = new long[order.size()];
    Arrays.setAll(latest, number -> network.activity[number].deadline().orElse(Integer.MAX_VALUE));
    for (int activity = latest.length - 1; activity >= 0; activity--) {
      latest[activity] -= modes.of(activity).duration();
      for (Precedence arc : network.lagsInto[activity]) {
        latest[arc.from] = Math.min(latest[arc.from], latest[activity]);
      }
    }
    order.sort(Comparator.comparingLong(activity -> latest[activity]));
  }

  /** Two at once, since a tight budget lets one speed up only if another slows down. */
  private double tryModes(double best) {
    int first = draws.below(order.size());
    int second = draws.below(order.size());
    ModeChoice.Option firstBefore = modes.of(first);
    ModeChoice.Option secondBefore = modes.of(second);
    modes.chooseAtRandom(first, draws);
    modes.chooseAtRandom(second, draws);
    double score = modes.overspend() == 0 ? score() : Double.POSITIVE_INFINITY;
    if (score > best) {
      modes.choose(first, firstBefore);
      modes.choose(second, secondBefore);
    }
    return Math.min(best, score);
  }

  /** Moves an activity forward, but not past a predecessor. */
  private double tryMove(double best) {
    int from = draws.below(order.size());
    int earliest = 0;
    for (Precedence arc : network.lagsInto[order.get(from)]) {
      earliest = Math.max(earliest, order.indexOf(arc.from) + 1);
    }
    List<Integer> stretch = order.subList(draws.between(earliest, from), from + 1);
    Collections.rotate(stretch, 1);
    double score = score();
    if (score > best) {
      Collections.rotate(stretch, -1);
    }
    return Math.min(best, score);
  }

  private double score() {
    Room room = requireNonNull(renewables.room());
    long completion = 0;
    long overrun = 0;
    for (int number : order) {
      Activity activity = network.activity[number];
      int ready = activity.release();
      for (Precedence arc : network.lagsInto[number]) {
        ready = Math.max(ready, finishes[arc.from]);
      }
      int mode = network.firstMode[number] + modes.of(number).index();
      int start = room.firstStart(mode, ready, WorkingTime.NEVER);
      room.take(mode, start, 1);
      finishes[number] = Math.min(WorkingTime.NEVER, network.finish(mode, start));
      completion = Math.max(completion, finishes[number]);
      if (activity.deadline().isPresent()) {
        overrun += Math.max(0, finishes[number] - activity.deadline().getAsInt());
      }
    }
    return completion + OVERRUN_WEIGHT * overrun;
  }
}
