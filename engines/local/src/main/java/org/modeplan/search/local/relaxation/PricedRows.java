package org.modeplan.search.local.relaxation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.modeplan.search.kernel.Instance;

/**
 * The capacities that are priced: the renewables, and rows that they imply. Prices on a renewable
 * alone let activities pack perfectly. An implied row knows that two which each need over half of
 * it never run side by side.
 */
final class PricedRows {
  /** Finding cliques takes the square of the modes, so larger projects do without. */
  private static final int MOST_CLIQUE_MODES = 1000;

  /** Each row slows every pass. */
  private static final int MOST_IMPLIED = 8;

  /** A row is priced if its work takes more than this share of the tightest renewable's time. */
  private static final double LEAST_TIGHTNESS = 1.01;

  /** A capacity is cut into at most this many parts, to which uses are rounded down. */
  private static final int MOST_PARTS = 4;

  private static final int CLIQUES = 12;

  /** In no period do the modes at work use more than the capacity. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Row(int[] use, int capacity, double periods) {}

  final int count;
  private final Instance instance;
  private final List<Row> implied = new ArrayList<>();

  PricedRows(Instance instance) {
    this.instance = instance;
    double tightest = 0;
    for (int renewable = 0; renewable < instance.renewables; renewable++) {
      int[] use = new int[instance.modes];
      int own = renewable;
      Arrays.setAll(use, mode -> instance.use(mode, own));
      int capacity = instance.problem.renewableCapacity(renewable);
      tightest = Math.max(tightest, row(use, capacity).periods);
      for (int parts = 2; parts <= MOST_PARTS; parts++) {
        keep(rounded(use, capacity, parts));
      }
    }
    if (instance.renewables > 0 && instance.modes <= MOST_CLIQUE_MODES) {
      addCliques();
    }
    double least = LEAST_TIGHTNESS * tightest;
    implied.removeIf(row -> row.periods <= least);
    count = instance.renewables + implied.size();
  }

  int use(int mode, int row) {
    return row < instance.renewables
        ? instance.use(mode, row)
        : implied.get(row - instance.renewables).use[mode];
  }

  int capacity(int row, int period) {
    return row < instance.renewables
        ? instance.capacitySteps.at(row, period)
        : implied.get(row - instance.renewables).capacity;
  }

  /**
   * The dual feasible function of Fekete and Schepers. A use counts the whole parts that it
   * exceeds, and of those one fewer fit than there are; a use of exactly so many parts stays.
   */
  private Row rounded(int[] use, int capacity, int parts) {
    int[] counted = new int[use.length];
    for (int mode = 0; mode < use.length && capacity > 0; mode++) {
      long scaled = (long) parts * use[mode];
      counted[mode] = (int) (scaled / capacity) * (scaled % capacity == 0 ? parts - 1 : parts);
    }
    return row(counted, parts * (parts - 1));
  }

  /** Greedy cliques of modes that exclude each other, each begun with one that the last missed. */
  private void addCliques() {
    BitSet[] conflicts = conflicts();
    BitSet covered = new BitSet();
    for (int made = 0; made < CLIQUES; made++) {
      BitSet open = new BitSet();
      IntStream.range(0, instance.modes)
          .filter(mode -> instance.duration[mode] > 0)
          .forEach(open::set);
      BitSet seeds = (BitSet) open.clone();
      seeds.andNot(covered);
      int[] use = new int[instance.modes];
      for (BitSet from = seeds; !from.isEmpty(); from = open) {
        int mode = mostConflicting(from, open, conflicts);
        use[mode] = 1;
        covered.set(mode);
        open.and(conflicts[mode]);
      }
      keep(row(use, 1));
    }
  }

  private int mostConflicting(BitSet among, BitSet open, BitSet[] conflicts) {
    int best = -1;
    int most = -1;
    for (int mode = among.nextSetBit(0); mode >= 0; mode = among.nextSetBit(mode + 1)) {
      BitSet left = (BitSet) open.clone();
      left.and(conflicts[mode]);
      if (left.cardinality() > most) {
        most = left.cardinality();
        best = mode;
      }
    }
    return best;
  }

  /** By mode, the others that never work in the same period as it does. */
  private BitSet[] conflicts() {
    BitSet[] ancestors = new BitSet[instance.activities];
    for (int activity = 0; activity < ancestors.length; activity++) {
      ancestors[activity] = new BitSet();
      ancestors[activity].set(activity);
      for (int before : instance.predecessors[activity]) {
        ancestors[activity].or(ancestors[before]);
      }
    }
    BitSet[] conflicts = new BitSet[instance.modes];
    for (int mode = 0; mode < instance.modes; mode++) {
      conflicts[mode] = new BitSet();
      for (int other = 0; other < mode; other++) {
        if (ancestors[instance.activityOf[mode]].get(instance.activityOf[other])
            || overloadTogether(mode, other)) {
          conflicts[mode].set(other);
          conflicts[other].set(mode);
        }
      }
    }
    return conflicts;
  }

  private boolean overloadTogether(int mode, int other) {
    for (int renewable = 0; renewable < instance.renewables; renewable++) {
      if ((long) instance.use(mode, renewable) + instance.use(other, renewable)
          > instance.problem.renewableCapacity(renewable)) {
        return true;
      }
    }
    return false;
  }

  /** Keeps the rows whose work takes longest. */
  private void keep(Row row) {
    if (implied.stream().noneMatch(kept -> Arrays.equals(kept.use, row.use))) {
      implied.add(row);
      implied.sort(Comparator.comparingDouble(kept -> -kept.periods));
      implied.subList(Math.min(MOST_IMPLIED, implied.size()), implied.size()).clear();
    }
  }

  private Row row(int[] use, int capacity) {
    double work = 0;
    for (int mode = 0; mode < instance.modes; mode++) {
      int modes = instance.modeCount(instance.activityOf[mode]);
      work += (double) use[mode] * instance.duration[mode] / modes;
    }
    return new Row(use, capacity, work / Math.max(1, capacity));
  }
}
