package org.modeplan.formats.table.task;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.modeplan.formats.table.grid.Cell;
import org.modeplan.formats.table.grid.Row;
import org.modeplan.formats.table.header.Column;
import org.modeplan.formats.table.header.Columns;
import org.modeplan.formats.table.value.Length;
import org.modeplan.formats.table.value.TimeScale;
import org.modeplan.formats.table.value.Values;
import org.modeplan.formats.text.ReversedEstimate;
import org.modeplan.formats.text.Spelling;
import org.modeplan.model.Estimate;

/**
 * A row's optimistic, likely and pessimistic durations.
 *
 * @param likely null if the mode's duration is
 * @param factor what they are multiplied by, for a mode that is faster or slower than the row's
 */
record Estimates(
    Length low, @Nullable Length likely, Length high, Estimate.Shape shape, double factor) {
  /** Null for a row without both ends in order. */
  static @Nullable Estimates of(
      @Nullable Length low,
      @Nullable Length likely,
      @Nullable Length high,
      Row row,
      Columns columns,
      Values values) {
    if (low == null || high == null) {
      Length any = low != null ? low : high != null ? high : likely;
      if (any != null) {
        values.warn(
            any.cell(),
            "An estimate needs an optimistic and a pessimistic duration, so this one was left out.");
      }
      return null;
    }
    if (low.in(high) > high.amount()) {
      values.warn(low.cell(), ReversedEstimate.NOTE);
      return null;
    }
    Cell named = columns.cell(row, Column.ESTIMATE_SHAPE);
    Estimate.Shape shape =
        named == null
            ? Estimate.Shape.PERT
            : Spelling.choose(named.text(), Estimate.Shape.values());
    if (shape == null) {
      throw values.error(
          requireNonNull(named),
          Spelling.notAChoice("The shape", named.text(), Estimate.Shape.values()));
    }
    return new Estimates(low, likely, high, shape, 1);
  }

  Estimates times(double more) {
    return new Estimates(low, likely, high, shape, factor * more);
  }

  /** In periods, and not rounded. */
  Estimate inPeriods(int duration, TimeScale scale, Values values) {
    double least = periods(low, scale);
    double most = Math.max(least, periods(high, scale));
    double usual =
        Optional.ofNullable(likely).map(given -> periods(given, scale)).orElse((double) duration);
    // A duration was rounded up, and so may pass the end by less than a period.
    if (usual < least || usual > most + (likely == null ? 1 : 0)) {
      values.warn(
          (likely == null ? low : likely).cell(),
          "The likely duration lies outside the other two estimates, and was taken as the nearer.");
    }
    return values
        .source()
        .at(
            high.cell().place(),
            () -> new Estimate(least, Math.max(least, Math.min(most, usual)), most, shape));
  }

  private double periods(Length length, TimeScale scale) {
    return length.amount() * scale.periodsIn(length.unit(), length.cell()) * factor;
  }
}
