package org.modeplan.preprocess.cost;

/** What holds for all cost rows together. The last activity is the sink. */
public final class CostShape {
  public boolean regular = true;
  public boolean whole = true;
  public boolean completionOnly = true;
  public double leastTotal;
  public long bytes;

  public CostShape(CostRow[] rows, int[] firstMode) {
    int sink = firstMode.length - 2;
    for (int activity = 0; activity <= sink; activity++) {
      double least = rows[firstMode[activity]].least;
      for (int mode = firstMode[activity]; mode < firstMode[activity + 1]; mode++) {
        CostRow row = rows[mode];
        regular &= row.neverFalls;
        whole &= row.whole;
        completionOnly &= activity == sink ? row.neverFalls : row.constant && row.least == least;
        least = Math.min(least, row.least);
        bytes += row.bytes();
      }
      leastTotal += least;
    }
  }
}
