package org.modeplan.app;

import org.modeplan.model.Schedule;

/** A look-ahead: the periods from {@code from} up to {@code to}. */
public record Window(int from, int to) {
  /** Whether any of the work lies within it. A milestone may stand on either edge. */
  public boolean covers(Schedule.Entry entry) {
    return entry.start() == entry.finish()
        ? entry.start() >= from && entry.start() <= to
        : entry.start() < to && entry.finish() > from;
  }
}
