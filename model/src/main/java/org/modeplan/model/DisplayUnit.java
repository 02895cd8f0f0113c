package org.modeplan.model;

/**
 * The unit that a plan's author counts in, such as a {@code day} that needed four {@code periods}.
 * The name is singular.
 */
public record DisplayUnit(String name, double periods) {
  public DisplayUnit {
    name = Ranges.id("the unit", name);
    if (!(periods > 0 && periods <= Project.MAX_TIME)) {
      throw Ranges.invalid(
          "unit", "One " + name + " is " + periods + " periods. Give a number above 0.");
    }
  }

  /** So many periods in this unit, such as {@code 2.5 days}. */
  String describe(long count) {
    double amount = Math.round(100 * count / periods) / 100.0;
    return Ranges.plain(amount) + " " + name + (Math.abs(amount) == 1 ? "" : "s");
  }
}
