package org.modeplan.formats.table;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.modeplan.formats.table.grid.Cell;
import org.modeplan.formats.table.grid.Row;
import org.modeplan.formats.table.value.Dates;
import org.modeplan.formats.table.value.TimeScale;
import org.modeplan.formats.table.value.Values;
import org.modeplan.formats.table.word.Labels;
import org.modeplan.formats.table.word.Vocabulary;
import org.modeplan.formats.text.Limit;
import org.modeplan.formats.text.Source;
import org.modeplan.formats.text.Spelling;
import org.modeplan.model.Activity;
import org.modeplan.model.Link;
import org.modeplan.model.Mode;
import org.modeplan.model.Project;
import org.modeplan.model.Remedy;
import org.modeplan.model.TimeField;
import org.modeplan.model.aim.DefaultObjective;
import org.modeplan.model.roster.ProjectFinish;

/**
 * The projects that share a plan's people. Each becomes a group, and a milestone after all its
 * tasks that has its due date and its weight.
 */
final class ProjectTable {
  private static final List<String> COLUMNS = List.of("project", "id", "due", "priority", "weight");

  private static final String LEAST_LATE = "tardiness";

  private final Values values;
  private final @Nullable Table table;
  private final Map<String, Integer> columns;

  /** By name, and then each name by its key and by that of its id. */
  private final Map<String, Row> rows = new LinkedHashMap<>();

  private final Map<String, String> names = new HashMap<>();

  ProjectTable(@Nullable Table table, Values values) {
    this.table = table;
    this.values = values;
    columns = table == null ? Map.of() : table.columns(COLUMNS, "project", values);
    for (Row row : table == null ? List.<Row>of() : table.rows()) {
      Cell name = cell(row, "project");
      if (name == null || Labels.isPlainTotal(name.text())) {
        values.findings().skip(row, "no project", "This row names no project, and was skipped.");
        continue;
      }
      String id = name.id(values.source());
      String first = names.putIfAbsent(Spelling.key(id), id);
      if (first != null) {
        throw values.error(
            name,
            "%s. Rename or remove one.",
            Spelling.taken("project", id, requireNonNull(rows.get(first)).place()));
      }
      rows.put(id, row);
      values.keepTime(cell(row, "due"), null);
      values.numbers().learnFrom(cell(row, "weight"));
    }
    rows.forEach(
        (name, row) ->
            Stream.ofNullable(cell(row, "id"))
                .forEach(id -> names.putIfAbsent(Spelling.key(id.key()), name)));
  }

  /**
   * Whether a row has the project with its due date or its rank, and nothing else before it.
   *
   * @param mayHaveIds false where a leading id would be a task's
   */
  static boolean isHeader(Row row, boolean mayHaveIds) {
    List<String> meanings = new ArrayList<>();
    row.cells()
        .forEach(
            cell ->
                meanings.add(requireNonNullElse(Vocabulary.meaning("project", cell.text()), "")));
    List<String> before = meanings.subList(0, Math.max(0, meanings.indexOf("project")));
    return meanings.contains("project")
        && !before.contains("")
        && (mayHaveIds || !before.contains("id"))
        && !row.first().text().endsWith(":")
        && row.cells().stream().noneMatch(cell -> cell.isNumeric() || Dates.isDate(cell))
        && Stream.of("due", "priority", "weight").anyMatch(meanings::contains);
  }

  /** Whether a header of the task table says which project a task is in. */
  static boolean isColumn(Cell header) {
    return "project".equals(Vocabulary.meaning("project", header.text()))
        || Spelling.key(header.text()).equals("projectid");
  }

  private @Nullable Cell cell(Row row, String column) {
    return Values.filled(row.get(columns.getOrDefault(column, -1)));
  }

  /**
   * The plan with its projects.
   *
   * @param named each task's cell that names its project; a task without one is in the project that
   *     its outermost group is named after
   */
  Project applyTo(Project plan, Map<String, Cell> named, TimeScale scale) {
    if (table == null) {
      return plan;
    }
    Map<String, Activity> activities = new LinkedHashMap<>();
    Map<String, List<Activity>> members = new HashMap<>();
    Map<String, Activity> ends = new HashMap<>();
    for (Activity activity : plan.activities()) {
      Activity grouped = grouped(activity, named.get(activity.id()));
      activities.put(activity.id(), grouped);
      String name = grouped.group().isEmpty() ? null : find(grouped.group().get(0));
      if (name != null && ProjectFinish.isEnd(grouped)) {
        ends.put(name, grouped);
      } else if (name != null) {
        members.computeIfAbsent(name, key -> new ArrayList<>()).add(grouped);
      } else if (!named.isEmpty()) {
        values.warn(
            "Tasks %s have no project's due date.",
            grouped.group().isEmpty()
                ? "that name no project"
                : "in "
                    + Source.quote(grouped.group().get(0))
                    + ", which is not in the table of projects,");
      }
    }
    Map<String, Double> weights = weights(scale);
    for (Map.Entry<String, Row> project : rows.entrySet()) {
      String name = project.getKey();
      Row row = project.getValue();
      List<Activity> tasks = members.get(name);
      if (tasks == null) {
        String note = "No task is in the project %q, so it was skipped. Name it in a column %q.";
        values.findings().skip(row, "no tasks", note, name, "project");
        continue;
      }
      Activity.Builder end = milestone(ends.get(name), tasks, activities.keySet());
      Optional.ofNullable(weights.get(name)).ifPresent(end::tardinessWeight);
      addDue(end, row, scale);
      Activity built = values.source().at(row.place(), end::build);
      activities.put(built.id(), built);
    }
    Limit.ACTIVITIES.check(activities.size(), values.source(), table.header().place());
    return values
        .source()
        .at(table.header().place(), () -> plan.toBuilder().activities(activities.values()).build());
  }

