package org.modeplan.formats.table;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.modeplan.formats.FileException;
import org.modeplan.formats.OpenedProject;
import org.modeplan.formats.ReadOptions;
import org.modeplan.formats.table.grid.Spreadsheet;
import org.modeplan.formats.table.header.ColumnOption;
import org.modeplan.formats.table.header.UnknownColumns;
import org.modeplan.formats.table.value.Findings;
import org.modeplan.formats.table.value.Values;
import org.modeplan.formats.text.Source;
import org.modeplan.model.Note;
import org.modeplan.model.Place;
import org.modeplan.model.Project;
import org.modeplan.model.Remedy;

/**
 * Reads the tables of a spreadsheet: grid, then {@link Reading}, then project. Where the file
 * contradicts itself it tries the rival readings, and it tries each piece of advice before giving
 * it.
 */
public final class TableReader {
  /** One try, which ends in a project or a fault. */
  private record Attempt(
      ReadOptions options,
      Findings findings,
      List<Note> notes,
      @Nullable Project project,
      @Nullable FileException fault) {
    long misfits() {
      return project == null ? Integer.MAX_VALUE : findings.misfits();
    }
  }

  /** Further tries read no more cells than this, so that they take about a second. */
  private static final int MOST_CELLS = 600_000;

  /** What a try costs beside its cells. */
  private static final int LEAST_CELLS = 2_000;

  /** One piece of advice joins no more corrections than this. */
  private static final int MOST_CORRECTIONS = 4;

  private final Spreadsheet spreadsheet;
  private final Source source;
  private final @Nullable Project plan;

  private long tries;

  private TableReader(
      Spreadsheet spreadsheet, Source source, @Nullable Project plan, boolean correctable) {
    this.spreadsheet = spreadsheet;
    this.source = source;
    this.plan = plan;
    int cells =
        spreadsheet.sheets().stream()
            .flatMap(List::stream)
            .mapToInt(row -> row.cells().size())
            .sum();
    tries = correctable ? MOST_CELLS / (cells + LEAST_CELLS) : 0;
  }

  public static OpenedProject read(Spreadsheet spreadsheet, Source source) {
    return new TableReader(spreadsheet, source, null, true).read();
  }

  /**
   * Amends a plan.
   *
   * @param correctable whether the user's corrections would reach this file, and not the plan's
   */
  public static OpenedProject amend(
      Project plan, Spreadsheet spreadsheet, Source source, boolean correctable) {
    return new TableReader(spreadsheet, source, plan, correctable).read();
  }

  /** The kinds of table that can be made out, with nothing said of them. */
  public static Set<Table.Kind> kindsIn(Spreadsheet spreadsheet, Source source) {
    Source quiet = new Source(source.input(), source.options(), note -> {});
    try {
      Values values = new Values(spreadsheet, quiet);
      return TableFinder.ofProject(spreadsheet, new ColumnOption(quiet), false, values)
          .tables()
          .keySet();
    } catch (FileException toldWhenItIsRead) {
      return Set.of();
    }
  }

  private OpenedProject read() {
    Attempt best = settle(source.options());
    Stream.concat(best.findings.contradictions().stream(), best.notes.stream())
        .distinct()
        .forEach(note -> source.notes().accept(best.project == null ? note : advised(best, note)));
    if (best.project == null) {
      throw new FileException(
          advised(best, requireNonNull(best.fault).note()), best.findings.entries());
    }
    return OpenedProject.of(best.project).withReading(best.findings.entries());
  }

  private Attempt attempt(ReadOptions options) {
    List<Note> notes = new ArrayList<>();
    Values values = new Values(spreadsheet, new Source(source.input(), options, notes::add));
    try {
      Reading reading = Reading.of(spreadsheet, plan, values);
      Project project = plan == null ? Assembly.build(reading) : Amendment.apply(plan, reading);
      return new Attempt(options, values.findings(), notes, project, null);
    } catch (FileException fault) {
      return new Attempt(options, values.findings(), notes, null, fault);
    }
  }

