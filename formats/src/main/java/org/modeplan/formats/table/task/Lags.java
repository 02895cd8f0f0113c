package org.modeplan.formats.table.task;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.modeplan.formats.table.grid.Cell;
import org.modeplan.formats.table.header.Column;
import org.modeplan.formats.table.header.Columns;
import org.modeplan.formats.table.value.Length;
import org.modeplan.formats.table.value.Values;
import org.modeplan.formats.table.word.Unit;
import org.modeplan.formats.text.ProjectDraft;
import org.modeplan.model.Link;

/** Gives links their lags in periods. A percentage is of the predecessor's first duration. */
record Lags(Options options, Columns columns, Values values) {
  /** Keeps a link's lags, so that the period fits them. */
  void measure(Task.Tie tie) {
    for (Cell cell : new @Nullable Cell[] {tie.lag(), tie.maxLag()}) {
      if (cell != null) {
        values.keep(length(cell, tie.predecessor()));
      }
    }
  }

  private Length length(Cell cell, Task predecessor) {
    if (!Values.isPercent(cell)) {
      return values.length(cell, "The lag", null);
    }
    double share = values.numbers().number(cell, "The lag");
    Length whole = options.first(predecessor);
    if (whole == null && predecessor.base != null) {
      whole = new Length(predecessor.base.modes().get(0).duration(), Unit.PERIOD, false, cell, "");
    }
    Cell stated = whole == null ? columns.cell(predecessor.row(), Column.DURATION) : null;
    if (stated != null) {
      whole = values.length(stated, "duration", columns.unit(Column.DURATION));
    }
    if (whole == null) {
      throw values.error(
          cell,
          "%q has no duration to take a percentage of. Give the lag as a time.",
          predecessor.name);
    }
    if (options.of(predecessor).size() > 1) {
      values.warn("A lag in percent is of the predecessor's first mode, whichever is chosen.");
    }
    return new Length(share * whole.amount(), whole.unit(), whole.elapsed(), cell, "The lag");
  }

  List<Link> links(Task task, Frame frame, ProjectDraft draft) {
    List<Link> links = new ArrayList<>();
    for (Task.Tie tie : task.ties) {
      links.add(values.source().at(tie.cell().place(), () -> link(tie, frame, draft)));
    }
    return links;
  }

  private Link link(Task.Tie tie, Frame frame, ProjectDraft draft) {
    Length lag = tie.lag() == null ? null : length(tie.lag(), tie.predecessor());
    Link link = Link.of(tie.predecessor().id, tie.type(), lag == null ? 0 : frame.scale().lag(lag));
    if (tie.maxLag() != null) {
      link = link.withMaxLag(frame.scale().lag(length(tie.maxLag(), tie.predecessor())));
    }
    if (tie.calendar() != null) {
      draft.calendarUse(tie.calendar(), tie.cell().place());
      return link.withCalendar(tie.calendar());
    }
    boolean working = (lag != null && !lag.elapsed()) || tie.maxLag() != null;
    return working && frame.elapsedCalendar() != null
        ? link.withCalendar(frame.defaultCalendar())
        : link;
  }
}
