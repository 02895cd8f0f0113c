package org.modeplan.formats;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.modeplan.formats.json.JsonCursor;
import org.modeplan.formats.output.OutputFile;
import org.modeplan.formats.planning.PlanningTools;
import org.modeplan.formats.schedule.CalendarFile;
import org.modeplan.formats.schedule.JsonSchedule;
import org.modeplan.formats.schedule.ScheduleDraft;
import org.modeplan.formats.schedule.ScheduleGrids;
import org.modeplan.formats.schedule.SheetSchedule;
import org.modeplan.formats.schedule.ToolSchedule;
import org.modeplan.formats.table.CsvReader;
import org.modeplan.formats.table.grid.Grid;
import org.modeplan.formats.table.workbook.Workbooks;
import org.modeplan.formats.text.Decoder;
import org.modeplan.formats.text.Source;
import org.modeplan.model.InputFile;
import org.modeplan.model.Note;
import org.modeplan.model.Project;
import org.modeplan.model.Schedule;

/**
 * Reads and writes schedules. Safe to call from many threads.
 *
 * <p>Every method reports a fault of the file as a {@link FileException}. Whether a schedule keeps
 * the project's rules is for {@link org.modeplan.model.ScheduleChecker} to say.
 */
public final class ScheduleFiles {
  private ScheduleFiles() {}

  /** Reads a schedule as {@link #read(Path, Project, Consumer)} does, and drops the warnings. */
  public static Schedule read(Path file, Project project) {
    return read(file, project, warning -> {});
  }

  /**
   * Reads a JSON result, CSV, a workbook or a planning tool's plan, recognised by content. In a
   * spreadsheet, each finish follows from the start and the mode, so a planner need change only
   * those. A start may be a date.
   *
   * @param warnings gets a located sentence for each thing that was skipped or assumed
   */
  public static Schedule read(Path file, Project project, Consumer<String> warnings) {
    return read(InputFile.of(file), project, note -> warnings.accept(note.toString()));
  }

  /** As {@link #read(Path, Project, Consumer)}, for any named bytes and with the notes as data. */
  public static Schedule read(InputFile file, Project project, Consumer<Note> notes) {
    Source source = new Source(file, ReadOptions.DEFAULT, notes);
    return source.read(bytes -> read(bytes, project, source));
  }

  static Schedule read(byte[] bytes, Project project, Source source) {
    return read(bytes, project, source, false);
  }

  /** An earlier plan keeps its own dates and finishes, whatever the project now says. */
  static Schedule read(byte[] bytes, Project project, Source source, boolean isEarlier) {
    ScheduleDraft draft = new ScheduleDraft(project, source, isEarlier);
    if (PlanningTools.recognises(bytes, source)) {
      Source quiet = new Source(source.input(), ReadOptions.DEFAULT, note -> {});
      return ToolSchedule.of(PlanningTools.format(source).read(bytes, quiet), draft);
    }
    if (Decoder.isWorkbook(bytes)) {
      return SheetSchedule.read(Workbooks.read(bytes, source), draft);
    }
    String text = Decoder.text(bytes, source);
    return JsonCursor.recognises(text, source)
        ? new JsonSchedule(text, draft).read()
        : SheetSchedule.read(CsvReader.read(text, source), draft);
  }

  /** Writes .json, .csv or .xlsx, by the file's name. An old file stays until the new is whole. */
  public static void write(Project project, Schedule schedule, Path file) {
    write(project, schedule, file, WriteOptions.DEFAULT);
  }

  /**
   * Writes as {@link #write(Project, Schedule, Path)} does, a planning tool's .xml or .xer, or a
   * calendar's .ics.
   */
  public static void write(Project project, Schedule schedule, Path file, WriteOptions options) {
    if (isCalendar(file)) {
      Source target = new Source(file, options.warnings());
      byte[] bytes = CalendarFile.bytes(project, schedule, options, Instant.now(), target);
      OutputFile.of(file).write(out -> out.write(bytes));
      return;
    }
    OutputFormat.write(
        new Source(file, options.warnings()),
        (format, target) -> format.write(project, Optional.of(schedule), options, target),
        () -> JsonSchedule.text(project, schedule, options),
        target -> grids(project, schedule, options, target));
  }

  /** What {@link #write} would put in a file of this name, such as {@code plan.xlsx}. */
  public static byte[] bytes(
      Project project, Schedule schedule, String name, WriteOptions options) {
    InputFile file = InputFile.of(name, new byte[0]);
    Source target =
        new Source(file, ReadOptions.DEFAULT, note -> options.warnings().accept(note.toString()));
    if (file.extension().equals(CalendarFile.EXTENSION)) {
      CalendarFile.require(project, options, target);
      return CalendarFile.bytes(project, schedule, options, Instant.now(), target);
    }
    try {
      return OutputFormat.bytes(
          target,
          (format, same) -> format.write(project, Optional.of(schedule), options, target),
          () -> JsonSchedule.text(project, schedule, options),
          same -> grids(project, schedule, options, target));
    } catch (IOException fault) {
      throw target.error("The plan cannot be written: " + fault.getMessage());
    }
  }

  private static List<Grid> grids(
      Project project, Schedule schedule, WriteOptions options, Source target) {
    return OutputFormat.of(target.input()) == OutputFormat.XLSX
        ? ScheduleGrids.sheets(project, schedule, options)
        : List.of(ScheduleGrids.rows(project, schedule, options));
  }

  private static boolean isCalendar(Path file) {
    return InputFile.of(file).extension().equals(CalendarFile.EXTENSION);
  }

  /**
   * Tells before a search what writing would tell after it.
   *
   * @throws FileException if the project is too large for a planning tool's file of this name, or
   *     has no dates or no such person for a calendar
   */
  public static void requireRoom(Project project, Path file, WriteOptions options) {
    Source target = new Source(file, warning -> {});
    try {
      if (isCalendar(file)) {
        CalendarFile.require(project, options, target);
      } else if (OutputFormat.of(file).isPlan()) {
        PlanningTools.format(target).requireRoom(project, options, target);
      }
    } catch (IOException fault) {
      throw target.error("The plan cannot be written: " + fault.getMessage());
    }
  }

  /** Writes CSV. The caller flushes and closes {@code out}. */
  public static void writeCsv(Project project, Schedule schedule, Writer out) throws IOException {
    writeCsv(project, schedule, out, WriteOptions.DEFAULT);
  }

  /** Writes CSV with the options' floats. The caller flushes and closes {@code out}. */
  public static void writeCsv(Project project, Schedule schedule, Writer out, WriteOptions options)
      throws IOException {
    Grid.writeCsv(List.of(ScheduleGrids.rows(project, schedule, options)), out);
  }
}
