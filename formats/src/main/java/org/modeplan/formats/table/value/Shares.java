package org.modeplan.formats.table.value;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.modeplan.formats.table.grid.Cell;
import org.modeplan.formats.table.word.Vocabulary;
import org.modeplan.formats.text.Whole;
import org.modeplan.model.Resource;

/** Reads amounts of resources, and cuts each resource into as many shares as keep them whole. */
public final class Shares {
  /** When no fewer fit, amounts are rounded to hundredths. */
  private static final int MOST = 100;

  private static final double EXACT = 1e-6;

  private final Values values;
  private final Map<String, Set<Double>> fractions = new HashMap<>();
  private final Map<String, Integer> least = new HashMap<>();
  private final Map<String, Integer> scales = new HashMap<>();

  public Shares(Values values) {
    this.values = values;
  }

  /** Makes a resource's scale a multiple of this. */
  public void atLeast(String resource, int scale) {
    least.putIfAbsent(resource, scale);
  }

  /** Reads {@code 3}, {@code 0.5}, {@code 50%} or {@code unlimited}, and keeps it for the scale. */
  public double read(String resource, Cell cell, String name) {
    if (!cell.isNumeric() && Vocabulary.says("unlimited", cell.text())) {
      return Double.POSITIVE_INFINITY;
    }
    double amount = values.numbers().number(cell, name);
    if (amount < 0) {
      throw values.error(cell, Whole.UNITS.problem(name, cell.text(), amount));
    }
    return keep(resource, amount);
  }

  /** Keeps an amount for the scale. */
  public double keep(String resource, double amount) {
    if (amount != Math.rint(amount)) {
      fractions.computeIfAbsent(resource, id -> new HashSet<>()).add(amount - Math.floor(amount));
    }
    return amount;
  }

  /** The shares in one whole. Ask only once every amount is read. */
  public int scale(String resource) {
    return scales.computeIfAbsent(resource, this::fit);
  }

  private int fit(String resource) {
    int step = least.getOrDefault(resource, 1);
    int scale = step;
    while (scale < MOST && !fits(resource, scale)) {
      scale += step;
    }
    return scale;
  }

  private boolean fits(String resource, int scale) {
    for (double fraction : fractions.getOrDefault(resource, Set.of())) {
      if (Math.abs(fraction * scale - Math.rint(fraction * scale)) > EXACT) {
        return false;
      }
    }
    return true;
  }

  /** A count of the shares that {@link #atLeast} gave, in the final ones. */
  public int refined(String resource, int units) {
    long factor = scale(resource) / least.getOrDefault(resource, 1);
    return (int) Math.min(Resource.UNLIMITED, units * factor);
  }

  /** An amount in shares. */
  public int units(String resource, double amount, Cell cell) {
    if (Double.isInfinite(amount)) {
      return Resource.UNLIMITED;
    }
    double exact = amount * scale(resource);
    double whole = Math.rint(exact);
    if (!Whole.UNITS.allows(whole)) {
      throw values.error(cell, Whole.UNITS.problem(resource, cell.text(), whole));
    }
    if (Math.abs(exact - whole) > EXACT) {
      values.warn("Amounts of \"%s\" were rounded to a hundredth.", resource);
    }
    return (int) whole;
  }
}