  /** The usual reading, unless a rival has at most a third of its contradictions. */
  private Attempt settle(ReadOptions options) {
    Attempt usual = attempt(options);
    Attempt best = usual;
    boolean tied = false;
    for (Findings.Rival rival : usual.findings.rivals()) {
      // A correction that was made is not offered again, so this ends.
      if (usual.misfits() == 0
          || options.columns().orElse("").contains(rival.columns())
          || tries-- <= 0) {
        continue;
      }
      Attempt other = settle(corrected(options, new Remedy("columns", rival.columns())));
      tied = other.misfits() == best.misfits() || (tied && other.misfits() > best.misfits());
      if (other.misfits() < best.misfits() && 3 * other.misfits() <= usual.misfits()) {
        best = other;
        best.notes.add(
            0,
            source.note(
                rival.place(), "%s, which agrees best with the rest of the file.", rival.effect()));
        // Rivals come likeliest first, but only a sole way past a fault may be taken.
        if (usual.project != null) {
          break;
        }
      }
    }
    return tied && usual.project == null ? usual : best;
  }

  private static ReadOptions corrected(ReadOptions options, Remedy remedy) {
    ReadOptions.Builder builder = options.toBuilder();
    String columns = options.columns().map(given -> given + ",").orElse("") + remedy.value();
    return (remedy.option().equals("sheet")
            ? builder.sheet(remedy.value())
            : builder.columns(columns))
        .build();
  }

  /** The note with the advice that works. If none gets past a fault, with what stops it next. */
  private Note advised(Attempt attempt, Note note) {
    Note all = note;
    Note next = null;
    for (Findings.Advice advice : adviceOn(attempt, note)) {
      Attempt tried = follow(attempt, advice, MOST_CORRECTIONS);
      if (tried != null && tried.project != null) {
        all = Note.of(all, " ", Source.words(advice.words(), remedies(tried.options)));
      } else if (tried != null && next == null) {
        next = requireNonNull(tried.fault).note();
      }
    }
    if (all.equals(note)
        && attempt.project == null
        && next != null
        && !next.equals(note)
        && !attempt.findings.adviceOn(note).isEmpty()) {
      all =
          Source.words(
              "%s Read in the likeliest way, it stops at %s: %s",
              all, next.place().withinFile(), next);
    }
    return all.at(note.place());
  }

  /** A fault in a column of another's table can be avoided by skipping it, but not one of links. */
  private List<Findings.Advice> adviceOn(Attempt attempt, Note note) {
    Place place = note.place();
    if (attempt.project != null || !attempt.findings.adviceOn(note).isEmpty()) {
      return attempt.findings.adviceOn(note);
    }
    return attempt.findings.optional(place).map(UnknownColumns::skipping).stream().toList();
  }

  /** Where a piece of advice leads, with the first that works at each further fault. */
  private @Nullable Attempt follow(Attempt from, Findings.Advice advice, int corrections) {
    if (corrections == 0 || tries-- <= 0) {
      return null;
    }
    Attempt tried = settle(corrected(from.options, advice.remedy()));
    for (Findings.Advice further :
        tried.fault == null ? List.<Findings.Advice>of() : adviceOn(tried, tried.fault.note())) {
      Attempt on = follow(tried, further, corrections - 1);
      if (on != null && on.project != null) {
        return on;
      }
    }
    return tried;
  }

  /** What the user must give to get these options. */
  private Note remedies(ReadOptions options) {
    boolean sheet = !options.sheet().equals(source.options().sheet());
    boolean columns = !options.columns().equals(source.options().columns());
    return Note.of(
        sheet ? new Remedy("sheet", options.sheet().orElseThrow()) : "",
        sheet && columns ? " " : "",
        columns ? new Remedy("columns", options.columns().orElseThrow()) : "");
  }
}
