package org.modeplan.bench;

import java.io.IOException;
import org.modeplan.formats.FileException;
import picocli.CommandLine;

/** The benchmark's command line. Tables go to standard output, and progress to standard error. */
public final class Bench {
  private Bench() {}

  public static void main(String[] arguments) {
    System.exit(commandLine().execute(arguments));
  }

  static CommandLine commandLine() {
    return new CommandLine(new CompareCommand())
        .addSubcommand(new ThreadsCommand())
        .addSubcommand(new ClusterCommand())
        .addSubcommand(new SimulateCommand())
        .addSubcommand(new AblationCommand())
        .addSubcommand(new ExtrasCommand())
        .addSubcommand(new ServerCommand())
        .addSubcommand(new ScalingCommand())
        .addSubcommand(new UpdateCommand())
        .addSubcommand(new RiskCommand())
        .setExecutionExceptionHandler(
            (fault, command, parsed) -> {
              if (fault instanceof IllegalArgumentException || fault instanceof FileException) {
                command.getErr().println(fault.getMessage());
              } else if (fault instanceof IOException) {
                command.getErr().println("A file could not be read or written: " + fault);
              } else {
                throw fault;
              }
              return CommandLine.ExitCode.USAGE;
            });
  }
}
