package org.modeplan.report.view;

import java.util.ArrayList;
import java.util.List;

/** Maps numbers to shares of a chart's width or height, and labels some of them. */
record Axis(double from, double to, List<Tick> ticks) {
  /** More labels than this collide on paper; a phone shows every other one. */
  private static final int MOST_TIME_STEPS = 10;

  /** More lines than this clutter a small chart. */
  private static final int MOST_VALUE_STEPS = 4;

  /** A long label at the right edge would stick out of the page if it were centred. */
  record Tick(String at, String label, boolean atEdge) {}

  /** Whole periods, with a margin so that marks on the first and the last stay inside. */
  static Axis ofTime(int first, int last) {
    double margin = Math.max(0.5, 0.015 * (last - first));
    Axis axis = new Axis(first - margin, last + margin, new ArrayList<>());
    int longestLabel = Numbers.whole(last).length();
    double steps = longestLabel > 5 ? MOST_TIME_STEPS / 2.0 : MOST_TIME_STEPS;
    long step = (long) Numbers.roundStep(Math.max(1, (last - first) / steps));
    for (long time = (first + step - 1) / step * step; time <= last; time += step) {
      boolean atEdge = time > 999 && axis.share((double) time) > 0.93;
      axis.ticks.add(new Tick(axis.at((double) time), Numbers.whole(time), atEdge));
    }
    return axis;
  }

  /** Round values around a range, no closer together than {@code leastStep}. */
  static Axis ofValues(double low, double high, double leastStep) {
    double step = Numbers.roundStep(Math.max(leastStep, (high - low) / MOST_VALUE_STEPS));
    double margin = high > low ? 0.1 * (high - low) : step;
    Axis axis = new Axis(low == 0 ? 0 : low - margin, high + margin, new ArrayList<>());
    double first = Math.ceil(axis.from / step);
    for (int i = 0; i <= 2 * MOST_VALUE_STEPS && (first + i) * step <= axis.to; i++) {
      double value = (first + i) * step;
      axis.ticks.add(new Tick(axis.at(value), Numbers.tick(value, step), false));
    }
    return axis;
  }

  boolean shows(double number) {
    return number >= from && number <= to;
  }

  double share(double number) {
    return to > from ? (Math.max(from, Math.min(to, number)) - from) / (to - from) : 0.5;
  }

  String at(double number) {
    return Numbers.length(share(number));
  }

  String between(double one, double other) {
    return Numbers.length(Math.abs(share(other) - share(one)));
  }
}
