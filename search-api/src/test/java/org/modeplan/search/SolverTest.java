package org.modeplan.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.anyInt;
import static org.mockito.Mockito.CALLS_REAL_METHODS;
import static org.mockito.Mockito.doThrow;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.spy;
import static org.mockito.Mockito.times;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.verifyNoInteractions;
import static org.mockito.Mockito.when;
import static org.modeplan.search.Fixtures.PROJECT;
import static org.modeplan.search.Fixtures.offerBest;
import static org.modeplan.search.Fixtures.offerWorse;
import static org.modeplan.search.Fixtures.solver;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mockito.ArgumentCaptor;
import org.modeplan.model.Objective;
import org.modeplan.model.ObjectiveException;
import org.modeplan.model.Project;
import org.modeplan.model.Schedule;
import org.modeplan.preprocess.UnsuitableProjectException;

class SolverTest {
  private static final Schedule BEST =
      Schedule.builder().add("short", "1", 0, 1).add("long", "1", 1, 4).build();
  private static final Schedule PAST_THE_HORIZON =
      Schedule.builder().add("short", "1", 0, 1).add("long", "1", 50, 53).build();

  private static void assertBlamed(Solver solver, String words) {
    StrategyException fault = assertThrows(StrategyException.class, () -> solver.solve(PROJECT));
    assertEquals("scripted", fault.strategy());
    assertTrue(fault.getMessage().contains(words), fault.getMessage());
  }

  @Test
  void onlyAProofDecides() {
    assertEquals(Status.OPTIMAL, solver(Fixtures::prove).solve(PROJECT).status());
    assertEquals(Status.FEASIBLE, solver(Fixtures::offerBest).solve(PROJECT).status());
    assertEquals(Status.INFEASIBLE, solver(Search::markExhausted).solve(PROJECT).status());
    assertEquals(Status.UNKNOWN, solver(search -> {}).solve(PROJECT).status());
  }

  @Test
  void roundsABoundUpForWholeCostsButNotItsNoise() {
    Function<Double, Result> bounded =
        bound ->
            solver(
                    search -> {
                      offerBest(search);
                      search.raiseBound(bound);
                    })
                .solve(PROJECT);
    assertEquals(Status.OPTIMAL, bounded.apply(4.01).status());
    assertEquals(Status.FEASIBLE, bounded.apply(4.0000001).status());
    assertEquals(0.2, bounded.apply(Double.NaN).gap().orElseThrow(), 1e-12);
  }

  @Test
  void reportsValueAndBoundInTheObjectivesOwnSign() {
    Objective highest = spy(Fixtures.SUM_OF_FINISHES);
    when(highest.direction()).thenReturn(Objective.Direction.MAXIMIZE);
    Result result = solver(Fixtures::offerBest).withObjective(highest).solve(PROJECT);
    assertEquals(5, result.value().orElseThrow());
    assertEquals(8, result.bound().orElseThrow());
  }

  @Test
  void aListenerHearsOfImprovementsOnly() {
    SearchListener listener = mock();
    solver(
            search -> {
              assertTrue(offerWorse(search) && offerBest(search));
              assertFalse(offerWorse(search));
              search.raiseBound(1);
              search.markExhausted();
            })
        .withListener(listener)
        .solve(PROJECT);
    ArgumentCaptor<Progress> heard = ArgumentCaptor.forClass(Progress.class);
    verify(listener, times(3)).onProgress(heard.capture());
    assertEquals(
        List.of(List.of(7.0, 4.0), List.of(5.0, 4.0), List.of(5.0, 5.0)),
        heard.getAllValues().stream()
            .map(it -> List.of(it.value().orElseThrow(), it.bound().orElseThrow()))
            .toList());
  }

  @Test
  void aListenersExceptionIsNotBlamedOnTheStrategy() {
    SearchListener listener = mock();
    RuntimeException fault = new IllegalStateException();
    doThrow(fault).when(listener).onProgress(any());
    Solver solver = solver(Fixtures::prove).withListener(listener);
    assertSame(fault, assertThrows(RuntimeException.class, () -> solver.solve(PROJECT)));
    assertSame(
        fault,
        assertThrows(RuntimeException.class, () -> solver.startingFrom(BEST).solve(PROJECT)));
  }

  @Test
  void catchesAFaultyStrategy() {
    assertBlamed(
        solver(search -> search.offer(new int[] {0, 1}, new int[2])),
        "invalid schedule: \"worker\" is needed at 2");
    assertBlamed(
        solver(search -> search.offer(new int[2], new int[2])),
        "\"long\" cannot run in mode number 0");
    assertBlamed(
        solver(
            search -> {
              throw new NoClassDefFoundError("Missing");
            }),
        "threw java.lang.NoClassDefFoundError: Missing");
    assertBlamed(
        solver(
            search -> {
              search.fork(
                  () -> {
                    throw new IllegalStateException("in a fork");
                  });
              Fixtures.idle(search);
            }),
        "in a fork");
    assertBlamed(
        solver(Search::markExhausted).startingFrom(PAST_THE_HORIZON), "ruled out every schedule");
  }

