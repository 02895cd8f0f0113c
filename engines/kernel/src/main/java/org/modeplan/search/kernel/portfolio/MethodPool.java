package org.modeplan.search.kernel.portfolio;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The methods of one kind in a {@link Portfolio}, which guards it and makes them as needed. */
public abstract class MethodPool {
  final @Nullable String phase;
  final boolean isParallel;
  final List<Method> idle = new ArrayList<>();

  /** The methods made so far, or being made. */
  int members;

  int working;

  /** Set once no more members can be made. */
  boolean isFull;

  /** Work divided by the share that applied at the time. The pool with the least goes next. */
  double charged;

  long nanos;

  /**
   * Starts with no method.
   *
   * @param phase the name under which its time goes into the statistics, if it should
   * @param isParallel whether several threads may each run a method of this kind
   */
  protected MethodPool(@Nullable String phase, boolean isParallel) {
    this.phase = phase;
    this.isParallel = isParallel;
  }

  /** Makes method {@code number}, from 1, outside the portfolio's lock; null if it has no room. */
  protected abstract @Nullable Method create(int number);

  /** Its weight against the other pools' just now. */
  protected abstract double share();

  /** Whether a turn would be of use now. A pool earns no credit while it waits. */
  protected boolean isReady() {
    return share() > 0;
  }

  /** Whether no method is left, and none can be made. */
  public final boolean isSpent() {
    return working == 0 && !hasHands();
  }

  /** An idle method that holds unfinished work, or null. */
  public final @Nullable Method busyMember() {
    for (Method method : idle) {
      if (method.isBusy()) {
        return method;
      }
    }
    return null;
  }

  final boolean hasHands() {
    return !idle.isEmpty() || !isFull;
  }

  /** An idle member, or null if a new one is to be made. */
  final @Nullable Method take() {
    working++;
    if (idle.isEmpty()) {
      members++;
      isFull |= !isParallel;
      return null;
    }
    Method busy = busyMember();
    return idle.remove(busy == null ? idle.size() - 1 : idle.indexOf(busy));
  }
}
