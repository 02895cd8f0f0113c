package org.modeplan.search.core.layers;

import java.util.Arrays;
import org.modeplan.network.Network;
import org.modeplan.search.kernel.Meter;
import org.modeplan.search.kernel.Packing;

/**
 * Cut-set dominance (after Demeulemeester and Herroelen). A state stands in for another if its
 * clock is no later, it has as much of every budget, and from the other's clock on nothing of it
 * finishes later and its load is nowhere higher: every completion of the other then fits it too.
 */
final class CutSetDominance {
  /** With fewer states, comparing all pairs is quicker than an index. */
  private static final int LEAST_INDEXED = 24;

  /** The index tells at most 2 to this power values of a coordinate apart. */
  private static final int LEVEL_BITS = 6;

  private static final int NONE = -1;

  private final Outlook outlook;
  private final int[] ownerOf;

  /**
   * By mode or timer, equal where one can stand for another: with pauses, only a mode for itself.
   */
  private final int[] kindOf;

  private final Packing packing;
  private final Meter meter;
  private final CutSets layer;
  private final int budgets;
  private final int firstRunning;
  private final int modeBits;
  private final int modeMask;

  /** By owner, its coordinate if it runs in some candidate; 0 if not. */
  private final int[] coordinateOf;

  /** By coordinate: the budgets negated, the clock, then finishes. Less is better in each. */
  private final int[] lowest;

  private final int[] highest;
  private final int[] shift;
  private final int[] offset;
  private final int[] slot;
  private final int[] probe;
  private long[] order = new long[64];

  /** By block of 64 kept states, coordinate and level: those that are at that level or below. */
  private long[] atMost = new long[1024];

  private int coordinates;
  private boolean isIndexed;
  private int first;

  /** Compares with the states of one layer, which it fills. */
  CutSetDominance(Outlook outlook, CutSets layer, Meter meter) {
    this.outlook = outlook;
    this.layer = layer;
    this.meter = meter;
    ownerOf = outlook.ownerOf;
    kindOf = outlook.instance.hasPauses ? Network.inOrder(ownerOf.length) : ownerOf;
    packing = outlook.packing;
    budgets = outlook.budgets;
    firstRunning = layer.firstRunning;
    modeBits = layer.modeBits;
    modeMask = layer.modeMask;
    coordinateOf = new int[2 * outlook.activities];
    lowest = new int[budgets + coordinateOf.length + 2];
    highest = new int[lowest.length];
    shift = new int[lowest.length];
    offset = new int[lowest.length];
    slot = new int[lowest.length];
    probe = new int[firstRunning + outlook.activities + outlook.instance.lags.length];
  }

  /** Adds to the layer those of one group's candidates that no other dominates. */
  void sift(CutSets candidates) {
    first = layer.size;
    isIndexed = candidates.size >= LEAST_INDEXED;
    measure(candidates);
    int[] records = candidates.records;
    order = order.length < candidates.size ? new long[2 * candidates.size] : order;
    for (int state = 0; state < candidates.size; state++) {
      order[state] =
          (long) Float.floatToIntBits(burden(records, candidates.at[state])) << 32 | state;
    }
    Arrays.sort(order, 0, candidates.size);
    meter.charge(80L * candidates.size);
    for (int place = 0; place < candidates.size; place++) {
      int state = (int) order[place];
      if (dominator(records, candidates.at[state]) == NONE) {
        if (isIndexed) {
          index(layer.size - first);
        }
        layer.add(candidates, state);
      }
    }
  }

  /**
   * Whether one of the states just sifted dominates a state of the layer before, although it has
   * done one more activity. That one is marked as its stand-in.
   */
  boolean overtakes(CutSets before, int state, int activity, Group group) {
    int record = before.at[state];
    if (before.records[record + CutSets.CLOCK] < lowest[budgets]) {
      return false;
    }
    System.arraycopy(before.records, record, probe, 0, before.records[record + CutSets.LENGTH]);
    for (int budget = 0; budget < budgets; budget++) {
      int left = probe[CutSets.LEFT + budget] - outlook.leastSpend[activity * budgets + budget];
      probe[CutSets.LEFT + budget] = (int) Math.min(left, group.mostSpend[budget]);
    }
    int standIn = dominator(probe, 0);
    if (standIn != NONE) {
      layer.isStandIn[standIn] = true;
    }
    return standIn != NONE;
  }

  /** Finds the coordinates in which the candidates differ, and their ranges. */
  private void measure(CutSets candidates) {
    int[] records = candidates.records;
    Arrays.fill(coordinateOf, 0);
    Arrays.fill(lowest, 0, budgets + 1, Integer.MAX_VALUE);
    Arrays.fill(highest, 0, budgets + 1, Integer.MIN_VALUE);
    coordinates = budgets + 1;
    for (int state = 0; state < candidates.size; state++) {
      int record = candidates.at[state];
      for (int budget = 0; budget < budgets; budget++) {
        widen(budget, -records[record + CutSets.LEFT + budget]);
      }
      widen(budgets, records[record + CutSets.CLOCK]);
      for (int at = record + firstRunning; at < record + records[record + CutSets.LENGTH]; at++) {
        int owner = ownerOf[records[at] & modeMask];
        if (coordinateOf[owner] == 0) {
          highest[coordinates] = 0;
          coordinateOf[owner] = coordinates++;
        }
        widen(coordinateOf[owner], records[at] >> modeBits);
      }
    }
    for (int coordinate = 0; coordinate < coordinates; coordinate++) {
      lowest[coordinate] = lowest[Math.min(coordinate, budgets)];
      int range = highest[coordinate] - lowest[coordinate];
      shift[coordinate] =
          Math.max(0, Integer.SIZE - Integer.numberOfLeadingZeros(range) - LEVEL_BITS);
      offset[coordinate + 1] = offset[coordinate] + (range >> shift[coordinate]) + 1;
    }
  }

