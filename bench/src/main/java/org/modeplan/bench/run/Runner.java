package org.modeplan.bench.run;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.modeplan.bench.cases.Case;
import org.modeplan.bench.cases.Generated;
import org.modeplan.bench.cases.Scratch;
import org.modeplan.bench.contender.Arrivals;
import org.modeplan.bench.contender.Contender;
import org.modeplan.bench.contender.Outcome;
import org.modeplan.bench.contender.Referee;
import org.modeplan.bench.contender.WorkerProcess;

/** Runs solvers on cases, each in a fresh, warmed JVM; records and checks what they answer. */
public final class Runner implements AutoCloseable {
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

  public Runner(RunOptions options, PrintWriter err) throws IOException {
    this.options = options;
    this.err = err;
    log = new CaseLog(options.csv);
    scratch = new Scratch();
    note("Each case's figures go to " + log.file);
  }

  public List<Case> load(Family family) throws IOException {
    return family.load(scratch);
  }

  public Run run(Contender contender, Family family, List<Case> cases) throws IOException {
    return race(List.of(contender), family, cases).get(0);
  }

  /** The contenders take turns at each case, so that a slow spell of the machine hits them all. */
  public List<Run> race(List<Contender> contenders, Family family, List<Case> cases)
      throws IOException {
    List<String> labels = contenders.stream().map(Contender::label).toList();
    note(family.name() + ": " + String.join(" and ", labels) + " on " + cases.size() + " cases");
    return measure(contenders, family, cases, family.limit());
  }

  /** As {@link #run}, under a shorter limit and unrecorded. */
  public Run pilot(Contender contender, Family family, List<Case> cases, double limit)
      throws IOException {
    Run run = measure(List.of(contender), family, cases, limit).get(0);
    String proofs = run.proved() + " of " + cases.size() + " in " + Table.time(run.meanSeconds());
    String gap = Table.percent(run.meanGap());
    note(family.name() + ": pilot of " + run.label() + " proved " + proofs + ", gap " + gap);
    return run;
  }

  /** Checks and records outcomes from an earlier file as if they were new. */
  public void adopt(Run run, Family family, List<Case> cases) throws IOException {
    for (int index = 0; index < cases.size(); index++) {
      Outcome outcome = run.outcomes().get(index);
      judge(family, cases.get(index), run.label(), outcome);
      log.write(family, cases.get(index), run.label(), options.threads, outcome);
    }
  }

  /** 1 if any answers disagreed or any solver failed. */
  public int exitCode() {
    return faulty ? 1 : 0;
  }

  private List<Run> measure(
      List<Contender> contenders, Family family, List<Case> cases, double limit)
      throws IOException {
    List<Run> runs =
        contenders.stream().map(each -> new Run(each.label(), limit, new ArrayList<>())).toList();
    Map<Contender, WorkerProcess> workers = new HashMap<>();
    try {
      for (Case task : cases) {
        ListMultimap<Contender, Outcome> tries = ArrayListMultimap.create();
        double seconds = 0;
        for (int round = 0; round < options.repeats && seconds < contenders.size(); round++) {
          start(workers, contenders, cases.get(0));
          for (int side = 0; side < contenders.size(); side++) {
            Contender contender = contenders.get((side + round) % contenders.size());
            Outcome outcome = solve(workers, contender, task, limit);
            judge(family, task, contender.label(), outcome);
            tries.put(contender, outcome);
            seconds += outcome.chargedSeconds(limit);
          }
        }
        for (int side = 0; side < runs.size(); side++) {
          Contender contender = contenders.get(side);
          Outcome outcome = median(tries.get(contender), limit);
          runs.get(side).outcomes().add(outcome);
          if (limit == family.limit()) {
            log.write(family, task, contender.label(), contender.threads(), outcome);
          }
        }
      }
    } finally {
      workers.values().forEach(WorkerProcess::close);
    }
    return runs;
  }

  private void start(Map<Contender, WorkerProcess> workers, List<Contender> contenders, Case sample)
      throws IOException {
    for (Contender contender : contenders) {
      if (!workers.containsKey(contender)) {
        WorkerProcess fresh = new WorkerProcess(contender);
        workers.put(contender, fresh);
        warmUp(fresh, contender, sample);
      }
    }
  }

  private static Outcome median(List<Outcome> tries, double limit) {
    List<Outcome> sorted = new ArrayList<>(tries);
    sorted.sort(Comparator.comparingDouble(outcome -> outcome.chargedSeconds(limit)));
    return sorted.get(sorted.size() / 2);
  }

  private Outcome solve(
      Map<Contender, WorkerProcess> workers, Contender contender, Case task, double limit) {
    long began = System.nanoTime();
    Optional<Outcome> answer = requireNonNull(workers.get(contender)).solve(contender, task, limit);
    if (answer.isEmpty()) {
      note(task.name() + ": " + contender.label() + " died, or overran and was ended");
      requireNonNull(workers.remove(contender)).close();
    }
    return answer.orElse(Outcome.nothing("died", Arrivals.secondsSince(began)));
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
    for (int turn = 0; turn < 2 || Arrivals.secondsSince(began) < seconds; turn++) {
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

  @Override
  public void close() throws IOException {
    try (scratch) {
      log.close();
    }
  }
}
