package org.modeplan.formats.table.word;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A unit of working time: a day is 8 hours, a week 5 days and a month 20. */
public enum Unit {
  /** Lengths turn it into hours. */
  SECOND(0),
  MINUTE(1),
  HOUR(60),
  DAY(480),
  WEEK(5 * 480),
  MONTH(20 * 480),
  YEAR(240 * 480),
  /** One of the project's periods, however long that is. */
  PERIOD(0);

  private final int minutes;

  Unit(int minutes) {
    this.minutes = minutes;
  }

  public static @Nullable Unit named(String word) {
    String meaning = Vocabulary.meaning("unit", word);
    return meaning == null ? null : valueOf(meaning.toUpperCase(Locale.ROOT));
  }

  public int minutes() {
    return minutes;
  }
}
