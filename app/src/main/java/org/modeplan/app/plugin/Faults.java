package org.modeplan.app.plugin;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.modeplan.app.Failure;
import org.modeplan.formats.FileException;
import org.modeplan.model.ConstraintException;
import org.modeplan.model.InvalidProjectException;
import org.modeplan.model.ObjectiveException;
import org.modeplan.preprocess.UnsuitableProjectException;
import org.modeplan.search.StrategyException;

/** Turns an exception into words for the user, and says whose fault it is. */
public final class Faults {
  private Faults() {}

  /** Explains whatever was thrown while working on {@code file}. */
  public static Failure explain(Throwable fault, @Nullable String file, Providers providers) {
    if (fault instanceof Failure failure) {
      return failure;
    }
    if (fault instanceof FileException bad) {
      return Failure.of(bad.note());
    }
    String place = file == null ? "" : file + ": ";
    if (fault instanceof OutOfMemoryError) {
      long megabytes = Runtime.getRuntime().maxMemory() >> 20;
      String fix = " MB is too small for this. Give it more, as with MODEPLAN_OPTS=-Xmx4g.";
      return Failure.badInput(place, "Java's heap of ", megabytes, fix);
    }
    Optional<Path> jar = providers.jarBehind(fault);
    if (jar.isPresent()) {
      boolean explained =
          fault instanceof ObjectiveException
              || fault instanceof ConstraintException
              || fault instanceof StrategyException;
      String cause = explained ? fault.getMessage() : "A plugin threw " + fault + ".";
      return Failure.bug(
          "%s%s It comes from %s: correct that plugin, or choose another."
              .formatted(place, cause, jar.get()),
          null);
    }
    if (fault instanceof UnsuitableProjectException unsuitable) {
      return Failure.badInput(place, unsuitable.note());
    }
    if (fault instanceof InvalidProjectException invalid) {
      return Failure.badInput(place, invalid.note());
    }
    return Failure.bug(
        place + "This is a bug in modeplan; please report it with the file. " + fault, fault);
  }
}
