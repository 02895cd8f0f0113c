package org.modeplan.search.learn.propagator;

import java.util.Arrays;
import org.modeplan.search.kernel.Instance;
import org.modeplan.search.kernel.Profile;
import org.modeplan.search.learn.engine.Trail;

/** What each activity is certain to hold of one word of renewables, now and at earlier entries. */
final class CompulsoryParts {
  /** An activity holds {@code use} from one time to another, whenever {@code mode} would work. */
  private static final int FROM = 0;

  private static final int TO = 1;
  private static final int USE = 2;
  private static final int MODE = 3;

  /** The size of the trail when the part came to hold, and the level. */
  private static final int SINCE = 4;

  private static final int LEVEL = 5;

  /** The record of the same activity's part before this one. */
  private static final int OLDER = 6;

  private static final int RECORD = 7;

  private final Instance instance;
  private final Trail trail;
  private final Profile profile;
  private final int word;

  /** Records of the fields above, oldest first. The first is the empty part. */
  private long[] records = new long[32 * RECORD];

  private int end = RECORD;
  private final int[] newest;

  CompulsoryParts(Instance instance, Trail trail, Profile profile, int word) {
    this.instance = instance;
    this.trail = trail;
    this.profile = profile;
    this.word = word;
    newest = new int[instance.activities];
  }

  int from(int activity) {
    return (int) records[newest[activity] + FROM];
  }

  int to(int activity) {
    return (int) records[newest[activity] + TO];
  }

  long use(int activity) {
    return records[newest[activity] + USE];
  }

  int mode(int activity) {
    return (int) records[newest[activity] + MODE];
  }

  /** Whether an activity's part holds these amounts, in the periods that this mode works. */
  boolean holdsAlike(int activity, long use, int mode) {
    return use == use(activity) && instance.calendar[mode] == instance.calendar[mode(activity)];
  }

  /** The first period in which a part larger than the activity's own does not fit, if any. */
  int firstClash(int activity, int from, int to, long use, int mode) {
    if (holdsAlike(activity, use, mode)) {
      int time = profile.firstClash(word, use, mode, from, from(activity));
      return time != Profile.NONE ? time : profile.firstClash(word, use, mode, to(activity), to);
    }
    change(newest[activity], 1);
    int time = profile.firstClash(word, use, mode, from, to);
    change(newest[activity], -1);
    return time;
  }

  /** Gives an activity a larger part, which must fit. */
  void extend(int activity, int from, int to, long use, int mode) {
    if (end == records.length) {
      records = Arrays.copyOf(records, 2 * end);
    }
    records[end + FROM] = from;
    records[end + TO] = to;
    records[end + USE] = use;
    records[end + MODE] = mode;
    records[end + SINCE] = trail.level > 0 ? trail.size : 0;
    records[end + LEVEL] = trail.level;
    records[end + OLDER] = newest[activity];
    exchange(activity, end, -1);
    newest[activity] = end;
    end += RECORD;
  }

  /** What an activity was known to use in a period when an entry was made. */
  long useBefore(int activity, int time, int entry) {
    int record = newest[activity];
    while (time >= records[record + FROM] && time < records[record + TO]) {
      if (records[record + SINCE] <= entry) {
        return instance.works((int) records[record + MODE], time) ? records[record + USE] : 0;
      }
      record = (int) records[record + OLDER];
    }
    return 0;
  }

  void backtrack() {
    while (records[end - RECORD + LEVEL] > trail.level) {
      end -= RECORD;
      int activity = instance.activityOf[(int) records[end + MODE]];
      newest[activity] = (int) records[end + OLDER];
      exchange(activity, end, 1);
    }
  }

  /** Puts a larger part in the profile for the activity's own, with sign -1, or undoes that. */
  private void exchange(int activity, int larger, int sign) {
    long use = records[larger + USE];
    int mode = (int) records[larger + MODE];
    if (holdsAlike(activity, use, mode)) {
      profile.change(word, sign * use, mode, (int) records[larger + FROM], from(activity));
      profile.change(word, sign * use, mode, to(activity), (int) records[larger + TO]);
    } else {
      change(sign < 0 ? newest[activity] : larger, 1);
      change(sign < 0 ? larger : newest[activity], -1);
    }
    trail.steps += 4;
  }

  private void change(int record, int sign) {
    int from = (int) records[record + FROM];
    int to = (int) records[record + TO];
    profile.change(word, sign * records[record + USE], (int) records[record + MODE], from, to);
  }
}
