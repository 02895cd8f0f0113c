package org.modeplan.search.core.trace;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.modeplan.model.Schedule;
import org.modeplan.preprocess.Plan;
import org.modeplan.preprocess.Problem;
import org.modeplan.search.Search;
import org.modeplan.search.Trace;
import org.modeplan.search.bound.domain.Domain;
import org.modeplan.search.core.state.State;
import org.modeplan.search.core.state.StateSpace;

/** Counts states, and also describes each in the search's trace until that is full. */
final class TraceObserver extends Observer {
  private static final Trace.Group NOTHING = new Trace.Group(List.of(), 0);

  private record Move(int mode, int start) {}

  private final StateSpace space;
  private final Search search;
  private final Problem problem;
  private final Trace trace;

  /** The kept states of this pass. The states within a set of starts are not among them. */
  private final IdentityHashMap<State, Integer> numbers = new IdentityHashMap<>();

  private Trace.Pass pass = new Trace.Pass(0, "");
  private boolean full;

  private TraceObserver(StateSpace space) {
    this.space = space;
    search = space.goal.search;
    problem = search.problem();
    trace = search.trace().orElseThrow();
  }

  static Observer create(StateSpace space) {
    return new TraceObserver(space);
  }

  @Override
  public void began(State root, int width) {
    numbers.clear();
    String description = width == 0 ? "best-first" : "breadth-first with width " + width;
    if (space.goal.wantsAnySchedule()) {
      description +=
          " for any schedule that ends by " + space.domain.last(space.instance.sinkMode());
    }
    pass = new Trace.Pass(trace.passes() + 1, description);
    add(0, 0, NOTHING, List.of(), root.estimate, Verdict.KEPT);
    numbers.put(root, trace.size());
  }

  @Override
  public void saw(State parent, int mode, int start, double estimate, Verdict verdict) {
    super.saw(parent, mode, start, estimate, verdict);
    record(parent, mode, start, estimate, verdict);
  }

  @Override
  public void kept(State state) {
    super.kept(state);
    record(requireNonNull(state.parent), state.mode, state.start, state.estimate, Verdict.KEPT);
    if (!full) {
      numbers.put(state, trace.size());
    }
  }

  @Override
  public void shifted(State parent, int mode, int from, int to, Domain domain) {
    super.shifted(parent, mode, from, to, domain);
    for (int start = from; start <= to && !full; start++) {
      if (domain.has(mode, start)) {
        record(parent, mode, start, Double.NaN, Verdict.LEFT_SHIFT);
      }
    }
  }

  private void record(State from, int mode, int start, double estimate, Verdict verdict) {
    if (full) {
      return;
    }
    Deque<Move> moves = new ArrayDeque<>();
    moves.push(new Move(mode, start));
    State state = from;
    for (; !numbers.containsKey(state); state = requireNonNull(state.parent)) {
      moves.push(new Move(state.mode, state.start));
    }
    int parent = requireNonNull(numbers.get(state));
    Trace.Group started = group(moves);
    for (; state.parent != null; state = state.parent) {
      moves.push(new Move(state.mode, state.start));
    }
    add(parent, start, started, moves, estimate, verdict);
  }

  private void add(
      int parent,
      int time,
      Trace.Group started,
      Collection<Move> moves,
      double estimate,
      Verdict verdict) {
    List<Move> finished = new ArrayList<>();
    List<Move> running = new ArrayList<>();
    for (Move move : moves) {
      (finish(move) <= time ? finished : running).add(move);
    }
    // A search for any schedule orders its states by prices that say nothing about the objective.
    boolean bounded = !Double.isNaN(estimate) && !space.goal.wantsAnySchedule();
    Optional<Plan> best = search.best();
    full =
        !trace.add(
            new Trace.State(
                pass,
                trace.size() + 1,
                parent,
                time,
                started,
                group(finished),
                group(running),
                moves.size() == problem.activityCount(),
                bounded ? value(estimate) : OptionalDouble.empty(),
                best.isPresent() ? value(best.get().cost()) : OptionalDouble.empty(),
                verdict == Verdict.KEPT ? Optional.empty() : Optional.of(verdict.label)));
  }

  private Trace.Group group(Collection<Move> moves) {
    List<Schedule.Entry> entries = new ArrayList<>();
    double cost = 0;
    for (Move move : moves) {
      int activity = problem.activityOf(move.mode);
      cost += problem.cost(move.mode, move.start);
      if (activity != problem.sink()) {
        entries.add(
            new Schedule.Entry(
                problem.activityId(activity), problem.modeId(move.mode), move.start, finish(move)));
      }
    }
    return new Trace.Group(entries, search.toValue(cost));
  }

  private int finish(Move move) {
    return problem.finish(move.mode, move.start);
  }

  private OptionalDouble value(double cost) {
    return OptionalDouble.of(search.toValue(cost));
  }
}
