package org.modeplan.bench;

import static com.google.common.base.Preconditions.checkArgument;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.modeplan.bench.cases.Scratch;
import org.modeplan.bench.contender.Arrivals;
import org.modeplan.bench.contender.Launcher;
import org.modeplan.bench.run.Table;
import org.modeplan.model.Activity;
import org.modeplan.model.Mode;
import org.modeplan.model.Project;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What a second executor process gains. It goes through the launcher, so it needs no Spark. */
@Command(name = "cluster", description = "Compares one one-core Spark executor with two.")
final class ClusterCommand extends TableCommand {
  @Parameters(paramLabel = "FILE", arity = "1..*", description = "Projects that can be proved.")
  List<String> files = new ArrayList<>();

  @Option(names = "--batch", description = "Time them as one batch, start-up aside.")
  boolean batch;

  @Option(names = "--launcher", paramLabel = "SCRIPT", description = "Default: ${DEFAULT-VALUE}.")
  Path launcher = Path.of("./modeplan");

  @Override
  public Integer call() throws IOException {
    Table table =
        table(
            "Proofs on Spark's local-cluster, start-up aside.",
            List.of("Case", "One executor", "Two", "Times faster"));
    for (List<String> group : batch ? List.of(files) : files.stream().map(List::of).toList()) {
      try (Scratch scratch = new Scratch()) {
        List<String> all = new ArrayList<>(batch ? openers(scratch) : List.of());
        all.addAll(group);
        double one = seconds(all, 1);
        double two = seconds(all, 2);
        String name = batch ? "A batch of " + group.size() : group.get(0);
        table.row(List.of(name, Table.time(one), Table.time(two), Table.times(one / two)));
      }
    }
    return 0;
  }

  /** A trivial file for each executor, so that no real work precedes the first result. */
  private static List<String> openers(Scratch scratch) {
    Project trivial =
        Project.builder()
            .activity(Activity.builder("a").mode(Mode.builder(1).build()).build())
            .build();
    return Collections.nCopies(2, scratch.save("opener", trivial).file().toString());
  }

  private double seconds(List<String> group, int executors) throws IOException {
    ProcessBuilder solve = Launcher.command(launcher, batch ? "batch" : "solve", 1, 0);
    solve.command().add("--cluster=local-cluster[" + executors + ",1,2048]");
    solve.command().addAll(group);
    Process process = solve.redirectError(ProcessBuilder.Redirect.INHERIT).start();
    try (BufferedReader lines = process.inputReader(UTF_8)) {
      String first = lines.readLine();
      long began = System.nanoTime();
      double rest = 0;
      int proved = 0;
      for (String line = first; line != null; line = lines.readLine()) {
        proved += line.matches(".*\"status\":\"(optimal|infeasible)\".*") ? 1 : 0;
        rest = Arrivals.secondsSince(began);
      }
      checkArgument(first != null && proved == group.size(), "Not all are proved: %s", group);
      return batch ? rest : Launcher.number(first, "seconds");
    } finally {
      process.onExit().join();
    }
  }
}
