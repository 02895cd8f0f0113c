package org.modeplan.report.text;

import java.util.Locale;

/** Makes users' text safe to print. */
public final class Text {
  private Text() {}

  /** Spells out each character that could move the cursor or reorder the line. */
  public static String oneLine(String text) {
    return escape(text, "");
  }

  /** As {@link #oneLine}, but line feeds stay. */
  public static String lines(String text) {
    return escape(text, "\n");
  }

  /** As {@link #oneLine}, except for the characters in {@code kept}. The escapes are JSON's. */
  public static String escape(String text, String kept) {
    int first = 0;
    while (first < text.length() && !isControl(text.charAt(first))) {
      first++;
    }
    if (first == text.length()) {
      return text;
    }
    StringBuilder safe = new StringBuilder(text.length()).append(text, 0, first);
    for (int i = first; i < text.length(); i++) {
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

  /** A constant as the user types it: {@code LEFT_SHIFT} is {@code left-shift}. */
  public static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
