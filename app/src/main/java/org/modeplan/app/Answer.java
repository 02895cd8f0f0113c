package org.modeplan.app;

import java.io.File;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.modeplan.analysis.Diagnosis;
import org.modeplan.formats.ScheduleFiles;
import org.modeplan.formats.WriteOptions;
import org.modeplan.model.InputFile;
import org.modeplan.model.Note;
import org.modeplan.model.Remedy;
import org.modeplan.model.Schedule;
import org.modeplan.report.Report;
import org.modeplan.results.JsonLine;
import org.modeplan.results.ResultJson;
import org.modeplan.search.Result;
import tools.jackson.core.JsonGenerator;

/** What a {@link Job} found, with all that is said about it. */
public final class Answer {
  private final Job job;
  private final Result result;
  private final @Nullable Diagnosis diagnosis;
  private final double seconds;

  Answer(Job job, Result result, @Nullable Diagnosis diagnosis, double seconds) {
    this.seconds = seconds;
    this.job = job;
    this.result = result;
    this.diagnosis = diagnosis;
  }

  public Job job() {
    return job;
  }

  public Result result() {
    return result;
  }

  /** Wall time, the search for causes and cures included. */
  public double seconds() {
    return seconds;
  }

  /** The causes and cures, if there is no schedule. */
  public Optional<Diagnosis> diagnosis() {
    return Optional.ofNullable(diagnosis);
  }

  /** Why there is no schedule or no proof, as sentences. */
  public List<String> explanation() {
    if (diagnosis != null) {
      List<String> sentences = new ArrayList<>(diagnosis.sentences());
      if (diagnosis.datesAreAtFault()) {
        sentences.add(
            Note.of("To miss the latest dates by the least, give ", Remedy.of("relax-dates"), ".")
                .toString());
      }
      return sentences;
    }
    return result.message().isPresent() ? List.of(result.message().get()) : List.of();
  }

  /** How the schedule differs from the plan in the project's file, if there are both. */
  public Optional<String> comparison() {
    return job.baseline().isPresent() && result.schedule().isPresent()
        ? Optional.of(Comparison.sentence(job.baseline().get(), result))
        : Optional.empty();
  }

  /** What a contract is worth, how much credit it needs and when; empty for other projects. */
  public Optional<String> money() {
    return result.schedule().isPresent()
        ? MoneySummary.of(job.project(), job.objective(), result.schedule().get())
        : Optional.empty();
  }

  /** The result as one line of JSON. */
  public String json(boolean withStatistics) {
    JsonGenerator json = JsonLine.begin();
    writeFields(json);
    if (withStatistics) {
      ResultJson.writeStatistics(json, result.statistics());
    }
    return JsonLine.end(json);
  }

  void writeFields(JsonGenerator json) {
    ResultJson.writeResult(json, job.name(), job.project(), result, explanation(), seconds);
    if (job.baseline().isPresent()) {
      job.baseline().get().writeFields(json.writeObjectPropertyStart("baseline"));
      comparison().ifPresent(sentence -> json.writeStringProperty("comparison", sentence));
      json.writeEndObject();
    }
    ResultJson.writeNotes(json, result.notes());
  }

  /**
   * Saves the schedule, in the format that the name's ending gives. As JSON, the whole result is
   * saved, so that it keeps its status and value. It never overwrites one of the job's inputs.
   */
  public void save(Path target) {
    job.requireSavable(target);
    if (InputFile.of(target).extension().equals("json")) {
      job.output(target).writeText(out -> out.write(json(false)));
    } else {
      ScheduleFiles.write(job.project(), schedule(), target, withFindings());
    }
  }

  /** The schedule's rows, as a saved CSV file has them. */
  public void writeCsv(Writer out) throws IOException {
    ScheduleFiles.writeCsv(job.project(), schedule(), out, withFindings());
  }

  private Schedule schedule() {
    return result
        .schedule()
        .orElseThrow(() -> Failure.badInput("There is no schedule to write. ", result));
  }

  private WriteOptions withFindings() {
    return job.forWriting().floats(result.floats()).notes(result.notes()).build();
  }

  public Report report() {
    String title = job.project().name().orElse(new File(job.name()).getName());
    Report report =
        Report.of(job.project(), job.objective(), result)
            .withTitle(title)
            .withExplanation(explanation());
    return job.baseline().map(plan -> report.withBaseline(plan.schedule())).orElse(report);
  }
}
