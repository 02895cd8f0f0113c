package org.modeplan.bench;

/** Notes when schedules arrive. */
final class Arrivals {
  private double latest = Double.NaN;
  private double first = Double.NaN;
  private int count;

  synchronized void note(double value, double seconds) {
    if (value != latest) {
      latest = value;
      first = count++ == 0 ? seconds : first;
    }
  }

  synchronized double first() {
    return first;
  }

  synchronized int count() {
    return count;
  }
}
