package org.modeplan.search.auto.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;
import org.modeplan.search.bound.domain.Goal;
import org.modeplan.search.core.state.MemoryReservation;

/** The subproblems that are not yet closed, least bound first. Shared by all threads. */
public final class OpenSubproblems {
  private final Goal goal;
  private final MemoryReservation memory;
  private final PriorityQueue<Subproblem> waiting = new PriorityQueue<>();
  private final List<Subproblem> taken = new ArrayList<>();
  private long bytes;
  private double rootBound = Double.NaN;
  private int doneSinceWeighed;
  private volatile double workLeftRatio = 1;

  OpenSubproblems(Goal goal) {
    this.goal = goal;
    memory = new MemoryReservation(goal.search);
  }

  /**
   * About how many times its work so far the tree still needs. Each open subproblem counts with the
   * cube of its share of the root's gap. That sum falls once splits gain more than they multiply.
   */
  public double workLeftRatio() {
    return workLeftRatio;
  }

  public synchronized boolean hasWaiting() {
    return !waiting.isEmpty();
  }

  /** Whether there is memory for more; if not, a thread finishes what it took depth-first. */
  synchronized boolean hasRoom() {
    return memory.cover(bytes);
  }

  synchronized void add(Subproblem subproblem) {
    waiting.add(subproblem);
    bytes += subproblem.bytes();
  }

  /** The most promising subproblem. It counts towards the bound until it is {@link #done}. */
  synchronized @Nullable Subproblem take() {
    Subproblem subproblem = waiting.poll();
    if (subproblem != null) {
      taken.add(subproblem);
    }
    return subproblem;
  }

  /** All that are waiting or taken. */
  synchronized List<Subproblem> all() {
    List<Subproblem> all = new ArrayList<>(waiting);
    all.addAll(taken);
    return all;
  }

  /** States that a subproblem is closed, or that its parts have been added. */
  synchronized void done(Subproblem subproblem) {
    taken.removeIf(other -> other.domain() == subproblem.domain());
    bytes -= subproblem.bytes();
    double least = waiting.isEmpty() ? Double.POSITIVE_INFINITY : waiting.element().bound();
    for (Subproblem other : taken) {
      least = Math.min(least, other.bound());
    }
    goal.raiseBound(least);
    rootBound = Double.isFinite(rootBound) ? rootBound : least;
    if (8 * ++doneSinceWeighed > waiting.size()) {
      weigh();
    }
  }

  private void weigh() {
    double cutoff = goal.cutoff();
    double weight = 0;
    for (Subproblem each : all()) {
      double share = (cutoff - each.bound()) / (cutoff - rootBound);
      weight += each.bound() < cutoff && share > 0 ? Math.min(1, share * share * share) : 0;
    }
    workLeftRatio = weight * Math.sqrt(weight);
    doneSinceWeighed = 0;
  }
}
