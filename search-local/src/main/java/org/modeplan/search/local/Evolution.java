package org.modeplan.search.local;

import java.util.Arrays;

/**
 * A genetic search for short schedules, and for any schedule under tight deadlines. Children are
 * crossed from either end of their parents' lists, then justified. When a population has converged,
 * a larger one begins, so that early results are quick and late ones thorough.
 */
final class Evolution {
  private static final int FIRST_POPULATION = 12;
  private static final int LARGEST_POPULATION = 1536;

  /** Generations without a shorter schedule after which a population counts as converged. */
  private static final int PATIENCE = 40;

  static final int SW = 30;
  static final int MUT = 2;
  static final int MM = 60;
  static final int REP = 0;
  static final int TIE = 0;

  /** A schedule as its modes and its lists from both ends. */
  private static final class Member {
    final int[] modes;
    final int[] forward;
    final int[] backward;
    int span;
    long fingerprint;

    Member(int size) {
      modes = new int[size];
      forward = new int[size];
      backward = new int[size];
    }

    int[] list(boolean fromEnd) {
      return fromEnd ? backward : forward;
    }
  }

  private final Workshop shop;
  private final Tables tables;
  private final Dice dice;
  private final Packer packer;
  private final ModeChooser chooser;
  private final ListMoves moves;
  private final int[] starts;
  private final boolean[] taken;
  private final Member[] members = new Member[LARGEST_POPULATION];
  private final long[] fingerprints = new long[LARGEST_POPULATION];
  private int capacity = FIRST_POPULATION;
  private int count;
  private int shortest = Packer.ABANDONED;
  private long stale;

  Evolution(Workshop shop, Packer packer) {
    this.shop = shop;
    this.packer = packer;
    tables = shop.tables;
    dice = shop.dice;
    chooser = new ModeChooser(shop, packer.budgets);
    moves = new ListMoves(shop);
    starts = new int[tables.size];
    taken = new boolean[tables.size];
  }

  /** Makes one schedule. */
  void step() {
    if (count < capacity) {
      found();
    } else if (++stale > (long) PATIENCE * capacity) {
      restart();
    } else {
      breed();
    }
  }

  /** Takes in the schedule that the packer holds. */
  void welcome() {
    admit(count == 0 ? 0 : dice.below(count));
  }

  private void restart() {
    long bytes = 3L * Integer.BYTES * tables.size * capacity;
    if (capacity < LARGEST_POPULATION && shop.reserve(bytes)) {
      capacity *= 2;
    }
    count = 0;
    stale = 0;
    shortest = Packer.ABANDONED;
  }

  private void found() {
    double haste = Math.pow(0.01, dice.fraction());
    if (chooser.chooseQuick(packer.modes, haste, 1)) {
      packer.orderByUrgency(dice.percent(50), 6 * dice.fraction());
      develop();
      admit(0);
    }
  }

  private void breed() {
    int first = dice.below(count);
    int second = select();
    packer.backward = dice.percent(50);
    cross(members[first], members[second]);
    for (int i = dice.below(MUT + 1); i > 0; i--) {
      moves.shift(packer.order, dice.below(tables.size));
    }
    if (tables.flexible.length > 0) {
      packer.budgets.load(packer.modes);
      while (dice.percent(MM)) {
        int activity = dice.pick(tables.flexible);
        packer.budgets.change(
            packer.modes, activity, tables.otherMode(activity, packer.modes[activity], dice));
      }
      if (!packer.budgets.repair(packer.modes, 20)) {
        return;
      }
    }
    develop();
    admit(first);
  }

  private int select() {
    int one = dice.below(count);
    int other = dice.below(count);
    return members[one].span <= members[other].span ? one : other;
  }

  /** A stretch of the mother's list, with what lies before and after it in the father's order. */
  private void cross(Member father, Member mother) {
    int size = tables.size;
    int[] outer = father.list(packer.backward);
    int[] inner = mother.list(packer.backward);
    int from = dice.below(size);
    int end = dice.below(size + 1);
    Arrays.fill(taken, false);
    int filled = inherit(father, outer, 0, Math.min(from, end));
    filled = inherit(mother, inner, filled, Math.max(from, end));
    inherit(father, outer, filled, size);
    shop.meter.charge(8L * size);
  }

  private int inherit(Member parent, int[] list, int from, int end) {
    int filled = from;
    for (int i = 0; filled < end; i++) {
      int activity = list[i];
      if (!taken[activity]) {
        taken[activity] = true;
        packer.order[filled++] = activity;
        packer.modes[activity] = parent.modes[activity];
      }
    }
    return filled;
  }

  private void develop() {
    int switching = tables.flexible.length == 0 ? 0 : dice.below(SW + 1);
    packer.pack(switching);
    int before;
    do {
      before = packer.span;
      packer.justify(switching);
    } while (packer.span < before && packer.span <= shortest + shortest / 25 + 1);
  }

  private void admit(int parent) {
    if (packer.span == Packer.ABANDONED) {
      return;
    }
    int span = packer.span <= packer.target() ? publish() : packer.span;
    int slot = count;
    long fingerprint = packer.load * 31 + packer.span;
    if (count == capacity) {
      slot = parent;
      for (int i = 0; i < REP; i++) {
        int other = dice.below(count);
        slot = members[other].span > members[slot].span ? other : slot;
      }
      if (span > members[slot].span) {
        return;
      }
    }
    store(slot, span);
  }

  private void store(int slot, int span) {
    if (members[slot] == null) {
      members[slot] = new Member(tables.size);
    }
    Member member = members[slot];
    System.arraycopy(packer.modes, 0, member.modes, 0, tables.size);
    packer.list(false, member.forward);
    packer.list(true, member.backward);
    member.span = span;
    count = Math.max(count, slot + 1);
    if (span < shortest) {
      shortest = span;
      stale = 0;
    }
  }

  /** Offers the packed schedule, aims below it, and returns its span under the new target. */
  private int publish() {
    int lastFinish = packer.readStarts(starts);
    shop.offer(packer.modes, starts);
    packer.aimAt(lastFinish - 1);
    return lastFinish;
  }
}
