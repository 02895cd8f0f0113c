package org.modeplan.search.auto;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Proxy;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import org.junit.jupiter.api.Test;
import org.modeplan.model.Activity;
import org.modeplan.model.Mode;
import org.modeplan.model.NonAdditive;
import org.modeplan.model.Objective;
import org.modeplan.model.ObjectiveException;
import org.modeplan.model.Project;
import org.modeplan.model.Schedule;
import org.modeplan.preprocess.Feature;
import org.modeplan.search.Catalog;
import org.modeplan.search.Limits;
import org.modeplan.search.Result;
import org.modeplan.search.Solver;
import org.modeplan.search.Status;
import org.modeplan.search.testkit.Enumerator;
import org.modeplan.search.testkit.RandomProjects;

/** A false hint would give a false proof, so it must be an error that names the plugin. */
class HintsTest {
  private static final Project OPEN =
      Project.builder()
          .activity(Activity.builder("a").mode(Mode.builder(2).build()).build())
          .build();
  private static final Project DUE = OPEN.toBuilder().deadline(12).build();

  /** Cheapest from start 7. */
  private static class Dip implements Objective {
    @Override
    public String name() {
      return "dip";
    }

    @Override
    public Direction direction() {
      return Direction.MINIMIZE;
    }

    @Override
    public double activityValue(Project project, Activity activity, Mode mode, int start) {
      return Math.abs(start - 7);
    }
  }

  private static Solver solver(Objective plugin, String aim) {
    Catalog catalog =
        Catalog.of(
            List.of(plugin, Catalog.installed().objective("makespan")),
            List.of(new AutoStrategy()));
    return Solver.using(catalog).withObjective(aim).withLimits(Limits.defaults().withThreads(1));
  }

  private static void assertBlamed(Objective plugin, Project project, String words) {
    for (String aim : List.of("dip", "makespan + 2*dip", "makespan then dip")) {
      ObjectiveException fault =
          assertThrows(ObjectiveException.class, () -> solver(plugin, aim).solve(project), aim);
      assertEquals("dip", fault.objective());
      assertTrue(fault.getMessage().contains(words), fault.getMessage());
    }
    assertThrows(
        ObjectiveException.class, () -> solver(plugin, "dip").pinnedTo(project).solve(project));
  }

  @Test
  void denyingThatStartsMatter() {
    Objective plugin =
        new Dip() {
          @Override
          public boolean dependsOnStarts() {
            return false;
          }
        };
    assertBlamed(
        plugin,
        DUE,
        "dependsOnStarts is false, but it gives \"a\" in mode \"1\" 7.0 at 0 and 6.0 at 1");
  }

  @Test
  void aGainPastWhereTheSearchWouldStop() {
    Objective plugin =
        new Dip() {
          @Override
          public double activityValue(Project project, Activity activity, Mode mode, int start) {
            return start < 200 ? 5 : 0;
          }

          @Override
          public OptionalInt noGainAfter(Project project) {
            return OptionalInt.of(0);
          }
        };
    assertBlamed(
        plugin, OPEN, "noGainAfter is 0, but it gives \"a\" in mode \"1\" 5.0 at 0 and 0.0 at 200");
    assertEquals(5, solver(plugin, "dip").solve(DUE).value().orElseThrow());
  }

  @Test
  void aHugeValueHidesNoGain() {
    Objective plugin =
        new Dip() {
          @Override
          public double activityValue(Project project, Activity activity, Mode mode, int start) {
            return start == 10 ? 1e15 : super.activityValue(project, activity, mode, start);
          }

          @Override
          public OptionalInt noGainAfter(Project project) {
            return OptionalInt.of(0);
          }
        };
    assertBlamed(plugin, DUE, "7.0 at 0 and 6.0 at 1");
  }

  @Test
  void aGainFromALaterCompletion() {
    Objective plugin =
        new Dip() {
          @Override
          public double completionValue(Project project, int completion) {
            return completion == 30 ? -99 : 0;
          }

          @Override
          public OptionalInt noGainAfter(Project project) {
            return OptionalInt.of(7);
          }
        };
    assertBlamed(plugin, OPEN, "it gives the completion 0.0 at 7 and -99.0 at 30");
  }

  private static Objective bendingAt(int finish) {
    return new Dip() {
      @Override
      public Optional<List<Integer>> bends(Project project, Activity activity) {
        return Optional.of(List.of(finish));
      }
    };
  }

  @Test
  void aBendInTheWrongPlace() {
    assertEquals(0, solver(bendingAt(9), "dip").solve(DUE).value().orElseThrow());
    assertBlamed(bendingAt(8), DUE, "bends gives [8]");
    assertBlamed(bendingAt(10), DUE, "bends gives [10]");
  }