  @ParameterizedTest
  @ValueSource(doubles = {Double.NaN, Double.NEGATIVE_INFINITY})
  void catchesAValueThatIsNotFinite(double value) {
    Objective faulty = spy(Fixtures.SUM_OF_FINISHES);
    when(faulty.completionValue(any(), anyInt())).thenReturn(value);
    assertEquals(
        "The objective \"total-completion-time\" gave "
            + value
            + " for completion at 3, but values must be finite.",
        assertThrows(
                ObjectiveException.class,
                () -> solver(Fixtures::prove).withObjective(faulty).solve(PROJECT))
            .getMessage());
  }

  @Test
  void namesThePlaceWhereAnObjectiveThrew() {
    Objective faulty = spy(Fixtures.SUM_OF_FINISHES);
    doThrow(new ArithmeticException()).when(faulty).activityValue(any(), any(), any(), anyInt());
    String message =
        assertThrows(
                ObjectiveException.class,
                () -> solver(Fixtures::prove).withObjective(faulty).solve(PROJECT))
            .getMessage();
    assertTrue(message.endsWith("for \"short\" in mode \"1\" at start 0."), message);
  }

  @Test
  void aProofThatTidyingRefutesIsTheStrategysFault() {
    Solver careless =
        solver(
            search -> {
              search.offer(new int[] {0, 1}, new int[] {0, 2});
              search.markExhausted();
            });
    Project project =
        PROJECT.toBuilder()
            .activities(
                List.of(
                    PROJECT.activities().get(0),
                    PROJECT.activities().get(1).toBuilder().release(1).build()))
            .build();
    String message =
        assertThrows(StrategyException.class, () -> careless.solve(project)).getMessage();
    assertTrue(message.contains("earlier starts"), message);
  }

  @Test
  void theResultIsNoWorseThanTheStart() {
    assertEquals(
        Optional.of(BEST),
        solver(Fixtures::offerWorse).startingFrom(BEST).solve(PROJECT).schedule());
    assertEquals(
        Status.OPTIMAL, solver(Search::markExhausted).startingFrom(BEST).solve(PROJECT).status());
    assertEquals(
        Optional.of(BEST),
        solver(search -> {}).startingFrom(PAST_THE_HORIZON).solve(PROJECT).schedule());
    Solver noTime = solver(Fixtures::prove).withLimits(Limits.defaults().withTime(Duration.ZERO));
    assertEquals(Optional.of(BEST), noTime.startingFrom(BEST).solve(PROJECT).schedule());
  }

  @Test
  void rejectsAnInvalidStart() {
    Solver solver = solver(Fixtures::prove).startingFrom(Schedule.builder().build());
    String message =
        assertThrows(IllegalArgumentException.class, () -> solver.solve(PROJECT)).getMessage();
    assertTrue(message.contains("\"short\" is not scheduled. It breaks 1 more."), message);
  }

  @Test
  void detachingForgetsTheListenerAndTheStart() {
    SearchListener listener = mock();
    Result result =
        solver(Fixtures::offerWorse)
            .withListener(listener)
            .startingFrom(BEST)
            .detached()
            .solve(PROJECT);
    assertEquals(7, result.value().orElseThrow());
    verifyNoInteractions(listener);
  }

  @Test
  void strategyIsGivenNoConstraintThatItDoesNotHonour() {
    SearchStrategy choosy =
        new SearchStrategy() {
          @Override
          public String name() {
            return "choosy";
          }

          @Override
          public boolean honours(String constraint) {
            return !constraint.equals("renewable resources");
          }

          @Override
          public void search(Search search) {
            Fixtures.prove(search);
          }
        };
    Solver solver = Fixtures.solver(Fixtures::prove).withStrategy(choosy);
    String message =
        assertThrows(UnsuitableProjectException.class, () -> solver.solve(Fixtures.PROJECT))
            .getMessage();
    assertTrue(message.contains("\"choosy\" does not handle renewable resources"), message);
  }

  @Test
  void strategyClaimsNoKindOfConstraintThatItHasNotNamed() {
    SearchStrategy released = mock(SearchStrategy.class, CALLS_REAL_METHODS);
    assertTrue(released.honours("renewable resources"));
    assertTrue(released.honours("nonrenewable resources"));
    assertFalse(released.honours("stocks"));
  }
}
