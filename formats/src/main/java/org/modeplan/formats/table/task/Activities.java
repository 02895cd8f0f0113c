package org.modeplan.formats.table.task;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.modeplan.formats.outline.Outline;
import org.modeplan.formats.outline.OutlineException;
import org.modeplan.formats.table.header.Columns;
import org.modeplan.formats.table.team.Staff;
import org.modeplan.formats.table.value.Length;
import org.modeplan.formats.table.value.Shares;
import org.modeplan.formats.table.value.Values;
import org.modeplan.formats.text.ProjectDraft;
import org.modeplan.model.Activity;
import org.modeplan.model.Link;
import org.modeplan.model.Mode;
import org.modeplan.model.PeriodLength;
import org.modeplan.model.Place;
import org.modeplan.model.Project;
import org.modeplan.model.Time;
import org.modeplan.model.TimeField;
import org.modeplan.model.Timeline;
import org.modeplan.model.WorkCalendar;

/**
 * Turns tasks into activities in two steps, since the period depends on all the table's times:
 * {@link #measure} reads them, and {@link #addTo} counts them in periods.
 */
public final class Activities {
  private final Tasks tasks;
  private final Columns columns;
  private final Values values;
  private final Shares shares;
  private final Uses uses;
  private final Options options;
  private final Lags lags;
  private final @Nullable Prices prices;

  /**
   * Reads who and what the tasks use.
   *
   * @param isContract whether revenue is a price, and costs are paid as the work is done
   */
  public Activities(Tasks tasks, Values values, Shares shares, Staff staff, boolean isContract) {
    this.tasks = tasks;
    this.values = values;
    this.shares = shares;
    columns = tasks.columns;
    uses = new Uses(columns, values, shares, staff);
    tasks.work.forEach(task -> task.rows.forEach(uses::read));
    options = new Options(tasks, uses, values, isContract);
    prices = isContract ? new Prices(columns, values) : null;
    lags = new Lags(options, columns, values);
  }

  public Uses uses() {
    return uses;
  }

  /** Reads the lags and the durations, which it returns. Days between dates are this calendar's. */
  public List<Length> measure(WorkCalendar calendar) {
    LocalDate first = tasks.planned.first();
    Timeline days =
        first == null
            ? Timeline.UNDATED
            : Timeline.of(Time.of(first), PeriodLength.DAY, List.of(calendar));
    tasks.work.forEach(task -> options.read(task, days));
    options.noteUnused(tasks.all.stream().anyMatch(Task::isLinked));
    tasks.all.forEach(task -> task.ties.forEach(lags::measure));
    return tasks.work.stream()
        .flatMap(task -> options.of(task).stream())
        .map(Options.Option::duration)
        .filter(Objects::nonNull)
        .toList();
  }

  /** Adds the activities, and sets the project's "now": the given one, or what the rows imply. */
  public void addTo(ProjectDraft draft, Frame frame, @Nullable Time now) {
    Progress progress = new Progress(tasks, options, values, frame, now);
    BaselineColumns baselines = new BaselineColumns(tasks, values, frame);
    Modes modes = new Modes(columns, values, frame, shares, uses.staff(), draft, prices != null);
    Outline outline = new Outline(frame.timeline(), values::warn);
    Map<String, Task> byId = new HashMap<>();
    try {
      for (Task task : tasks.all) {
        byId.put(task.id, task);
        String parent = task.parent == null ? null : task.parent.id;
        ActivityRows rows = new ActivityRows(task, columns, values, frame);
        List<Link> links = lags.links(task, frame, draft);
        switch (task.kind) {
          case WORK -> {
            Activity.Builder activity = rows.read(tasks.nameColumn, draft);
            links.forEach(activity::link);
            if (prices != null) {
              prices.addTo(activity, task);
            }
            baselines.apply(task, activity);
            List<Mode> all = modes.of(task, options.of(task));
            Activity built =
                values.source().at(task.place(), () -> progress.apply(task, activity, all));
            outline.task(built, parent, tasks.planned.order(task));
          }
          case SUMMARY -> outline.summary(task.id, groupName(task), parent, links, rows.times());
          case NO_WORK -> outline.leftOut(task.id, links);
        }
      }
      for (Activity activity : outline.activities()) {
        Task task = requireNonNull(byId.get(activity.id()));
        Place place = task.rows.isEmpty() ? Place.NONE : task.row().place(tasks.idColumn);
        draft.activity(
            withRelease(activity, task, frame),
            place,
            task.ties.isEmpty() ? place : task.ties.get(0).cell().place());
      }
    } catch (OutlineException e) {
      Task task = byId.get(e.id());
      throw values
          .source()
          .error(task == null ? Place.NONE : task.place(), String.valueOf(e.getMessage()));
    }
    if (prices != null) {
      prices.check(tasks.all);
    }
    Optional.ofNullable(progress.now()).ifPresent(draft.settings()::now);
  }

  /** Holds the project against the table's own dates and summaries. */
  public void check(Project project, Frame frame) {
    new Checks(tasks, options, values, frame).run(project);
  }

  /** A summary of the whole project would put every task in the same group. */
  private String groupName(Task summary) {
    boolean whole =
        summary.parent == null
            && summary.children.stream().anyMatch(task -> task.kind == Task.Kind.SUMMARY)
            && tasks.all.stream()
                .allMatch(
                    other ->
                        other.parent != null
                            || other.kind == Task.Kind.NO_WORK
                            || other.equals(summary));
    return whole ? "" : summary.name;
  }

  /** Nothing else says when a task without predecessors can begin, so its planned start does. */
  private Activity withRelease(Activity activity, Task task, Frame frame) {
    boolean free = activity.links().isEmpty() && activity.started().isEmpty() && task.isWork();
    Time start = free ? tasks.planned.start(task, frame) : null;
    if (start == null || start.equals(Time.ZERO)) {
      return activity;
    }
    values.warn("Tasks without predecessors start no earlier than the table has them.");
    Time own = activity.givenTimes().getOrDefault(TimeField.RELEASE, start);
    return activity.toBuilder()
        .time(TimeField.RELEASE, Outline.stricter(TimeField.RELEASE, own, start, frame.timeline()))
        .build();
  }
}
