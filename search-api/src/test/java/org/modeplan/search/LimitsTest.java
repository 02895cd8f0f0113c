package org.modeplan.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;
import static org.modeplan.search.Fixtures.PROJECT;
import static org.modeplan.search.Fixtures.idle;
import static org.modeplan.search.Fixtures.offerWorse;
import static org.modeplan.search.Fixtures.solver;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.modeplan.model.Activity;
import org.modeplan.model.Mode;
import org.modeplan.model.Project;

class LimitsTest {
  private static final Limits TEN_SECONDS = Limits.defaults().withTime(Duration.ofSeconds(10));

  private static void assertStopped(Result result, String why) {
    assertEquals(Status.FEASIBLE, result.status());
    assertEquals(7, result.value().orElseThrow());
    assertEquals(4, result.bound().orElseThrow());
    assertTrue(result.message().orElseThrow().contains(why), result.toString());
  }

  /** Stops a search from a thread that a fork forked, and checks that both have ended. */
  private static Result stopFromAFork(Cancellation cancellation, Runnable stop) {
    List<Thread> forks = new CopyOnWriteArrayList<>();
    Result result =
        solver(
                search -> {
                  offerWorse(search);
                  search.fork(
                      () -> {
                        forks.add(Thread.currentThread());
                        search.fork(
                            () -> {
                              forks.add(Thread.currentThread());
                              stop.run();
                              idle(search);
                              LockSupport.parkNanos(50_000_000);
                            });
                      });
                  idle(search);
                })
            .withCancellation(cancellation)
            .solve(PROJECT);
    assertEquals(List.of(false, false), forks.stream().map(Thread::isAlive).toList());
    return result;
  }

  @Test
  void theTimeLimitHoldsToTheNanosecondEvenIfTheClockWraps() {
    long began = Long.MAX_VALUE - 5;
    LongSupplier clock = mock();
    when(clock.getAsLong()).thenReturn(began);
    Result result =
        solver(
                search -> {
                  offerWorse(search);
                  when(clock.getAsLong()).thenReturn(began + 9_999_999_999L);
                  assertFalse(search.isOver());
                  when(clock.getAsLong()).thenReturn(began + 10_000_000_000L);
                  assertTrue(search.isOver());
                })
            .withLimits(TEN_SECONDS)
            .solve(PROJECT, clock);
    assertStopped(result, "time limit");
    assertEquals(10, result.seconds());
  }

  @Test
  void aLargeProjectKeepsTimeBackOnceItHasAScheduleAndIsNotTidiedPastTheLimit() {
    Project.Builder wide = Project.builder().deadline(5);
    int size = 10_000;
    for (int i = 0; i < size; i++) {
      wide.activity(Activity.builder("a" + i).mode(Mode.builder(1).build()).build());
    }
    int[] ones = new int[size];
    Arrays.fill(ones, 1);
    for (long end : new long[] {9_700_000_000L, 10_000_000_000L}) {
      AtomicLong clock = new AtomicLong();
      Result result =
          solver(
                  search -> {
                    clock.set(9_700_000_000L);
                    assertFalse(search.isOver());
                    search.offer(IntStream.range(0, size).toArray(), ones);
                    assertTrue(search.isOver());
                    clock.set(end);
                  })
              .withLimits(TEN_SECONDS)
              .solve(wide.build(), clock::get);
      assertEquals(end < 10_000_000_000L ? size : 2 * size, result.value().orElseThrow());
    }
  }

  @Test
  void theTimeLimitCoversPreprocessing() {
    LongSupplier clock = mock();
    when(clock.getAsLong()).thenReturn(0L, 11_000_000_000L);
    assertEquals(
        Status.UNKNOWN,
        solver(Fixtures::prove).withLimits(TEN_SECONDS).solve(PROJECT, clock).status());
    when(clock.getAsLong()).thenReturn(0L, 999_000_000_000L);
    assertEquals(
        Status.OPTIMAL,
        solver(Fixtures::prove)
            .withLimits(TEN_SECONDS.withoutTimeLimit())
            .solve(PROJECT, clock)
            .status());
  }

  @Test
  void cancellingReturnsTheBestAndLeavesNoThread() {
    Cancellation cancellation = new Cancellation();
    assertStopped(stopFromAFork(cancellation, cancellation::cancel), "cancelled");
  }

