package org.modeplan.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.modeplan.model.Schedule;

/**
 * The first states of a search, in the order in which they were kept or pruned. One solve may
 * search from the root several times, wider or against an earlier deadline; each time is a pass.
 * All values are in the objective's own sign.
 */
public final class Trace {
  /**
   * One search from the root.
   *
   * @param number counts from 1
   * @param description for people: which search it is, and what it seeks
   */
  public record Pass(int number, String description) {}

  /** Activities of a state, in the order scheduled, and what they add to the objective. */
  public record Group(List<Schedule.Entry> entries, double value) {
    public Group {
      entries = List.copyOf(entries);
    }
  }

  /**
   * A partial schedule, and what became of it.
   *
   * @param number counts from 1 through all passes
   * @param parent the parent's number; 0 for a root
   * @param decisionTime when the activities that the parent lacks start
   * @param started those activities, which are also among the finished or the running
   * @param finished those that finish by the decision time; the value includes any completion's
   * @param running those that finish later
   * @param complete whether the project is completed at the decision time
   * @param bound no schedule from this state is better; empty if none was computed, and infinite if
   *     there is no such schedule
   * @param best the value of the best schedule known just before
   * @param prunedBy the rule that dropped it, for people; empty if it was kept
   */
  public record State(
      Pass pass,
      int number,
      int parent,
      int decisionTime,
      Group started,
      Group finished,
      Group running,
      boolean complete,
      OptionalDouble bound,
      OptionalDouble best,
      Optional<String> prunedBy) {
    /** How many activities are scheduled. The completion counts as one. */
    public int level() {
      return finished.entries().size() + running.entries().size() + (complete ? 1 : 0);
    }
  }

  /** Each state lists its activities, so a trace of a large project holds fewer states. */
  private static final int ENTRIES_PER_STATE = 50;

  private final int mostStates;
  private final List<State> states = new ArrayList<>();
  private long entries;
  private boolean truncated;

  Trace(int mostStates) {
    this.mostStates = mostStates;
  }

  /** A copy of the states, by number. A parent comes before its children. */
  public synchronized List<State> states() {
    return List.copyOf(states);
  }

  public synchronized int size() {
    return states.size();
  }

  /** Whether the search made more states than the trace holds. */
  public synchronized boolean isTruncated() {
    return truncated;
  }

  /** For strategies: the number of the last pass that has a state, or 0. */
  public synchronized int passes() {
    return states.isEmpty() ? 0 : states.get(states.size() - 1).pass().number();
  }

  /** For strategies: records the state numbered one past {@link #size}; false once it is full. */
  public synchronized boolean add(State state) {
    truncated = states.size() == mostStates || entries >= (long) mostStates * ENTRIES_PER_STATE;
    if (!truncated) {
      states.add(state);
      entries += state.level();
    }
    return !truncated;
  }
}
