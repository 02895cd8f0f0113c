package org.modeplan.search.local;

import org.jspecify.annotations.Nullable;
import org.modeplan.preprocess.Plan;
import org.modeplan.search.Search;

/**
 * Looks for better schedules, or for a first one, and offers them to a search. It proves nothing.
 * One instance serves one thread. The same seed and calls give the same schedules, unless others
 * offer some in between.
 */
public final class LocalSearch {
  static final int ENG = 2;
  private final Workshop shop;
  private final Packer packer;
  private final Evolution evolution;
  private final Timetable timetable;
  private final Improver[] improvers;
  private final long[] spent = new long[2];
  private int current = -1;
  private @Nullable Plan seen;
  private long allowance;

  /** Different seeds take different paths. */
  public LocalSearch(Search search, long seed) {
    shop = new Workshop(search, seed);
    packer = new Packer(shop);
    evolution = new Evolution(shop, packer);
    timetable = new Timetable(shop);
    improvers = new Improver[] {new ListAnnealer(shop, timetable), new Rebuilder(shop)};
  }

  /** Goes on for {@code effort} units of about a microsecond, or until the search is over. */
  public void work(long effort) {
    Meter meter = shop.meter;
    allowance = meter.ticks() + Math.min(effort, 1L << 50) * Meter.TICKS_PER_EFFORT;
    while (meter.ticks() < allowance && !meter.isOver() && shop.tables.size > 0) {
      meter.charge(20);
      Plan best = shop.search.best().orElse(null);
      if (best == null || shop.tables.problem.isCompletionOnly()) {
        evolution.step();
      } else if (current < 0) {
        current = ENG < 2 ? ENG : spent[0] <= spent[1] ? 0 : 1;
        improvers[current].adopt(best);
      } else {
        long before = meter.ticks();
        boolean goesOn = improvers[current].step();
        spent[current] += meter.ticks() - before;
        current = goesOn ? current : -1;
      }
    }
  }

  /**
   * Repairs a schedule that may break any rule, taking its starts as priorities and its modes as
   * hints, and offers the result. Entries for the sink are ignored.
   */
  public void suggest(int[] modes, int[] starts) {
    System.arraycopy(modes, 0, packer.modes, 0, shop.tables.size);
    packer.budgets.load(packer.modes);
    if (shop.tables.size > 0 && packer.budgets.repair(packer.modes, 4 * shop.tables.size)) {
      packer.orderByStarts(starts);
      packer.pack(0);
      evolution.welcome();
    }
  }
}
