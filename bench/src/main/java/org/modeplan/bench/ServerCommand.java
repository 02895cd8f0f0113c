package org.modeplan.bench;

import com.google.common.math.Quantiles;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryMXBean;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.modeplan.bench.cases.Case;
import org.modeplan.bench.contender.Outcome;
import org.modeplan.bench.contender.Served;
import org.modeplan.bench.run.Family;
import org.modeplan.bench.run.RunOptions;
import org.modeplan.bench.run.Runner;
import org.modeplan.bench.run.Table;
import org.modeplan.web.Workbench;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What HTTP adds to a solve, and how the server bears many clients. It runs in this JVM. */
@Command(
    name = "server",
    description = "Times what a round trip adds to its solve, then sends many requests at once.")
final class ServerCommand extends TableCommand {
  @Mixin RunOptions options = new RunOptions(20, 2);

  @Option(names = "--requests", paramLabel = "N", description = "Default: ${DEFAULT-VALUE}.")
  int requests = 200;

  @Option(names = "--clients", paramLabel = "N", description = "Default: ${DEFAULT-VALUE}.")
  int clients = 8;

  private long wrong;

  @Override
  public Integer call() throws IOException, InterruptedException, ExecutionException {
    List<Family> families = options.families("mixed:20");
    try (Runner runner = runner(options);
        Workbench server = Workbench.start(Workbench.Settings.of(Path.of("unused")))) {
      Table table =
          table(
              "The server, warm, in a heap of %d MB: one client, then %d requests from %d."
                  .formatted(Runtime.getRuntime().maxMemory() >> 20, requests, clients),
              List.of(
                  "Family",
                  "Solve, median",
                  "HTTP adds, median / most",
                  "Right of many",
                  "They took",
                  "Heap before / after"));
      for (Family family : families) {
        table.row(row(server, family, runner.load(family)));
      }
    }
    return wrong == 0 ? 0 : 1;
  }

  private List<String> row(Workbench server, Family family, List<Case> cases)
      throws InterruptedException, ExecutionException {
    long warm = System.nanoTime() + (long) (options.warmUp * 1e9);
    for (int next = 0; System.nanoTime() < warm; next++) {
      send(server, family, cases.get(next % cases.size()));
    }
    List<Served.Reply> alone = cases.stream().map(it -> send(server, family, it)).toList();
    double[] added =
        alone.stream().mapToDouble(it -> it.outcome().seconds() - it.solveSeconds()).toArray();
    double before = heapMegabytes();
    long began = System.nanoTime();
    long right = crowd(server, family, cases, alone);
    double seconds = (System.nanoTime() - began) / 1e9;
    wrong += requests - right;
    return List.of(
        family.name(),
        Table.time(
            Quantiles.median()
                .compute(alone.stream().mapToDouble(Served.Reply::solveSeconds).toArray())),
        Table.time(Quantiles.median().compute(added))
            + " / "
            + Table.time(Quantiles.percentiles().index(100).compute(added)),
        right + " of " + requests,
        Table.time(seconds),
        String.format(Locale.ROOT, "%.1f / %.1f MB", before, heapMegabytes()));
  }

  private Served.Reply send(Workbench server, Family family, Case asked) {
    return new Served(options.threads)
        .call(server, asked.file(), asked.objective(), family.limit());
  }

  /** How many answers agree with the one that a lone client got, and with what is known. */
  private long crowd(Workbench server, Family family, List<Case> cases, List<Served.Reply> alone)
      throws InterruptedException, ExecutionException {
    List<Callable<Boolean>> calls = new ArrayList<>();
    for (int request = 0; request < requests; request++) {
      Case asked = cases.get(request % cases.size());
      Outcome lone = alone.get(request % cases.size()).outcome();
      calls.add(() -> agrees(asked, send(server, family, asked).outcome(), lone));
    }
    ExecutorService pool = Executors.newFixedThreadPool(clients);
    try {
      long right = 0;
      for (Future<Boolean> answer : pool.invokeAll(calls)) {
        right += answer.get() ? 1 : 0;
      }
      return right;
    } finally {
      pool.shutdown();
    }
  }

  private static boolean agrees(Case asked, Outcome outcome, Outcome lone) {
    return outcome.isProved()
        && outcome.status().equals(lone.status())
        && !asked.isBetter(outcome.value(), lone.value())
        && !asked.isBetter(lone.value(), outcome.value())
        && !asked.isBetter(asked.knownValue(), outcome.value());
  }

  private static double heapMegabytes() {
    MemoryMXBean memory = ManagementFactory.getMemoryMXBean();
    memory.gc();
    return memory.getHeapMemoryUsage().getUsed() / (double) (1 << 20);
  }
}
