package org.modeplan.bench;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Runs solvers on cases, each in a fresh, warmed JVM; records and checks what they answer. */
final class Runner implements AutoCloseable {
  /** Long enough for the warm-up to meet all phases of the search. */
  private static final double WARM_UP_LIMIT = 0.4;

  /**
   * One solve in this many gets that limit, and the others this many times less. Java needs many
   * solves to compile the code that runs once in each.
   */
  private static final int BRIEF_TURNS = 41;

  private final RunOptions options;
  private final PrintWriter err;
  private final CaseLog log;
  private final Scratch scratch;
  private final Referee referee = new Referee();
  private final Map<Case, List<Case>> warmUps = new HashMap<>();
  private boolean faulty;

  Runner(RunOptions options, PrintWriter err) throws IOException {
    this.options = options;
    this.err = err;
    log = new CaseLog(options.csv);
    scratch = new Scratch();
    note("Each case's figures go to " + log.file());
  }

  List<Case> load(Family family) throws IOException {
    return family.load(scratch);
  }

  Run run(Contender contender, Family family, List<Case> cases) throws IOException {
    note(family.name() + ": " + contender.label() + " on " + cases.size() + " cases");
    return measure(contender, family, cases, family.limit());
  }

  /** As {@link #run}, under a shorter limit and unrecorded. */
  Run pilot(Contender contender, Family family, List<Case> cases, double limit) throws IOException {
    Run run = measure(contender, family, cases, limit);
    note(
        "%s: pilot of %s proved %d of %d in %s, gap %s"
            .formatted(
                family.name(),
                run.label(),
                run.proved(),
                cases.size(),
                Table.time(run.meanSeconds()),
                Table.percent(run.meanGap())));
    return run;
  }

  /** Checks and records outcomes from an earlier file as if they were new. */
  void adopt(Run run, Family family, List<Case> cases) throws IOException {
    for (int index = 0; index < cases.size(); index++) {
      Outcome outcome = run.outcomes().get(index);
      judge(family, cases.get(index), run.label(), outcome);
      log.write(family, cases.get(index), run.label(), options.threads, outcome);
    }
  }

  /** 1 if any answers disagreed or any solver failed. */
  int exitCode() {
    return faulty ? 1 : 0;
  }

  private Run measure(Contender contender, Family family, List<Case> cases, double limit)
      throws IOException {
    List<Outcome> outcomes = new ArrayList<>();
    while (outcomes.size() < cases.size()) {
      try (WorkerProcess worker = new WorkerProcess()) {
        warmUp(worker, contender, cases.get(0));
        for (Case task : cases.subList(outcomes.size(), cases.size())) {
          long began = System.nanoTime();
          Optional<Outcome> answer = worker.solve(contender, task, limit);
          Outcome outcome = answer.orElse(Outcome.nothing("died", secondsSince(began)));
          outcomes.add(outcome);
          judge(family, task, contender.label(), outcome);
          if (limit == family.limit()) {
            log.write(family, task, contender.label(), contender.threads(), outcome);
          }
          if (answer.isEmpty()) {
            note(task.name() + ": " + contender.label() + " died, or overran and was ended");
            break;
          }
        }
      }
    }
    return new Run(contender.label(), limit, outcomes);
  }

  private void warmUp(WorkerProcess worker, Contender contender, Case sample) {
    double seconds = options.warmUp * contender.warmUpShare();
    if (seconds <= 0) {
      return;
    }
    List<Case> projects =
        warmUps.computeIfAbsent(
            sample,
            like -> Generated.like(like).stream().map(each -> scratch.save("", each)).toList());
    double fullLimit = Math.min(WARM_UP_LIMIT, seconds / 4);
    long began = System.nanoTime();
    for (int turn = 0; turn < 2 || secondsSince(began) < seconds; turn++) {
      Case task = projects.get(turn % projects.size());
      double limit = turn % BRIEF_TURNS == 0 ? fullLimit : fullLimit / BRIEF_TURNS;
      if (worker.solve(contender, task, limit).isEmpty()) {
        return;
      }
    }
  }

  private void judge(Family family, Case task, String solver, Outcome outcome) {
    for (String fault : referee.faults(task, solver, outcome)) {
      faulty = true;
      note("WRONG " + family.name() + ", " + task.name() + ": " + fault);
    }
  }

  private void note(String line) {
    err.println(line);
    err.flush();
  }

  static double secondsSince(long nanos) {
    return (System.nanoTime() - nanos) / 1e9;
  }

  @Override
  public void close() throws IOException {
    try (scratch) {
      log.close();
    }
  }
}
