package org.modeplan.analysis.risk;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.apache.commons.statistics.distribution.TriangularDistribution;
import org.apache.commons.statistics.distribution.UniformContinuousDistribution;
import org.modeplan.model.Estimate;

/**
 * An estimate's whole durations, as a table that a position is looked up in: inversion with a guide
 * table (Chen and Asau), so a draw takes constant time.
 */
final class Durations {
  /** Past this, a cell covers several durations, and is evenly spread over them. */
  private static final int MOST_CELLS = 256;

  /** Positions run from 0 up to, but not including, this. */
  static final int POSITIONS = 1 << 30;

  private static final int GUIDES = 256;
  private static final int POSITIONS_PER_GUIDE = POSITIONS / GUIDES;

  /** Ranks are whole numbers up to this, so that their sums do not depend on their order. */
  private static final int RANKS = 1 << 13;

  final int least;
  final int most;
  private final int stride;

  /** By cell: the position at which it ends. */
  private final int[] ends;

  private final int[] ranks;
  private final short[] guides = new short[GUIDES];

  /**
   * Tabulates an estimate.
   *
   * @param position at what share of the positions a cumulative probability lies; it never falls
   */
  Durations(Estimate estimate, DoubleUnaryOperator position) {
    least = (int) Math.round(estimate.low());
    most = (int) Math.round(estimate.high());
    stride = (most - least) / MOST_CELLS + 1;
    ends = new int[(most - least) / stride + 1];
    ranks = new int[ends.length];
    ContinuousDistribution shape = least == most ? null : distribution(estimate);
    double before = 0;
    for (int cell = 0; cell < ends.length; cell++) {
      boolean isLast = cell == ends.length - 1;
      double upTo =
          shape == null || isLast
              ? 1
              : shape.cumulativeProbability(
                  (least + (cell + 1) * stride - 0.5 - estimate.low())
                      / (estimate.high() - estimate.low()));
      ends[cell] = isLast ? POSITIONS : (int) Math.round(POSITIONS * position.applyAsDouble(upTo));
      ranks[cell] = (int) Math.round((before + upTo - 1) * RANKS / 2);
      before = upTo;
    }
    short cell = 0;
    for (int guide = 0; guide < GUIDES; guide++) {
      while (ends[cell] <= guide * POSITIONS_PER_GUIDE) {
        cell++;
      }
      guides[guide] = cell;
    }
  }

  /** On the range from 0 to 1. */
  private static ContinuousDistribution distribution(Estimate estimate) {
    double likely = (estimate.likely() - estimate.low()) / (estimate.high() - estimate.low());
    return switch (estimate.shape()) {
      case PERT -> BetaDistribution.of(1 + 4 * likely, 5 - 4 * likely);
      case TRIANGULAR -> TriangularDistribution.of(0, likely, 1);
      case UNIFORM -> UniformContinuousDistribution.of(0, 1);
    };
  }

  int at(int position) {
    int cell = cellAt(position);
    if (stride == 1) {
      return least + cell;
    }
    long from = cell == 0 ? 0 : ends[cell - 1];
    int first = least + cell * stride;
    return first
        + (int) (Math.min(stride, most + 1 - first) * (position - from) / (ends[cell] - from));
  }

  /** That duration's mean rank among all draws, around 0. */
  int rankAt(int position) {
    return ranks[cellAt(position)];
  }

  private int cellAt(int position) {
    int cell = guides[position / POSITIONS_PER_GUIDE];
    while (ends[cell] <= position) {
      cell++;
    }
    return cell;
  }
}
