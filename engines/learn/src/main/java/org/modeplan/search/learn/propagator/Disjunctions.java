package org.modeplan.search.learn.propagator;

import static org.modeplan.search.learn.engine.Literals.atMost;
import static org.modeplan.search.learn.engine.Literals.isLowerBound;
import static org.modeplan.search.learn.engine.Literals.not;
import static org.modeplan.search.learn.engine.Literals.viewOf;

import org.modeplan.search.learn.engine.Encoding;
import org.modeplan.search.learn.engine.LongList;
import org.modeplan.search.learn.engine.Propagator;
import org.modeplan.search.learn.engine.Trail;

/**
 * Gives two activities that can never overlap a literal for their order, which acts as an arc once
 * it is decided. A nogood about orders holds at any time, however fine the periods are.
 */
final class Disjunctions extends Propagator {
  /** By time view: pairs of an order literal and the offset that holds under it. */
  private final long[][] arcs;

  Disjunctions(Encoding encoding, Trail trail) {
    super(encoding, trail, Wake.values());
    int[] pairs = encoding.pairs;
    int[] count = new int[instance.activities];
    for (int activity : pairs) {
      count[activity] += 2;
    }
    arcs = new long[encoding.firstModeView][0];
    for (int activity = 0; activity < count.length; activity++) {
      arcs[viewOf(finish[activity])] = new long[count[activity]];
      arcs[viewOf(start[activity]) ^ 1] = new long[count[activity]];
    }
    int[] filled = new int[arcs.length];
    for (int at = 0; at < pairs.length; at++) {
      long order = at % 2 == 0 ? encoding.order(at / 2) : not(encoding.order(at / 2));
      add(order, finish[pairs[at]], start[pairs[at ^ 1]], filled);
      add(order, not(start[pairs[at ^ 1]]), not(finish[pairs[at]]), filled);
    }
  }

  /** Waits until the links have settled, so that a bound that moves often is looked at once. */
  @Override
  public boolean propagate() {
    for (int i = 0; i < changed.size; i++) {
      int activity = changed.members[i];
      if (!passOn(viewOf(finish[activity])) || !passOn(viewOf(start[activity]) ^ 1)) {
        return false;
      }
    }
    changed.clear();
    return true;
  }

  /** Follows up an order literal. */
  boolean ordered(long order) {
    int at = viewOf(order) - encoding.firstOrderView;
    long from = finish[encoding.pairs[at]];
    long to = start[encoding.pairs[at ^ 1]];
    return trail.imply(to + trail.lower(from), cause, at)
        && trail.imply(atMost(from, trail.upper(to)), cause, at);
  }

  private boolean passOn(int view) {
    long[] own = arcs[view];
    long literal = trail.bound[view];
    trail.steps += own.length / 2;
    for (int i = 0; i < own.length; i += 2) {
      long implied = literal + own[i + 1];
      long order = own[i];
      if (trail.isTrue(implied) || trail.isFalse(order)) {
        continue;
      }
      int at = viewOf(order) - encoding.firstOrderView;
      if (trail.isTrue(order)) {
        if (!trail.imply(implied, cause, at)) {
          return false;
        }
      } else if (trail.isFalse(implied)) {
        trail.imply(not(order), cause, at);
      }
    }
    return true;
  }

  @Override
  public void explain(long literal, long detail, int entry, LongList reason) {
    int at = (int) detail;
    long from = finish[encoding.pairs[at]];
    long to = start[encoding.pairs[at ^ 1]];
    if (viewOf(literal) >= encoding.firstOrderView) {
      int time = (trail.lowerBefore(from, entry) + trail.upperBefore(to, entry) - 1) / 2;
      reason.add(from + time + 1);
      reason.add(atMost(to, time));
    } else {
      reason.add(isLowerBound(literal) ? literal - to + from : not(not(literal) - from + to));
      reason.add(at % 2 == 0 ? encoding.order(at / 2) : not(encoding.order(at / 2)));
    }
  }

  @Override
  public boolean isShift(long detail) {
    return true;
  }

  private void add(long order, long from, long to, int[] filled) {
    int view = viewOf(from);
    arcs[view][filled[view]++] = order;
    arcs[view][filled[view]++] = to - from;
  }
}
