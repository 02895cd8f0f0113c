package org.modeplan.formats;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.modeplan.formats.benchmark.BenchmarkFiles;
import org.modeplan.formats.benchmark.PsplibWriter;
import org.modeplan.formats.json.JsonCensus;
import org.modeplan.formats.json.JsonCursor;
import org.modeplan.formats.json.JsonProjectReader;
import org.modeplan.formats.json.JsonProjectWriter;
import org.modeplan.formats.output.OutputFile;
import org.modeplan.formats.planning.PlanningTools;
import org.modeplan.formats.table.CsvReader;
import org.modeplan.formats.table.SheetProjectWriter;
import org.modeplan.formats.table.TableReader;
import org.modeplan.formats.table.grid.Spreadsheet;
import org.modeplan.formats.table.header.Column;
import org.modeplan.formats.table.workbook.Workbooks;
import org.modeplan.formats.text.Decoder;
import org.modeplan.formats.text.Source;
import org.modeplan.model.InputFile;
import org.modeplan.model.Limit;
import org.modeplan.model.Note;
import org.modeplan.model.Project;
import org.modeplan.model.Remedy;
import org.modeplan.model.cash.Terms;

/**
 * Reads and writes projects. Safe to call from many threads.
 *
 * <p>Every method reports a fault as a {@link FileException}.
 */
public final class ProjectFiles {
  private ProjectFiles() {}

  /** Reads a project as {@link #read(Path, Consumer)} does, and drops the warnings. */
  public static Project read(Path file) {
    return read(file, warning -> {});
  }

  /**
   * Reads modeplan/1 JSON, CSV, .xlsx, .xls, .ods, PSPLIB, MMLIB, Patterson or ProGen/max,
   * recognised by content.
   *
   * @param warnings gets a located sentence for each thing that was skipped or assumed
   */
  public static Project read(Path file, Consumer<String> warnings) {
    return open(new Source(file, warnings)).project();
  }

  /**
   * Reads any file that {@link #read(Path, Consumer)} does, with its own plan if it has one. What
   * was skipped or assumed is in the project's {@link Project#notes notes}.
   */
  public static OpenedProject open(Path file, ReadOptions options) {
    return open(InputFile.of(file), options);
  }

  /** As {@link #open(Path, ReadOptions)}, for any named bytes. */
  public static OpenedProject open(InputFile file, ReadOptions options) {
    OpenedProject opened = open(new Source(file, options, note -> {}));
    // Terms in the amendment make the first table a contract too, which times its money otherwise.
    boolean readsOtherwise =
        options.amendment().isPresent()
            && !options.asContract()
            && Terms.isContract(opened.project())
            && opened.reading().stream().anyMatch(ProjectFiles::isCostOrRevenue);
    return readsOtherwise ? open(file, options.toBuilder().asContract(true).build()) : opened;
  }

  private static boolean isCostOrRevenue(ReadingEntry entry) {
    String meaning = entry.meaning().orElse("");
    return Column.COST.header().equals(meaning) || Column.INCOME.header().equals(meaning);
  }

  /** Each note is told once, whichever way a reader gave it. */
  private static OpenedProject open(Source given) {
    Set<Note> notes = new LinkedHashSet<>();
    Consumer<Note> once =
        note -> {
          if (notes.add(note)) {
            given.notes().accept(note);
          }
        };
    Source source = new Source(given.input(), given.options(), once);
    return source.read(bytes -> open(bytes, source, notes).withNotes(notes));
  }

