package org.modeplan.report.view;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Values over time. A tip's first line is its heading.
 *
 * @param axis null where it shares the Gantt chart's
 * @param limits the pieces of a dashed line
 * @param holds the work that makes up a load
 */
record Chart(
    String kind,
    String title,
    String note,
    @Nullable Axis axis,
    List<Step> steps,
    List<Step> limits,
    List<Dot> dots,
    List<Hold> holds) {
  record Step(String kind, double from, double to, double value, String tip) {}

  record Dot(String kind, double at, double value, String label, String tip) {}

  record Hold(int row, double from, double to, String units) {}

  /** An empty chart, to be filled. */
  Chart(String kind, String title, String note, @Nullable Axis axis) {
    this(
        kind,
        title,
        note,
        axis,
        new ArrayList<>(),
        new ArrayList<>(),
        new ArrayList<>(),
        new ArrayList<>());
  }
}
