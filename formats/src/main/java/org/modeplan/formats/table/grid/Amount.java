package org.modeplan.formats.table.grid;

import java.util.Optional;
import org.modeplan.model.cash.Money;

/**
 * A sum of money in a workbook.
 *
 * @param formula what it follows from, such as {@code B2-C2}; never made of a user's text
 */
public record Amount(double value, Optional<String> formula) {
  public static Amount of(double value) {
    return new Amount(value, Optional.empty());
  }

  public static Amount from(String formula, double value) {
    return new Amount(value, Optional.of(formula));
  }

  /** At least as wide as a workbook shows it. */
  @Override
  public String toString() {
    return Money.text(Math.rint(value)) + ".00";
  }
}
