package org.modeplan.cli.command;

import java.util.List;
import org.modeplan.app.option.Option;

/** One subcommand. Picocli's model is built from it only when the command is used. */
abstract class Command {
  final String name;

  /** One line for the help. */
  final String summary;

  final List<Option> options;

  /** The positional arguments, in order. */
  final List<Operand> operands;

  Command(String name, String summary, List<Option> options, Operand... operands) {
    this.name = name;
    this.summary = summary;
    this.options = options;
    this.operands = List.of(operands);
  }

  /** Does the work and returns the exit code. */
  abstract int run(Invocation call);

  /** Whether the command takes this many operands. */
  boolean takes(int count) {
    int least = 0;
    boolean repeats = false;
    for (Operand operand : operands) {
      least += operand.required() ? 1 : 0;
      repeats |= operand.repeats();
    }
    return count >= least && (repeats || count <= operands.size());
  }

  /** A positional argument; one that repeats or may be left out comes last. */
  record Operand(String label, String description, boolean required, boolean repeats) {
    static final Operand PROJECT =
        one(
            "FILE",
            "The project: a table, a file of MS Project, Primavera or another planning tool, JSON, or a benchmark.");

    static Operand one(String label, String description) {
      return new Operand(label, description, true, false);
    }
  }
}
