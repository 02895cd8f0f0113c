package org.modeplan.model.cash;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Sums of money in sentences, the same in every locale. */
public final class Money {
  private static final int CENTS = 2;

  private Money() {}

  /** In groups of three digits, with cents unless they are 0: {@code 541,625} or {@code 12.50}. */
  public static String text(double amount) {
    BigDecimal size = BigDecimal.valueOf(Math.abs(amount));
    BigDecimal shown = size.setScale(CENTS, RoundingMode.HALF_UP);
    if (shown.signum() == 0 && Math.abs(amount) > CashCurve.tolerance(0)) {
      shown = size.round(new MathContext(CENTS));
    } else if (shown.stripTrailingZeros().scale() <= 0) {
      shown = shown.setScale(0, RoundingMode.UNNECESSARY);
    }
    StringBuilder text = new StringBuilder(shown.toPlainString());
    int point = text.indexOf(".");
    for (int at = (point < 0 ? text.length() : point) - 3; at > 0; at -= 3) {
      text.insert(at, ',');
    }
    return (amount < 0 && shown.signum() != 0 ? "-" : "") + text;
  }

  /** The least limit in whole cents that covers a need. */
  public static double roundedUp(double need) {
    return Math.max(0, Math.ceil(100 * (need - CashCurve.tolerance(0) / 2)) / 100);
  }
}
