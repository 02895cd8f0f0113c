package org.modeplan.search.whole;

import java.util.Arrays;
import org.modeplan.network.TimeWindows;
import org.modeplan.network.placing.Layout;

/** The terms of a sum together. */
final class Total implements Tally {
  private final Tally[] terms;

  Total(Tally[] terms) {
    this.terms = terms;
  }

  @Override
  public void take(int mode, int start, int sign) {
    for (Tally term : terms) {
      term.take(mode, start, sign);
    }
  }

  @Override
  public double cost(Layout layout) {
    double sum = 0;
    for (Tally term : terms) {
      sum += term.cost(layout);
    }
    return sum;
  }

  @Override
  public double bound(Layout layout, TimeWindows windows, double enough) {
    double sum = 0;
    for (Tally term : terms) {
      sum += term.bound(layout, windows, Double.POSITIVE_INFINITY);
    }
    return sum;
  }

  @Override
  public double stake(int mode) {
    return Arrays.stream(terms).mapToDouble(term -> term.stake(mode)).sum();
  }
}
