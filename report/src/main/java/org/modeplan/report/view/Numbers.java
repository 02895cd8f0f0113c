package org.modeplan.report.view;

import java.math.BigDecimal;
import java.math.MathContext;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Locale;

/** Numbers as the page writes them, whatever the machine's locale. */
final class Numbers {
  /** Smaller amounts are what is left of sums that cancel. */
  static final double NOISE = 1e-7;

  private static final DecimalFormatSymbols SYMBOLS = DecimalFormatSymbols.getInstance(Locale.ROOT);
  private static final String[] SUFFIXES = {"", "k", "M", "G", "T"};

  private Numbers() {}

  static String whole(long number) {
    return format("#,##0", (double) number);
  }

  static String count(long number, String one, String many) {
    return whole(number) + " " + (number == 1 ? one : many);
  }

  /** No decimals if it is whole, else two, or three digits if it is small. */
  static String amount(double number) {
    if (Math.abs(number - Math.rint(number)) < NOISE) {
      return format("#,##0", Math.rint(number) + 0.0);
    }
    if (Math.abs(number) < 0.1) {
      return format("0.#########", new BigDecimal(number).round(new MathContext(3)).doubleValue());
    }
    return format("#,##0.00", number);
  }

  static String signed(double number) {
    return (number >= NOISE ? "+" : "") + amount(number);
  }

  /** A tick on an axis with this step, short enough for the margin. */
  static String tick(double number, double step) {
    int power = 0;
    while (power + 1 < SUFFIXES.length && step >= Math.pow(1000, power + 1.0)) {
      power++;
    }
    return number == 0 ? "0" : amount(number / Math.pow(1000, power)) + SUFFIXES[power];
  }

  /** A share that is not 0 never reads as 0%, which would look like a proof. */
  static String percent(double share) {
    return share > 0 && share < 1e-4 ? "under 0.01%" : format("0.##", 100 * share) + "%";
  }

  /** A share as a length for CSS and SVG. */
  static String length(double share) {
    return Math.round(share * 100_000) / 1000.0 + "%";
  }

  /** The least of 1, 2, 5, 10, 20 and so on, in any decade, that is at least {@code least}. */
  static double roundStep(double least) {
    double decade = Math.pow(10, Math.floor(Math.log10(least)));
    for (int multiple : new int[] {1, 2, 5}) {
      if (multiple * decade >= least) {
        return multiple * decade;
      }
    }
    return 10 * decade;
  }

  private static String format(String pattern, double number) {
    return new DecimalFormat(pattern, SYMBOLS).format(number).replace('-', '\u2212');
  }
}
