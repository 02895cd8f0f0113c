package org.modeplan.preprocess.cost;

import java.util.Arrays;
import org.modeplan.model.WorkingTime;

/** A mode's cost as straight lines between its values at a few finishes. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Polyline(WorkingTime time, int duration, int[] finishes, double[] values)
    implements CostRow.Source {

  @Override
  public double cost(int start) {
    int finish = time.finish(start, duration);
    int found = Arrays.binarySearch(finishes, finish);
    int next = -found - 1;
    if (found >= 0 || next == 0 || next == finishes.length) {
      return values[found >= 0 ? found : Math.max(0, next - 1)];
    }
    return values[next - 1] + slope(next) * (finish - finishes[next - 1]);
  }

  /** On the way to a corner. */
  double slope(int corner) {
    return (values[corner] - values[corner - 1]) / (finishes[corner] - finishes[corner - 1]);
  }
}
