package org.modeplan.cli;

import java.util.Locale;

/** Makes users' text safe and measurable for a terminal. */
final class Text {
  private Text() {}

  /** Spells out each character that could move the cursor or reorder the line. */
  static String oneLine(String text) {
    return escape(text, "");
  }

  /** As {@link #oneLine}, but line feeds stay. */
  static String lines(String text) {
    return escape(text, "\n");
  }

  /** As {@link #oneLine}, except for the characters in {@code kept}. The escapes are JSON's. */
  static String escape(String text, String kept) {
    StringBuilder safe = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char character = text.charAt(i);
      if (isControl(character) && kept.indexOf(character) < 0) {
        safe.append("\\u").append(Integer.toHexString(0x10000 | character), 1, 5);
      } else {
        safe.append(character);
      }
    }
    return safe.toString();
  }

  private static boolean isControl(char character) {
    boolean separatesOrOverrides = character >= 0x2028 && character <= 0x202e;
    boolean isolates = character >= 0x2066 && character <= 0x2069;
    return Character.isISOControl(character) || separatesOrOverrides || isolates;
  }

  /** The columns that the text fills: none for a combining mark, two for a wide character. */
  static int width(String text) {
    int width = 0;
    for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
      width += width(text.codePointAt(i));
    }
    return width;
  }

  private static int width(int code) {
    int type = Character.getType(code);
    if (type == Character.NON_SPACING_MARK || type == Character.FORMAT) {
      return 0;
    }
    boolean eastAsian =
        (code >= 0x2e80 && code <= 0xa4cf)
            || (code >= 0xac00 && code <= 0xd7a3)
            || (code >= 0xf900 && code <= 0xfaff)
            || (code >= 0xff00 && code <= 0xff60)
            || (code >= 0x20000 && code <= 0x3fffd);
    boolean emoji = code >= 0x1f300 && code <= 0x1faff;
    return eastAsian || emoji ? 2 : 1;
  }

  /** The text, or as much of it as fits in the columns together with "...". */
  static String shorten(String text, int columns) {
    if (width(text) <= columns) {
      return text;
    }
    int end = 0;
    int used = "...".length() + width(text.codePointAt(0));
    while (used <= columns) {
      end = text.offsetByCodePoints(end, 1);
      used += width(text.codePointAt(end));
    }
    return text.substring(0, end) + "...";
  }

  /** A constant as the user types it: {@code LEFT_SHIFT} is {@code left-shift}. */
  static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