  @Test
  void interruptingReturnsTheBestKeepsTheFlagAndLeavesNoThread() {
    Result result = stopFromAFork(new Cancellation(), Thread.currentThread()::interrupt);
    assertTrue(Thread.interrupted());
    assertStopped(result, "cancelled");
  }

  @Test
  void refusesMemoryPastTheBudgetAndSaysSo() {
    Result result =
        solver(
                search -> {
                  offerWorse(search);
                  assertTrue(search.reserveMemory(6_000));
                  assertFalse(search.reserveMemory(6_000));
                  assertFalse(search.reserveMemory(Long.MAX_VALUE));
                  search.releaseMemory(6_000);
                  assertTrue(search.reserveMemory(6_000));
                })
            .withLimits(TEN_SECONDS.withMemory(10_000))
            .solve(PROJECT);
    assertStopped(result, "Memory ran short");
  }

  @Test
  void searchesShareOneHeapAndGiveItBack() {
    long third = Runtime.getRuntime().maxMemory() / 3;
    List<Boolean> granted = new ArrayList<>();
    Solver greedy = solver(search -> granted.add(search.reserveMemory(third)));
    solver(
            search -> {
              granted.add(search.reserveMemory(third));
              greedy.solve(PROJECT);
            })
        .solve(PROJECT);
    greedy.solve(PROJECT);
    assertEquals(List.of(true, false, true), granted);
  }

  @Test
  void quotaIsSharedByItsOwnSearchesAndByNoOthers() {
    Limits quota = TEN_SECONDS.withQuota(10_000);
    List<Boolean> granted = new ArrayList<>();
    Solver asking = solver(search -> granted.add(search.reserveMemory(6_000)));
    solver(
            search -> {
              granted.add(search.reserveMemory(6_000));
              asking.withLimits(quota.withThreads(1)).solve(PROJECT);
              asking.withLimits(TEN_SECONDS.withQuota(10_000)).solve(PROJECT);
            })
        .withLimits(quota)
        .solve(PROJECT);
    solver(
            search -> {
              for (long bytes = Runtime.getRuntime().maxMemory(); bytes > 0; bytes /= 2) {
                search.reserveMemory(bytes);
              }
              asking.solve(PROJECT);
              asking.withLimits(quota).solve(PROJECT);
            })
        .solve(PROJECT);
    assertEquals(List.of(true, false, true, false, true), granted);
  }

  @Test
  void runningOutOfHeapKeepsTheBest() {
    assertStopped(
        solver(
                search -> {
                  offerWorse(search);
                  throw new OutOfMemoryError();
                })
            .solve(PROJECT),
        "Memory ran short");
  }

  @Test
  void oneSolverServesManyThreadsAtOnce() {
    int callers = 16;
    CountDownLatch allSearching = new CountDownLatch(callers);
    Solver shared =
        solver(
            search -> {
              allSearching.countDown();
              while (allSearching.getCount() > 0 && !search.isOver()) {
                Thread.yield();
              }
              search.count("calls", 1);
              int release = search.problem().earliestStart(0);
              search.offer(new int[] {0, 1}, new int[] {release, release + 1});
            });
    Executor ownThread = task -> new Thread(task).start();
    List<CompletableFuture<Result>> results = new ArrayList<>();
    for (int release = 0; release < callers; release++) {
      Activity first = PROJECT.activities().get(0).toBuilder().release(release).build();
      Activity second = PROJECT.activities().get(1).toBuilder().release(release).build();
      Project own = PROJECT.toBuilder().activities(List.of(first, second)).build();
      results.add(CompletableFuture.supplyAsync(() -> shared.solve(own), ownThread));
    }
    for (int release = 0; release < callers; release++) {
      Result result = results.get(release).join();
      assertEquals(5 + 2 * release, result.value().orElseThrow());
      assertEquals(Map.of("calls", 1L), result.statistics().counts());
    }
  }

  @Test
  void rejectsLimitsThatMakeNoSense() {
    assertThrows(IllegalArgumentException.class, () -> TEN_SECONDS.withThreads(0));
    assertThrows(IllegalArgumentException.class, () -> TEN_SECONDS.withMemory(-1));
    assertThrows(IllegalArgumentException.class, () -> TEN_SECONDS.withTime(Duration.ofNanos(-1)));
  }
}
