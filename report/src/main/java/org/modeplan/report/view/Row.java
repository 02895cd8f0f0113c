package org.modeplan.report.view;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A line of the Gantt chart and of the table: an activity, or a group of the rows below it that lie
 * deeper.
 *
 * @param size how many activities a group has; 0 for an activity
 * @param uses numbers of the project's resources
 * @param moved how far from its baseline it starts, in the author's unit; null if it has not moved
 */
record Row(
    String id,
    String name,
    int depth,
    int size,
    double from,
    double to,
    boolean critical,
    Map<String, String> facts,
    List<Shape> shapes,
    List<Arrow> arrows,
    List<Integer> uses,
    @Nullable Double moved,
    @Nullable Double criticality) {

  /**
   * From another row to this one.
   *
   * @param kind {@code slack} for a link with time to spare, or else the kind of its {@link Cause}
   * @param from where it leaves that row
   * @param to where it meets this one
   */
  record Arrow(String kind, int row, double from, double to) {}
}
