package org.modeplan.search.core.price;

/** Temporary. */
public final class Tune {
  public static double EPS = of("eps", 0.02);

  private Tune() {}

  public static double of(String name, double value) {
    return Double.parseDouble(System.getProperty(name, Double.toString(value)));
  }
}
