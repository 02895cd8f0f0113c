package org.modeplan.analysis;

import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.modeplan.model.Objective;
import org.modeplan.search.Result;
import org.modeplan.search.Status;

/** The best result found for each completion, and those among them that no earlier one matches. */
final class Frontier {
  private final double sign;
  private final TreeMap<Integer, Result> found = new TreeMap<>();
  private final TreeMap<Integer, Result> points = new TreeMap<>();

  Frontier(Objective.Direction direction) {
    sign = direction == Objective.Direction.MAXIMIZE ? -1 : 1;
  }

  void add(Result result) {
    if (result.schedule().isEmpty()) {
      return;
    }
    int completion = result.schedule().get().completion();
    Result known = found.get(completion);
    if (known != null && (known.status() == Status.OPTIMAL || beats(known, result))) {
      return;
    }
    found.put(completion, result);
    // Results that only tie are kept in `found`, since near-ties are not transitive.
    points.tailMap(completion).clear();
    for (Map.Entry<Integer, Result> later : found.tailMap(completion).entrySet()) {
      if (points.isEmpty() || beats(later.getValue(), points.lastEntry().getValue())) {
        points.put(later.getKey(), later.getValue());
      }
    }
  }

  /** The points by completion, earliest first. */
  Map<Integer, Result> points() {
    return Collections.unmodifiableMap(points);
  }

  /** The best point that completes by {@code deadline}. */
  Optional<Result> bestBy(int deadline) {
    return Optional.ofNullable(points.floorEntry(deadline)).map(Map.Entry::getValue);
  }

  /** Whether a result with a schedule is better than another by more than a proof's tolerance. */
  boolean beats(Result result, Result other) {
    if (other.value().isEmpty()) {
      return true;
    }
    double rival = sign * other.value().getAsDouble();
    return sign * result.value().orElseThrow() < rival - (1e-6 + 1e-9 * Math.abs(rival));
  }
}
