package org.modeplan.bench;

import static com.google.common.base.Preconditions.checkArgument;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.modeplan.bench.cases.Case;
import org.modeplan.bench.contender.Contender;
import org.modeplan.bench.contender.Ideas;
import org.modeplan.bench.contender.Launcher;
import org.modeplan.bench.contender.Modeplan;
import org.modeplan.bench.contender.Outcome;
import org.modeplan.bench.contender.Served;
import org.modeplan.bench.cpsat.CpSat;
import org.modeplan.bench.cpsat.Formulation;
import org.modeplan.bench.run.CaseLog;
import org.modeplan.bench.run.Comparison;
import org.modeplan.bench.run.ComparisonRow;
import org.modeplan.bench.run.Family;
import org.modeplan.bench.run.Run;
import org.modeplan.bench.run.RunOptions;
import org.modeplan.bench.run.Runner;
import org.modeplan.bench.run.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** modeplan, in turns with an earlier build if one is given, then CP-SAT, family by family. */
@Command(
    name = "bench/run",
    sortOptions = false,
    description = "Runs modeplan and CP-SAT on the same cases, and checks that they agree.")
public final class CompareCommand extends TableCommand {
  private static final String[] GENERATED = {
    "paper:10", "mixed:10", "wet:10", "paper:20", "mixed:20", "wet:20", "makespan:20"
  };

  /** A larger pilot picks the model more surely, and takes longer. */
  private static final int PILOT_CASES = 4;

  private static final double PILOT_SHARE_OF_LIMIT = 0.15;
  private static final String REUSED = " (from an earlier run)";

  @Mixin RunOptions options = new RunOptions(20, 2);

  @Option(names = "--strategy", paramLabel = "NAME", description = "modeplan's strategy.")
  @Nullable String strategy;

  @Option(names = "--modeplan-only", description = "Leave CP-SAT out.")
  boolean modeplanOnly;

  @Option(
      names = "--against",
      paramLabel = "FOLDER",
      description = "Race an earlier build too: a folder with its bin and lib.")
  @Nullable Path against;

  @Option(names = "--fresh", description = "Time a whole `modeplan solve` in a new process.")
  boolean fresh;

  @Option(names = "--served", description = "Time a round trip to the warm server, with auto.")
  boolean served;

  @Option(
      names = "--all-models",
      description = "Run CP-SAT's models in full instead of choosing one by a pilot.")
  boolean allModels;

  @Option(
      names = "--cp-sat-parameters",
      paramLabel = "TEXT",
      description = "SatParameters in text format, in place of each model's own.")
  String parameters = "";

  @Option(
      names = "--reuse",
      paramLabel = "CSV",
      description = "Take CP-SAT's figures from earlier runs, where they cover a family.")
  List<Path> reuse = new ArrayList<>();

  @Override
  public Integer call() throws IOException {
    List<Family> families = options.families(GENERATED);
    Modeplan modeplan = Modeplan.of(strategy, options.threads);
    List<Contender> builds = builds(modeplan);
    CpSat.parse(parameters);
    List<CaseLog.Row> earlier = new ArrayList<>();
    for (Path file : reuse) {
      earlier.addAll(CaseLog.read(file));
    }
    try (Runner runner = runner(options)) {
      boolean rivalled = !modeplanOnly || against != null;
      String caption =
          "modeplan (%s)%s, threads: %d."
              .formatted(builds.get(0).label(), rivalled ? " / its rival" : "", options.threads);
      ComparisonRow row = new ComparisonRow(rivalled);
      Table table = table(caption, row.headers());
      for (Family family : families) {
        List<Case> cases = runner.load(family);
        List<Run> runs = runner.race(builds, family, cases);
        Run ours = runs.get(0);
        if (against != null || modeplanOnly) {
          table.row(row.cells(family, new Comparison(cases, ours, runs.get(runs.size() - 1))));
        }
        if (modeplanOnly) {
          continue;
        }
        List<Run> reused = reused(earlier, family, cases);
        for (Run run : reused) {
          runner.adopt(run, family, cases);
        }
        for (Run theirs : reused.isEmpty() ? runCpSat(runner, family, cases) : reused) {
          table.row(row.cells(family, new Comparison(cases, ours, theirs)));
        }
      }
      return runner.exitCode();
    }
  }

