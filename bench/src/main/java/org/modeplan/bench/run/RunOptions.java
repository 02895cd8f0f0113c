package org.modeplan.bench.run;

import static com.google.common.base.Preconditions.checkArgument;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options that the commands over families share. */
public final class RunOptions {
  @Parameters(
      paramLabel = "FAMILY",
      description = {
        "A folder, or generated projects: paper:N, mixed:N, wet:N, makespan:N, dated:N,"
            + " stocks:N, crash:N, billed:N, contract:N,"
            + " skills:NxPEOPLExSKILLS, large:NxPERIODS,"
            + " far:NxDEADLINE.",
        "Settings for one family follow commas: every=N, cases=N, limit=SECONDS, model=NAME,"
            + " objective=NAME, cash."
      })
  List<String> families = new ArrayList<>();

  @Option(names = "--every", paramLabel = "N", description = "Take every N-th case.")
  int every = 1;

  @Option(names = "--cases", paramLabel = "N", description = "Take at most N cases a family.")
  int cases = Integer.MAX_VALUE;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "For each case and solver (default: ${DEFAULT-VALUE}).")
  double limit;

  @Option(names = "--threads", paramLabel = "N", description = "Default: ${DEFAULT-VALUE}.")
  public int threads;

  @Option(names = "--cash", description = "Add cash flows of both signs, and solve for NPV.")
  boolean cash;

  @Option(
      names = "--warm-up",
      paramLabel = "SECONDS",
      description = "For each JVM of modeplan; CP-SAT gets a tenth (default: ${DEFAULT-VALUE}).")
  public double warmUp = 15;

  @Option(
      names = "--repeats",
      paramLabel = "N",
      description = "Solve a case up to N times, until it has had a second, and take the median.")
  int repeats = 1;

  @Option(
      names = "--csv",
      paramLabel = "FILE",
      description = "A new file for each case's figures (default: in bench/target/results).")
  @Nullable Path csv;

  public RunOptions(double limit, int threads) {
    this.limit = limit;
    this.threads = threads;
  }

  /** Checks every name before anything is measured. */
  public List<Family> families(String... defaults) {
    checkArgument(threads > 0, "--threads is %s. Give 1 or more.", threads);
    checkArgument(repeats > 0, "--repeats is %s. Give 1 or more.", repeats);
    return (families.isEmpty() ? List.of(defaults) : families)
        .stream().map(text -> Family.parse(text, this)).toList();
  }
}
