package org.modeplan.network;

import java.util.Arrays;
import java.util.Map;
import org.modeplan.model.Mode;
import org.modeplan.model.Project;

/** What a mode uses, by the resources' places in the project. A mode of no time holds nothing. */
public final class Needs {
  /** Ascending. */
  public final int[] resources;

  /** For each of those, above 0. */
  public final int[] units;

  /** A resource without a place is left out. */
  Needs(Mode mode, Project project, Map<String, Integer> places) {
    long[] pairs = new long[mode.use().size()];
    int count = 0;
    for (Map.Entry<String, Integer> use : mode.use().entrySet()) {
      Integer resource = places.get(use.getKey());
      if (resource == null) {
        continue;
      }
      boolean isHeld = project.resources().get(resource).isRenewable();
      if (use.getValue() > 0 && (mode.duration() > 0 || !isHeld)) {
        pairs[count++] = (long) resource << Integer.SIZE | use.getValue();
      }
    }
    Arrays.sort(pairs, 0, count);
    resources = new int[count];
    units = new int[count];
    for (int need = 0; need < count; need++) {
      resources[need] = (int) (pairs[need] >>> Integer.SIZE);
      units[need] = (int) pairs[need];
    }
  }

  public int of(int resource) {
    int need = Arrays.binarySearch(resources, resource);
    return need < 0 ? 0 : units[need];
  }
}
