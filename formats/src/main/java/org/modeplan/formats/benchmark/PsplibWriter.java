package org.modeplan.formats.benchmark;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.modeplan.formats.text.Source;
import org.modeplan.model.Activity;
import org.modeplan.model.Mode;
import org.modeplan.model.Project;
import org.modeplan.model.Resource;

/**
 * Writes a project as a PSPLIB file. Jobs are numbered in an order of precedence, between a first
 * and a last of no duration, which are added unless the project has them.
 */
public final class PsplibWriter {
  private static final String RULE = "*".repeat(72) + "\n";

  private final Project project;
  private final List<Activity> jobs = new ArrayList<>();
  private final List<TreeSet<Integer>> successors = new ArrayList<>();
  private final List<Resource> renewables;
  private final List<Resource> resources;
  private final StringBuilder text = new StringBuilder();

  private PsplibWriter(Project project) {
    this.project = project;
    renewables = project.resources().stream().filter(Resource::isRenewable).toList();
    resources =
        Stream.concat(
                renewables.stream(), project.resources().stream().filter(it -> !it.isRenewable()))
            .toList();
    jobs.addAll(isInOrder(project.activities()) ? project.activities() : project.precedenceOrder());
    addDummies();
    link();
  }

  /**
   * The file's text. What it cannot hold is refused if it is a rule, and noted if it is a value.
   *
   * @param isSingleMode whether it is to be an .sm file
   */
  public static String text(Project project, boolean isSingleMode, Source target) {
    PsplibLosses.refuseRules(project, isSingleMode, target);
    PsplibWriter writer = new PsplibWriter(project);
    PsplibLosses.noteValues(project, writer.keepsIds(), target);
    writer.writeHead();
    writer.writePrecedence();
    writer.writeModes();
    writer.writeCapacities();
    return writer.text.toString();
  }

  private static boolean isInOrder(List<Activity> activities) {
    TreeSet<String> seen = new TreeSet<>();
    return activities.stream()
        .allMatch(it -> seen.containsAll(it.predecessors()) && seen.add(it.id()));
  }

  private void addDummies() {
    Activity dummy = Activity.builder("dummy").mode(Mode.builder(0).build()).build();
    boolean hasFirst = isDummy(jobs.get(0));
    boolean hasLast = jobs.size() > 1 && isDummy(jobs.get(jobs.size() - 1));
    if (!hasFirst) {
      jobs.add(0, dummy);
    }
    if (!hasLast) {
      jobs.add(dummy);
    }
  }

  private static boolean isDummy(Activity job) {
    Mode mode = job.modes().get(0);
    return job.modes().size() == 1
        && mode.duration() == 0
        && mode.use().values().stream().allMatch(units -> units == 0);
  }

  /** Every job lies on a path from the first to the last, as readers of the format expect. */
  private void link() {
    int last = jobs.size() - 1;
    Map<String, Integer> places = new HashMap<>();
    for (int job = 0; job <= last; job++) {
      successors.add(new TreeSet<>());
      for (String before : jobs.get(job).predecessors()) {
        successors.get(requireNonNull(places.get(before))).add(job);
      }
      if (jobs.get(job).predecessors().isEmpty() && job > 0 && job < last) {
        successors.get(0).add(job);
      }
      // An added first job comes before any that has its id, and so gives way.
      places.put(jobs.get(job).id(), job);
    }
    for (int job = 0; job < last; job++) {
      if (successors.get(job).isEmpty()) {
        successors.get(job).add(last);
      }
    }
  }

  private boolean keepsIds() {
    boolean keeps = true;
    for (int job = 0; job < jobs.size(); job++) {
      keeps &= jobs.get(job).id().equals(Integer.toString(job + 1));
    }
    for (int place = 0; place < resources.size(); place++) {
      keeps &= resources.get(place).id().equals(name(place).replace(" ", ""));
    }
    return keeps;
  }

