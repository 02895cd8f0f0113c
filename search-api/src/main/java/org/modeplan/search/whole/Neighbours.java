package org.modeplan.search.whole;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.modeplan.model.Objective;
import org.modeplan.model.Project;
import org.modeplan.model.Schedule;
import org.modeplan.network.placing.Layout;

/** The schedules that one push leads to: an activity in another mode, or at a start nearby. */
public final class Neighbours {
  /** Periods either way. Farther schedules are reached step by step, or left to a search. */
  private static final int REACH = 3;

  private final Space space;
  private final Board board;
  private final Push push;

  /** For a project without needs, which has this schedule. */
  public Neighbours(Project project, Objective objective, Schedule known) {
    space = new Space(project, Aim.of(project, objective), List.of(), known);
    board = new Board(space);
    push = new Push(board);
  }

  /**
   * Hands over each neighbour of a valid schedule that costs less than what is wanted, with its
   * best completion. The cost is the value, negated if that is maximised.
   */
  public void around(
      Schedule schedule, DoubleSupplier wanted, BooleanSupplier isOver, Consumer<Schedule> found) {
    if (schedule.completion() > space.candidates.horizon) {
      return;
    }
    Layout layout = board.layout;
    board.copy(space.layoutOf(schedule));
    int handover = schedule.completion() > schedule.lastFinish() ? schedule.completion() : 0;
    for (int activity = 0;
        activity < space.network.activities && !isOver.getAsBoolean();
        activity++) {
      int old = layout.starts[activity];
      for (int mode : space.candidates.of(activity)) {
        int endingAlike = space.network.startToFinishBy(mode, layout.finishes[activity]);
        for (int start : startsNear(old, endingAlike)) {
          if (push.send(mode, start) && push.settle()) {
            layout.completion = Math.max(handover, layout.lastFinish());
            if (board.cost() < wanted.getAsDouble()) {
              completed().ifPresent(found);
            }
          }
          push.undo();
        }
      }
    }
  }

  /** A valid schedule with the best completion for its modes and starts, unless it is too late. */
  public Optional<Schedule> completed(Schedule schedule) {
    if (schedule.completion() > space.candidates.horizon) {
      return Optional.empty();
    }
    board.copy(space.layoutOf(schedule));
    return completed();
  }

  private static int[] startsNear(int one, int other) {
    return IntStream.concat(
            IntStream.rangeClosed(one - REACH, one + REACH),
            IntStream.rangeClosed(other - 1, other + 1))
        .distinct()
        .toArray();
  }

  private Optional<Schedule> completed() {
    Layout layout = board.layout;
    Schedule best = null;
    double least = Double.POSITIVE_INFINITY;
    int first = layout.lastFinish();
    for (int time = first; time <= board.lastUsefulCompletion(first); time++) {
      layout.completion = time;
      double cost = board.cost();
      Schedule schedule = cost < least ? space.scheduleOf(layout) : null;
      if (schedule != null && (space.isPlain || space.isValid(schedule))) {
        best = schedule;
        least = cost;
      }
    }
    return Optional.ofNullable(best);
  }
}
