package org.modeplan.search.auto.timecost;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.modeplan.preprocess.Plan;
import org.modeplan.preprocess.Problem;
import org.modeplan.search.Search;
import org.modeplan.search.kernel.portfolio.SearchOver;
import org.modeplan.search.resume.OpenPart;
import org.modeplan.search.resume.ResumableStrategy;

/**
 * Solves a time-cost trade-off. The threads take the open parts of one tree, lowest bound first,
 * and in between re-solve stretches of the best schedule: large neighbourhood search.
 */
public final class TimeCostSearch implements ResumableStrategy.Run {
  /** The nodes of a first turn, and of a neighbourhood. */
  private static final int NODES = 400;

  /**
   * Taking up a part costs as much as dozens of nodes, so turns grow to this many times the first.
   */
  private static final int LONGEST_TURN = 25;

  /** Neighbourhoods get every turn until this many have failed in a row, and then few. */
  private static final int PATIENCE = 12;

  private final int nodes;
  private final Search search;
  private final EventNetwork network;
  private final PriorityQueue<Part> open = new PriorityQueue<>();
  private final List<Part> taken = new ArrayList<>();

  /** The lowest bound of the parts that there was no memory for. */
  private double dropped = Double.POSITIVE_INFINITY;

  private final List<OpenPart> given;
  private boolean begun;

  public TimeCostSearch(Search search, List<OpenPart> parts) {
    this(search, parts, NODES);
  }

  TimeCostSearch(Search search, List<OpenPart> parts, int nodesATurn) {
    this.search = search;
    given = parts;
    nodes = nodesATurn;
    network = new EventNetwork(search.problem());
  }

  /** Whether nothing but links and windows ties the activities, and no cost needs a start. */
  public static boolean suits(Problem problem) {
    return EventNetwork.suits(problem);
  }

  /** Returns when the search is over, or when only parts that did not fit in memory are open. */
  @Override
  public void search() {
    work(0);
  }

  @Override
  public synchronized List<OpenPart> open() {
    if (!begun || dropped < Double.POSITIVE_INFINITY) {
      return given;
    }
    return Stream.concat(taken.stream(), open.stream()).map(Part::packed).toList();
  }

  private synchronized void begin(double rootBound) {
    List<Part> parts = new ArrayList<>();
    for (OpenPart part : given) {
      parts.add(Part.of(part, rootBound));
    }
    giveBack(null, parts);
    begun = true;
  }

  private void work(int thread) {
    OptionBranching tree = null;
    try {
      tree = new OptionBranching(search, network);
      if (thread == 0) {
        begin(tree.rootBound);
        Part first = take();
        if (first != null) {
          giveBack(first, tree.explore(first, nodes));
        }
        for (int other = 1; other < search.threads() && !search.isOver(); other++) {
          int number = other;
          search.fork(() -> work(number));
        }
      }
      takeTurns(tree, new SplittableRandom(search.seed() * 1009 + thread));
    } catch (SearchOver over) {
      // The bound was raised after each turn, so nothing is left to report.
    } finally {
      search.count("nodes", tree == null ? 0 : tree.nodes);
    }
  }

  private void takeTurns(OptionBranching tree, SplittableRandom random) {
    double share = 0.25;
    int failures = 0;
    long treeNodes = 0;
    long nextNeighbourhood = 0;
    while (!search.isOver() && !isSpent()) {
      Plan best = search.best().orElse(null);
      Part part = best != null && tree.nodes >= nextNeighbourhood ? null : take();
      if (part != null) {
        long before = tree.nodes;
        long turn = Math.min((long) LONGEST_TURN * nodes, nodes + treeNodes / 4);
        giveBack(part, tree.explore(part, (int) turn));
        treeNodes += tree.nodes - before;
      } else if (best != null) {
        boolean solved = tree.explore(around(best, share, random), nodes).isEmpty();
        share = Math.min(0.9, share * (solved ? 1.1 : 0.9));
        failures = search.best().orElseThrow().cost() < best.cost() ? 0 : failures + 1;
        nextNeighbourhood = tree.nodes + (failures < PATIENCE ? 0 : (long) failures * nodes);
      } else {
        Thread.onSpinWait();
      }
    }
  }

  /** Holds every activity outside a random stretch of the schedule to its mode. */
  private Part around(Plan best, double share, SplittableRandom random) {
    Problem problem = search.problem();
    double width = share * best.lastFinish();
    double from = random.nextDouble() * (best.lastFinish() + 0.6 * width) - 0.8 * width;
    int[] limits = new int[3 * problem.sink()];
    int size = 0;
    for (int activity = 0; activity < problem.sink(); activity++) {
      int duration = problem.duration(best.mode(activity));
      double middle = best.start(activity) + duration / 2.0;
      if (middle < from || middle > from + width) {
        int option = network.curves[activity].longestWithin(duration);
        limits[size++] = activity;
        limits[size++] = option;
        limits[size++] = option;
      }
    }
    return new Part(Double.NEGATIVE_INFINITY, Arrays.copyOf(limits, size));
  }

  private synchronized boolean isSpent() {
    return open.isEmpty() && taken.isEmpty();
  }

  private synchronized @Nullable Part take() {
    Part part = open.poll();
    if (part != null) {
      taken.add(part);
    }
    return part;
  }

  private synchronized void giveBack(@Nullable Part done, List<Part> left) {
    if (done != null) {
      taken.remove(done);
      search.releaseMemory(bytes(done));
    }
    for (Part part : left) {
      if (search.reserveMemory(bytes(part))) {
        open.add(part);
      } else {
        dropped = Math.min(dropped, part.bound);
      }
    }
    double bound = open.isEmpty() ? dropped : Math.min(dropped, open.element().bound);
    for (Part part : taken) {
      bound = Math.min(bound, part.bound);
    }
    search.raiseBound(bound);
  }

  private static long bytes(Part part) {
    return 48 + (long) Integer.BYTES * part.limits.length;
  }
}
