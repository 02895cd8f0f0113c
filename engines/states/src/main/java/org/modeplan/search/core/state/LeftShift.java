package org.modeplan.search.core.state;

/** Which later starts of a mode are worth trying once an earlier one is possible. */
public enum LeftShift {
  /** Only cheaper ones: the earlier start leaves a state that dominates the others. */
  ON,
  OFF;

  /** Whether a later start at one cost is tried after an earlier start at another. */
  public boolean prefers(double later, double earlier) {
    return this == OFF || later < earlier;
  }
}
