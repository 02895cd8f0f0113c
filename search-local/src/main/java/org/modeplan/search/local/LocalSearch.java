package org.modeplan.search.local;

import org.jspecify.annotations.Nullable;
import org.modeplan.search.Search;

/**
 * Looks for better schedules, or for a first one, and offers them to a search. It proves nothing.
 * One instance serves one thread. The same seed and calls give the same schedules, unless others
 * offer some in between.
 */
public final class LocalSearch {
  /** Up to this many activities, packing the whole project for each move is cheap. */
  private static final int SMALL = 64;

  /** More effort than this, about 30 years' worth, could overflow the meter. */
  private static final long MOST_EFFORT = 1L << 50;

  private final Workshop shop;
  private final Tables tables;
  private final Packer spanPacker;
  private final Evolution bySpan;
  private @Nullable Portfolio spanTeam;
  private @Nullable Portfolio costTeam;
  private @Nullable Costing costing;

  /** The ticks granted so far. A step that overshoots is paid for by the next call. */
  private long allowance;

  /** The parts that rate whole lists by cost, which a makespan search does without. */
  private static final class Costing {
    final Packer packer;
    final Evolution evolution;
    final ListDecoder decoder;

    Costing(Workshop shop) {
      packer = new Packer(shop);
      Timetable timetable = new Timetable(shop);
      evolution = new Evolution(shop, packer, new CostNursery(shop, packer, timetable));
      decoder = new ListDecoder(shop, timetable);
    }
  }

  /** Different seeds take different paths. */
  public LocalSearch(Search search, long seed) {
    shop = new Workshop(search, seed);
    tables = shop.tables;
    spanPacker = new Packer(shop);
    bySpan = new Evolution(shop, spanPacker, new SpanNursery(shop, spanPacker));
  }

  /** Goes on for {@code effort} units of about a microsecond, or until the search is over. */
  public void work(long effort) {
    Meter meter = shop.meter;
    allowance =
        Math.min(allowance, meter.ticks()) + Math.min(effort, MOST_EFFORT) * Meter.TICKS_PER_EFFORT;
    if (tables.size == 0) {
      FirstSchedule.find(shop.search);
      return;
    }
    while (meter.ticks() < allowance && !meter.isOver()) {
      boolean shortening = tables.problem.isCompletionOnly() || shop.search.best().isEmpty();
      (shortening ? spanTeam() : costTeam()).run(allowance);
    }
  }

  /**
   * Repairs a schedule that may break arcs, capacities, budgets and deadlines, and offers the
   * result. Its starts serve as priorities and its modes as hints. The sink's entries are ignored.
   *
   * @throws IllegalArgumentException if a mode is not its activity's
   */
  public void suggest(int[] modes, int[] starts) {
    for (int activity = 0; activity < tables.size; activity++) {
      if (tables.problem.activityOf(modes[activity]) != activity) {
        throw new IllegalArgumentException(
            "Mode " + modes[activity] + " is not one of activity " + activity + ".");
      }
    }
    long before = shop.meter.ticks();
    boolean byCost = !tables.problem.isCompletionOnly();
    if (byCost && prepare(costing().packer, modes, starts)) {
      if (!tables.problem.isRegular()) {
        offerNear(costing(), starts);
      }
      costing().evolution.welcome();
    }
    if ((!byCost || shop.search.best().isEmpty()) && prepare(spanPacker, modes, starts)) {
      bySpan.welcome();
    }
    allowance += shop.meter.ticks() - before;
  }

  private boolean prepare(Packer packer, int[] modes, int[] starts) {
    System.arraycopy(modes, 0, packer.modes, 0, tables.size);
    packer.orderByStarts(starts);
    packer.budgets.load(packer.modes);
    return packer.budgets.repair(packer.modes, 4 * tables.size);
  }

  /** Offers the packer's list with each activity delayed to its given start where that pays. */
  private void offerNear(Costing parts, int[] starts) {
    ListDecoder decoder = parts.decoder;
    System.arraycopy(parts.packer.order, 0, decoder.order, 0, tables.size);
    System.arraycopy(parts.packer.modes, 0, decoder.modes, 0, tables.size);
    int end = 0;
    for (int activity = 0; activity < tables.size; activity++) {
      int length = tables.duration[decoder.modes[activity]];
      decoder.wishes[activity] = Math.min(starts[activity], tables.horizon - length);
      end = Math.max(end, decoder.wishes[activity] + length);
    }
    decoder.aimAt(tables.lastAsCheap(end));
    if (decoder.decode(0, decoder.early, Double.POSITIVE_INFINITY) && decoder.meetsDeadlines) {
      shop.offer(decoder.modes, decoder.starts);
    }
  }

  private Costing costing() {
    if (costing == null) {
      costing = new Costing(shop);
    }
    return costing;
  }

  /** Annealing is far better at choosing modes; evolution at ordering many activities. */
  private Portfolio spanTeam() {
    if (spanTeam == null) {
      boolean large = tables.size > Evolution.LARGE;
      spanTeam = new Portfolio(shop);
      spanTeam.add(new Squeezer(shop), tables.flexible.length > 0 && !large ? 6 : 1);
      spanTeam.add(bySpan, 1);
    }
    return spanTeam;
  }

  /** Lists suit small projects and costs that never fall; moves in place suit the others. */
  private Portfolio costTeam() {
    if (costTeam == null) {
      boolean regular = tables.problem.isRegular();
      boolean large = tables.size > Evolution.LARGE;
      costTeam = new Portfolio(shop);
      costTeam.add(new Rebuilder(shop), large ? 16 : regular || tables.size <= SMALL ? 3 : 10);
      costTeam.add(costing().evolution, regular ? 4 : 1);
      if (!large) {
        costTeam.add(new ListAnnealer(shop), 3);
      }
    }
    return costTeam;
  }
}
