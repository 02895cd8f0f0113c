package org.modeplan.app;

import com.google.common.base.CaseFormat;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.modeplan.analysis.Forecast;
import org.modeplan.analysis.RobustChoice;
import org.modeplan.model.Project;
import org.modeplan.model.Valuation;
import org.modeplan.report.text.Text;
import org.modeplan.results.JsonLine;
import org.modeplan.results.ResultJson;
import tools.jackson.core.JsonGenerator;

/** The fields of a forecast, beside the plan that it is about. */
record RiskJson(JsonGenerator json, Answer plan) {
  void write(Forecast forecast, Optional<RobustChoice> choice) {
    Project project = plan.job().project();
    writeSpans(forecast);
    if (project.timeline().isDated()) {
      json.writeObjectPropertyStart("completionDate");
      writeDate("mean", (int) Math.round(forecast.meanCompletion()));
      RiskAnswer.PERCENTILES.forEach(
          percent -> writeDate("p" + percent, forecast.completionAt(percent / 100.0)));
      json.writeEndObject();
    }
    if (forecast.money().isPresent()) {
      json.writeStringProperty("valueOf", forecast.money().get().name());
      writeSpread("value", forecast.meanValue(), forecast::valueAt);
    }
    JsonLine.writeNumber(json, "onTime", forecast.onTime());
    writeErrors(forecast);
    json.writeObjectPropertyStart("broken");
    forecast
        .breaches()
        .forEach(
            (breach, share) ->
                JsonLine.writeNumber(
                    json,
                    CaseFormat.UPPER_UNDERSCORE.to(CaseFormat.LOWER_CAMEL, breach.name()),
                    share));
    json.writeEndObject().writeArrayPropertyStart("activities");
    for (Forecast.Driver driver : forecast.drivers()) {
      json.writeStartObject().writeStringProperty("activity", driver.activity());
      JsonLine.writeNumber(json, "criticality", driver.criticality());
      JsonLine.writeNumber(json, "sensitivity", driver.sensitivity());
      json.writeEndObject();
    }
    json.writeEndArray();
    choice.ifPresent(this::writeChoice);
    writePlan(forecast);
  }

  private void writeSpans(Forecast forecast) {
    writeSpread(
        "span",
        forecast.meanSpan(),
        share -> plan.job().project().span(forecast.completionAt(share)));
  }

  private void writeSpread(String name, double mean, DoubleUnaryOperator at) {
    JsonLine.writeNumber(json.writeObjectPropertyStart(name), "mean", mean);
    RiskAnswer.PERCENTILES.forEach(
        percent -> JsonLine.writeNumber(json, "p" + percent, at.applyAsDouble(percent / 100.0)));
    json.writeEndObject();
  }

  private void writeDate(String name, int completion) {
    json.writeStringProperty(name, plan.job().project().timeline().asFinish(completion).toString());
  }

  private void writeErrors(Forecast forecast) {
    Project project = plan.job().project();
    double error = forecast.errorOf(RobustChoice.SAFE);
    JsonLine.writeNumber(
        json.writeObjectPropertyStart("samplingError"),
        "onTime",
        forecast.errorOf(forecast.onTime()));
    JsonLine.writeNumber(
        json, "p80From", project.span(forecast.completionAt(RobustChoice.SAFE - error)));
    JsonLine.writeNumber(
        json, "p80To", project.span(forecast.completionAt(RobustChoice.SAFE + error)));
    json.writeEndObject();
  }

  private void writeChoice(RobustChoice choice) {
    json.writeObjectPropertyStart("robust").writeNumberProperty("tried", choice.tried());
    json.writeBooleanProperty("changed", choice.isNew()).writeObjectPropertyStart("first");
    writeSpans(choice.given());
    Job job = plan.job();
    JsonLine.writeNumber(
        json,
        "value",
        Valuation.of(job.project(), job.objective()).value(choice.given().schedule()));
    json.writeNumberProperty("completion", choice.given().schedule().completion());
    json.writeEndObject().writeEndObject();
  }

  /** Without the search's time, so that the same seed gives the same text. */
  private void writePlan(Forecast forecast) {
    json.writeObjectPropertyStart("plan")
        .writeStringProperty("objective", plan.result().objective());
    json.writeStringProperty("status", Text.word(plan.result().status()));
    JsonLine.writeIfPresent(json, "value", plan.result().value());
    ResultJson.writeCompletion(json, plan.job().project(), forecast.schedule());
    json.writeEndObject();
  }
}
