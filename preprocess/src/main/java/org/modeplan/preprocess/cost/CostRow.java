package org.modeplan.preprocess.cost;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The cost of one mode at each start of its window, and the shape of those costs. */
public final class CostRow {
  /** Gives the cost at a start. */
  public interface Source {
    double cost(int start);
  }

  /** A source whose starts are too many to ask about one by one. */
  public interface Ranged extends Source {
    /** No start in the range costs less. */
    double least(int from, int to);
  }

  public final Source source;
  public final int first;

  /** The last cost holds for all later starts. Null if there was no room to keep the row. */
  private final double @Nullable [] costs;

  public final boolean constant;
  public final boolean neverFalls;
  public final boolean whole;
  public final double least;

  /** From this start on, waiting gains no more than the negligible amount. */
  final int settledFrom;

  /** Examines the first {@code length} of {@code values}, which begin at start {@code first}. */
  public CostRow(
      Source source, int first, double[] values, int length, boolean keep, double negligible) {
    this.source = source;
    this.first = first;
    while (length > 1 && values[length - 1] == values[length - 2]) {
      length--;
    }
    constant = length == 1;
    costs = keep || constant ? Arrays.copyOf(values, length) : null;
    boolean falls = false;
    boolean fractional = false;
    double leastLater = Double.POSITIVE_INFINITY;
    int settled = 0;
    for (int i = length - 1; i >= 0; i--) {
      double value = values[i];
      fractional |= value != Math.rint(value);
      if (value <= leastLater) {
        leastLater = value;
      } else {
        falls = true;
        if (settled == 0 && value > leastLater + negligible) {
          settled = first + i + 1;
        }
      }
    }
    neverFalls = !falls;
    whole = !fractional;
    least = leastLater;
    settledFrom = settled;
  }

  /** A row without a table. {@code corners} are the starts of the line's finishes. */
  public CostRow(Polyline line, int[] corners, double negligible) {
    source = line;
    first = 0;
    boolean wholeSlopes = true;
    for (int corner = 1; corner < corners.length; corner++) {
      wholeSlopes &= line.slope(corner) == Math.rint(line.slope(corner));
    }
    CostRow shape = new CostRow(line, 0, line.values(), corners.length, false, negligible);
    costs = shape.costs;
    constant = shape.constant;
    neverFalls = shape.neverFalls;
    whole = shape.whole && wholeSlopes;
    least = shape.least;
    settledFrom = shape.settledFrom == 0 ? 0 : corners[shape.settledFrom];
  }

  /** A row of which only a floor is known, so its costs may fall until the last start. */
  CostRow(Ranged source, int first, int last) {
    this.source = source;
    this.first = first;
    costs = null;
    constant = false;
    neverFalls = false;
    whole = false;
    settledFrom = last;
    double atEnds = Math.min(source.cost(first), source.cost(last));
    double floor = source.least(first, last);
    if (floor < atEnds) {
      // A floor is closer over a shorter range, and the cheapest start is mostly near an end.
      floor = atEnds;
      for (int from = first, to = last, width = 1; from <= to; width += 1 + width / 2) {
        floor = Math.min(floor, source.least(from, Math.min(to, from + width - 1)));
        floor = Math.min(floor, source.least(Math.max(from, to - width + 1), to));
        from += width;
        to -= width;
      }
    }
    least = Math.min(floor, atEnds);
  }

  public boolean isRanged() {
    return source instanceof Ranged;
  }

  /** No start in the range costs less. */
  public double leastBetween(int from, int to) {
    if (source instanceof Ranged ranged) {
      return ranged.least(from, to);
    }
    double floor = at(from);
    for (int start = from + 1; start <= to && !neverFalls; start++) {
      floor = Math.min(floor, at(start));
    }
    return floor;
  }

  public boolean isKept() {
    return costs != null;
  }

  public double at(int start) {
    double[] row = costs;
    return row == null ? source.cost(start) : row[Math.min(start - first, row.length - 1)];
  }

  public long bytes() {
    return costs == null ? 0 : (long) Double.BYTES * costs.length;
  }
}
