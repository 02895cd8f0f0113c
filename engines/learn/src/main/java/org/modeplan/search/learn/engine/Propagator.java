package org.modeplan.search.learn.engine;

import static org.modeplan.search.learn.engine.Literals.atMost;

import java.util.List;

/** A rule that tightens bounds, and can say afterwards why. */
public abstract class Propagator extends Reasoner {
  /** What puts an activity among a rule's {@link #changed} ones, and so gives the rule a turn. */
  public enum Wake {
    /** One of its modes was chosen or ruled out. */
    MODES,
    /** A bound on its start or finish moved, and it is not the sink. */
    TIMES,
    /** A bound on the sink's time moved. */
    COMPLETION
  }

  public final List<Wake> wakes;

  /** The activities whose bounds or modes have changed since the rule last ran. */
  public final ActivitySet changed;

  /** What this rule writes on the trail as the cause. */
  public int cause;

  protected Propagator(Encoding encoding, Trail trail, Wake... wakes) {
    super(encoding, trail);
    this.wakes = List.of(wakes);
    changed = new ActivitySet(instance.activities);
  }

  /** Deals with the changed activities and clears them. Returns false on a failure. */
  public boolean propagate() {
    changed.clear();
    return true;
  }

  /** Adds literals that were true before {@code entry} and together imply {@code literal}. */
  public abstract void explain(long literal, long detail, int entry, LongList reason);

  /**
   * Whether a step moved a time by a fixed distance from the first literal of its reason, and the
   * rest of the reason names no time.
   */
  public boolean isShift(long detail) {
    return false;
  }

  /** Forgets what happened above the trail's level. */
  public void backtrack() {
    changed.clear();
  }

  /** Fails outright, by implying that the sink starts before time 0. */
  protected final boolean fail(long detail) {
    return trail.imply(atMost(start[instance.sink], -1), cause, detail);
  }
}
