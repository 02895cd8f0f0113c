package org.modeplan.analysis.risk;

import java.util.Arrays;
import java.util.List;
import org.modeplan.model.Project;
import org.modeplan.model.Resource;

/**
 * In one run, the load by period of the renewables that no {@link Crews} can stand for: their
 * capacity changes, or their users pause at different times. A step starts where its planned work
 * fits, and if it overruns into a period without room, it pauses.
 */
final class Timetables {
  /** Loads are kept up to here. Work that ends later has no date that anyone could use. */
  private static final int LAST_PERIOD = 2 * Project.MAX_TIME;

  private static final int FITS = -1;

  private final Resource[] resources;
  private final int[][] loads;

  /** By resource: its limit in each period, as far as it has been asked for. */
  private final long[][] limits;

  /** By resource: no load lies at or past this; and nothing at all changes past that. */
  private final int[] loadedUntil;

  private final int[] lastChange;

  /** By resource and period, the step whose work ends with it. */
  private final int[][] enders;

  /** The step that decided the last {@link #earliest}, if any did. */
  int cause;

  /** Whether some work found no room at any time, and was done all the same. */
  boolean isOverbooked;

  /** The resource that lacked room last. */
  private int lacking;

  Timetables(List<Resource> irregular) {
    resources = irregular.toArray(new Resource[0]);
    loads = new int[resources.length][0];
    limits = new long[resources.length][0];
    enders = new int[resources.length][0];
    loadedUntil = new int[resources.length];
    lastChange =
        irregular.stream()
            .mapToInt(
                resource ->
                    resource.changes().stream()
                        .mapToInt(Resource.Change::from)
                        .reduce(0, Math::max))
            .toArray();
  }

  void reset() {
    for (int resource = 0; resource < loads.length; resource++) {
      Arrays.fill(loads[resource], 0, loadedUntil[resource], 0);
      Arrays.fill(enders[resource], 0, loadedUntil[resource], Step.NOBODY);
      loadedUntil[resource] = 0;
    }
    isOverbooked = false;
  }

  /** The first start from a worked period on that fits the planned work. */
  int earliest(Step step, int from) {
    cause = Step.NOBODY;
    int start = from;
    for (int full = firstFull(step, start); full != FITS; full = firstFull(step, start)) {
      if (isFinal(start)) {
        return from;
      }
      cause = full < loadedUntil[lacking] ? enders[lacking][full] : Step.NOBODY;
      start = step.time.nextWorked((step.mode.isInPieces() ? start : full) + 1);
    }
    return start;
  }

  /** The first period of the planned work that has no room. */
  private int firstFull(Step step, int start) {
    int before = step.time.workedBefore(start);
    for (int worked = 0; worked < step.planned; worked++) {
      int period = step.time.period(before + step.span(worked + 1) - 1);
      if (period < LAST_PERIOD && !hasRoom(step, worked, period)) {
        return period;
      }
    }
    return FITS;
  }

  private boolean hasRoom(Step step, int worked, int period) {
    int[] units = step.units[step.stretchOf(step.done + worked)];
    for (int i = 0; i < units.length; i++) {
      int resource = step.timetables[i];
      long load = period < loadedUntil[resource] ? loads[resource][period] : 0;
      if (units[i] > 0 && load + units[i] > limit(resource, period)) {
        lacking = resource;
        return false;
      }
    }
    return true;
  }

  private long limit(int resource, int period) {
    int settled = Math.min(period, lastChange[resource]);
    int known = limits[resource].length;
    if (settled >= known) {
      limits[resource] = Arrays.copyOf(limits[resource], settled + settled / 2 + 1);
      for (int at = known; at < limits[resource].length; at++) {
        limits[resource][at] = resources[resource].limitAt(at);
      }
    }
    return limits[resource][settled];
  }

  /** Whether what lacked room at this period always will. */
  private boolean isFinal(int period) {
    return period >= loadedUntil[lacking] && period >= lastChange[lacking];
  }

  /** Books so many periods of work, and gives their end. */
  int book(Step step, int start, int periods) {
    int before = step.time.workedBefore(start);
    int end = start;
    for (int worked = 0; worked < periods && end < LAST_PERIOD; worked++) {
      int period = step.time.period(before + step.span(worked + 1) - 1);
      // What is under way may overbook, as the plan has it.
      while (period < LAST_PERIOD
          && !(step.isRunning && worked < step.planned)
          && !hasRoom(step, worked, period)) {
        if (isFinal(period)) {
          isOverbooked = true;
          break;
        }
        period = step.time.period(++before + step.span(worked + 1) - 1);
      }
      int[] units = step.units[step.stretchOf(step.done + worked)];
      for (int i = 0; i < units.length && period < LAST_PERIOD; i++) {
        add(step.timetables[i], period, units[i]);
        if (units[i] > 0 && (worked == periods - 1 || step.mode.isInPieces())) {
          enders[step.timetables[i]][period] = step.number;
        }
      }
      end = period + 1;
    }
    return end;
  }

  private void add(int resource, int period, int units) {
    if (period >= loads[resource].length) {
      int known = loads[resource].length;
      loads[resource] = Arrays.copyOf(loads[resource], period + period / 2 + 1);
      enders[resource] = Arrays.copyOf(enders[resource], loads[resource].length);
      Arrays.fill(enders[resource], known, enders[resource].length, Step.NOBODY);
    }
    if (units > 0) {
      loads[resource][period] =
          (int) Math.min(Integer.MAX_VALUE, (long) loads[resource][period] + units);
      loadedUntil[resource] = Math.max(loadedUntil[resource], period + 1);
    }
  }
}
