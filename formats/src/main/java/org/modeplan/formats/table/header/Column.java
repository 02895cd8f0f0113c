package org.modeplan.formats.table.header;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.modeplan.formats.table.word.Labels;
import org.modeplan.formats.text.Spelling;

/** What a column of the activity table may hold. */
public enum Column {
  ACTIVITY,
  NAME,
  MODE,
  DURATION,
  PREDECESSORS,
  RELEASE,
  DEADLINE,
  DUE,
  EARLINESS_WEIGHT,
  TARDINESS_WEIGHT,
  CASH_START,
  CASH_PER_PERIOD,
  CASH_END,
  LATEST_START,
  EARLIEST_FINISH,
  GROUP,
  CALENDAR,
  MODE_CALENDAR,
  STARTED,
  STARTED_MODE,
  FINISHED,
  REMAINING,
  RETAINED_LOGIC,
  BASELINE_MODE,
  /** The people that a mode needs, by skill. */
  SKILL,
  /** Who was picked for work that has started. */
  STARTED_BY,
  ESTIMATE_SHAPE,
  PRICE,
  // modeplan writes those above, and only reads those below.
  ID,
  WORK,
  UNIT,
  OPTIMISTIC,
  LIKELY,
  PESSIMISTIC,
  CRASH_DURATION,
  CRASH_BY,
  COST,
  COST_PER_PERIOD,
  CRASH_COST,
  CRASH_COST_PER_PERIOD,
  /** What the crash duration costs on top of the normal cost. */
  EXTRA_CRASH_COST,
  INCOME,
  SUCCESSORS,
  LINK_TYPE,
  LAG,
  LEAD,
  MAX_LAG,
  FROM,
  TO,
  CONSTRAINT,
  CONSTRAINT_DATE,
  START,
  FINISH,
  /** Written too, but under these headers another's table may have its only dates. */
  BASELINE_START,
  BASELINE_FINISH,
  PERCENT,
  LEVEL,
  WBS,
  PARENT,
  IS_SUMMARY,
  ACTIVE,
  INACTIVE,
  STATUS,
  MILESTONE,
  /** Says whether a row is a task, a milestone or a summary. */
  ROW_TYPE,
  RESOURCES,
  /** Who answers for a task, and need not be who does it. */
  OWNER,
  DEMAND,
  /** It counts only beside a table of projects. */
  PROJECT,
  HOLIDAYS,
  /** What a critical path calculation gave, such as the float. */
  COMPUTED;

  private static final Map<String, Column> BY_KEY = new HashMap<>();

  static {
    for (Column column : values()) {
      BY_KEY.put(Spelling.key(column.name()), column);
    }
    BY_KEY.put("activities", ACTIVITY);
  }

  /** The column that has exactly this name, as in --columns. */
  public static @Nullable Column named(String header) {
    return BY_KEY.get(Labels.key(header));
  }

  @Override
  public String toString() {
    return header();
  }

  public String header() {
    return Spelling.word(this);
  }

  /** Whether modeplan writes it. */
  boolean isOwn() {
    return compareTo(ID) < 0;
  }

  /** Whether it keeps its meaning even when a resource has its name. */
  boolean isReserved() {
    return compareTo(CASH_END) <= 0;
  }

  /** Whether it may say which task a row is. */
  public boolean isKey() {
    return this == ID || this == ACTIVITY || this == NAME || this == WBS;
  }

  public boolean isLink() {
    return this == PREDECESSORS || this == SUCCESSORS;
  }

  /** Whether a table may have several, each with a number, as in Duration 2. */
  boolean isNumbered() {
    return switch (this) {
      case DURATION, COST, PREDECESSORS, SUCCESSORS, LINK_TYPE, LAG, RESOURCES -> true;
      default -> false;
    };
  }

  public boolean holdsNumbers() {
    return switch (this) {
      case DURATION, RELEASE, DEADLINE, DUE, LATEST_START, EARLIEST_FINISH, STARTED -> true;
      case EARLINESS_WEIGHT, TARDINESS_WEIGHT, CASH_START, CASH_PER_PERIOD, CASH_END -> true;
      case PRICE -> true;
      case OPTIMISTIC, LIKELY, PESSIMISTIC, CRASH_DURATION, CRASH_BY, REMAINING -> true;
      case COST, COST_PER_PERIOD, CRASH_COST, CRASH_COST_PER_PERIOD, EXTRA_CRASH_COST, INCOME ->
          true;
      default -> false;
    };
  }
}
