package org.modeplan.search.core.meeting;

import org.modeplan.search.core.state.MemoryReservation;

/**
 * For each cut-set that the backward sweep reached, no more than the least cost of what follows it.
 * Cut-sets are known by their hashes alone. That proves nothing false: two that clash share the
 * lesser cost, so the forward sweep only keeps a state that it could have dropped.
 *
 * <p>Many threads may file at once, and look up at once when the filing is over.
 */
final class CutSetTable {
  /** Enough that two threads seldom want the same one, and that growing one is a short pause. */
  private static final int SHARDS = 64;

  private static final int FIRST_SLOTS = 16;

  /** Open addressing. A slot has the high half of a hash, made odd, above the bits of a float. */
  private static final class Shard {
    long[] slots = new long[FIRST_SLOTS];
    int size;

    /** The slot that has this tag, or else the empty one where it belongs. */
    int find(int tag) {
      long[] all = slots;
      int mask = all.length - 1;
      int at = (tag >>> 1) & mask;
      while (all[at] != 0 && (int) (all[at] >>> Integer.SIZE) != tag) {
        at = (at + 1) & mask;
      }
      return at;
    }
  }

  private final Shard[] shards = new Shard[SHARDS];
  private final MemoryReservation memory;
  private long bytes;
  private volatile boolean ranOut;

  CutSetTable(MemoryReservation memory) {
    this.memory = memory;
    for (int shard = 0; shard < SHARDS; shard++) {
      shards[shard] = new Shard();
    }
  }

  void file(long hash, double cost) {
    float rounded = (float) cost;
    rounded = rounded > cost ? Math.nextDown(rounded) : rounded;
    int tag = tag(hash);
    Shard shard = shards[(int) hash & (SHARDS - 1)];
    synchronized (shard) {
      int at = shard.find(tag);
      boolean isNew = shard.slots[at] == 0;
      if (isNew ? ranOut : cost(shard.slots[at]) <= rounded) {
        return;
      }
      shard.slots[at] =
          (long) tag << Integer.SIZE | Integer.toUnsignedLong(Float.floatToRawIntBits(rounded));
      if (isNew && 2 * ++shard.size > shard.slots.length) {
        grow(shard);
      }
    }
  }

  /** No more than any cost filed under this hash; infinite if there is none. */
  double least(long hash) {
    Shard shard = shards[(int) hash & (SHARDS - 1)];
    long slot = shard.slots[shard.find(tag(hash))];
    return slot == 0 ? Double.POSITIVE_INFINITY : cost(slot);
  }

  /** Whether cut-sets were lost for lack of memory, so that the table must not be used. */
  boolean ranOut() {
    return ranOut;
  }

  private void grow(Shard shard) {
    long[] old = shard.slots;
    if (!reserve((long) Long.BYTES * old.length)) {
      ranOut = true;
      return;
    }
    shard.slots = new long[2 * old.length];
    for (long slot : old) {
      if (slot != 0) {
        shard.slots[shard.find((int) (slot >>> Integer.SIZE))] = slot;
      }
    }
  }

  private synchronized boolean reserve(long more) {
    bytes += more;
    return memory.cover(bytes);
  }

  private static int tag(long hash) {
    return (int) (hash >>> Integer.SIZE) | 1;
  }

  private static float cost(long slot) {
    return Float.intBitsToFloat((int) slot);
  }
}
