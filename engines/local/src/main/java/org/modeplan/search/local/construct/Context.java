package org.modeplan.search.local.construct;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.modeplan.preprocess.Plan;
import org.modeplan.search.Search;
import org.modeplan.search.kernel.Instance;
import org.modeplan.search.kernel.Meter;
import org.modeplan.search.kernel.Profile;

/** What the heuristics of one thread share. */
public final class Context {
  /** Smaller arrays are not worth the lock on the memory budget. */
  private static final long LEAST_RESERVED = 1 << 18;

  public final Search search;
  public final Instance instance;
  public final Landscape landscape;
  public final Meter meter;
  public final RandomSource random;
  private final int[] tally;
  private final long[] packed;
  private long reserved;
  private @Nullable Plan lastFind;

  public Context(Search search, long seed) {
    this.search = search;
    instance = Instance.of(search.problem());
    landscape = new Landscape(instance);
    meter = new Meter(search);
    random = new RandomSource(seed + RandomSource.mix(search.seed()));
    tally = new int[8 * landscape.size + 64];
    packed = new long[landscape.size];
  }

  /** Offers a valid schedule. */
  public void offer(int[] modes, int[] starts) {
    meter.charge(200 + 10L * landscape.size);
    if (search.offer(modes, starts)) {
      lastFind = search.best().orElseThrow();
    }
  }

  /** The best plan as it was after the last offer that improved it. */
  public @Nullable Plan lastFind() {
    return lastFind;
  }

  Profile newProfile() {
    long bytes = Profile.periodBytes(instance, landscape.reach);
    return bytes > 0 && bytes < Integer.MAX_VALUE && reserve(bytes)
        ? Profile.byPeriod(instance, landscape.reach, meter)
        : Profile.byStep(instance, landscape.reach, meter);
  }

  public boolean reserve(long bytes) {
    if (bytes < LEAST_RESERVED) {
      return true;
    }
    boolean granted = search.reserveMemory(bytes);
    reserved += granted ? bytes : 0;
    return granted;
  }

  public void releaseMemory() {
    if (reserved > 0) {
      search.releaseMemory(reserved);
      reserved = 0;
    }
  }

  /**
   * Orders the activities by keys that are not negative. Ties go by number, or against it when
   * {@code backward}, so that activities without duration stay in precedence order.
   */
  public void sort(int[] keys, boolean backward, int[] order) {
    int size = landscape.size;
    int largest = 0;
    for (int activity = 0; activity < size; activity++) {
      largest = Math.max(largest, keys[activity]);
    }
    if (largest >= tally.length - 1) {
      sortByComparing(keys, backward, order);
      return;
    }
    Arrays.fill(tally, 0, largest + 2, 0);
    for (int activity = 0; activity < size; activity++) {
      tally[keys[activity] + 1]++;
    }
    for (int key = 1; key <= largest; key++) {
      tally[key] += tally[key - 1];
    }
    for (int i = 0; i < size; i++) {
      int activity = backward ? size - 1 - i : i;
      order[tally[keys[activity]]++] = activity;
    }
    meter.charge(4L * size + largest);
  }

  private void sortByComparing(int[] keys, boolean backward, int[] order) {
    int flip = backward ? Integer.MAX_VALUE : 0;
    for (int activity = 0; activity < landscape.size; activity++) {
      packed[activity] = ((long) keys[activity] << Integer.SIZE) | (activity ^ flip);
    }
    Arrays.sort(packed);
    for (int i = 0; i < landscape.size; i++) {
      order[i] = (int) packed[i] ^ flip;
    }
    meter.charge(40L * landscape.size);
  }
}