  @Test
  void aBestValueThatAStartBeats() {
    Objective plugin =
        new Dip() {
          @Override
          public OptionalDouble bestValue(
              Project project, Activity activity, Mode mode, int first, int last) {
            return OptionalDouble.of(Math.min(Math.abs(first - 7), Math.abs(last - 7)));
          }
        };
    assertBlamed(plugin, DUE, "bestValue from 0 to 10 is 3.0");
  }

  @Test
  void aValueThatChangesFromCallToCall() {
    AtomicInteger calls = new AtomicInteger();
    Objective plugin =
        new Dip() {
          @Override
          public double activityValue(Project project, Activity activity, Mode mode, int start) {
            return calls.incrementAndGet();
          }
        };
    assertBlamed(plugin, DUE, "a value must depend on the arguments alone");
  }

  /** Over the whole schedule, with the hint that waiting never pays. */
  private record Whole(ToDoubleFunction<Schedule> formula) implements NonAdditive {
    @Override
    public String name() {
      return "dip";
    }

    @Override
    public Direction direction() {
      return Direction.MINIMIZE;
    }

    @Override
    public double value(Project project, Schedule schedule) {
      return formula.applyAsDouble(schedule);
    }

    @Override
    public OptionalInt noGainAfter(Project project) {
      return OptionalInt.of(0);
    }
  }

  @Test
  void aWholeScheduleThatGainsFromStandingIdle() {
    Project chain =
        OPEN.toBuilder()
            .activity(Activity.builder("b").after("a").mode(Mode.builder(1).build()).build())
            .build();
    ToIntFunction<Schedule> gap = it -> it.entries().get(1).start() - it.entries().get(0).finish();
    assertBlamed(new Whole(it -> gap.applyAsInt(it) < 50 ? 1 : 0), chain, "stops at 2");
    assertBlamed(new Whole(it -> it.entries().get(0).start() < 50 ? 1 : 0), chain, "stops at 0");
    Objective late = new Whole(it -> it.completion() - it.entries().get(0).finish() > 8 ? 0 : 1);
    assertBlamed(late, OPEN, "noGainAfter is 0");
  }

  @Test
  void aWholeScheduleWhoseValueChangesFromCallToCall() {
    AtomicInteger calls = new AtomicInteger();
    assertBlamed(new Whole(it -> calls.incrementAndGet()), DUE, "the arguments alone");
  }

  @Test
  void noTrueHintOfAWholeScheduleIsRefuted() {
    Objective makespan = Catalog.installed().objective("makespan");
    for (long seed = 0; seed < 40; seed++) {
      Project project = RandomProjects.with(seed, 3, EnumSet.allOf(Feature.class));
      assertEquals(
          Enumerator.optimum(project, makespan),
          solver(new Whole(Schedule::completion), "dip").solve(project).value());
    }
  }

  @Test
  void noAnswerAtAll() {
    Objective plugin =
        new Dip() {
          @Override
          public OptionalInt noGainAfter(Project project) {
            return null;
          }
        };
    assertBlamed(plugin, DUE, "returned null from noGainAfter");
  }

  @Test
  void anExceptionInATermNamesThatTerm() {
    Objective plugin =
        new Dip() {
          @Override
          public double activityValue(Project project, Activity activity, Mode mode, int start) {
            throw new IllegalStateException("boom");
          }
        };
    assertBlamed(plugin, DUE, "boom");
  }

  @Test
  void aTableThatEndsPastTheHorizonIsNoFault() {
    Objective plugin =
        new Dip() {
          @Override
          public double activityValue(Project project, Activity activity, Mode mode, int start) {
            return Objects.checkIndex(start, 50);
          }

          @Override
          public OptionalInt noGainAfter(Project project) {
            return OptionalInt.of(0);
          }
        };
    assertEquals(Status.OPTIMAL, solver(plugin, "dip").solve(OPEN).status());
  }

  /** The built-in objectives have true hints. Behind a proxy they are checked as plugins are. */
  @Test
  void noTrueHintIsRefuted() {
    for (long seed = 0; seed < 40; seed++) {
      Project project = RandomProjects.with(seed, 3, EnumSet.allOf(Feature.class));
      for (Objective known : RandomProjects.objectivesFor(project, seed)) {
        Objective plugin =
            (Objective)
                Proxy.newProxyInstance(
                    getClass().getClassLoader(),
                    new Class<?>[] {Objective.class},
                    (proxy, method, arguments) -> method.invoke(known, arguments));
        Result result = solver(plugin, "makespan").withObjective(plugin).solve(project);
        assertEquals(
            Enumerator.optimum(project, known).orElse(0),
            result.value().orElse(0),
            1e-6,
            seed + known.name());
      }
    }
  }
}
