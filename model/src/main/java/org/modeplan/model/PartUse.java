package org.modeplan.model;

/**
 * A renewable that a mode holds for part of its work: once {@code from} periods are worked, and
 * until {@code to} are.
 */
public record PartUse(String resource, int from, int to, int units) {
  public PartUse {
    Ranges.units("use", resource, units);
    if (Ranges.time("from", from) >= Ranges.time("to", to)) {
      throw Ranges.invalid(
          "use",
          "\"" + resource + "\" is used from " + from + " to " + to + ". Give a later \"to\".");
    }
  }
}
