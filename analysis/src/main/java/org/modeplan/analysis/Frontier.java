package org.modeplan.analysis;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.modeplan.model.Limit;
import org.modeplan.model.Objective;
import org.modeplan.search.Result;
import org.modeplan.search.Status;

/** The best result found for each limit, and those that no tighter one matches. */
final class Frontier<L extends Comparable<L>> {
  private final TreeMap<L, Result> found = new TreeMap<>();
  private final TreeMap<L, Result> points = new TreeMap<>();

  /** Adds a result whose schedule needs this limit. */
  void add(L limit, Result result) {
    Result known = found.get(limit);
    if (known != null && (known.status() == Status.OPTIMAL || beats(known, result))) {
      return;
    }
    found.put(limit, result);
    // Results that only tie are kept in `found`, since near-ties are not transitive.
    points.tailMap(limit).clear();
    for (Map.Entry<L, Result> later : found.tailMap(limit).entrySet()) {
      if (points.isEmpty() || beats(later.getValue(), points.lastEntry().getValue())) {
        points.put(later.getKey(), later.getValue());
      }
    }
  }

  /** The points by the limit that they need, tightest first. */
  Map<L, Result> points() {
    return Collections.unmodifiableMap(points);
  }

  /** The best point that keeps a limit. */
  Optional<Result> bestBy(L limit) {
    return Optional.ofNullable(points.floorEntry(limit)).map(Map.Entry::getValue);
  }

  /** Whether a result with a schedule is better than another by more than a proof's tolerance. */
  boolean beats(Result result, Result other) {
    if (other.value().isEmpty()) {
      return true;
    }
    List<Result.Step> steps = result.steps();
    for (int step = 0; step < steps.size(); step++) {
      Objective.Direction direction = result.objectives().get(step).direction();
      double sign = direction == Objective.Direction.MAXIMIZE ? -1 : 1;
      double rival = sign * other.steps().get(step).value();
      double gain = rival - sign * steps.get(step).value();
      if (Math.abs(gain) > Limit.tolerance(rival)) {
        return gain > 0;
      }
    }
    return false;
  }
}
