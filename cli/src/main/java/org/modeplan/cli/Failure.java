package org.modeplan.cli;

import com.google.common.base.Throwables;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.modeplan.formats.FileException;
import org.modeplan.model.InvalidProjectException;
import org.modeplan.model.ObjectiveException;
import org.modeplan.preprocess.UnsuitableProjectException;
import org.modeplan.search.StrategyException;

/** Why a command stopped, in words for the user, with its exit code. */
final class Failure extends RuntimeException {
  private final int exitCode;

  private Failure(int exitCode, String message, @Nullable Throwable bug) {
    super(message, bug, false, false);
    this.exitCode = exitCode;
  }

  static Failure badInput(String message) {
    return new Failure(ExitCode.BAD_INPUT, message, null);
  }

  /** Explains whatever was thrown while working on {@code file}. */
  static Failure from(Throwable fault, @Nullable String file, Providers providers) {
    if (fault instanceof Failure failure) {
      return failure;
    }
    if (fault instanceof FileException) {
      return badInput(String.valueOf(fault.getMessage()));
    }
    String place = file == null ? "" : file + ": ";
    if (fault instanceof OutOfMemoryError) {
      return badInput(
          place
              + "Java's heap of "
              + (Runtime.getRuntime().maxMemory() >> 20)
              + " MB is too small for this. Give it more, as with MODEPLAN_OPTS=-Xmx4g.");
    }
    Optional<Path> jar = providers.jarBehind(fault);
    if (jar.isPresent()) {
      boolean explained = fault instanceof ObjectiveException || fault instanceof StrategyException;
      String cause = explained ? fault.getMessage() : "A plugin threw " + fault + ".";
      return new Failure(
          ExitCode.BUG,
          place
              + cause
              + " It comes from "
              + jar.get()
              + ": correct that plugin, or choose another.",
          null);
    }
    if (fault instanceof UnsuitableProjectException || fault instanceof InvalidProjectException) {
      return badInput(place + fault.getMessage());
    }
    return new Failure(
        ExitCode.BUG,
        place + "This is a bug in modeplan; please report it with the file. " + fault,
        fault);
  }

  int exitCode() {
    return exitCode;
  }

  /** Only a bug in modeplan itself comes with a stack trace, which its report needs. */
  void tell(Terminal terminal) {
    terminal.tell("Error: " + getMessage());
    if (getCause() != null) {
      terminal.tell(
          Throwables.getStackTraceAsString(getCause()).replace("\t", "  ").replace("\r", ""));
    }
  }
}
