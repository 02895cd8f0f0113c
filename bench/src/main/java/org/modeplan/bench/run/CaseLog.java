package org.modeplan.bench.run;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;
import org.modeplan.bench.cases.Case;
import org.modeplan.bench.cases.Csv;
import org.modeplan.bench.contender.Outcome;

/** The per-case CSV file, flushed row by row. */
public final class CaseLog implements AutoCloseable {
  /** What a row is about. */
  public record Key(String family, String name, String objective, int threads, double limit) {
    public Key(Family family, Case task, int threads) {
      this(family.name(), task.name(), task.objective().name(), threads, family.limit());
    }
  }

  /** One solver on one case. */
  public record Row(Key key, String solver, Outcome outcome) {}

  private static final String HEADER =
      "family,case,objective,threads,limit,solver,status,value,bound,seconds,first,schedules,states,megabytes";

  final Path file;
  private final CSVPrinter printer;

  CaseLog(@Nullable Path given) throws IOException {
    file = given != null ? given : freshName();
    checkArgument(!Files.exists(file), "%s exists already. Give --csv a new name.", file);
    printer =
        new CSVPrinter(
            Files.newBufferedWriter(file, StandardOpenOption.CREATE_NEW),
            CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get());
    printer.printRecord(Splitter.on(',').split(HEADER));
  }

  private static Path freshName() throws IOException {
    Path folder = Files.createDirectories(Path.of(System.getProperty("bench.results", ".")));
    DateTimeFormatter stamp = DateTimeFormatter.ofPattern("uuuuMMdd-HHmmss", Locale.ROOT);
    return folder.resolve(LocalDateTime.now(ZoneOffset.UTC).format(stamp) + ".csv");
  }

  void write(Family family, Case task, String solver, int threads, Outcome outcome)
      throws IOException {
    printer.printRecord(
        family.name(),
        task.name(),
        task.objective().name(),
        threads,
        family.limit(),
        solver,
        outcome.status(),
        Csv.cell(outcome.value()),
        Csv.cell(outcome.bound()),
        Csv.cell(outcome.seconds()),
        Csv.cell(outcome.first()),
        outcome.schedules(),
        Csv.cell(outcome.states()),
        Csv.cell(outcome.megabytes()));
    printer.flush();
  }

  public static List<Row> read(Path file) throws IOException {
    return Csv.read(file, CaseLog::row);
  }

  private static Row row(CSVRecord row) {
    return new Row(
        new Key(
            row.get("family"),
            row.get("case"),
            row.get("objective"),
            Integer.parseInt(row.get("threads")),
            Csv.number(row, "limit")),
        row.get("solver"),
        new Outcome(
            row.get("status"),
            Csv.number(row, "value"),
            Csv.number(row, "bound"),
            Csv.number(row, "seconds"),
            Csv.number(row, "first"),
            Integer.parseInt(row.get("schedules")),
            Csv.number(row, "states"),
            Csv.number(row, "megabytes")));
  }

  @Override
  public void close() throws IOException {
    printer.close();
  }
}
