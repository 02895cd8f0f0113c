package org.modeplan.formats.benchmark;

import org.modeplan.formats.text.Limit;
import org.modeplan.formats.text.Source;
import org.modeplan.formats.text.Spelling;
import org.modeplan.formats.text.Whole;
import org.modeplan.model.Project;

/** Reads PSPLIB's single-mode and multi-mode files, and MMLIB's, which have a shorter head. */
final class PsplibReader {
  /** The count of jobs stands within this many characters of the start. */
  private static final int HEAD = 2000;

  private final Source source;
  private final Words words;
  private int jobs = -1;
  private int renewables;
  private int nonrenewables;
  private int release;

  PsplibReader(String text, Source source) {
    this.source = source;
    words = new Words(text, source);
  }

  /** The first line has no comma, which tells it from a table that holds the same words. */
  static boolean recognises(String text, Source source) {
    Words head = new Words(text.substring(0, Math.min(text.length(), HEAD)), source);
    for (boolean first = true; head.hasNext(); first = false) {
      String line = Spelling.key(head.restOfLine());

      if (first && line.indexOf(',') >= 0) {
        return false;
      }
      if (line.startsWith("filewithbasedata") || isCountOfJobs(line)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isCountOfJobs(String line) {
    return line.startsWith("jobs(incl") && line.contains("sink") && line.contains(":");
  }

  Project read() {
    BenchmarkNetwork network = head();
    network.declare(renewables, nonrenewables);
    int[] modes = precedence(network);
    section("REQUESTS/DURATIONS");
    skipHeadings();
    for (int job = 1; job <= jobs; job++) {
      network.job(job).release(release);
      for (int mode = 1; mode <= modes[job]; mode++) {
        mode(network, job, mode);
      }
    }
    section("RESOURCE AVAILABILITIES");
    capacities(network);
    return network.build();
  }

  private BenchmarkNetwork head() {
    BenchmarkNetwork network = null;
    while (words.hasNext()) {
      String label = Spelling.key(words.label());
      if (label.startsWith("precedencerelations")) {
        if (network == null) {
          throw words.error("The count of jobs is missing above. Add the \"jobs\" line.");
        }
        return network;
      } else if (label.startsWith("jobs(incl") && network == null) {
        jobs = words.wholeOnLine("The number of jobs", Whole.UNITS);
        network = new BenchmarkNetwork(1, jobs, words, source);
      } else {
        headLine(label);
      }
      words.restOfLine();
    }
    throw words.cutOff("PRECEDENCE RELATIONS");
  }

  private void headLine(String label) {
    if (label.equals("renewable")) {
      renewables = words.resourceCount();
    } else if (label.equals("nonrenewable")) {
      nonrenewables = words.resourceCount();
    } else if (label.equals("doublyconstrained") && words.resourceCount() > 0) {
      throw words.error(
          "Doubly constrained resources are not supported, because the file gives one capacity"
              + " for two limits. List each as one renewable and one nonrenewable resource.");
    } else if (label.equals("projects") && words.wholeOnLine("The count", Whole.UNITS) > 1) {
      throw words.error("The file holds several projects. Give each a file of its own.");
    } else if (label.startsWith("pronr.") && words.nextIsNumber()) {
      words.whole("The project's number", Whole.UNITS);
      words.wholeOnLine("The number of jobs", Whole.UNITS);
      release = words.wholeOnLine("The release date", Whole.TIME);
    }
  }

  /** Reads the successors, and returns each job's count of modes. */
  private int[] precedence(BenchmarkNetwork network) {
    int[] modes = new int[jobs + 1];
    int total = 0;
    skipHeadings();
    for (int job = 1; job <= jobs; job++) {
      words.requireRow("Job " + job);
      words.expect("job", job);
      modes[job] = words.wholeOnLine("The number of modes", Whole.UNITS);
      if (modes[job] == 0) {
        throw words.error("Job " + job + " has no modes. Give it at least one.");
      }
      Limit.MODES_PER_ACTIVITY.check(modes[job], source, words.place());
      total += modes[job];
      Limit.MODES.check(total, source, words.place());
      network.readSuccessors(job, true);
      words.endOfRow("Remove it, or correct the count of successors.");
    }
    return modes;
  }

  private void mode(BenchmarkNetwork network, int job, int number) {
    words.requireRow("Mode " + number + " of job " + job);
    // Most files give the job's number only with its first mode.
    if (number == 1 || words.countOnLine() == renewables + nonrenewables + 3) {
      words.expect("job", job);
    }
    words.expect("mode", number);
    network.readMode(job, number, true);
  }

  private void capacities(BenchmarkNetwork network) {
    skipHeadings();
    network.readCapacities(true);
    // A file cut inside the last capacity would otherwise give a smaller one.
    if (words.isAtEnd() && renewables + nonrenewables > 0) {
      throw words.cutOff("The closing line of asterisks");
    }
    words.endOfRow("Remove it, or correct the count of resources.");
    while (words.hasNext()) {
      if (words.nextIsNumber()) {
        throw words.error("More numbers follow the capacities. Keep one project in a file.");
      }
      words.restOfLine();
    }
  }

  private void section(String title) {
    while (words.hasNext()) {
      if (words.nextIsNumber()) {
        throw words.error(title + " should come before this row. Check the counts above.");
      }
      if (Spelling.key(words.restOfLine()).startsWith(Spelling.key(title))) {
        return;
      }
    }
    throw words.cutOff(title);
  }

  private void skipHeadings() {
    while (words.hasNext() && !words.nextIsNumber()) {
      words.restOfLine();
    }
  }
}
