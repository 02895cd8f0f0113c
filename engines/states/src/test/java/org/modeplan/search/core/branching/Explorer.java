package org.modeplan.search.core.branching;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.modeplan.search.SearchOptions;
import org.modeplan.search.bound.domain.Goal;
import org.modeplan.search.core.Pricing;
import org.modeplan.search.core.state.MemoryReservation;
import org.modeplan.search.core.state.PartialSchedule;
import org.modeplan.search.core.state.ScheduledSet;
import org.modeplan.search.core.state.SetTable;
import org.modeplan.search.core.state.State;
import org.modeplan.search.core.state.StateSpace;
import org.modeplan.search.core.trace.Observer;
import org.modeplan.search.core.trace.Verdict;
import org.modeplan.search.kernel.Instance;
import org.modeplan.search.testkit.sample.Sample;
import org.modeplan.search.testkit.sample.Solution;

/** Walks a random part of a sample's states, and knows every schedule that completes each. */
public final class Explorer {
  private static final int STATES_PER_LEVEL = 6;

  /** A state, what branching estimated for it, and its completions at the goal's costs. */
  public record Node(State state, double moveEstimate, List<Solution> completions) {
    double leastCost() {
      return Solution.leastCost(completions);
    }
  }

  public final StateSpace space;
  private final Sample sample;
  private final SetTable sets;
  private final Branching branching;
  private final LookAhead lookAhead;
  private final PartialSchedule partial;

  private Explorer(Sample sample, StateSpace space) {
    this.sample = sample;
    this.space = space;
    sets = new SetTable(space, new MemoryReservation(sample.search()));
    branching = Branching.of(space, new Observer());
    lookAhead = new LookAhead(space);
    partial = new PartialSchedule(space);
  }

  /** Explores each sample that has a schedule; one in four seeks any schedule, not the cheapest. */
  public static void forEach(
      int seeds, SearchOptions options, Pricing pricing, Consumer<Explorer> check) {
    Sample.forEach(
        seeds,
        sample -> {
          if (!sample.solutions().isEmpty()) {
            Goal goal =
                sample.random().nextInt(4) == 0
                    ? Goal.anySchedule(sample.search(), Instance.of(sample.search().problem()))
                    : Pricing.goal(sample);
            StateSpace space = new StateSpace(goal, options, Pricing.domain(sample));
            space.load(pricing.load(sample, goal, false));
            check.accept(new Explorer(sample, space));
          }
        });
  }

  Node root() {
    State root = requireNonNull(space.root(sets));
    List<Solution> all = sample.solutions();
    if (space.goal.wantsAnySchedule()) {
      all = all.stream().map(each -> new Solution(each.modes(), each.starts(), 0)).toList();
    }
    return new Node(root, root.estimate, all);
  }

  /** Shows some states of each level, each with all its children. */
  public void walk(BiConsumer<Node, List<Node>> visitor) {
    Random random = new Random(sample.random().nextLong());
    List<Node> level = List.of(root());
    while (!level.isEmpty()) {
      List<Node> next = new ArrayList<>();
      for (Node node : level) {
        List<Node> children = children(node, Double.MAX_VALUE);
        visitor.accept(node, children);
        next.addAll(children);
      }
      next.removeIf(
          node ->
              node.state.set().isComplete()
                  || node.state.estimate == Double.POSITIVE_INFINITY
                  || (node.completions.isEmpty() && random.nextInt(4) > 0));
      Collections.shuffle(next, random);
      level = next.subList(0, Math.min(STATES_PER_LEVEL, next.size()));
    }
  }

  List<Node> children(Node node, double limit) {
    List<Node> children = new ArrayList<>();
    branching.expand(
        node.state,
        sets,
        new Children() {
          @Override
          public double limit() {
            return limit;
          }

          @Override
          public void add(State parent, ScheduledSet set, int mode, int start, double estimate) {
            partial.loadChild(parent, set, mode, start, start + branching.pause);
            partial.estimate = estimate;
            if (!set.isComplete()) {
              lookAhead.refine(partial, set);
            }
            State child = partial.toState(parent, set, mode, start);
            List<Solution> completions = new ArrayList<>();
            for (Solution solution : node.completions) {
              if (completes(solution, child, start + branching.pause)) {
                completions.add(solution);
              }
            }
            children.add(new Node(child, estimate, completions));
          }

          @Override
          public Verdict refuse(double estimate) {
            return Verdict.BOUND;
          }
        });
    return children;
  }

  /** The activities that a state has not scheduled. */
  public IntStream rest(State state) {
    return IntStream.range(0, space.instance.activities)
        .filter(activity -> !ScheduledSet.contains(state.set().members, activity));
  }

  private boolean completes(Solution solution, State state, int notBefore) {
    for (State step = state; step.parent != null; step = step.parent) {
      int activity = space.instance.activityOf[step.mode];
      if (solution.modes()[activity] != step.mode || solution.starts()[activity] != step.start) {
        return false;
      }
    }
    for (int activity = 0; activity < solution.starts().length; activity++) {
      if (solution.starts()[activity] < notBefore
          && !ScheduledSet.contains(state.set().members, activity)) {
        return false;
      }
    }
    return true;
  }
}
