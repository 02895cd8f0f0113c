package org.modeplan.cli;

import java.util.List;
import picocli.AutoComplete;

/** Prints a completion script for Bash and Zsh. */
final class CompletionCommand implements Command {
  @Override
  public String name() {
    return "completion";
  }

  @Override
  public String summary() {
    return "Prints a completion script for Bash and Zsh: source <(modeplan completion)";
  }

  @Override
  public List<Operand> operands() {
    return List.of();
  }

  @Override
  public List<Option> options() {
    return List.of();
  }

  @Override
  public int run(Invocation call) {
    call.terminal()
        .print(AutoComplete.bash("modeplan", Grammar.forCompletion(Modeplan.commands())));
    return ExitCode.OK;
  }
}
