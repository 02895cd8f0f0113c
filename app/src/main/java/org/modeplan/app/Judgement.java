package org.modeplan.app;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.modeplan.formats.ScheduleFiles;
import org.modeplan.formats.WriteOptions;
import org.modeplan.model.Schedule;
import org.modeplan.model.ScheduleChecker;
import org.modeplan.model.Valuation;
import org.modeplan.model.Violation;
import org.modeplan.model.cash.CashCurve;
import org.modeplan.results.CashJson;
import org.modeplan.results.JsonLine;
import org.modeplan.results.ResultJson;
import org.modeplan.search.Floats;
import tools.jackson.core.JsonGenerator;

/** A given schedule, judged: the rules that it breaks, or else its value. */
public final class Judgement {
  private final Job job;
  private final Schedule schedule;
  private final List<Violation> violations;

  Judgement(Job job, Schedule schedule) {
    this.job = job;
    this.schedule = schedule;
    violations = ScheduleChecker.check(job.project(), schedule);
  }

  public Job job() {
    return job;
  }

  public Schedule schedule() {
    return schedule;
  }

  public List<Violation> violations() {
    return violations;
  }

  /** The violations for people. */
  public List<String> sentences() {
    return violations.stream().map(Violation::sentence).toList();
  }

  public boolean isValid() {
    return violations.isEmpty();
  }

  public OptionalDouble value() {
    return isValid()
        ? OptionalDouble.of(Valuation.of(job.project(), job.objective()).value(schedule))
        : OptionalDouble.empty();
  }

  /** As {@link Answer#money}; empty too if the schedule is not valid. */
  public Optional<String> money() {
    return isValid() ? MoneySummary.of(job.project(), job.objective(), schedule) : Optional.empty();
  }

  /**
   * Saves the schedule, in the format that the name's ending gives. It never overwrites an input.
   */
  public void save(Path target) {
    job.requireSavable(target);
    WriteOptions.Builder options = job.forWriting().notes(job.project().notes());
    if (isValid()) {
      options.floats(Floats.of(job.project(), job.objective(), schedule));
    }
    ScheduleFiles.write(job.project(), schedule, target, options.build());
  }

  /** As one line of JSON. */
  public String json() {
    JsonGenerator json = JsonLine.begin().writeStringProperty("file", job.name());
    writeFields(json.writeStringProperty("objective", job.objective().name()), schedule);
    if (CashCurve.isDefined(schedule, violations)) {
      CashJson.write(json, job.project(), schedule);
    }
    JsonLine.writeTexts(json, "violations", sentences());
    ResultJson.writeNotes(json, job.project().notes());
    return JsonLine.end(json);
  }

  /** A baseline is judged with today's durations, but ended when {@code dated} says. */
  void writeFields(JsonGenerator json, Schedule dated) {
    JsonLine.writeIfPresent(json.writeBooleanProperty("valid", isValid()), "value", value());
    ResultJson.writeCompletion(json, job.project(), dated);
  }
}
