package org.modeplan.network;

/** The modes of a {@link Network}, added in the order of their activities. */
public final class ModeList {
  final int[] firstMode;
  final int[] activityOf;
  final int[] duration;
  final WorkTable[] calendar;
  final int[] firstStart;
  final int[] lastStart;
  boolean hasPauses;
  private int count;

  public ModeList(int activities, int modes) {
    firstMode = new int[activities + 1];
    activityOf = new int[modes];
    duration = new int[modes];
    calendar = new WorkTable[modes];
    firstStart = new int[modes];
    lastStart = new int[modes];
  }

  public void add(int activity, int periods, WorkTable worked, int first, int last) {
    activityOf[count] = activity;
    duration[count] = periods;
    calendar[count] = worked;
    firstStart[count] = first;
    lastStart[count] = last;
    hasPauses |= !worked.isContinuous();
    firstMode[activity + 1] = ++count;
  }
}
