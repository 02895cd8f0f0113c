package org.modeplan.bench.contender;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.modeplan.model.Objective;

/** A whole {@code modeplan solve} in a fresh process, timed from outside. */
public record Launcher(String label, String home, int threads) implements Contender {
  /** Enough for a first run, which makes the class-data archive. */
  @Override
  public double warmUpShare() {
    return 0.01;
  }

  @Override
  public Outcome solve(Path file, Objective objective, double limit) {
    ProcessBuilder command = command(Path.of(home, "bin", "modeplan"), "solve", threads, limit);
    command.command().addAll(List.of("--objective=" + objective.name(), file.toString()));
    command.environment().put("MODEPLAN_OPTS", "-Xmx2g");
    long began = System.nanoTime();
    try {
      Process process = command.redirectErrorStream(true).start();
      String output = new String(process.getInputStream().readAllBytes(), UTF_8);
      process.onExit().join();
      double seconds = Arrivals.secondsSince(began);
      Matcher status = Pattern.compile("\"status\": ?\"(\\w+)\"").matcher(output);
      return status.find()
          ? Outcome.of(status.group(1), number(output, "value"), number(output, "bound"), seconds)
          : Outcome.nothing("error: " + output.strip(), Double.NaN);
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
  }

  /** A command that answers in JSON, still without its files. */
  public static ProcessBuilder command(Path script, String name, int threads, double limit) {
    return new ProcessBuilder(
        "sh", "" + script, name, "--format=json", "--threads=" + threads, "--time-limit=" + limit);
  }

  public static double number(String json, String field) {
    Matcher number = Pattern.compile("\"" + field + "\": ?([-0-9][-+.0-9eE]*)").matcher(json);
    return number.find() ? Double.parseDouble(number.group(1)) : Double.NaN;
  }
}
