package org.modeplan.model;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * What makes one schedule better than another: the sum of a value for each activity and a value for
 * the completion.
 *
 * <p>Override {@link #activityValue}, {@link #completionValue} or both. Values must be finite and
 * depend on the arguments alone. One instance may be called from many threads.
 */
public interface Objective {
  /** Which way is better. */
  enum Direction {
    MINIMIZE,
    MAXIMIZE
  }

  /** What values stand for, which decides how they are shown. It changes no search. */
  enum Quantity {
    NUMBER,
    MONEY,
    /** Money, discounted to time 0. */
    PRESENT_VALUE,
    /** The completion time itself. */
    COMPLETION,
    /** Any other count of periods, weighted or not. */
    PERIODS,
    /** Whole people or machines of {@link Objective#resource}. */
    LOAD
  }

  /** The name that selects this objective, such as {@code npv}. */
  String name();

  Direction direction();

  /** One line for people. */
  default String description() {
    return "";
  }

  default Quantity quantity() {
    return Quantity.NUMBER;
  }

  /** The id of the resource that it measures, if there is one. */
  default Optional<String> resource() {
    return Optional.empty();
  }

  /**
   * What an activity adds when it runs in {@code mode} from {@code start}. Calendars may pause it,
   * so ask {@link Mode#finish} and {@link Mode#workedPeriod} rather than adding the duration.
   */
  default double activityValue(Project project, Activity activity, Mode mode, int start) {
    return 0;
  }

  /** What the hand-over adds. */
  default double completionValue(Project project, int completion) {
    return 0;
  }

  /** What the project lacks for this objective to make sense, with a fix; empty if nothing. */
  default Optional<String> unmetNeed(Project project) {
    return Optional.empty();
  }

  /** {@link #unmetNeed} with its remedies as data. Override both or only that one. */
  default Optional<Note> need(Project project) {
    return unmetNeed(project).map(Note::of);
  }

  /**
   * A time from which starting or completing later never improves a value. If it is empty, as by
   * default, the project needs a deadline.
   */
  default OptionalInt noGainAfter(Project project) {
    return OptionalInt.empty();
  }

  /**
   * If an activity's value in each mode depends on its finish alone, and is a straight line between
   * a few finishes, those finishes. Long projects are then valued without a table. By default,
   * empty: nothing is known.
   */
  default Optional<List<Integer>> bends(Project project, Activity activity) {
    return Optional.empty();
  }

  /**
   * A value that {@link #activityValue} does not beat at any start from {@code first} to {@code
   * last}, which are both starts that the mode can have. A project with too many starts to value
   * one by one is then still searched. Give one for every range of a mode, or for none. By default,
   * empty: nothing is known.
   */
  default OptionalDouble bestValue(
      Project project, Activity activity, Mode mode, int first, int last) {
    return OptionalDouble.empty();
  }

  /** Return false if {@link #activityValue} ignores the start; it is then asked once a mode. */
  default boolean dependsOnStarts() {
    return true;
  }
}