  private List<Contender> builds(Modeplan modeplan) {
    String home = System.getProperty("bench.launcher", "");
    List<Contender> builds = new ArrayList<>();
    Contender warm = served ? new Served(options.threads) : modeplan;
    builds.add(fresh ? new Launcher("a fresh process", home, options.threads) : warm);
    if (against != null) {
      checkArgument(
          Files.isDirectory(against.resolve("lib")),
          "%s has no lib folder. Give an unpacked zip, or a built clone's target/launcher/current.",
          against);
      builds.add(
          fresh
              ? new Launcher(Modeplan.EARLIER, against.toString(), options.threads)
              : new Modeplan(modeplan.strategy(), options.threads, Ideas.DEFAULT, "" + against));
    }
    return builds;
  }

  private List<Run> runCpSat(Runner runner, Family family, List<Case> cases) throws IOException {
    List<CpSat> rivals =
        family.model().map(List::of).orElseGet(() -> Formulation.worthTrying(cases.get(0))).stream()
            .map(model -> new CpSat(model, options.threads, parameters))
            .toList();
    List<Run> runs = new ArrayList<>();
    if (allModels || rivals.size() == 1 || cases.size() == 1) {
      for (CpSat rival : rivals) {
        runs.add(runner.run(rival, family, cases));
      }
      return strongestAndFastest(runs, cases);
    }
    int size = Math.min(PILOT_CASES, cases.size());
    List<Case> sample =
        IntStream.range(0, size)
            .mapToObj(index -> cases.get((2 * index + 1) * cases.size() / (2 * size)))
            .toList();
    for (CpSat rival : rivals) {
      runs.add(runner.pilot(rival, family, sample, family.limit() * PILOT_SHARE_OF_LIMIT));
    }
    return List.of(runner.run(rivals.get(runs.indexOf(strongest(runs, sample))), family, cases));
  }

  private List<Run> reused(List<CaseLog.Row> earlier, Family family, List<Case> cases) {
    Map<String, Map<CaseLog.Key, Outcome>> bySolver = new TreeMap<>();
    for (CaseLog.Row row : earlier) {
      String solver = row.solver().replace(REUSED, "");
      if (solver.startsWith(CpSat.PREFIX)
          && family.model().stream().allMatch(model -> solver.equals(CpSat.PREFIX + model))) {
        bySolver.computeIfAbsent(solver, name -> new HashMap<>()).put(row.key(), row.outcome());
      }
    }
    List<CaseLog.Key> keys =
        cases.stream().map(task -> new CaseLog.Key(family, task, options.threads)).toList();
    List<Run> runs = new ArrayList<>();
    bySolver.forEach(
        (solver, outcomes) -> {
          if (outcomes.keySet().containsAll(keys)) {
            runs.add(
                new Run(
                    solver + REUSED, family.limit(), keys.stream().map(outcomes::get).toList()));
          }
        });
    return runs.isEmpty() ? List.of() : strongestAndFastest(runs, cases);
  }

  /** The model that proves most may be slower on average, and alone it would flatter modeplan. */
  public static List<Run> strongestAndFastest(List<Run> runs, List<Case> cases) {
    Run strongest = strongest(runs, cases);
    Run fastest = Collections.min(runs, Comparator.comparingDouble(Run::meanSeconds));
    return fastest.meanSeconds() < strongest.meanSeconds()
        ? List.of(strongest, fastest)
        : List.of(strongest);
  }

  private static Run strongest(List<Run> runs, List<Case> cases) {
    return runs.stream()
        .reduce((best, next) -> new Comparison(cases, next, best).oursIsStronger() ? next : best)
        .orElseThrow();
  }
}