  private @Nullable String find(String text) {
    return names.get(Spelling.key(text));
  }

  private Activity grouped(Activity activity, @Nullable Cell cell) {
    if (cell == null) {
      return activity;
    }
    String typed = cell.id(values.source());
    String name = find(typed);
    Optional<String> near =
        name == null ? Spelling.nearMiss(typed, rows.keySet()) : Optional.empty();
    if (near.isPresent()) {
      throw values.error(
          cell,
          "%q is not in the table of projects. Did you mean %q? Correct it, or add a row there.",
          typed,
          near.get());
    }
    List<String> path = new ArrayList<>(activity.group());
    if (!path.isEmpty() && (find(path.get(0)) != null || path.get(0).equals(typed))) {
      path.remove(0);
    }
    path.add(0, name == null ? typed : name);
    return activity.toBuilder().group(path).build();
  }

  /** The plan's own milestone if it has one, after each task that it does not follow yet. */
  private static Activity.Builder milestone(
      @Nullable Activity old, List<Activity> tasks, Set<String> taken) {
    String name = tasks.get(0).group().get(0);
    Activity.Builder end;
    if (old == null) {
      String id = name;
      while (taken.contains(id)) {
        id += " done";
      }
      // Finishing early is no fault of a project.
      end = Activity.builder(id).group(List.of(name)).earlinessWeight(0);
      end.modes(List.of(Mode.builder(0).build()));
      if (!id.equals(name)) {
        end.name(name);
      }
    } else {
      end = old.toBuilder();
    }
    Set<String> followed = new HashSet<>(old == null ? List.of() : old.predecessors());
    tasks.stream()
        .filter(task -> !followed.contains(task.id()))
        .forEach(task -> end.link(Link.after(task.id())));
    return end;
  }

  private void addDue(Activity.Builder end, Row row, TimeScale scale) {
    Cell due = cell(row, "due");
    if (due == null) {
      return;
    }
    Cell header = requireNonNull(requireNonNull(table).header().get(due.column()));
    if (Dates.isDate(due) && !scale.isDated()) {
      values.warn(
          header,
          "The projects' due dates were left out, as the plan has no start. Give %s to use them.",
          Remedy.of("start"));
      return;
    }
    if (Vocabulary.hasStem("limit", header.text()) && !Labels.key(header.text()).contains("due")) {
      values.warn(header, "The column %q was read as due dates, which may be missed.", header);
    }
    end.time(TimeField.DUE, scale.time(due, "due", null));
  }

  /** For each period of lateness. Of n priorities the first weighs n, and the last 1. */
  private Map<String, Double> weights(TimeScale scale) {
    Map<String, Double> ranks = new HashMap<>();
    rows.forEach(
        (name, row) ->
            Stream.ofNullable(cell(row, "priority")).forEach(cell -> ranks.put(name, rank(cell))));
    TreeSet<Double> order = new TreeSet<>(ranks.values());
    Map<String, Double> weights = new HashMap<>();
    rows.forEach(
        (name, row) -> {
          Cell weight = cell(row, "weight");
          Double rank = ranks.get(name);
          if (weight != null) {
            weights.put(name, weight(weight) / scale.periodsPer(weight, null));
          } else if (rank != null) {
            weights.put(name, order.tailSet(rank).size() / scale.periodsIn(null, row.first()));
          }
          if (weight != null && rank != null) {
            values.warn("A project's weight counts in place of its priority.");
          }
        });
    return weights;
  }

  private double weight(Cell cell) {
    double weight = values.numbers().number(TimeScale.withoutPer(cell), "weight");
    if (weight < 0) {
      throw values.error(cell, "weight is %s, which is negative. Give 0 or more.", cell);
    }
    return weight;
  }

  /** Lowest first: 1 before 2, P0 before P1, A before B, and High before Low. */
  private double rank(Cell cell) {
    if (cell.isNumeric()) {
      return values.numbers().number(cell, "priority");
    }
    String level = Vocabulary.meaning("priority", cell.text());
    if (level != null) {
      return Integer.parseInt(level);
    }
    List<String> words = Vocabulary.words(cell.text());
    List<String> numbers = words.stream().filter(word -> word.matches("[0-9]{1,6}")).toList();
    if (numbers.size() == 1) {
      return Integer.parseInt(numbers.get(0));
    }
    if (words.size() == 1 && words.get(0).matches("[a-e]")) {
      return words.get(0).charAt(0) - 'a' + 1;
    }
    throw values.error(
        cell,
        "priority is %q. Give 1 for the first, 2 for the next, or high, medium or low.",
        cell);
  }

  /** Time that has a price stays the aim, since lateness has none to set against it. */
  static Project aimedAtDueDates(Project plan) {
    String aim = plan.overhead() == 0 ? LEAST_LATE : DefaultObjective.whateverTheCash(plan, false);
    return plan.toBuilder().objective(aim).build();
  }

  /** Whether it gave a plan a due date to aim for. */
  boolean hasDueDatesIn(Project plan) {
    return table != null
        && plan.activities().stream()
            .anyMatch(end -> ProjectFinish.isEnd(end) && end.due().isPresent());
  }
}
