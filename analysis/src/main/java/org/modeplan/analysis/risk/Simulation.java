package org.modeplan.analysis.risk;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.modeplan.analysis.Forecast;
import org.modeplan.analysis.Forecast.Breach;
import org.modeplan.analysis.Uncertainty;
import org.modeplan.model.Objective;
import org.modeplan.model.Project;
import org.modeplan.model.Schedule;

/**
 * Plays a plan on several threads. Runs come in blocks with a seed each, and all sums over them are
 * of whole numbers, so the threads change nothing. Only each run's completion and value are kept.
 */
public final class Simulation {
  static final int BLOCK = 64;

  /** Even a cancelled simulation plays so many blocks, to have something to say. */
  private static final int LEAST_BLOCKS = 4;

  private final Playbook book;
  private final int threads;
  private final long[] seeds;
  private final AtomicInteger nextBlock = new AtomicInteger();
  private int[] completions;
  private double[] values = {};
  private List<Tally> tallies = List.of();

  /** What one thread counted. */
  private final class Tally {
    final int[] critical = new int[book.steps.length];
    final Breaches breaches = new Breaches(book);
  }

  /** The schedule must be valid. */
  public Simulation(
      Project project, Schedule schedule, Uncertainty uncertainty, long seed, int threads) {
    book = new Playbook(project, schedule, uncertainty);
    completions = new int[uncertainty.runs()];
    seeds = new SplittableRandom(seed).longs((completions.length + BLOCK - 1) / BLOCK).toArray();
    this.threads = Math.min(threads, seeds.length);
  }

  /** Plays the runs, once. With an objective, each is valued too. */
  public Simulation play(Optional<Objective> objective, BooleanSupplier isCancelled) {
    values = new double[objective.isPresent() ? completions.length : 0];
    tallies = onThreads(() -> playBlocks(objective, isCancelled));
    int runs = Math.min(completions.length, BLOCK * Math.min(seeds.length, nextBlock.get()));
    completions = Arrays.copyOf(completions, runs);
    values = Arrays.copyOf(values, Math.min(values.length, runs));
    return this;
  }

  private Tally playBlocks(Optional<Objective> objective, BooleanSupplier isCancelled) {
    Run run = new Run(book);
    Accounts accounts = objective.map(money -> new Accounts(book, money)).orElse(null);
    Tally tally = new Tally();
    int[][] periods = new int[BLOCK][book.steps.length];
    while (nextBlock.get() < LEAST_BLOCKS || !isCancelled.getAsBoolean()) {
      int block = nextBlock.getAndIncrement();
      if (block >= seeds.length) {
        break;
      }
      book.draw(seeds[block], periods);
      for (int at = block * BLOCK; at < endOf(block); at++) {
        run.play(periods[at % BLOCK]);
        run.countCritical(tally.critical);
        tally.breaches.count(run, accounts);
        completions[at] = run.completion;
        if (accounts != null) {
          values[at] = accounts.keep(run, at % BLOCK);
        }
      }
      if (accounts != null) {
        accounts.addActivities(values, block * BLOCK, endOf(block));
      }
    }
    return tally;
  }

  private int endOf(int block) {
    return Math.min(completions.length, (block + 1) * BLOCK);
  }

  private <T> List<T> onThreads(Supplier<T> work) {
    nextBlock.set(0);
    List<CompletableFuture<T>> helpers = new ArrayList<>();
    for (int thread = 1; thread < threads; thread++) {
      helpers.add(
          CompletableFuture.supplyAsync(work, task -> new Thread(task, "modeplan-risk").start()));
    }
    List<T> results = new ArrayList<>(List.of(work.get()));
    try {
      helpers.forEach(helper -> results.add(helper.join()));
    } catch (CompletionException failure) {
      if (failure.getCause() instanceof Error error) {
        throw error;
      }
      throw failure.getCause() instanceof RuntimeException cause ? cause : failure;
    }
    return results;
  }

  /** Of the runs that were played, ascending. */
  public int[] completions() {
    int[] sorted = completions.clone();
    Arrays.sort(sorted);
    return sorted;
  }

  /** Ascending; none without an objective. */
  public double[] values() {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    return sorted;
  }

  /** The share of runs that break each rule that the project states, or that some run broke. */
  public Map<Breach, Double> breaches() {
    Map<Breach, Double> shares = new EnumMap<>(Breach.class);
    for (Breach breach : Breach.values()) {
      int count = tallies.stream().mapToInt(tally -> tally.breaches.of(breach)).sum();
      if (count > 0 || tallies.get(0).breaches.stated().contains(breach)) {
        shares.put(breach, (double) count / completions.length);
      }
    }
    return shares;
  }

  /**
   * In the project's order. The completions' ranks are known only now, so the durations are drawn
   * once more from the same seeds, which takes no table of runs by activities.
   */
  public List<Forecast.Driver> drivers() {
    int[] ranks = ranks();
    double spread = IntStream.of(ranks).mapToDouble(rank -> (double) rank * rank).sum();
    List<long[][]> sums = onThreads(() -> sumRanks(ranks));
    List<Forecast.Driver> drivers = new ArrayList<>();
    for (Step step : book.steps) {
      int critical = tallies.stream().mapToInt(tally -> tally.critical[step.number]).sum();
      double[] own =
          IntStream.range(0, 3)
              .mapToDouble(kind -> sums.stream().mapToLong(sum -> sum[kind][step.number]).sum())
              .toArray();
      double product = spread * (own[1] - own[0] * own[0] / ranks.length);
      double sensitivity =
          product <= 0 ? 0 : Math.max(-1, Math.min(1, own[2] / Math.sqrt(product)));
      drivers.add(
          new Forecast.Driver(step.activity.id(), (double) critical / ranks.length, sensitivity));
    }
    return drivers;
  }

  /** By run, twice its completion's mean rank, around 0. */
  private int[] ranks() {
    int[] sorted = completions();
    int[] distinct =
        IntStream.range(0, sorted.length)
            .filter(at -> at == 0 || sorted[at] != sorted[at - 1])
            .toArray();
    int[] times = IntStream.of(distinct).map(at -> sorted[at]).toArray();
    int[] ranks = new int[sorted.length];
    for (int run = 0; run < ranks.length; run++) {
      int at = Arrays.binarySearch(times, completions[run]);
      ranks[run] =
          distinct[at]
              + (at + 1 < distinct.length ? distinct[at + 1] : ranks.length)
              - ranks.length;
    }
    return ranks;
  }

  /** By step, the sums of its duration's rank, of its square, and of it times the run's rank. */
  private long[][] sumRanks(int[] ranks) {
    long[][] sums = new long[3][book.steps.length];
    for (int block = nextBlock.getAndIncrement();
        block * BLOCK < ranks.length;
        block = nextBlock.getAndIncrement()) {
      Dice.Roll roll = book.dice.new Roll(seeds[block]);
      int first = block * BLOCK;
      int runs = endOf(block) - first;
      for (Step step : book.steps) {
        roll.next();
        Durations durations = step.durations;
        long plain = 0;
        long squared = 0;
        long joint = 0;
        for (int run = 0; durations != null && run < runs; run++) {
          long rank = durations.rankAt(roll.positions[run]);
          plain += rank;
          squared += rank * rank;
          joint += rank * ranks[first + run];
        }
        sums[0][step.number] += plain;
        sums[1][step.number] += squared;
        sums[2][step.number] += joint;
      }
    }
    return sums;
  }
}
