package org.modeplan.cli.command;

import com.google.common.collect.ImmutableList;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.modeplan.app.Answer;
import org.modeplan.app.Failure;
import org.modeplan.app.option.Option;
import org.modeplan.app.option.Options;
import org.modeplan.cli.terminal.ExitCode;
import org.modeplan.formats.FileException;
import org.modeplan.formats.output.OutputFile;
import org.modeplan.model.InputFile;
import org.modeplan.report.Report;

/** The files that one command writes. Each is checked before any work starts. */
final class Outputs {
  static final ImmutableList<String> DATA = ImmutableList.of(".json", ".csv", ".xlsx");
  static final ImmutableList<String> PLAN =
      ImmutableList.of(".json", ".csv", ".xlsx", ".xml", ".xer", ".pmxml");
  static final ImmutableList<String> SHEET = ImmutableList.of(".csv", ".xlsx");
  private static final ImmutableList<String> SCHEDULE =
      ImmutableList.of(".json", ".csv", ".xlsx", ".xml", ".xer", ".pmxml", ".ics");
  static final ImmutableList<String> PAGE = ImmutableList.of(".html", ".htm");
  static final ImmutableList<String> TRACE = ImmutableList.of(".csv", ".dot", ".gv");

  private final Invocation call;
  private final List<Path> claimed = new ArrayList<>();
  private boolean failed;

  Outputs(Invocation call) {
    this.call = call;
  }

  /** The file that the option names, once it is clear that it can and may be written. */
  Optional<Path> claim(Option option, List<String> endings) {
    if (!call.has(option)) {
      return Optional.empty();
    }
    String given = call.given(option);
    Path file = Options.path(given);
    String project = call.operands().get(0);
    OutputFile.of(
        file,
        Options.path(project),
        Options.path(call.text(Option.START_FROM).orElse(project)),
        Options.path(call.text(Option.BASELINE).orElse(project)),
        Options.path(call.text(Option.WITH).orElse(project)));
    if (endings.stream().noneMatch(given.toLowerCase(Locale.ROOT)::endsWith)) {
      throw call.invalid(option, "End the name with " + String.join(" or ", endings) + ".");
    }
    reserve(option);
    return Optional.of(file);
  }

  /** The file for a schedule, which is a calendar if it is to be one person's. */
  Optional<Path> claimSchedule(Option option) {
    Optional<Path> file = claim(option, SCHEDULE);
    if (call.has(Option.PERSON)
        && file.filter(name -> InputFile.of(name).extension().equals("ics")).isEmpty()) {
      throw call.invalid(Option.PERSON, "It picks the tasks of a calendar. Add --output NAME.ics.");
    }
    return file;
  }

  /** Keeps the other options from writing the file that this one names. */
  void reserve(Option option) {
    Path file = Options.path(call.given(option));
    for (Path other : claimed) {
      if (isSameFile(file, other)) {
        throw call.invalid(option, "Another option writes that file. Give each its own.");
      }
    }
    claimed.add(file);
  }

  /** Whether two names in existing folders are one file, which need not exist yet. */
  private static boolean isSameFile(Path one, Path other) {
    try {
      return one.toFile().getCanonicalFile().equals(other.toFile().getCanonicalFile());
    } catch (IOException unresolved) {
      return one.equals(other);
    }
  }

  void writeIfSolved(Path file, Answer answer, Runnable writing) {
    if (answer.result().schedule().isPresent()) {
      write(file, writing);
    } else {
      call.terminal().warn("There is no schedule, so " + file + " is not written.");
    }
  }

  void writePage(Path file, Report report) {
    write(file, () -> OutputFile.of(file).writeText(out -> out.write(report.html())));
  }

  /** Writes one file. A failure is told but not thrown, so that the other outputs still come. */
  void write(Path file, Runnable writing) {
    // A signal now waits, and so leaves no draft behind.
    call.interruption().forSearch();
    try {
      writing.run();
      call.terminal().note("Wrote " + file);
    } catch (FileException failure) {
      call.terminal().tell(Failure.of(failure.note()));
      failed = true;
    }
  }

  int exitCode(int ifAllWritten) {
    return failed ? ExitCode.BAD_INPUT : ifAllWritten;
  }
}
