package org.modeplan.search.kernel.portfolio;

/** A search that takes its effort in microseconds, run in slices that grow as time passes. */
public abstract class Slices implements Method {
  private static final long SHORTEST = 60;
  private static final long LONGEST = 20_000;

  private long effort;

  /** Goes on for {@code effort} units of about a microsecond, or until the search is over. */
  public abstract void work(long effort);

  @Override
  public final void step() {
    long slice = Math.min(LONGEST, SHORTEST + effort / 8);
    work(slice);
    effort += slice;
  }

  @Override
  public final long work() {
    return 1000 * effort;
  }
}
