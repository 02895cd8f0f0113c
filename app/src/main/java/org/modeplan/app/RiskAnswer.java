package org.modeplan.app;

import com.google.common.base.Joiner;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.modeplan.analysis.Forecast;
import org.modeplan.analysis.RobustChoice;
import org.modeplan.analysis.Uncertainty;
import org.modeplan.formats.text.ReversedEstimate;
import org.modeplan.model.InputFile;
import org.modeplan.model.Note;
import org.modeplan.model.Project;
import org.modeplan.model.Remedy;
import org.modeplan.model.Schedule;
import org.modeplan.report.Odds;
import org.modeplan.report.Report;
import org.modeplan.results.JsonLine;
import org.modeplan.search.Limits;
import org.modeplan.search.Solver;
import tools.jackson.core.JsonGenerator;

/** How likely a plan's dates are, with all that is said about it. */
public final class RiskAnswer {
  /** Those that are shown. */
  public static final List<Integer> PERCENTILES = List.of(10, 50, 80, 90);

  private static final String INDEPENDENT =
      "Durations were drawn independently, which flatters the plan: real delays come together.";

  private final Answer plan;
  private final Uncertainty uncertainty;
  private final Optional<Forecast> forecast;
  private final Optional<RobustChoice> choice;

  private RiskAnswer(
      Answer plan,
      Uncertainty uncertainty,
      Optional<Forecast> forecast,
      Optional<RobustChoice> choice) {
    this.plan = plan;
    this.uncertainty = uncertainty;
    this.forecast = forecast;
    this.choice = choice;
  }

  static RiskAnswer of(
      Job job, Optional<InputFile> given, Uncertainty uncertainty, boolean robust, Solver solver) {
    for (Note note : job.notes()) {
      if (ReversedEstimate.isNamedIn(note)) {
        throw Failure.badInput(note.toString());
      }
    }
    if (!uncertainty.appliesTo(job.project())) {
      throw Failure.badInput(
          job.name(),
          " has no estimates, so nothing is uncertain. Give modes an \"estimate\", or a table the columns"
              + " \"optimistic\", \"likely\" and \"pessimistic\", or give ",
          new Remedy("spread", "-10%,+30%"),
          ".");
    }
    Answer plan = given.isPresent() ? job.answerWith(valid(job, given.get())) : job.solve();
    Optional<Schedule> schedule = plan.result().schedule();
    if (!robust || schedule.isEmpty()) {
      Optional<Forecast> forecast =
          schedule.map(found -> Forecast.of(job.project(), found, uncertainty, solver));
      return new RiskAnswer(plan, uncertainty, forecast, Optional.empty());
    }
    Limits limits = solver.limits();
    Optional<Duration> half = limits.time().map(time -> time.dividedBy(2));
    RobustChoice choice =
        RobustChoice.find(
            job.project(),
            schedule.get(),
            uncertainty,
            solver.withLimits(half.map(limits::withTime).orElse(limits)));
    return new RiskAnswer(
        choice.isNew() ? job.answerWith(choice.chosen().schedule()) : plan,
        uncertainty,
        Optional.of(choice.chosen()),
        Optional.of(choice));
  }

  private static Schedule valid(Job job, InputFile file) {
    Judgement judged = job.check(Optional.of(file));
    if (!judged.isValid()) {
      throw Failure.badInput(
          file,
          ": the schedule is not valid, so it cannot be played. ",
          judged.sentences().get(0),
          " Correct it ('modeplan check' lists every broken rule), or leave it out to solve anew.");
    }
    return judged.schedule();
  }

  /** The plan that was played, or why there is none. */
  public Answer plan() {
    return plan;
  }

  /** Empty if there is no plan. */
  public Optional<Forecast> forecast() {
    return forecast;
  }

  /** What a search for a safer plan found, if one was asked for. */
  public Optional<RobustChoice> choice() {
    return choice;
  }

  /** The findings, the main one first; none without a plan. */
  public List<String> sentences() {
    return forecast
        .map(found -> new RiskWords(plan.job(), found).sentences(choice))
        .orElse(List.of());
  }

  /** What the runs assume, and then the project's own notes. */
  public List<String> notes() {
    List<String> notes = new ArrayList<>();
    Project project = plan.job().project();
    forecast.ifPresent(
        found -> {
          if (uncertainty.correlation() == 0) {
            notes.add(
                Note.of(INDEPENDENT + " Give ", new Remedy("correlation", "0.3"), " to see that.")
                    .toString());
          }
          if (!project.limits().isEmpty()) {
            notes.add(
                "In the runs every task starts as soon as it can, whether or not that keeps "
                    + Joiner.on(" and ").join(project.limits())
                    + ".");
          }
          long exact =
              found.schedule().entries().stream()
                  .filter(entry -> entry.finish() > Math.max(entry.start(), project.now()))
                  .filter(
                      entry ->
                          uncertainty.estimateOf(project.asRun(found.schedule(), entry)).isEmpty())
                  .count();
          if (exact > 0) {
            String some =
                exact == 1
                    ? "1 task has no estimate, and takes"
                    : exact + " tasks have no estimate, and take";
            notes.add(
                Note.of(
                        some,
                        " as long as planned in every run. Give ",
                        Remedy.of("spread"),
                        " to vary such tasks too.")
                    .toString());
          }
          if (found.runs() < uncertainty.runs()) {
            notes.add(
                "It was stopped after " + found.runs() + " of " + uncertainty.runs() + " runs.");
          }
        });
    notes.addAll(plan.result().notes());
    return notes;
  }

  /** As one line of JSON. Without a plan it is that of {@link #plan}. */
  public String json() {
    if (forecast.isEmpty()) {
      return plan.json(false);
    }
    JsonGenerator json = JsonLine.begin().writeStringProperty("file", plan.job().name());
    json.writeNumberProperty("runs", forecast.get().runs());
    JsonLine.writeNumber(json, "correlation", uncertainty.correlation());
    json.writeStringProperty("message", String.join(" ", sentences()));
    new RiskJson(json, plan).write(forecast.get(), choice);
    JsonLine.writeTexts(json, "notes", notes());
    plan.writeRecord(json);
    return JsonLine.end(json);
  }

  /** The plan's report, with the odds. */
  public Report report() {
    return forecast.map(this::odds).map(plan.report()::withRisk).orElseGet(plan::report);
  }

  private Odds odds(Forecast found) {
    List<String> said = new ArrayList<>(sentences());
    if (uncertainty.correlation() == 0) {
      said.add(INDEPENDENT);
    }
    return new Odds(
        said,
        found.finishedBy(),
        found.drivers().stream()
            .map(one -> new Odds.Driver(one.activity(), one.criticality(), one.sensitivity()))
            .toList());
  }
}