  private String name(int place) {
    return place < renewables.size() ? "R " + (place + 1) : "N " + (place + 1 - renewables.size());
  }

  private void writeHead() {
    int release = project.activities().get(0).release();
    long horizon = release;
    long[] starts = new long[jobs.size()];
    for (int job = 0; job < starts.length; job++) {
      List<Mode> modes = jobs.get(job).modes();
      horizon += modes.stream().mapToInt(Mode::duration).max().orElseThrow();
      long finish = starts[job] + modes.stream().mapToInt(Mode::duration).min().orElseThrow();
      successors.get(job).forEach(next -> starts[next] = Math.max(starts[next], finish));
    }
    long path = starts[starts.length - 1];
    text.append(RULE)
        .append("file with basedata            : modeplan\n")
        .append("initial value random generator: 0\n")
        .append(RULE)
        .append("projects                      :  1\n")
        .append("jobs (incl. supersource/sink ):  " + jobs.size() + "\n")
        .append("horizon                       :  " + horizon + "\n")
        .append("RESOURCES\n")
        .append("  - renewable                 :  " + renewables.size() + "   R\n")
        .append(
            "  - nonrenewable              :  " + (resources.size() - renewables.size()) + "   N\n")
        .append("  - doubly constrained        :  0   D\n")
        .append(RULE)
        .append("PROJECT INFORMATION:\n")
        .append("pronr.  #jobs rel.date duedate tardcost  MPM-Time\n");
    cells(5, 1).cells(7, jobs.size() - 2L).cells(9, release, release + path, 0, path).endLine();
  }

  private void writePrecedence() {
    text.append(RULE).append("PRECEDENCE RELATIONS:\n");
    text.append("jobnr.    #modes  #successors   successors\n");
    for (int job = 0; job < jobs.size(); job++) {
      cells(4, job + 1L)
          .cells(9, jobs.get(job).modes().size())
          .cells(11, successors.get(job).size());
      text.append(successors.get(job).isEmpty() ? "" : "        ");
      successors.get(job).forEach(next -> cells(4, next + 1L));
      endLine();
    }
  }

  private void writeModes() {
    text.append(RULE).append("REQUESTS/DURATIONS:\n").append("jobnr. mode duration");
    writeNames();
    text.append("-".repeat(72)).append('\n');
    for (int job = 0; job < jobs.size(); job++) {
      List<Mode> modes = jobs.get(job).modes();
      for (int number = 0; number < modes.size(); number++) {
        Mode mode = modes.get(number);
        if (number == 0) {
          cells(3, job + 1L);
        } else {
          text.append("   ");
        }
        cells(7, number + 1L).cells(6, mode.duration());
        text.append("   ");
        writeAmounts(resource -> mode.use(resource.id()));
      }
    }
  }

  /** The format has no word for no limit, so all that could be used stands for it. */
  private void writeCapacities() {
    text.append(RULE).append("RESOURCEAVAILABILITIES:\n");
    writeNames();
    writeAmounts(
        resource ->
            resource.isAlwaysUnlimited()
                ? Math.min(resource.mostUseIn(project), Resource.UNLIMITED)
                : resource.capacity());
    text.append(RULE);
  }

  private void writeNames() {
    for (int place = 0; place < resources.size(); place++) {
      text.append("  ").append(name(place));
    }
    endLine();
  }

  private void writeAmounts(ToLongFunction<Resource> amount) {
    resources.forEach(resource -> cells(5, amount.applyAsLong(resource)));
    endLine();
  }

  /** Each to the right in a width, and with a space before it even if it is wider. */
  private PsplibWriter cells(int width, long... numbers) {
    for (long number : numbers) {
      String digits = Long.toString(number);
      text.append(" ".repeat(Math.max(1, width - digits.length()))).append(digits);
    }
    return this;
  }

  private void endLine() {
    text.append('\n');
  }
}
