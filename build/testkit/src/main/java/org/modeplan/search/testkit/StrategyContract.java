package org.modeplan.search.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.modeplan.model.Objective;
import org.modeplan.model.Project;
import org.modeplan.search.Cancellation;
import org.modeplan.search.Limits;
import org.modeplan.search.Result;
import org.modeplan.search.Search;
import org.modeplan.search.SearchOptions;
import org.modeplan.search.SearchStrategy;
import org.modeplan.search.Solver;
import org.modeplan.search.Status;
import org.modeplan.search.testkit.sample.Probe;

/**
 * The tests that every exact strategy passes. Extend it in a JUnit test:
 *
 * <pre>{@code
 * class MyStrategyTest extends StrategyContract {
 *   protected SearchStrategy strategy() {
 *     return new MyStrategy();
 *   }
 * }
 * }</pre>
 */
public abstract class StrategyContract {
  /** Far more than any case needs; it only keeps a faulty strategy from hanging the build. */
  private static final Duration PATIENCE = Duration.ofSeconds(30);

  /** For searches that cannot finish, and may use all the time they are given. */
  private static final Duration MOMENT = Duration.ofMillis(20);

  protected StrategyContract() {}

  protected abstract SearchStrategy strategy();

  protected SearchOptions options() {
    return SearchOptions.defaults();
  }

  /** Whether it calls {@link Search#reserveMemory}, so that the tests must see it refused. */
  protected boolean reservesMemory() {
    return false;
  }

  protected int threads() {
    return 1;
  }

  /**
   * How many random projects are solved, each under every objective. As many again are solved with
   * the features that the strategy declares.
   */
  protected int projects() {
    return 100;
  }

  @Test
  public void agreesWithEnumerationAndReportsOnlyTrueBounds() {
    List<KnownCase> cases = KnownCase.random(projects(), strategy().features());
    assertTrue(
        cases.stream().anyMatch(known -> known.objective().name().equals("makespan")),
        "No built-in objective was tried. Put modeplan-objectives on the test's path.");
    for (KnownCase known : cases) {
      known.prove(solver());
    }
  }

  @Test
  public void milestoneMayExceedCapacity() {
    prove(Traps.milestoneAboveCapacity(), "makespan", 4);
  }

  @Test
  public void capacityOfZeroAdmitsOnlyModesThatUseNothing() {
    prove(Traps.capacityOfZero(), "makespan", 5);
  }

  @Test
  public void needsNoResources() {
    prove(Traps.noResources(), "makespan", 7);
  }

  @Test
  public void needsNoDummyStartOrEnd() {
    prove(Traps.parallelWithoutDummies(), "makespan", 6);
  }

  @Test
  public void rulesThatAreSafeAloneAreSafeTogether() {
    prove(Traps.tiesEverywhere(), "makespan", 6);
    prove(Traps.tiesEverywhere(), "total-completion-time", 20);
    prove(Traps.shortModeBlocks(), "makespan", 4);
  }

  @Test
  public void delaysALossUntilTheDeadline() {
    prove(Traps.lossAndGain(), "npv", 54);
  }

  @Test
  public void delaysTheHandoverToShrinkAPenalty() {
    prove(Traps.penaltyOnly(), "npv", -10);
  }

  @Test
  public void handlesMoreThan64Activities() {
    prove(Traps.pastOneWord(), "makespan", 70);
    prove(Traps.pastOneWord(), "total-completion-time", 2418);
  }

  @Test
  public void oneThreadRepeatsItsSchedule() {
    Solver solver = solver().withLimits(limits().withThreads(1));
    for (KnownCase known : sample(19)) {
      assertEquals(known.prove(solver).schedule(), known.prove(solver).schedule(), known::toString);
    }
  }

  @Test
  public void provesTheOptimumFromAnyEarlierSchedule() {
    for (KnownCase known : sample(17)) {
      for (Objective aim : List.of(known.objective(), Installed.CATALOG.objective("makespan"))) {
        Enumerator.bestSchedule(known.project(), aim)
            .ifPresent(start -> known.prove(solver().startingFrom(start)));
      }
    }
  }

  /** Each case gets more and more memory, so that one request after another is the one refused. */
  @Test
  public void claimsNothingFalseWhenMemoryIsShort() {
    int shortSolves = 0;
    for (KnownCase known : sample(13)) {
      boolean ranShort = true;
      for (long bytes = 0; ranShort && bytes < 1 << 24; bytes = 4 * bytes + 1024) {
        Limits tight = limits().withMemory(bytes).withTime(MOMENT);
        Result result = known.solveTruthfully(solver().withLimits(tight));
        ranShort = result.statistics().counts().containsKey("memory requests refused");
        shortSolves += ranShort ? 1 : 0;
      }
    }
    assertTrue(shortSolves > 0 || !reservesMemory(), "No search ran short of memory");
  }

  @Test
  public void claimsNothingFalseWhenCancelledMidway() {
    for (KnownCase known : sample(11)) {
      Cancellation cancellation = new Cancellation();
      known.solveTruthfully(solver().withCancellation(cancellation), cancellation::cancel);
    }
  }

  @Test
  public void cancellationEndsTheSearchAndLeavesNoThread() throws InterruptedException {
    for (String objective : List.of("makespan", "earliness-tardiness")) {
      Set<Thread> before = liveThreads();
      Cancellation cancellation = new Cancellation();
      Thread canceller =
          new Thread(
              () -> {
                LockSupport.parkNanos(3 * MOMENT.toNanos());
                cancellation.cancel();
              });
      // Timed from the call instead, a cancellation could come before the strategy has begun.
      Consumer<Search> arming = search -> canceller.start();
      Result result =
          solver()
              .withStrategy(new Probe(arming.andThen(strategy()::search)))
              .withObjective(objective)
              .withCancellation(cancellation)
              .solve(Traps.endless());
      Set<Thread> left = liveThreads();
      canceller.join();
      left.remove(canceller);
      left.removeAll(before);
      assertEquals(Set.of(), left, "Threads outlived the search");
      assertNotEquals(Status.INFEASIBLE, result.status());
      assertTrue(result.seconds() < PATIENCE.toSeconds(), "Only the time limit ended the search");
    }
  }

  private static Set<Thread> liveThreads() {
    Set<Thread> threads = new HashSet<>(Thread.getAllStackTraces().keySet());
    ThreadGroup ours = Thread.currentThread().getThreadGroup();
    threads.removeIf(thread -> !ours.parentOf(thread.getThreadGroup()));
    return threads;
  }

  /** A prime step, so that the sample meets every objective. */
  private List<KnownCase> sample(int step) {
    List<KnownCase> cases = KnownCase.random(projects(), strategy().features());
    return IntStream.iterate(0, i -> i < cases.size(), i -> i + step).mapToObj(cases::get).toList();
  }

  private void prove(Project project, String objective, double optimum) {
    Objective named = Installed.CATALOG.objective(objective);
    new KnownCase("The project", project, named, OptionalDouble.of(optimum)).prove(solver());
  }

  private Limits limits() {
    return Limits.defaults().withTime(PATIENCE).withThreads(threads());
  }

  private Solver solver() {
    return Solver.using(Installed.CATALOG)
        .withStrategy(strategy())
        .withOptions(options())
        .withLimits(limits());
  }
}
