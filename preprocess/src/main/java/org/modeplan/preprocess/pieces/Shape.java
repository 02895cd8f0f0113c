package org.modeplan.preprocess.pieces;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.modeplan.model.Mode;
import org.modeplan.model.Project;
import org.modeplan.model.Resource;
import org.modeplan.model.Stretch;

/**
 * What a mode holds over its working time, cut into layers that each hold a fixed amount. A crew of
 * 1, 3, 1 is one layer of 1 throughout and one of 2 in the middle. Cut this way, and not at each
 * change, a layer that moves a little never runs into another of the same mode.
 *
 * @param span the working time that is covered
 * @param throughout the renewables that are held for all of it
 * @param layers the others
 */
record Shape(Mode mode, int span, Map<String, Integer> throughout, List<Stretch> layers) {
  private record Interval(int from, int to) {}

  /** Leaves out the first {@code skipped} periods of working time. */
  static Shape of(Project project, Mode mode, int skipped) {
    List<Stretch> stretches = mode.stretches();
    Map<Interval, Map<String, Integer>> uses = new LinkedHashMap<>();
    for (String id : mode.use().keySet()) {
      if (project.resource(id).filter(Resource::isRenewable).isEmpty()) {
        continue;
      }
      Set<Integer> levels = new TreeSet<>();
      stretches.forEach(stretch -> levels.add(stretch.use().getOrDefault(id, 0)));
      levels.remove(0);
      int below = 0;
      for (int level : levels) {
        for (Interval held : atLeast(level, id, stretches, skipped)) {
          uses.computeIfAbsent(held, key -> new LinkedHashMap<>())
              .merge(id, level - below, Integer::sum);
        }
        below = level;
      }
    }
    int span = mode.span() - skipped;
    Map<String, Integer> throughout = uses.remove(new Interval(0, span));
    List<Stretch> layers = new ArrayList<>();
    uses.forEach((held, use) -> layers.add(new Stretch(held.from, held.to - held.from, use)));
    return new Shape(mode, span, throughout == null ? Map.of() : throughout, layers);
  }

  private static List<Interval> atLeast(
      int level, String resource, List<Stretch> stretches, int skipped) {
    List<Interval> found = new ArrayList<>();
    for (Stretch stretch : stretches) {
      int from = Math.max(0, stretch.offset() - skipped);
      int to = stretch.offset() + stretch.length() - skipped;
      if (to > from && stretch.use().getOrDefault(resource, 0) >= level) {
        boolean continues = !found.isEmpty() && found.get(found.size() - 1).to == from;
        found.add(new Interval(continues ? found.remove(found.size() - 1).from : from, to));
      }
    }
    return found;
  }

  /** Past the last layer, one that holds nothing: another mode of the activity may have more. */
  Stretch layer(int number) {
    return number < layers.size() ? layers.get(number) : new Stretch(0, span, Map.of());
  }
}
