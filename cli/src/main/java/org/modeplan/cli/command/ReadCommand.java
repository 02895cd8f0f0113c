package org.modeplan.cli.command;

import java.util.List;
import org.modeplan.app.Job;
import org.modeplan.app.option.Option;
import org.modeplan.cli.terminal.ExitCode;
import org.modeplan.cli.terminal.ResultText;
import org.modeplan.cli.terminal.TextTable;
import org.modeplan.formats.FileException;
import org.modeplan.formats.ReadingEntry;
import org.modeplan.model.Note;
import org.modeplan.model.Place;
import org.modeplan.model.Project;

/** Shows how a file is read, and solves nothing. */
final class ReadCommand extends Command {
  ReadCommand() {
    super(
        "read",
        "Shows what each sheet, column and row is taken for, and what is left out.",
        Option.forReading(Option.FORMAT_WITHOUT_CSV),
        Operand.PROJECT);
  }

  @Override
  int run(Invocation call) {
    Format format = call.choice(Option.FORMAT_WITHOUT_CSV, List.of(Format.TABLE, Format.JSON));
    try {
      // Either format has a place for the notes.
      Job job = call.open(call.request(), call.operands().get(0), Format.TABLE);
      call.terminal()
          .print(
              format == Format.JSON
                  ? job.readingJson()
                  : table(job.reading()) + summary(job.project()));
      return ExitCode.OK;
    } catch (FileException refusal) {
      call.terminal().print(format == Format.JSON ? "" : table(refusal.reading()));
      throw refusal;
    }
  }

  private static String table(List<ReadingEntry> reading) {
    TextTable table = new TextTable("<<<<").row("Where", "Text", "Read as", "Detail");
    boolean amended = reading.stream().map(entry -> entry.place().file()).distinct().count() > 1;
    for (ReadingEntry entry : reading) {
      Place place = entry.place();
      table.row(
          amended ? place.toString() : place.withinFile(),
          entry.header().isEmpty() ? "" : Note.quote(entry.header()),
          entry.meaning().orElse("(skipped)"),
          entry.detail());
    }
    return reading.isEmpty() ? "" : table + "\n";
  }

  private static String summary(Project project) {
    int links = project.activities().stream().mapToInt(activity -> activity.links().size()).sum();
    TextTable sizes =
        new TextTable("<<")
            .row("Activities", "" + project.activities().size())
            .row("Links", "" + links)
            .row("Resources", "" + project.resources().size());
    project
        .start()
        .ifPresent(
            start ->
                sizes.row("Start", start.toString()).row("Period", project.period().toString()));
    return sizes + ResultText.notes(project.notes());
  }
}