  private void widen(int coordinate, int value) {
    lowest[coordinate] = Math.min(lowest[coordinate], value);
    highest[coordinate] = Math.max(highest[coordinate], value);
  }

  /** Lower for a state than for those that it dominates, so that it comes before them. */
  private float burden(int[] records, int record) {
    int clock = records[record + CutSets.CLOCK];
    double burden = (coordinates - budgets + 1.0) * (clock - lowest[budgets]);
    for (int budget = 0; budget < budgets; budget++) {
      burden +=
          (-records[record + CutSets.LEFT + budget] - lowest[budget])
              / (double) (1 << shift[budget]);
    }
    for (int at = record + firstRunning; at < record + records[record + CutSets.LENGTH]; at++) {
      burden += ((records[at] >> modeBits) - clock) * (1 + outlook.size[records[at] & modeMask]);
    }
    return (float) burden;
  }

  private int dominator(int[] records, int record) {
    if (!isIndexed) {
      meter.charge(8L * (layer.size - first));
      for (int state = first; state < layer.size; state++) {
        if (dominates(layer.at[state], records, record)) {
          return state;
        }
      }
      return NONE;
    }
    locate(records, record);
    int blocks = (layer.size - first + Long.SIZE - 1) >> 6;
    meter.charge(40 + 4L * blocks);
    for (int block = blocks - 1; block >= 0; block--) {
      int base = block * offset[coordinates];
      long rivals = -1;
      for (int coordinate = 0; coordinate < coordinates && rivals != 0; coordinate++) {
        rivals &= atMost[base + slot[coordinate]];
      }
      for (; rivals != 0; rivals &= rivals - 1) {
        int state = first + block * Long.SIZE + Long.numberOfTrailingZeros(rivals);
        meter.charge(15);
        if (dominates(layer.at[state], records, record)) {
          return state;
        }
      }
    }
    return NONE;
  }

  /** Finds a record's slot in each coordinate. What has finished counts as finishing now. */
  private void locate(int[] records, int record) {
    for (int coordinate = 0; coordinate < coordinates; coordinate++) {
      int at = coordinate < budgets ? CutSets.LEFT + coordinate : CutSets.CLOCK;
      setSlot(coordinate, coordinate < budgets ? -records[record + at] : records[record + at]);
    }
    for (int at = record + firstRunning; at < record + records[record + CutSets.LENGTH]; at++) {
      int coordinate = coordinateOf[ownerOf[records[at] & modeMask]];
      if (coordinate > 0) {
        setSlot(coordinate, records[at] >> modeBits);
      }
    }
  }

  private void setSlot(int coordinate, int value) {
    int above = Math.max(0, Math.min(value, highest[coordinate]) - lowest[coordinate]);
    slot[coordinate] = offset[coordinate] + (above >> shift[coordinate]);
  }

  /** Enters the record that was last located as the group's state of this number. */
  private void index(int number) {
    int length = offset[coordinates];
    int base = (number >> 6) * length;
    if (number % Long.SIZE == 0) {
      atMost = base + length > atMost.length ? Arrays.copyOf(atMost, 2 * (base + length)) : atMost;
      Arrays.fill(atMost, base, base + length, 0);
    }
    for (int coordinate = 0; coordinate < coordinates; coordinate++) {
      for (int at = base + slot[coordinate], end = base + offset[coordinate + 1]; at < end; at++) {
        atMost[at] |= 1L << number;
      }
    }
    meter.charge(length / 2);
  }

  private boolean dominates(int own, int[] others, int other) {
    int[] records = layer.records;
    int clock = others[other + CutSets.CLOCK];
    if (records[own + CutSets.CLOCK] > clock) {
      return false;
    }
    for (int at = CutSets.LEFT; at < firstRunning; at++) {
      if (records[own + at] < others[other + at]) {
        return false;
      }
    }
    int ownLast = own + records[own + CutSets.LENGTH] - 1;
    int otherLast = other + others[other + CutSets.LENGTH] - 1;
    int otherFirst = other + firstRunning;
    for (int word = 0; word < packing.words; word++) {
      long guards = packing.guards[word];
      long spare = guards;
      int theirs = otherLast;
      for (int at = ownLast; at >= own + firstRunning && records[at] >> modeBits > clock; at--) {
        int finish = records[at] & ~modeMask;
        for (; theirs >= otherFirst && others[theirs] >= finish; theirs--) {
          spare += packing.use[(others[theirs] & modeMask) * packing.words + word];
        }
        spare -= packing.use[(records[at] & modeMask) * packing.words + word];
        int same = otherLast;
        while (same > theirs && kindOf[others[same] & modeMask] != kindOf[records[at] & modeMask]) {
          same--;
        }
        if ((~spare & guards) != 0 || same == theirs) {
          return false;
        }
      }
    }
    return true;
  }
}
