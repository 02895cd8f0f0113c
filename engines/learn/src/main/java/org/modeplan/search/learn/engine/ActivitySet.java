package org.modeplan.search.learn.engine;

/** A set of activities that lists its members in the order they were added. */
public final class ActivitySet {
  /** The sides of an activity's window. */
  public static final int EARLIEST = 1;

  public static final int LATEST = 2;

  public final int[] members;
  public int size;
  private final byte[] sides;

  /** Starts with every activity. */
  public ActivitySet(int activityCount) {
    members = new int[activityCount + 1];
    sides = new byte[activityCount];
    for (int activity = 0; activity < activityCount; activity++) {
      add(activity);
    }
  }

  public void add(int activity) {
    add(activity, EARLIEST | LATEST);
  }

  public void add(int activity, int side) {
    // A branch here would be mispredicted half of the time.
    members[size] = activity;
    size += (sides[activity] - 1) >>> 31;
    sides[activity] |= (byte) side;
  }

  /** Which of an activity's sides were added. */
  public int sides(int activity) {
    return sides[activity];
  }

  public boolean contains(int activity) {
    return sides[activity] != 0;
  }

  public void clear() {
    while (size > 0) {
      sides[members[--size]] = 0;
    }
  }
}
