package org.modeplan.search.core.state;

import org.jspecify.annotations.Nullable;
import org.modeplan.search.SearchOptions;
import org.modeplan.search.bound.domain.Domain;
import org.modeplan.search.bound.domain.Goal;
import org.modeplan.search.bound.relaxation.CostToGo;
import org.modeplan.search.bound.relaxation.Pricer;
import org.modeplan.search.kernel.Instance;

/** The states of one priced domain: everything that branching and bounding look up. */
public final class StateSpace {
  public final Goal goal;
  public final Instance instance;
  public final SearchOptions options;
  public final LeftShift leftShift;
  public final CostToGo costToGo;
  final StartOrder order;

  /** By mode and start: the next start that is worth trying, or {@link Domain#NEVER}. */
  public final int[] following;

  /** By activity: the modes that the domain still allows. */
  public final int[][] modesOf;

  public final Signature signature;

  /** Null unless the problem has an overdraft or limits. */
  public final @Nullable Headroom headroom;

  public Domain domain;
  Spending spending;
  @Nullable ParetoFrontier frontier;

  /**
   * If above 0, a state or a start gives way only to one that is cheaper by more than this, or to
   * its twin. No best schedule is then lost. It takes effect at the next {@link #load}.
   */
  public double strictness;

  /** Whether states count all that is spare of a priced budget, also what the rest cannot spend. */
  public boolean countsAllSpare;

  public StateSpace(Goal goal, SearchOptions options, Domain first) {
    this.goal = goal;
    this.options = options;
    leftShift = options.uses(SearchOptions.Rule.LEFT_SHIFT) ? LeftShift.ON : LeftShift.OFF;
    instance = goal.instance;
    costToGo = new CostToGo(goal);
    order = new StartOrder(instance);
    following = new int[instance.modes * instance.span];
    modesOf = new int[instance.activities][];
    signature = new Signature(goal, costToGo.windows);
    headroom = instance.sums == null ? null : new Headroom(goal, instance.sums, costToGo);
    domain = first;
    spending = new Spending(instance, first);
  }

  /** Takes the domain and the best prices of a pricer that is not closed. */
  public void load(Pricer pricer) {
    pricer.export(costToGo);
    domain = pricer.domain();
    spending = new Spending(instance, domain);
    for (int activity = 0; activity < instance.activities; activity++) {
      modesOf[activity] = domain.modes(activity);
    }
    signature.load(spending);
    boolean jointly = options.uses(SearchOptions.Rule.BUDGET_FRONTIER);
    frontier = jointly ? ParetoFrontier.of(instance, domain, spending) : null;
    if (headroom != null) {
      headroom.load(domain);
    }
    linkStarts();
  }

  /** Fills in {@link #following}. */
  void linkStarts() {
    for (int mode = 0; mode < instance.modes; mode++) {
      goal.checkpoint();
      int row = mode * instance.span;
      int nextAllowed = Domain.NEVER;
      for (int start = domain.last(mode); start >= domain.first(mode); start--) {
        if (domain.has(mode, start)) {
          int next = nextAllowed;
          while (next != Domain.NEVER && !prefers(mode, next, start)) {
            next = following[row + next];
          }
          following[row + start] = next;
          nextAllowed = start;
        }
      }
    }
  }

  /** Whether a later start of a mode is worth trying once an earlier one is possible. */
  public boolean prefers(int mode, int later, int earlier) {
    int row = mode * instance.span;
    return leftShift.prefers(goal.cost[row + later] - strictness, goal.cost[row + earlier])
        || (headroom != null && headroom.eases(mode, later, earlier));
  }

  /** Of the later starts that are cheaper, one in so many is tried; the rest count as dropped. */
  public int stride = 1;

  /** The state with nothing scheduled; null if a budget is already overspent. */
  public @Nullable State root(SetTable sets) {
    for (int spare : spending.spare) {
      if (spare < 0) {
        return null;
      }
    }
    ScheduledSet empty = sets.empty();
    double estimate = empty.base[0];
    for (int account = 0; account < instance.budgets; account++) {
      estimate -= costToGo.unitPrice[account] * spending.spare[account];
    }
    double[] room = headroom == null ? Headroom.NO_ROWS : headroom.whole();
    estimate -= headroom == null ? 0 : headroom.worth(room);
    State root = new State(null, -1, 0, empty, 0, 0, estimate, spending.spare.clone());
    root.room = room;
    return root;
  }

  /** A state whose estimate is above this is pruned. Without a bound, only a dead end is. */
  public double cutoff() {
    return options.bound() == SearchOptions.Bound.NONE ? Double.MAX_VALUE : goal.cutoff();
  }

  /** Whether the budgets can pay for the rest, once a mode has led to a set. */
  public boolean canPayForRest(ScheduledSet reached, int[] spare, int mode) {
    return frontier == null || frontier.allows(reached.frontier, spare, mode);
  }

  /** Offers the schedule that a state and one last move complete. */
  public void offer(State parent, int mode, int start) {
    int[] modes = new int[instance.activities];
    int[] starts = new int[instance.activities];
    modes[instance.activityOf[mode]] = mode;
    starts[instance.activityOf[mode]] = start;
    for (State state = parent; state.parent != null; state = state.parent) {
      modes[instance.activityOf[state.mode]] = state.mode;
      starts[instance.activityOf[state.mode]] = state.start;
    }
    goal.search.offer(modes, starts);
  }
}
