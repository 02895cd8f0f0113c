package org.modeplan.formats.benchmark;

import org.modeplan.formats.text.Limit;
import org.modeplan.formats.text.Source;
import org.modeplan.formats.text.Whole;
import org.modeplan.model.Project;

/**
 * Reads a Patterson file: counts, capacities, then each job's duration, use and successors. A file
 * of RCPSP-CPR (Koné, Artigues, Lopez and Mongeau) also counts stocks, and has their first levels
 * after the capacities, and what a job takes and gives of each after its use.
 */
final class PattersonReader {
  private PattersonReader() {}

  /** Such a file starts with a line of two numbers, or of three if the next has all capacities. */
  static boolean recognises(String text, Source source) {
    Words words = new Words(text, source);
    if (!words.nextIsNumber() || words.countOnLine() > 3) {
      return false;
    }
    int count = words.countOnLine();
    String line = words.restOfLine();
    if (!Words.isNumbers(line)) {
      return false;
    }
    if (count < 3) {
      return count == 2 || !words.hasNext();
    }
    Words counts = new Words(line, source);
    counts.whole("The number of jobs", Whole.UNITS);
    long resources = counts.whole("The number of resources", Whole.UNITS);
    resources += counts.whole("The number of stocks", Whole.UNITS);
    return words.hasNext()
        && words.countOnLine() == resources
        && Words.isNumbers(words.restOfLine());
  }

  static Project read(String text, Source source) {
    Words words = new Words(text, source);
    boolean hasStocks = words.hasNext() && words.countOnLine() == 3;
    int jobs = words.whole("The number of jobs", Whole.UNITS);
    BenchmarkNetwork network = new BenchmarkNetwork(1, jobs, words, source);
    int count = words.whole("The number of resources", Whole.UNITS);
    int stocks = hasStocks ? words.resourceCount() : 0;
    Limit.RESOURCES.check((long) count + stocks, source, words.place());
    network.declareWithStocks(count, stocks);
    for (int number = 1; number <= count + stocks; number++) {
      network.addResource(words.whole(number <= count ? "A capacity" : "A stock", Whole.UNITS));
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
