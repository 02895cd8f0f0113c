package org.modeplan.search.core.state;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.modeplan.search.kernel.Instance;

/** Makes each scheduled set once. Safe for many threads. */
public final class SetTable {
  /** The sets of one size. */
  private static final class Layer {
    @Nullable ScheduledSet[] buckets = new ScheduledSet[32];
    int count;

    void add(ScheduledSet set) {
      if (count == buckets.length) {
        @Nullable ScheduledSet[] old = buckets;
        buckets = new ScheduledSet[4 * count];
        for (ScheduledSet chain : old) {
          while (chain != null) {
            ScheduledSet next = chain.nextInBucket;
            link(chain);
            chain = next;
          }
        }
      }
      set.ordinal = count++;
      link(set);
    }

    private void link(ScheduledSet set) {
      int bucket = bucket(set.hash);
      set.nextInBucket = buckets[bucket];
      buckets[bucket] = set;
    }

    int bucket(long hash) {
      return (int) (hash >>> 32) & (buckets.length - 1);
    }
  }

  private final StateSpace space;
  private final Instance instance;
  private final @Nullable Layer[] layers;
  private final long bytesPerSet;
  private final MemoryReservation allowance;
  private long live;
  private boolean ranOut;

  public SetTable(StateSpace space, MemoryReservation allowance) {
    this.space = space;
    this.allowance = allowance;
    instance = space.instance;
    layers = new Layer[instance.activities + 1];
    bytesPerSet =
        400
            + 8L * instance.span
            + 3L * instance.activities
            + 4L * instance.lags.length
            + (space.frontier == null ? 0 : space.frontier.bytesPerSet())
            + (space.headroom == null ? 0 : space.headroom.bytesPerSet());
  }

  ScheduledSet empty() {
    long[] members = new long[(instance.activities + Long.SIZE - 1) / Long.SIZE];
    int[] eligible = new int[instance.activities];
    int count = 0;
    long[] usable = new long[instance.budgets];
    for (int activity = 0; activity < instance.activities; activity++) {
      if (space.order.before[activity].length == 0) {
        eligible[count++] = activity;
      }
      for (int account = 0; account < instance.budgets; account++) {
        usable[account] += space.spending.most[activity * instance.budgets + account];
      }
    }
    for (int account = 0; space.countsAllSpare && account < instance.budgets; account++) {
      usable[account] += space.costToGo.unitPrice[account] > 0 ? Integer.MAX_VALUE : 0;
    }
    eligible = Arrays.copyOf(eligible, count);
    return new ScheduledSet(space, members, 0, 0, eligible, space.costToGo.rootBase, usable);
  }

  /** The set with its eligible activity at {@code position} added; null if memory is used up. */
  public @Nullable ScheduledSet grow(ScheduledSet set, int position) {
    ScheduledSet known = set.grown[position];
    return known != null ? known : find(set, position);
  }

  public synchronized boolean ranOut() {
    return ranOut;
  }

  public synchronized int count(int size) {
    Layer layer = layers[size];
    return layer == null ? 0 : layer.count;
  }

  /** Forgets the sets of a size that will not be asked for again. */
  public synchronized void drop(int size) {
    live -= count(size);
    layers[size] = null;
  }

  private synchronized @Nullable ScheduledSet find(ScheduledSet from, int position) {
    int activity = from.eligible[position];
    long hash = from.hash + ScheduledSet.hashOf(activity);
    Layer layer = layers[from.size + 1];
    if (layer == null) {
      layer = new Layer();
      layers[from.size + 1] = layer;
    }
    ScheduledSet set = layer.buckets[layer.bucket(hash)];
    while (set != null && !(set.hash == hash && addsOnly(set.members, from.members, activity))) {
      set = set.nextInBucket;
    }
    if (set == null) {
      if (!allowance.cover((live + 1) * bytesPerSet)) {
        ranOut = true;
        return null;
      }
      live++;
      set = add(from, position, hash);
      layer.add(set);
    }
    from.grown[position] = set;
    return set;
  }

  private static boolean addsOnly(long[] larger, long[] smaller, int activity) {
    for (int word = 0; word < larger.length; word++) {
      if ((larger[word] ^ smaller[word]) != (word == activity >> 6 ? 1L << activity : 0)) {
        return false;
      }
    }
    return true;
  }

  private ScheduledSet add(ScheduledSet from, int position, long hash) {
    int activity = from.eligible[position];
    long[] members = from.members.clone();
    members[activity >> 6] |= 1L << activity;
    int count = from.eligible.length - 1;
    int[] eligible = Arrays.copyOf(from.eligible, count + space.order.after[activity].length);
    System.arraycopy(from.eligible, position + 1, eligible, position, count - position);
    for (int after : space.order.after[activity]) {
      boolean ready = true;
      for (int before : space.order.before[after]) {
        ready &= ScheduledSet.contains(members, before);
      }
      if (ready) {
        eligible[count++] = after;
      }
    }
    double[] base = from.base.clone();
    double[] change = space.costToGo.baseChange;
    for (int time = 0, row = activity * instance.span; time < base.length; time++) {
      base[time] += change[row + time];
    }
    long[] usable = from.usable.clone();
    for (int account = 0; account < usable.length; account++) {
      usable[account] -= space.spending.most[activity * usable.length + account];
    }
    eligible = count == eligible.length ? eligible : Arrays.copyOf(eligible, count);
    return new ScheduledSet(space, members, hash, from.size + 1, eligible, base, usable);
  }
}
