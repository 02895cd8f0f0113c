package org.modeplan.plans.write;

import java.io.IOException;
import org.modeplan.formats.WriteOptions;
import org.modeplan.formats.text.Limit;
import org.modeplan.formats.text.Source;
import org.modeplan.model.Activity;
import org.modeplan.model.Link;
import org.modeplan.model.Mode;
import org.modeplan.model.Project;

/** Whether a plan's file stays small enough to be read again. */
public final class PlanSize {
  /** A little under the bytes that a new file spends on each task, link and assignment. */
  private record Rates(int task, int link, int assignment) {}

  private static final Rates XML = new Rates(1500, 240, 620);
  private static final Rates XER = new Rates(200, 24, 150);

  /** Names, dates and costs seldom make a file more than this many times its least size. */
  private static final int DOUBT = 2;

  private PlanSize() {}

  /** Counting settles most projects at once. Only those near the limit are written on trial. */
  public static void requireRoom(Project project, WriteOptions options, Source target)
      throws IOException {
    String format = target.input().extension();
    long least = leastBytes(project, format);
    // A file that is changed in place was read, and may be far terser than a new one.
    boolean isNew =
        options.original().stream().noneMatch(file -> file.extension().matches("xml|xer|pmxml"));
    if (isNew && !format.equals("pmxml")) {
      require(least, target);
    }
    boolean isCopy = options.original().stream().anyMatch(file -> file.extension().equals(format));
    if (!isCopy && DOUBT * least > Limit.FILE_BYTES.most()) {
      PlanWriter.rehearse(project, options, target);
    }
  }

  static long leastBytes(Project project, String format) {
    Rates rates = format.equals("xer") ? XER : XML;
    long bytes = 0;
    for (Activity activity : project.activities()) {
      long assignments = activity.modes().stream().mapToLong(PlanSize::uses).min().orElseThrow();
      long links = activity.links().stream().map(Link::predecessor).distinct().count();
      bytes += rates.task + links * rates.link + assignments * rates.assignment;
    }
    return bytes;
  }

  private static long uses(Mode mode) {
    return mode.duration() == 0
        ? 0
        : mode.use().values().stream().filter(units -> units > 0).count();
  }

  static void require(long bytes, Source target) {
    int most = Limit.FILE_BYTES.most();
    if (bytes > most) {
      throw target.error(
          "This plan needs %s MB or more, which is past the limit of %s MB in a file. Write %s.xlsx or .json, which are smaller."
              .formatted(
                  bytes >> 20,
                  most >> 20,
                  target.input().extension().equals("xer") ? "" : ".xer, "));
    }
  }
}
