package org.modeplan.preprocess;

/** What holds for all cost rows together. The last activity is the sink. */
final class CostShape {
  boolean regular = true;
  boolean whole = true;
  boolean completionOnly = true;
  double leastTotal;
  long bytes;

  CostShape(CostRow[] rows, int[] firstMode) {
    int sink = firstMode.length - 2;
    for (int activity = 0; activity <= sink; activity++) {
      double least = rows[firstMode[activity]].least;
      for (int mode = firstMode[activity]; mode < firstMode[activity + 1]; mode++) {
        CostRow row = rows[mode];
        regular &= row.neverFalls;
        whole &= row.whole;
        completionOnly &= activity == sink || (row.constant && row.least == least);
        least = Math.min(least, row.least);
        bytes += row.bytes();
      }
      leastTotal += least;
    }
  }
}
