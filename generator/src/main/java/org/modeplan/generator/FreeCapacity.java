package org.modeplan.generator;

import java.util.Arrays;
import java.util.List;
import org.modeplan.model.Project;
import org.modeplan.model.Resource;

/** The free units of each renewable over time, as steps, so that long periods cost nothing. */
final class FreeCapacity {
  private final int[] capacities;
  private final long[] times;

  /** By step, then renewable. The last step is always wholly free. */
  private final int[] free;

  private int steps;

  FreeCapacity(Project project) {
    capacities =
        project.resources().stream()
            .filter(Resource::isRenewable)
            .mapToInt(Resource::capacity)
            .toArray();
    times = new long[2 * project.activities().size() + 1];
    free = new int[times.length * capacities.length];
  }

  void clear() {
    steps = 1;
    System.arraycopy(capacities, 0, free, 0, capacities.length);
  }

  /** Takes the units at the first start from {@code ready} on that fits, and returns the finish. */
  long place(long ready, int duration, List<Integer> use) {
    if (duration == 0) {
      return ready;
    }
    long start = ready;
    for (int step = stepAt(ready); step < steps && times[step] < start + duration; step++) {
      if (!fits(step, use)) {
        start = times[step + 1];
      }
    }
    int first = split(start);
    int end = split(start + duration);
    for (int step = first; step < end; step++) {
      for (int renewable = 0; renewable < capacities.length; renewable++) {
        free[step * capacities.length + renewable] -= use.get(renewable);
      }
    }
    return start + duration;
  }

  private boolean fits(int step, List<Integer> use) {
    for (int renewable = 0; renewable < capacities.length; renewable++) {
      if (free[step * capacities.length + renewable] < use.get(renewable)) {
        return false;
      }
    }
    return true;
  }

  private int stepAt(long time) {
    int found = Arrays.binarySearch(times, 0, steps, time);
    return found >= 0 ? found : -found - 2;
  }

  private int split(long time) {
    int step = stepAt(time);
    if (times[step] == time) {
      return step;
    }
    int width = capacities.length;
    System.arraycopy(times, step, times, step + 1, steps - step);
    System.arraycopy(free, step * width, free, (step + 1) * width, (steps - step) * width);
    steps++;
    times[step + 1] = time;
    return step + 1;
  }
}
