package org.modeplan.report.view;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.modeplan.model.Project;

/** The bars and their links, in blocks that a printer can keep whole. */
record Gantt(Axis time, List<Block> blocks, List<Milestone> milestones, List<String> notes) {
  /** In pixels, as in the style sheet. */
  static final int ROW_HEIGHT = 24;

  /** Small blocks leave little of a page empty; each repeats the links that cross it. */
  private static final int BLOCK_ROWS = 10;

  /** More links than this hide the bars. */
  private static final int MOST_LINKS = 150;

  /** From a row's top to its bar, in pixels. */
  private static final int BAR_INSET = 5;

  record Block(List<Row> rows, List<Link> links) {}

  /** The {@code before} list holds row numbers, so no user text is ever a selector. */
  record Row(int number, Job job, String before) {}

  /** Across from a finish, then down to a start; heights are pixels from the block's top. */
  record Link(String fromX, int fromY, String toX, int toY) {}

  record Milestone(String kind, String at, String label) {}

  static Gantt of(Project project, List<Job> jobs, int completion, Axis time) {
    Gantt gantt = new Gantt(time, new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    boolean crowded =
        jobs.stream().mapToLong(job -> job.activity().predecessors().size()).sum() > MOST_LINKS;
    Map<String, Integer> rows = new HashMap<>();
    for (Job job : jobs) {
      int row = rows.size();
      rows.put(job.activity().id(), row);
      if (row % BLOCK_ROWS == 0) {
        gantt.blocks.add(new Block(new ArrayList<>(), new ArrayList<>()));
      }
      List<Integer> before =
          job.activity().predecessors().stream().map(id -> requireNonNull(rows.get(id))).toList();
      String numbers = before.stream().map(String::valueOf).collect(Collectors.joining(" "));
      gantt.blocks.get(row / BLOCK_ROWS).rows.add(new Row(row, job, numbers));
      for (int from : crowded ? lastToFinish(before, jobs) : before) {
        gantt.link(from, jobs.get(from).finish(), row, job.start());
      }
    }
    if (crowded) {
      gantt.notes.add(
          "Only the link from the last predecessor to finish is drawn. The table lists them all.");
    }
    gantt.addMilestone("completion", "Completion", completion);
    project.deadline().ifPresent(deadline -> gantt.addMilestone("deadline", "Deadline", deadline));
    return gantt;
  }

  boolean has(Predicate<Job> feature) {
    return blocks.stream().flatMap(block -> block.rows.stream()).map(Row::job).anyMatch(feature);
  }

  private static List<Integer> lastToFinish(List<Integer> rows, List<Job> jobs) {
    Comparator<Integer> byFinish = Comparator.comparingInt(row -> jobs.get(row).finish());
    return rows.stream().max(byFinish.thenComparingInt(row -> row)).stream().toList();
  }

  private void link(int fromRow, int finish, int toRow, int start) {
    for (int block = fromRow / BLOCK_ROWS; block <= toRow / BLOCK_ROWS; block++) {
      int top = block * BLOCK_ROWS;
      int fromY = (fromRow - top) * ROW_HEIGHT + ROW_HEIGHT / 2;
      int toY = (toRow - top) * ROW_HEIGHT + BAR_INSET;
      blocks.get(block).links.add(new Link(time.at(finish), fromY, time.at(start), toY));
    }
  }

  private void addMilestone(String kind, String name, int when) {
    if (time.shows(when)) {
      String side = time.share(when) < 0.3 ? " rightward" : "";
      milestones.add(new Milestone(kind + side, time.at(when), name + " " + Numbers.whole(when)));
    } else {
      notes.add("The " + kind + ", " + Numbers.whole(when) + ", lies beyond the chart.");
    }
  }
}
