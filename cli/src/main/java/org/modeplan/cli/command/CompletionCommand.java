package org.modeplan.cli.command;

import java.util.List;
import org.modeplan.cli.terminal.ExitCode;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Prints a completion script for Bash and Zsh. */
final class CompletionCommand extends Command {
  CompletionCommand() {
    super(
        "completion",
        "Prints a completion script for Bash and Zsh: source <(modeplan completion)",
        List.of());
  }

  @Override
  int run(Invocation call) {
    CommandLine grammar = Grammar.of(Modeplan.commands());
    for (CommandLine command : grammar.getSubcommands().values()) {
      labelOptionsByFlag(command.getCommandSpec());
    }
    call.terminal().print(AutoComplete.bash("modeplan", grammar));
    return ExitCode.OK;
  }

  /** Picocli's script keeps an option's values under its label, so no two may share one. */
  private static void labelOptionsByFlag(CommandSpec command) {
    for (OptionSpec option : List.copyOf(command.options())) {
      command.remove(option).addOption(option.toBuilder().paramLabel(option.longestName()).build());
    }
  }
}
