package org.modeplan.formats.table.task;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.modeplan.formats.table.grid.Cell;
import org.modeplan.formats.table.header.ActivityColumns;
import org.modeplan.formats.table.header.Column;
import org.modeplan.formats.table.value.Length;
import org.modeplan.formats.table.value.Values;
import org.modeplan.formats.table.word.Unit;
import org.modeplan.formats.text.ProjectDraft;
import org.modeplan.formats.text.Source;
import org.modeplan.model.InvalidProjectException;
import org.modeplan.model.Link;

/** Gives links their lags in periods. A percentage is of the predecessor's first duration. */
record Lags(ActivityColumns columns, Values values) {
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
    Length whole = predecessor.options.isEmpty() ? null : predecessor.options.get(0).duration();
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
          Source.quote(predecessor.name)
              + " has no duration to take a percentage of. Give the lag as a time.");
    }
    if (predecessor.options.size() > 1) {
      values.warn("A lag in percent is of the predecessor's first mode, whichever is chosen.");
    }
    return new Length(share * whole.amount(), whole.unit(), whole.elapsed(), cell, "The lag");
  }

  List<Link> links(Task task, Frame frame, ProjectDraft draft) {
    List<Link> links = new ArrayList<>();
    for (Task.Tie tie : task.ties) {
      Length lag = tie.lag() == null ? null : length(tie.lag(), tie.predecessor());
      try {
        Link link =
            Link.of(tie.predecessor().id, tie.type(), lag == null ? 0 : frame.scale().lag(lag));
        if (tie.maxLag() != null) {
          link = link.withMaxLag(frame.scale().lag(length(tie.maxLag(), tie.predecessor())));
        }
        boolean working = (lag != null && !lag.elapsed()) || tie.maxLag() != null;
        if (tie.calendar() != null) {
          draft.calendarUse(tie.calendar(), tie.cell().place());
          link = link.withCalendar(tie.calendar());
        } else if (working && frame.elapsedCalendar() != null) {
          link = link.withCalendar(frame.defaultCalendar());
        }
        links.add(link);
      } catch (InvalidProjectException e) {
        throw values.error(tie.cell(), String.valueOf(e.getMessage()));
      }
    }
    return links;
  }
}
