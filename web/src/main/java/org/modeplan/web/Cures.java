package org.modeplan.web;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import org.modeplan.analysis.Cure;
import org.modeplan.analysis.Diagnosis;
import org.modeplan.app.Answer;
import org.modeplan.model.Project;
import org.modeplan.model.Remedy;
import org.modeplan.model.Resource;
import org.modeplan.model.Time;
import org.modeplan.model.cash.Money;
import tools.jackson.core.JsonGenerator;

/** The cures of a project without a plan, each with the option or the cell that applies it. */
final class Cures {
  private Cures() {}

  static void write(JsonGenerator json, Answer answer) {
    Diagnosis diagnosis = answer.diagnosis().orElse(null);
    if (diagnosis == null) {
      return;
    }
    for (double limit : diagnosis.leastOverdraft().stream().toArray()) {
      String sentence = "raise the overdraft to " + Money.text(limit);
      begin(json, sentence, List.of(new Remedy("overdraft", plain(limit)))).writeEndObject();
    }
    Project project = answer.job().project();
    for (Cure cure : diagnosis.cures()) {
      begin(json, cure.toString(), options(cure, project));
      writeCell(json, cure, project);
      json.writeEndObject();
    }
    if (diagnosis.datesAreAtFault()) {
      begin(json, "miss the latest dates by the least", List.of(Remedy.of("relax-dates")))
          .writeEndObject();
    }
  }

  private static JsonGenerator begin(JsonGenerator json, String clause, List<Remedy> options) {
    String sentence = Character.toUpperCase(clause.charAt(0)) + clause.substring(1);
    Fault.write(
        json.writeStartObject().writeStringProperty("sentence", sentence), "options", options);
    return json;
  }

  private static List<Remedy> options(Cure cure, Project project) {
    if (cure.kind() == Cure.Kind.DEADLINE) {
      return List.of(new Remedy("deadline", time(project.timeline().asFinish(cure.to()), project)));
    }
    if (cure.kind() != Cure.Kind.CAPACITY) {
      return List.of();
    }
    Resource resource = project.resource(cure.subject().orElseThrow()).orElseThrow();
    // A capacity that changes over time rises throughout.
    String amount =
        resource.changes().isEmpty()
            ? resource.describeCapacity(cure.to())
            : "+" + resource.describe((long) cure.to() - cure.from());
    return List.of(new Remedy("capacity", resource.id() + "=" + amount));
  }

  /** A task's date is changed by a cell of a table that is laid over the project. */
  private static void writeCell(JsonGenerator json, Cure cure, Project project) {
    Time time =
        switch (cure.kind()) {
          case RELEASE, LATEST_START -> project.timeline().asStart(cure.to());
          case ACTIVITY_DEADLINE, EARLIEST_FINISH -> project.timeline().asFinish(cure.to());
          default -> null;
        };
    if (time != null) {
      String column = cure.kind().name().replace("ACTIVITY_", "").replace('_', ' ');
      json.writeObjectPropertyStart("task")
          .writeStringProperty("activity", cure.subject().orElseThrow())
          .writeStringProperty("column", column.toLowerCase(Locale.ROOT))
          .writeStringProperty("value", time(time, project))
          .writeEndObject();
    }
  }

  /** As an option or a cell takes it: a date, or a count of the file's own unit. */
  private static String time(Time time, Project project) {
    return time.isDate() ? time.toString() : plain(project.span(time.periods().orElseThrow()));
  }

  private static String plain(double number) {
    return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
  }
}
