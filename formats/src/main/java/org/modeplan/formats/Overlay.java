package org.modeplan.formats;

import java.util.stream.Stream;
import org.modeplan.formats.table.CsvReader;
import org.modeplan.formats.table.TableReader;
import org.modeplan.formats.table.grid.Spreadsheet;
import org.modeplan.formats.table.workbook.Workbooks;
import org.modeplan.formats.text.Decoder;
import org.modeplan.formats.text.Source;
import org.modeplan.model.Activity;
import org.modeplan.model.InputFile;
import org.modeplan.model.Mode;
import org.modeplan.model.Project;
import org.modeplan.model.Schedule;

/** Lays the table of {@link ReadOptions#amendment} over a project and its file's own plan. */
record Overlay(Spreadsheet sheets, Source source, boolean mainIsTable) {
  /**
   * Reads the table's cells.
   *
   * @param main the project's file
   * @param mainIsTable if so, the columns, the sheet and the encoding given were about it, and not
   *     about this one
   */
  static Overlay read(InputFile table, Source main, boolean mainIsTable) {
    ReadOptions given = main.options();
    ReadOptions.Builder options = ReadOptions.builder();
    given.start().ifPresent(options::start);
    given.now().ifPresent(options::now);
    given.capacities().forEach(options::capacity);
    if (!mainIsTable) {
      given.columns().ifPresent(options::columns);
      given.sheet().ifPresent(options::sheet);
      given.encoding().ifPresent(options::encoding);
    }
    Source source = new Source(table, options.build(), main.notes());
    byte[] bytes = source.bytes();
    Spreadsheet sheets =
        Decoder.isWorkbook(bytes)
            ? Workbooks.read(bytes, source)
            : CsvReader.read(Decoder.text(bytes, source), source);
    return new Overlay(sheets, source, mainIsTable);
  }

  OpenedProject apply(OpenedProject opened) {
    OpenedProject amended = TableReader.amend(opened.project(), sheets, source, !mainIsTable);
    Project project = amended.project();
    return OpenedProject.of(
            project, opened.plan().map(plan -> moved(plan, opened.project(), project)))
        .withReading(Stream.concat(opened.reading().stream(), amended.reading().stream()).toList());
  }

  /** The same starts in the new project, whose calendars and modes' ids may be others. */
  private static Schedule moved(Schedule plan, Project from, Project to) {
    boolean sameTime = from.start().equals(to.start()) && from.calendars().equals(to.calendars());
    Schedule.Builder moved = Schedule.builder();
    for (Schedule.Entry entry : plan.entries()) {
      Activity activity = to.activity(entry.activity()).orElseThrow();
      Mode mode = activity.mode(entry.mode()).orElse(activity.modes().get(0));
      int start =
          sameTime ? entry.start() : to.timeline().begins(from.timeline().asStart(entry.start()));
      moved.add(activity.id(), mode.id(), start, mode.finish(start));
    }
    return moved.build();
  }
}
