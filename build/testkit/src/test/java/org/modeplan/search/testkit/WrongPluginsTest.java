package org.modeplan.search.testkit;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.modeplan.model.Activity;
import org.modeplan.model.Constraint;
import org.modeplan.model.Mode;
import org.modeplan.model.NonAdditive;
import org.modeplan.model.Objective;
import org.modeplan.model.Project;
import org.modeplan.model.Schedule;

/** The contracts for objectives and constraints must be able to fail, and to pass. */
class WrongPluginsTest {
  /** The last start less the first. Its bound is what the entries have, plus a boast. */
  private record Spread(int boast) implements NonAdditive {
    @Override
    public String name() {
      return "spread";
    }

    @Override
    public Direction direction() {
      return Direction.MINIMIZE;
    }

    @Override
    public double value(Project project, Schedule schedule) {
      return spread(schedule.entries());
    }

    @Override
    public OptionalDouble bound(Project project, List<Schedule.Entry> placed) {
      return OptionalDouble.of(spread(placed) + (placed.size() == 1 ? boast : 0));
    }

    private static int spread(List<Schedule.Entry> entries) {
      int first = entries.stream().mapToInt(Schedule.Entry::start).min().orElse(0);
      return entries.stream().mapToInt(Schedule.Entry::start).max().orElse(0) - first;
    }
  }

  private record ByStart(IntUnaryOperator values, boolean dependsOnStarts, Optional<String> lack)
      implements Objective {
    @Override
    public String name() {
      return "by-start";
    }

    @Override
    public Direction direction() {
      return Direction.MAXIMIZE;
    }

    @Override
    public double activityValue(Project project, Activity activity, Mode mode, int start) {
      return values.applyAsInt(start);
    }

    @Override
    public Optional<String> unmetNeed(Project project) {
      return lack;
    }
  }

  private record Rule(IntPredicate starts, OptionalInt hint) implements Constraint {
    @Override
    public String name() {
      return "rule";
    }

    @Override
    public boolean allows(Project project, Activity activity, Mode mode, int start) {
      return starts.test(start);
    }

    @Override
    public OptionalInt sameFrom(Project project) {
      return hint;
    }
  }

  private static ObjectiveContract contractFor(Objective objective) {
    return new ObjectiveContract() {
      @Override
      protected Objective objective() {
        return objective;
      }

      @Override
      protected int projects() {
        return 6;
      }
    };
  }

  private static ConstraintContract contractFor(Constraint constraint) {
    return new ConstraintContract() {
      @Override
      protected Constraint constraint() {
        return constraint;
      }

      @Override
      protected int projects() {
        return 6;
      }
    };
  }

  private static void assertCaught(String complaint, Executable test) {
    AssertionError failure = assertThrows(AssertionError.class, test);
    assertTrue(failure.getMessage().contains(complaint), failure.getMessage());
  }

  @Test
  void soundPluginsPass() {
    for (Objective sound : List.of(new Spread(0), Installed.CATALOG.objective("tardiness"))) {
      ObjectiveContract contract = contractFor(sound);
      contract.describesItself();
      contract.valuesAreFiniteAndDependOnTheArgumentsAlone();
      contract.hintsAreTrueAndTheBestScheduleIsFound();
      contract.nothingIsLostWithoutADeadline();
      contract.noScheduleBeatsTheBoundOfAnyPartOfIt();
    }
    ConstraintContract contract = contractFor(new Rule(start -> start != 1, OptionalInt.of(2)));
    contract.describesItself();
    contract.answersDependOnTheArgumentsAlone();
    contract.hintsAreTrueAndTheBestAllowedScheduleIsFound();
  }

  @Test
  void theEnumeratorGivesNoOptimumForWhatDoesNotAddUp() {
    assertThrows(
        IllegalArgumentException.class,
        () -> Enumerator.optimum(RandomProjects.of(0, 2), new Spread(0)));
  }

  @Test
  void catchesFalseHints() {
    assertCaught("the bound of", contractFor(new Spread(1))::noScheduleBeatsTheBoundOfAnyPartOfIt);
    assertCaught(
        "dependsOnStarts",
        contractFor(new ByStart(start -> start, false, Optional.empty()))
            ::hintsAreTrueAndTheBestScheduleIsFound);
    assertCaught(
        "sameFrom",
        contractFor(new Rule(start -> start != 1, OptionalInt.of(0)))
            ::hintsAreTrueAndTheBestAllowedScheduleIsFound);
  }

  @Test
  void catchesAnswersThatChange() {
    AtomicInteger calls = new AtomicInteger();
    assertCaught(
        "two answers",
        contractFor(new ByStart(start -> calls.incrementAndGet(), true, Optional.empty()))
            ::valuesAreFiniteAndDependOnTheArgumentsAlone);
    assertCaught(
        "two answers",
        contractFor(new Rule(start -> calls.incrementAndGet() % 7 > 0, OptionalInt.empty()))
            ::answersDependOnTheArgumentsAlone);
  }

  @Test
  void catchesATestThatTriesNothing() {
    assertCaught(
        "Give it prices",
        contractFor(new ByStart(start -> 0, true, Optional.of("Give it prices")))
            ::hintsAreTrueAndTheBestScheduleIsFound);
    assertCaught(
        "ruled no schedule out",
        contractFor(new Rule(start -> true, OptionalInt.empty()))
            ::hintsAreTrueAndTheBestAllowedScheduleIsFound);
  }
}
