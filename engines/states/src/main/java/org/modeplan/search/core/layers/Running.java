package org.modeplan.search.core.layers;

import org.jspecify.annotations.Nullable;
import org.modeplan.model.WorkingTime;
import org.modeplan.search.kernel.Instance;
import org.modeplan.search.kernel.Meter;
import org.modeplan.search.kernel.Packing;
import org.modeplan.search.kernel.Profile;

/** What runs in one state, unpacked to say when other modes can start. */
final class Running {
  private final Outlook outlook;
  private final Instance instance;
  private final Packing packing;
  private final int firstRunning;
  private final int modeBits;
  private final int modeMask;

  /** The modes and timers in the order of their finishes, and their owners. */
  private final int[] running;

  private final int[] owners;

  /** Entry k is the time at which k of them have finished, and what is free then. */
  private final int[] times;

  private final long[] free;

  /** Null if more is free after every finish than before: without pauses or changes of capacity. */
  private final @Nullable Profile profile;

  private int count;

  Running(Outlook outlook, CutSets layout, Meter meter) {
    this.outlook = outlook;
    instance = outlook.instance;
    packing = outlook.packing;
    firstRunning = layout.firstRunning;
    modeBits = layout.modeBits;
    modeMask = layout.modeMask;
    running = new int[outlook.activities + instance.lags.length];
    owners = new int[running.length];
    times = new int[running.length + 1];
    free = new long[(running.length + Packing.LEAST_ENTRIES) * packing.words];
    boolean isSteady = !instance.hasPauses && instance.capacitySteps.count == 1;
    profile = isSteady ? null : Profile.byStep(instance, instance.horizon, meter);
  }

  void load(int[] records, int record) {
    hold(1);
    count = records[record + CutSets.LENGTH] - firstRunning;
    times[0] = records[record + CutSets.CLOCK];
    for (int spare = 0; spare < Packing.LEAST_ENTRIES; spare++) {
      packing.fill(free, count + spare);
    }
    for (int place = count - 1; place >= 0; place--) {
      int entry = records[record + firstRunning + place];
      running[place] = entry & modeMask;
      owners[place] = outlook.ownerOf[entry & modeMask];
      times[place + 1] = entry >> modeBits;
      packing.take(free, place + 1, place, entry & modeMask);
    }
    hold(-1);
  }

  private void hold(int sign) {
    for (int place = 0; profile != null && place < count; place++) {
      for (int word = 0; word < packing.words; word++) {
        long amounts = packing.use[running[place] * packing.words + word];
        if (amounts != 0) {
          profile.change(word, sign * amounts, running[place], times[0], times[place + 1]);
        }
      }
    }
  }

  /** When the predecessors and the timer of an activity let it start. */
  int ready(int activity) {
    byte[] waitsFor = outlook.waitsFor[activity];
    int ready = times[0];
    for (int place = 0; place < count; place++) {
      // A branch here would often be mispredicted.
      ready = Math.max(ready, times[place + 1] * waitsFor[owners[place]]);
    }
    return ready;
  }

  /** A mode's first start from a time on at which it fits; it may be past the mode's window. */
  int firstStart(int mode, int ready) {
    int from = Math.max(ready, instance.firstStart[mode]);
    if (profile == null) {
      return Math.max(from, times[packing.firstFit(free, mode)]);
    }
    int start = profile.earliest(mode, from, instance.lastStart[mode]);
    return start == Profile.NONE ? WorkingTime.NEVER : start;
  }
}
