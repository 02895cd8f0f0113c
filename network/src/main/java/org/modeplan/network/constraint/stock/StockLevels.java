package org.modeplan.network.constraint.stock;

import org.modeplan.model.WorkingTime;
import org.modeplan.network.Network;
import org.modeplan.network.constraint.Rows;

/**
 * The levels of all stocks as modes are put in and taken out, and where one more mode fits.
 *
 * <p>A mode lowers a level by its use while it runs, and by its loss, which is its use less what it
 * gives, for ever after. So the starts that fit need not be one stretch. Where taking a giver out
 * has left a shortage, a mode that is to mend it must also finish in time.
 */
public final class StockLevels {
  private final Network network;
  private final Rows stocks;
  private final Level[] levels;

  /** The rows are by the network's modes. */
  public StockLevels(Network network, Rows stocks) {
    this.network = network;
    this.stocks = stocks;
    levels = new Level[stocks.count];
    for (int stock = 0; stock < levels.length; stock++) {
      levels[stock] = new Level(stocks.capacity[stock]);
    }
  }

  public void clear() {
    for (Level level : levels) {
      level.clear();
    }
  }

  /** Puts a mode in with a sign of 1, and takes it out with -1. */
  public void take(int mode, int start, int sign) {
    for (int stock = 0; stock < levels.length; stock++) {
      if (stocks.use(mode, stock) > 0) {
        levels[stock].add(start, (long) -sign * stocks.use(mode, stock), sign);
      }
      if (stocks.gives(mode, stock) > 0) {
        levels[stock].add(network.finish(mode, start), (long) sign * stocks.gives(mode, stock), 0);
      }
    }
  }

  /**
   * The first start in a range at which a mode fits; above {@code last} if there is none.
   *
   * @param mends whether no shortage may be left, and not only none be made worse
   */
  public int firstStart(int mode, int first, int last, boolean mends) {
    int latest = mends ? Math.min(last, lastToMend(mode)) : last;
    int start = afterLosses(mode, first);
    for (int stock = 0; stock < levels.length && start <= latest; stock++) {
      int enough = afterLack(mode, stock, start);
      if (enough != Level.NONE) {
        start = enough > latest ? enough : network.nextStart(mode, enough);
        stock = -1;
      }
    }
    return start <= latest ? start : Integer.MAX_VALUE;
  }

  /** The last such start; below {@code first} if there is none. */
  public int lastStart(int mode, int first, int last, boolean mends) {
    int earliest = afterLosses(mode, first);
    int start = mends ? Math.min(last, lastToMend(mode)) : last;
    for (int stock = 0; stock < levels.length && start >= earliest; stock++) {
      int lack =
          stocks.use(mode, stock) == 0
              ? Level.NONE
              : levels[stock].beforeLack(start, holdsUntil(mode, start), hold(mode, stock));
      if (lack != Level.NONE) {
        start = network.duration[mode] == 0 ? lack - 1 : network.startToFinishBy(mode, lack);
        stock = -1;
      }
    }
    return start >= earliest ? start : -1;
  }

  /** Whether one of the modes that are in takes what is not there. */
  public boolean isShort() {
    for (Level level : levels) {
      if (level.firstShortage() != Level.NONE) {
        return true;
      }
    }
    return false;
  }

  /** Whether one stock has too little for a mode to start at a time. */
  boolean lacks(int mode, int stock, int start) {
    long loss = stocks.loss(mode, stock);
    return afterLack(mode, stock, start) != Level.NONE
        || (loss > 0 && levels[stock].enoughFrom(start, loss) > start);
  }

  /**
   * The largest share of what is left in the end that a mode takes for good; infinite if what is
   * left would not let it start.
   */
  public double drain(int mode) {
    double most = 0;
    for (int stock = 0; stock < levels.length; stock++) {
      if (stocks.use(mode, stock) > 0) {
        long left = levels[stock].last();
        if (hold(mode, stock) > left) {
          return Double.POSITIVE_INFINITY;
        }
        most = Math.max(most, stocks.loss(mode, stock) / (Math.max(0, left) + 1.0));
      }
    }
    return most;
  }

  /** The steps that have been read or written since the last call. */
  public long takeWork() {
    long work = 0;
    for (Level level : levels) {
      work += level.work;
      level.work = 0;
    }
    return work;
  }

  /** The first start from a time on after which every level can bear the mode's loss. */
  private int afterLosses(int mode, int first) {
    int start = first;
    for (int stock = 0; stock < levels.length && start < WorkingTime.NEVER; stock++) {
      long loss = stocks.loss(mode, stock);
      start = loss > 0 ? levels[stock].enoughFrom(start, loss) : start;
    }
    return start < WorkingTime.NEVER ? network.nextStart(mode, start) : Integer.MAX_VALUE;
  }

  /** The last start from which a mode ends every shortage; negative if it cannot. */
  private int lastToMend(int mode) {
    int last = WorkingTime.NEVER - 1;
    for (int stock = 0; stock < levels.length; stock++) {
      int shortage = levels[stock].firstShortage();
      if (shortage != Level.NONE) {
        if (levels[stock].enoughFrom(shortage, stocks.loss(mode, stock)) > shortage) {
          return -1;
        }
        last = Math.min(last, network.startToFinishBy(mode, shortage));
      }
    }
    return last;
  }

  private int afterLack(int mode, int stock, int start) {
    return stocks.use(mode, stock) == 0
        ? Level.NONE
        : levels[stock].afterLack(start, holdsUntil(mode, start), hold(mode, stock));
  }

  private int holdsUntil(int mode, int start) {
    return Math.max(start + 1, network.finish(mode, start));
  }

  private long hold(int mode, int stock) {
    return Stocks.hold(network, stocks, mode, stock);
  }
}
