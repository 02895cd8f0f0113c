package org.modeplan.model;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * A rule of a firm's own: it forbids an activity some modes at some starts, and may add limits.
 * Answers must depend on the arguments alone. One instance may be called from many threads.
 *
 * <pre>{@code
 * Result result = Solver.of("npv").solve(Constraint.impose(project, new Curfew()));
 * }</pre>
 */
public interface Constraint {
  /** The name that selects this constraint, such as {@code curfew}. */
  String name();

  /** One line for people. */
  default String description() {
    return "";
  }

  /**
   * Whether an activity may run in {@code mode} from {@code start}. Work that has started is not
   * asked about. Calendars may pause a mode, so ask {@link Mode#finish} and {@link
   * Mode#workedPeriod} rather than adding the duration.
   */
  default boolean allows(Project project, Activity activity, Mode mode, int start) {
    return true;
  }

  /** Bounds on sums over the whole project, such as its tonnes of CO2. */
  default List<Limit> limits(Project project) {
    return List.of();
  }

  /** What the project lacks for this constraint to make sense, with a fix; empty if nothing. */
  default Optional<String> unmetNeed(Project project) {
    return Optional.empty();
  }

  /**
   * A start from which {@link #allows} gives the same answer for every later one: 0 if it ignores
   * the start. If it is empty, as by default, the project needs a deadline.
   */
  default OptionalInt sameFrom(Project project) {
    return OptionalInt.empty();
  }

  /**
   * The project with a constraint among its {@linkplain Project#limits limits}, so that the solver,
   * the checker and every analysis keep it. The constraint always sees the project as it is here.
   *
   * @throws InvalidProjectException if the project lacks what the constraint needs
   * @throws ConstraintException if the constraint throws, or its {@link #sameFrom} is false
   */
  static Project impose(Project project, Constraint constraint) {
    return Forbidden.impose(project, constraint);
  }
}
