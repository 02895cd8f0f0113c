package org.modeplan.formats.output;

import java.math.BigDecimal;

/** How numbers and text are spelled in the files that modeplan writes. */
public final class CellText {
  /** Put before a cell's content, it says that what follows is text, exactly as it stands. */
  public static final char MARK = '\'';

  /** Up to here, a double holds every whole number. */
  private static final double EXACT = 0x1p53;

  private CellText() {}

  /** Whether a spreadsheet that opens a CSV file might run this text. */
  public static boolean looksLikeFormula(String text) {
    String start = text.stripLeading();
    return !start.isEmpty() && "=+-@".indexOf(start.charAt(0)) >= 0;
  }

  /** Digits that read back as the same number, with no needless ".0" or exponent. */
  public static String number(double value) {
    double size = Math.abs(value);
    if (size < EXACT && value == Math.rint(value)) {
      return Long.toString((long) value);
    }
    return size < EXACT && size > 1 / EXACT
        ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
        : Double.toString(value);
  }
}
