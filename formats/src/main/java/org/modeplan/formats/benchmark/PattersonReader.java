package org.modeplan.formats.benchmark;

import org.modeplan.formats.text.Limit;
import org.modeplan.formats.text.Source;
import org.modeplan.formats.text.Whole;
import org.modeplan.model.Project;

/** Reads a Patterson file: counts, capacities, then each job's duration, use and successors. */
final class PattersonReader {
  private PattersonReader() {}

  /** Such a file starts with a line of just two numbers. */
  static boolean recognises(String text, Source source) {
    Words words = new Words(text, source);
    if (!words.nextIsNumber() || words.countOnLine() > 2) {
      return false;
    }
    int count = words.countOnLine();
    return Words.isNumbers(words.restOfLine()) && (count == 2 || !words.hasNext());
  }

  static Project read(String text, Source source) {
    Words words = new Words(text, source);
    int jobs = words.whole("The number of jobs", Whole.UNITS);
    BenchmarkNetwork network = new BenchmarkNetwork(1, jobs, words, source);
    int count = words.whole("The number of resources", Whole.UNITS);
    Limit.RESOURCES.check(count, source, words.place());
    network.declare(count, 0);
    for (int number = 1; number <= count; number++) {
      network.addResource(words.whole("A capacity", Whole.UNITS));
    }
    for (int job = 1; job <= jobs; job++) {
      network.readMode(job, 1, false);
      network.readSuccessors(job, false);
    }
    if (words.hasNext()) {
      throw words.error(
          "More follows the last of the "
              + jobs
              + " jobs. Remove it, or correct the counts of jobs and successors.");
    }
    return network.build();
  }
}
