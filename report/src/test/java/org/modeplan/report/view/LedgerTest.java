package org.modeplan.report.view;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.modeplan.model.Activity;
import org.modeplan.model.Cash;
import org.modeplan.model.Mode;
import org.modeplan.model.Project;

class LedgerTest {
  private static Job job(SplittableRandom random) {
    int start = random.nextInt(30);
    int duration = random.nextInt(25);
    double[] listed = random.ints(duration, -9, 9).asDoubleStream().toArray();
    Cash cash =
        random.nextInt(4) == 0
            ? Cash.of(random.nextInt(-50, 50), listed, random.nextInt(-50, 50))
            : Cash.of(random.nextInt(-50, 50), random.nextInt(-9, 9), random.nextInt(-50, 50));
    Mode mode = Mode.builder(duration).cash(cash).build();
    return new Job(null, null, null, mode, start, start + duration, 0, null);
  }

  @ParameterizedTest
  @ValueSource(ints = {5, 120})
  void matchesAddingUpPeriodByPeriod(int mostSpans) {
    for (int seed = 0; seed < 300; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      List<Job> jobs =
          Stream.generate(() -> job(random))
              .limit(4)
              .sorted(Comparator.comparingInt(Job::start))
              .toList();
      int completion = jobs.stream().mapToInt(Job::finish).max().orElseThrow() + random.nextInt(3);
      double[] balance = new double[completion + 1];
      balance[completion] = -7;
      for (Job job : jobs) {
        balance[job.start()] += job.mode().cash().start();
        balance[job.finish()] += job.mode().cash().end();
        for (int period = 1; period <= job.mode().duration(); period++) {
          balance[job.start() + period] += job.mode().cash().inPeriod(period);
        }
      }
      Arrays.parallelPrefix(balance, Double::sum);
      Activity any = Activity.builder("any").mode(jobs.get(0).mode()).build();
      Project fined = Project.builder().activity(any).bonus(completion, -7).build();
      Ledger ledger = new Ledger(fined, jobs, completion, mostSpans);
      int next = jobs.get(0).start();
      double sum = 0;
      for (Ledger.Span span : ledger.spans()) {
        sum += span.in() + span.out();
        assertEquals(
            List.of(next, balance[span.last()], balance[span.last()]),
            List.of(span.first(), span.balance(), sum),
            "seed " + seed);
        next = span.last() + 1;
      }
      assertEquals(completion + 1, next);
      double lowest = Math.min(0, Arrays.stream(balance).min().orElseThrow());
      assertEquals(-lowest, ledger.mostTiedUp(), 1e-9, "seed " + seed);
      if (lowest < 0) {
        assertEquals(
            Arrays.stream(balance).boxed().toList().indexOf(lowest),
            ledger.mostTiedUpAt(),
            "seed " + seed);
      }
    }
  }
}
