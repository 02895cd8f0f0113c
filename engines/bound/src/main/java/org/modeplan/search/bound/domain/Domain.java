package org.modeplan.search.bound.domain;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import org.modeplan.search.kernel.Instance;
import org.modeplan.search.kernel.Mirror;

/** The pairs of a mode and a start that are still allowed. */
public final class Domain {
  /** Stands for the first start of a mode that has none. */
  public static final int NEVER = Integer.MAX_VALUE / 2;

  private final Instance instance;
  private final int words;
  private final long[] allowed;
  private final int[] first;
  private final int[] last;
  private int size;

  /** Every start within the instance's windows, in a period that the mode works. */
  public Domain(Instance instance) {
    this.instance = instance;
    words = (instance.span + Long.SIZE - 1) / Long.SIZE;
    allowed = new long[instance.modes * words];
    first = new int[instance.modes];
    last = new int[instance.modes];
    for (int mode = 0; mode < instance.modes; mode++) {
      first[mode] = instance.firstStart[mode];
      last[mode] = instance.lastStart[mode];
      for (int word = first[mode] >> 6; word <= last[mode] >> 6; word++) {
        allowed[mode * words + word] = mask(word, first[mode], last[mode]);
      }
      size += last[mode] - first[mode] + 1;
      for (int start = first[mode]; instance.hasPauses && start < last[mode]; start++) {
        if (!instance.works(mode, start)) {
          remove(mode, start, start);
        }
      }
    }
  }

  private Domain(Domain other) {
    instance = other.instance;
    words = other.words;
    allowed = other.allowed.clone();
    first = other.first.clone();
    last = other.last.clone();
    size = other.size;
  }

  public Domain copy() {
    return new Domain(this);
  }

  /** The same pairs in the mirror's image, whose own sink stands at the horizon. */
  public Domain inImage(Mirror mirror) {
    Domain image = new Domain(mirror.image);
    for (int mode = 0; mode < instance.modes; mode++) {
      for (int start = instance.firstStart[mode]; start <= instance.lastStart[mode]; start++) {
        if (instance.works(mode, start) && !has(mode, start)) {
          int mirrored = mirror.start(mode, start);
          image.remove(mirror.mode(mode), mirrored, mirrored);
        }
      }
    }
    image.confine(mirror.image.sink, instance.horizon, NEVER);
    return image;
  }

  public void write(DataOutput out) throws IOException {
    for (long word : allowed) {
      out.writeLong(word);
    }
  }

  /** Removes every pair that a domain of the same instance lacked when it was written. */
  public void retain(DataInput written) throws IOException {
    for (int at = 0; at < allowed.length; at++) {
      for (long lost = allowed[at] & ~written.readLong(); lost != 0; lost &= lost - 1) {
        int start = at % words * Long.SIZE + Long.numberOfTrailingZeros(lost);
        remove(at / words, start, start);
      }
    }
  }

  /** The number of allowed pairs. */
  public int size() {
    return size;
  }

  public long bytes() {
    return 96 + 8L * (allowed.length + first.length);
  }

  /** The mode's first start, or {@link #NEVER}. */
  public int first(int mode) {
    return first[mode];
  }

  /** The mode's last start, or minus {@link #NEVER}. */
  public int last(int mode) {
    return last[mode];
  }

  /** The mode's last finish, or minus {@link #NEVER}. */
  public int lastFinish(int mode) {
    return has(mode) ? instance.finish(mode, last[mode]) : -NEVER;
  }

  public boolean has(int mode) {
    return first[mode] != NEVER;
  }

  /** Whether a start from 0 to one past the horizon is allowed. */
  public boolean has(int mode, int start) {
    return (allowed[mode * words + (start >> 6)] & (1L << start)) != 0;
  }

  /** The mode's first start from {@code time} on, or {@link #NEVER}. */
  public int next(int mode, int time) {
    if (time > last[mode]) {
      return NEVER;
    }
    int word = time >> 6;
    long bits = allowed[mode * words + word] & (-1L << time);
    while (bits == 0) {
      bits = allowed[mode * words + ++word];
    }
    return (word << 6) + Long.numberOfTrailingZeros(bits);
  }