  /** The source adds its notes to {@code notes}, from which an amendment may take some. */
  private static OpenedProject open(byte[] bytes, Source source, Set<Note> notes) {
    boolean isToolsFile = PlanningTools.recognises(bytes, source);
    Optional<OpenedProject> other =
        isToolsFile
            ? Optional.of(PlanningTools.format(source).read(bytes, source))
            : Optional.empty();
    String text =
        other.isPresent() || Decoder.isWorkbook(bytes) ? null : Decoder.text(bytes, source);
    if (text != null) {
      other = readUnlessTable(text, source).map(OpenedProject::of);
    }
    noteUnusedOptions(source, other.isEmpty(), isToolsFile);
    if (source.options().sheet().isPresent()
        && (other.isPresent() ? source.options().amendment().isEmpty() : text != null)) {
      source.warn("This is not a workbook, so %s was not used.", Remedy.of("sheet"));
    }
    Optional<InputFile> with = source.options().amendment();
    if (other.isPresent()) {
      other.get().notes().forEach(source.notes());
      if (with.isEmpty()) {
        return other.get();
      }
      OpenedProject amended = amend(other.get(), Overlay.read(with.get(), source, false), notes);
      if (!isToolsFile || source.options().now().isEmpty()) {
        return amended;
      }
      Project updated =
          PlanningTools.format(source)
              .afterUpdate(other.get().project(), amended.project(), source);
      return OpenedProject.of(updated, amended.plan()).withReading(amended.reading());
    }
    Spreadsheet sheets =
        text == null ? Workbooks.read(bytes, source) : CsvReader.read(text, source);
    Optional<Overlay> overlay = with.map(file -> Overlay.read(file, source, true));
    Optional<Spreadsheet> joined =
        overlay.flatMap(more -> Companion.join(sheets, source, more.sheets(), more.source()));
    OpenedProject opened = TableReader.read(joined.orElse(sheets), source);
    return overlay.isPresent() && joined.isEmpty() ? amend(opened, overlay.get(), notes) : opened;
  }

  /** What was assumed for want of a status date no longer holds once the table gives one. */
  private static OpenedProject amend(OpenedProject opened, Overlay overlay, Set<Note> notes) {
    List<Note> earlier = List.copyOf(notes);
    OpenedProject amended = overlay.apply(opened);
    if (amended.project().now() != opened.project().now()) {
      earlier.stream()
          .filter(note -> note.remedies().contains(Remedy.of("now")))
          .forEach(notes::remove);
    }
    return amended;
  }

  /** No error, since a batch gives the same options to files of every kind. */
  private static void noteUnusedOptions(Source source, boolean isTable, boolean isToolsFile) {
    ReadOptions options = source.options();
    if (options.columns().isPresent() && !isTable && options.amendment().isEmpty()) {
      source.warn("This is not a table, so ", Remedy.of("columns"), " was not used.");
    }
    if (options.project().isPresent() && !isToolsFile) {
      source.warn("This file holds one project, so ", Remedy.of("project"), " was not used.");
    }
  }

  static Project read(byte[] bytes, Source source) {
    return open(bytes, source, new LinkedHashSet<>()).project();
  }

  private static Optional<Project> readUnlessTable(String text, Source source) {
    if (JsonCursor.recognises(text, source)) {
      JsonCensus.check(text, source);
      return Optional.of(new JsonProjectReader(text, source).read());
    }
    // A table without a header may be all numbers, as a Patterson file is.
    boolean table =
        source.options().columns().isPresent() && source.options().amendment().isEmpty();
    return table ? Optional.empty() : BenchmarkFiles.read(text, source);
  }

  /** Writes .json, .csv or .xlsx, by the file's name. An old file stays until the new is whole. */
  public static void write(Project project, Path file) {
    write(project, file, WriteOptions.DEFAULT);
  }

  /**
   * Writes as {@link #write(Project, Path)} does, a planning tool's .xml or .xer, or PSPLIB's .mm
   * or .sm.
   */
  public static void write(Project project, Path file, WriteOptions options) {
    String extension = InputFile.of(file).extension();
    if (extension.equals("mm") || extension.equals("sm")) {
      Source target = new Source(file, options.warnings());
      String text = PsplibWriter.text(project, extension.equals("sm"), target);
      OutputFile.of(file).writeText(out -> out.write(text));
      return;
    }
    OutputFormat.write(
        new Source(file, options.warnings()),
        (format, target) -> format.write(project, Optional.empty(), options, target),
        () -> JsonProjectWriter.text(project),
        target -> SheetProjectWriter.grids(project, target));
    if (!project.limits().isEmpty()) {
      new Source(file, options.warnings())
          .warn(
              "A project's file holds no limit or constraint. Give these again when you solve it: "
                  + project.limits().stream().map(Limit::toString).collect(joining("; "))
                  + ".");
    }
  }

  /** Writes modeplan/1 JSON. The caller flushes and closes {@code out}. */
  public static void writeJson(Project project, Writer out) throws IOException {
    out.write(JsonProjectWriter.text(project));
  }
}
