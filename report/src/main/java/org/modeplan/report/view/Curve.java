package org.modeplan.report.view;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.modeplan.model.Resource;
import org.modeplan.search.Result;

/**
 * A frontier of at least one point.
 *
 * @param resource the one whose capacity varies
 * @param limits each point's completion, capacity or overdraft, ascending
 */
public record Curve(
    Over over,
    @Nullable Resource resource,
    List<Double> limits,
    List<Result> points,
    boolean complete) {
  /** What is traded for value. */
  public enum Over {
    TIME,
    CAPACITY,
    OVERDRAFT
  }
}
