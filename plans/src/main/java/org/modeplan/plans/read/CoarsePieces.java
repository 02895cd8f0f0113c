package org.modeplan.plans.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.modeplan.model.Mode;
import org.modeplan.model.PartUse;
import org.modeplan.model.Split;

/**
 * A mode's splits and part uses in longer periods. Where those are not exact, gaps and parts grow.
 *
 * @param length the minutes in a period
 * @param fromEnd whether to count back from the finish, as for work whose start was rounded
 */
record CoarsePieces(Mode fine, double length, boolean fromEnd) {
  private static final double ROUNDING = 1e-9;

  /** The minutes that a period must divide to keep the pieces of a mode as they are. */
  static List<Integer> amounts(Mode mode, boolean fromEnd) {
    List<Integer> marks = new ArrayList<>();
    mode.splits().forEach(split -> marks.add(split.after()));
    mode.partUses().forEach(part -> marks.addAll(List.of(part.from(), part.to())));
    marks.removeIf(mark -> mark == 0);
    marks.replaceAll(mark -> fromEnd ? mode.duration() - mark : mark);
    mode.splits().forEach(split -> marks.add(split.gap()));
    return marks;
  }

  int gaps() {
    return fine.splits().stream().mapToInt(split -> up(split.gap())).sum();
  }

  /** The mode with this duration in periods, which is 1 or more if it is in pieces. */
  Mode.Builder lasting(int duration) {
    Map<Integer, Integer> gaps = new TreeMap<>();
    for (Split split : fine.splits()) {
      gaps.merge(
          Math.min(duration - 1, mark(split.after(), duration, true)),
          up(split.gap()),
          Integer::sum);
    }
    Mode.Builder mode = fine.toBuilder().duration(duration);
    mode.splits(gaps.entrySet().stream().map(it -> new Split(it.getKey(), it.getValue())).toList());
    List<PartUse> parts = new ArrayList<>();
    for (PartUse part : fine.partUses()) {
      mode.use(part.resource(), 0);
      int from = Math.min(duration - 1, mark(part.from(), duration, false));
      int to = Math.max(from + 1, mark(part.to(), duration, true));
      add(parts, new PartUse(part.resource(), from, to, part.units()));
    }
    parts.forEach(mode::use);
    return mode;
  }

  /** Parts that now share a period are one, with the larger units. */
  private static void add(List<PartUse> parts, PartUse next) {
    PartUse last = parts.isEmpty() ? null : parts.get(parts.size() - 1);
    if (last == null || !last.resource().equals(next.resource()) || last.to() <= next.from()) {
      parts.add(next);
    } else {
      int units = Math.max(last.units(), next.units());
      parts.set(parts.size() - 1, new PartUse(last.resource(), last.from(), next.to(), units));
    }
  }

  private int mark(int minute, int duration, boolean roundsUp) {
    double periods =
        fromEnd && minute > 0 ? duration - (fine.duration() - minute) / length : minute / length;
    int rounded = (int) (roundsUp ? Math.ceil(periods - ROUNDING) : Math.floor(periods + ROUNDING));
    return Math.max(0, Math.min(duration, rounded));
  }

  private int up(int minutes) {
    return (int) Math.ceil(minutes / length - ROUNDING);
  }
}
