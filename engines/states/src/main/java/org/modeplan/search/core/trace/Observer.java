package org.modeplan.search.core.trace;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import org.modeplan.search.Search;
import org.modeplan.search.bound.domain.Domain;
import org.modeplan.search.core.state.State;
import org.modeplan.search.core.state.StateSpace;

/** Counts what becomes of the states of one thread. */
@SuppressWarnings("EnumOrdinal") // An array by ordinal is the cheapest way to count each state.
public class Observer {
  private final long[] counts = new long[Verdict.values().length];
  private long seen;

  /** A search without a trace never loads the class that makes one. */
  public static Observer of(StateSpace space) {
    return space.goal.search.trace().isPresent() ? TraceObserver.create(space) : new Observer();
  }

  /** A new search from the root begins: a sweep of this width, or best-first if it is 0. */
  public void began(State root, int width) {}

  /** The child that a move makes is not kept. */
  public void saw(State parent, int mode, int start, double estimate, Verdict verdict) {
    counts[verdict.ordinal()]++;
    seen++;
  }

  /** A state that was built is not kept. */
  public final void dropped(State state, Verdict verdict) {
    saw(requireNonNull(state.parent), state.mode, state.start, state.estimate, verdict);
  }

  public void kept(State state) {
    counts[Verdict.KEPT.ordinal()]++;
    seen++;
  }

  /** Left shift skips the mode's allowed starts from {@code from} to {@code to}. */
  public void shifted(State parent, int mode, int from, int to, Domain domain) {
    if (from <= to) {
      counts[Verdict.LEFT_SHIFT.ordinal()] += domain.count(mode, from, to);
    }
  }

  /** The states seen so far, but for those that left shift skipped unseen. */
  public final long seen() {
    return seen;
  }

  /** Adds the counts to the search's statistics, and starts them again. */
  public final void report(Search search) {
    long made = 0;
    for (long count : counts) {
      made += count;
    }
    search.count("states made", made);
    // The paper does not count those that left shift never lets it make.
    search.count("states generated", made - counts[Verdict.LEFT_SHIFT.ordinal()]);
    for (Verdict verdict : Verdict.values()) {
      search.count(
          verdict == Verdict.KEPT ? "states kept" : "pruned by " + verdict.label,
          counts[verdict.ordinal()]);
    }
    Arrays.fill(counts, 0);
  }
}
