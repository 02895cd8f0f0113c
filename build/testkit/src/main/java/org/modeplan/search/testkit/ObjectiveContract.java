package org.modeplan.search.testkit;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.modeplan.model.Objective;
import org.modeplan.model.Project;
import org.modeplan.model.Schedule;
import org.modeplan.model.Valuation;

/**
 * The tests that every objective passes, whether it adds up or not. Extend it in a JUnit test:
 *
 * <pre>{@code
 * class MyObjectiveTest extends ObjectiveContract {
 *   protected Objective objective() {
 *     return new MyObjective();
 *   }
 * }
 * }</pre>
 */
public abstract class ObjectiveContract extends PluginContract {
  protected ObjectiveContract() {}

  protected abstract Objective objective();

  @Test
  public void describesItself() {
    Objective objective = objective();
    requireDescribed(objective, objective.name(), objective.description());
    assertNotNull(objective.direction(), "It has no direction");
  }

  @Test
  public void valuesAreFiniteAndDependOnTheArgumentsAlone() {
    Objective objective = objective();
    forEachProject(
        objective::unmetNeed,
        (project, label) ->
            requireRepeatable(
                Schedules.of(project), Valuation.of(project, objective)::value, label));
  }

  /** The solver tries the hints of so small a project at every start. */
  @Test
  public void hintsAreTrueAndTheBestScheduleIsFound() {
    Objective objective = objective();
    forEachProject(
        objective::unmetNeed,
        (project, label) -> {
          OptionalDouble best = Schedules.best(project, objective, Schedules.of(project));
          new KnownCase(label, project, objective, best).prove(solver());
        });
  }

  /** With a {@code noGainAfter}, the solver stops by itself, and must not stop too soon. */
  @Test
  public void nothingIsLostWithoutADeadline() {
    Objective objective = objective();
    forEachProject(
        objective::unmetNeed,
        (project, label) -> {
          Project open = project.toBuilder().noDeadline().build();
          OptionalDouble within = Schedules.best(open, objective, Schedules.of(project));
          if (within.isPresent()
              && objective.unmetNeed(open).isEmpty()
              && objective.noGainAfter(open).isPresent()
              && open.calendars().isEmpty()) {
            double found = solver().withObjective(objective).solve(open).value().orElseThrow();
            assertFalse(
                new KnownCase(label, open, objective, within).isBetter(within.getAsDouble(), found),
                () -> label + ": its noGainAfter is false, since " + within + " beats " + found);
          }
        });
  }

  @Test
  public void noScheduleBeatsTheBoundOfAnyPartOfIt() {
    Objective objective = objective();
    forEachProject(
        objective::unmetNeed,
        (project, label) -> {
          KnownCase known = new KnownCase(label, project, objective, OptionalDouble.empty());
          Valuation valuation = Valuation.of(project, objective);
          for (Schedule schedule : Schedules.of(project)) {
            double value = valuation.value(schedule);
            for (List<Schedule.Entry> part : parts(schedule.entries())) {
              OptionalDouble bound = valuation.bound(part);
              assertFalse(
                  bound.isPresent() && known.isBetter(value, bound.getAsDouble()),
                  () ->
                      label
                          + ": the bound of "
                          + part
                          + " is "
                          + bound
                          + ", but this has the value "
                          + value
                          + ":\n"
                          + schedule);
            }
          }
        });
  }

  private static List<List<Schedule.Entry>> parts(List<Schedule.Entry> entries) {
    return IntStream.range(0, 1 << entries.size())
        .mapToObj(
            set ->
                IntStream.range(0, entries.size())
                    .filter(i -> (set >> i & 1) == 1)
                    .mapToObj(entries::get)
                    .toList())
        .toList();
  }
}
