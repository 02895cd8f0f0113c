package org.modeplan.formats.benchmark;

import org.modeplan.formats.text.Limit;
import org.modeplan.formats.text.Source;
import org.modeplan.formats.text.Whole;
import org.modeplan.model.Project;

/**
 * Reads a single-mode ProGen/max file: counts, each job's successors and lags, each job's duration
 * and use, then capacities. Jobs 0 and n + 1 are the project's start and end.
 */
final class ProGenMaxReader {
  private ProGenMaxReader() {}

  /** A line of counts is followed by that of job 0, which ends in a lag in brackets. */
  static boolean recognises(String text, Source source) {
    Words words = new Words(text, source);
    if (!words.nextIsNumber() || !Words.isNumbers(words.restOfLine()) || !words.hasNext()) {
      return false;
    }
    String second = words.restOfLine().strip();
    return second.startsWith("0")
        && (second.endsWith("]") || source.input().extension().equals("sch"));
  }

  static Project read(String text, Source source) {
    Words words = new Words(text.replace('[', ' ').replace(']', ' '), source);
    int inner = words.whole("The number of jobs", Whole.UNITS);
    Limit.ACTIVITIES.check(inner, source, words.place());
    int jobs = inner + 2;
    BenchmarkNetwork network = new BenchmarkNetwork(0, jobs, words, source);
    int renewables = words.resourceCount();
    int nonrenewables = words.hasNextOnLine() ? words.resourceCount() : 0;
    if (words.hasNextOnLine() && words.resourceCount() > 0) {
      throw words.error(
          UnsolvedBenchmarks.refusal("ProGen/max file with doubly constrained resources"));
    }
    if (words.hasNextOnLine()) {
      throw words.error(
          UnsolvedBenchmarks.refusal(
              "ProGen/max file with a deadline, for resource investment or levelling"));
    }
    network.declare(renewables, nonrenewables);
    for (int job = 0; job < jobs; job++) {
      words.requireRow("Job " + job);
      words.expect("job", job);
      if (words.wholeOnLine("The number of modes", Whole.UNITS) != 1) {
        throw words.error(
            UnsolvedBenchmarks.refusal(
                "multi-mode ProGen/max file (MRCPSP/max), whose lags depend on the modes"));
      }
      network.readLags(job);
      words.endOfRow("Remove it, or correct the count of successors.");
    }
    for (int job = 0; job < jobs; job++) {
      words.requireRow("The duration of job " + job);
      words.expect("job", job);
      words.expect("mode", 1);
      network.readMode(job, 1, true);
    }
    network.readCapacities(false);
    if (words.hasNext()) {
      throw words.error(
          "More follows the capacities. ProGen/max files with resource costs, cash flows or calendars pose other problems, which modeplan does not read. If this is none, correct the count of resources.");
    }
    return network.build();
  }
}