  /** The number of the mode's starts from {@code from} to {@code to}, inclusive. */
  public int count(int mode, int from, int to) {
    int low = Math.max(from, first[mode]);
    int high = Math.min(to, last[mode]);
    int count = 0;
    for (int word = low >> 6; low <= high && word <= high >> 6; word++) {
      count += Long.bitCount(allowed[mode * words + word] & mask(word, low, high));
    }
    return count;
  }

  /** The activity's modes that have a start. */
  public int[] modes(int activity) {
    int[] modes = new int[instance.modeCount(activity)];
    int count = 0;
    for (int mode = instance.firstMode[activity]; mode < instance.endMode(activity); mode++) {
      if (has(mode)) {
        modes[count++] = mode;
      }
    }
    return Arrays.copyOf(modes, count);
  }

  public int earliestStart(int activity) {
    int earliest = NEVER;
    for (int mode = instance.firstMode[activity]; mode < instance.endMode(activity); mode++) {
      earliest = Math.min(earliest, first[mode]);
    }
    return earliest;
  }

  public int latestStart(int activity) {
    int latest = -NEVER;
    for (int mode = instance.firstMode[activity]; mode < instance.endMode(activity); mode++) {
      latest = Math.max(latest, last[mode]);
    }
    return latest;
  }

  public int earliestFinish(int activity) {
    int earliest = NEVER;
    for (int mode = instance.firstMode[activity]; mode < instance.endMode(activity); mode++) {
      earliest = has(mode) ? Math.min(earliest, instance.finish(mode, first[mode])) : earliest;
    }
    return earliest;
  }

  public int latestFinish(int activity) {
    int latest = -NEVER;
    for (int mode = instance.firstMode[activity]; mode < instance.endMode(activity); mode++) {
      latest = Math.max(latest, lastFinish(mode));
    }
    return latest;
  }

  /** The least that any allowed mode of the activity takes from a budget. */
  public int leastSpend(int activity, int account) {
    int least = Integer.MAX_VALUE;
    for (int mode = instance.firstMode[activity]; mode < instance.endMode(activity); mode++) {
      if (has(mode)) {
        least = Math.min(least, instance.spend(mode, account));
      }
    }
    return least;
  }

  public void remove(int mode) {
    remove(mode, 0, NEVER);
  }

  /** Removes the mode's starts from {@code from} to {@code to}, inclusive. */
  public void remove(int mode, int from, int to) {
    int low = Math.max(from, first[mode]);
    int high = Math.min(to, last[mode]);
    if (low > high) {
      return;
    }
    for (int word = low >> 6; word <= high >> 6; word++) {
      long removed = allowed[mode * words + word] & mask(word, low, high);
      allowed[mode * words + word] ^= removed;
      size -= Long.bitCount(removed);
    }
    if (low == first[mode] && high == last[mode]) {
      first[mode] = NEVER;
      last[mode] = -NEVER;
    } else if (low == first[mode]) {
      first[mode] = next(mode, high);
    } else if (high == last[mode]) {
      int word = low >> 6;
      while (allowed[mode * words + word] == 0) {
        word--;
      }
      last[mode] = (word << 6) + 63 - Long.numberOfLeadingZeros(allowed[mode * words + word]);
    }
  }

  /** Keeps only the activity's runs that lie between these two times. */
  public void confine(int activity, int earliestStart, int latestFinish) {
    for (int mode = instance.firstMode[activity]; mode < instance.endMode(activity); mode++) {
      remove(mode, 0, earliestStart - 1);
      if (latestFinish < instance.span) {
        remove(mode, instance.startToFinishBy(mode, latestFinish) + 1, NEVER);
      }
    }
  }

  /** Removes the other modes of this mode's activity. */
  public void choose(int chosen) {
    int activity = instance.activityOf[chosen];
    for (int mode = instance.firstMode[activity]; mode < instance.endMode(activity); mode++) {
      if (mode != chosen) {
        remove(mode);
      }
    }
  }

  private static long mask(int word, int low, int high) {
    long from = word == low >> 6 ? -1L << low : -1L;
    return word == high >> 6 ? from & (-1L >>> (63 - (high & 63))) : from;
  }
}
