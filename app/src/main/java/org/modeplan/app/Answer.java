package org.modeplan.app;

import com.google.common.base.Suppliers;
import java.io.File;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.modeplan.analysis.Diagnosis;
import org.modeplan.formats.ProjectFiles;
import org.modeplan.formats.ScheduleFiles;
import org.modeplan.formats.UpdateFiles;
import org.modeplan.formats.WriteOptions;
import org.modeplan.model.InputFile;
import org.modeplan.model.Note;
import org.modeplan.model.Remedy;
import org.modeplan.model.Schedule;
import org.modeplan.model.baseline.Baselines;
import org.modeplan.report.Report;
import org.modeplan.report.text.ChangeText;
import org.modeplan.results.JsonLine;
import org.modeplan.results.ResultJson;
import org.modeplan.search.Result;
import org.modeplan.search.baseline.Changes;
import tools.jackson.core.JsonGenerator;

/** What a {@link Job} found, with all that is said about it. */
public final class Answer {
  private final Job job;
  private final Result result;
  private final @Nullable Diagnosis diagnosis;
  private final double seconds;
  private final Supplier<Optional<Changes>> changes;

  Answer(Job job, Result result, @Nullable Diagnosis diagnosis, double seconds) {
    this.seconds = seconds;
    this.job = job;
    this.result = result;
    this.diagnosis = diagnosis;
    changes = Suppliers.memoize(() -> Changes.of(job.project(), result));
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

  /** How the finish and the value differ from the baseline's, if there is one and a schedule. */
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

  /** How many tasks moved from the baseline, what slipped, and what that does to the cash. */
  public List<String> changes() {
    return changeText().map(ChangeText::sentences).orElse(List.of());
  }

  /** By activity id, how far each task moved, for a column: {@code +5}, or {@code mode}. */
  public Map<String, String> moves() {
    Map<String, String> moves = new HashMap<>();
    changeText()
        .ifPresent(
            text ->
                changes
                    .get()
                    .orElseThrow()
                    .all()
                    .forEach(it -> moves.put(it.activity(), text.briefly(it))));
    moves.values().removeIf(String::isEmpty);
    return moves;
  }

  private Optional<ChangeText> changeText() {
    return changes.get().map(found -> new ChangeText(job.project(), found));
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
    ResultJson.writeResult(
        json, job.name(), job.project(), result, explanation(), seconds, changes.get());
    if (job.baseline().isPresent()) {
      job.baseline().get().writeFields(json.writeObjectPropertyStart("baseline"), job.asPlanned());
      comparison().ifPresent(sentence -> json.writeStringProperty("comparison", sentence));
      json.writeEndObject();
    }
    if (diagnosis != null) {
      JsonLine.writeIfPresent(json, "leastOverdraft", diagnosis.leastOverdraft());
    }
    ResultJson.writeNotes(json, result.notes());
    writeRecord(json);
  }

  /** What it takes to repeat the run, beside the file. */
  void writeRecord(JsonGenerator json) {
    if (!job.constraints().isEmpty()) {
      JsonLine.writeTexts(json, "constraints", job.constraints());
    }
    job.request.runRecord().write(json);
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

  /** What {@link #save} would put in a file of this name, such as {@code plan.xlsx}. */
  public byte[] bytes(String name) {
    return InputFile.of(name, new byte[0]).extension().equals("json")
        ? json(false).getBytes(StandardCharsets.UTF_8)
        : ScheduleFiles.bytes(job.project(), schedule(), name, withFindings());
  }

  /**
   * Saves the project with its progress and status date, and with this schedule as its baseline:
   * all that the next update needs.
   */
  public void saveProject(Path target) {
    job.requireSavable(target);
    if (InputFile.of(target).extension().matches("xml|xer|pmxml")) {
      save(target);
    } else {
      ProjectFiles.write(
          Baselines.adopt(job.project(), schedule()), target, job.forWriting().build());
    }
  }

  /**
   * Saves a .csv or .xlsx sheet to fill in, which {@link Request#with} takes back: the work that is
   * under way, or due within the window or else within two weeks.
   */
  public void saveProgressSheet(Path target) {
    job.output(target);
    int until = job.window().orElseGet(() -> LookAhead.fortnight(job.project())).to();
    UpdateFiles.writeProgressSheet(
        job.project(), schedule(), until, target, job.forWriting().build());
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
    return job.window().map(window -> report.withWindow(window.from(), window.to())).orElse(report);
  }
}
