package org.modeplan.web;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import org.modeplan.analysis.Cure;
import org.modeplan.analysis.Diagnosis;
import org.modeplan.app.Answer;
import org.modeplan.app.option.Lags;
import org.modeplan.model.Activity;
import org.modeplan.model.Project;
import org.modeplan.model.Remedy;
import org.modeplan.model.Resource;
import org.modeplan.model.Time;
import org.modeplan.model.cash.Money;
import tools.jackson.core.JsonGenerator;

/** The cures of a project without a plan, each with the option or the rows that applies it. */
final class Cures {
  /** Enough to tell any two amounts of a resource apart. */
  private static final int DECIMALS = 10;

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
      if (cure.kind() == Cure.Kind.DELIVERY || cure.kind() == Cure.Kind.DELIVERY_DATE) {
        writeDeliveries(json, cure);
      }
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
    return switch (cure.kind()) {
      case DEADLINE ->
          List.of(new Remedy("deadline", time(project.timeline().asFinish(cure.to()), project)));
      case CAPACITY -> List.of(capacity(cure, project));
      case LAG -> List.of(lag("lag", cure, project));
      case MAXIMUM_LAG -> List.of(lag("max-lag", cure, project));
      case ACTIVITY_DEADLINE, RELEASE, LATEST_START, EARLIEST_FINISH, DELIVERY, DELIVERY_DATE ->
          List.of();
    };
  }

  /** A capacity that changes over time rises throughout. */
  private static Remedy capacity(Cure cure, Project project) {
    Resource resource = project.resource(cure.subject().orElseThrow()).orElseThrow();
    String amount =
        resource.changes().isEmpty()
            ? wholes(resource, cure.to())
            : "+" + wholes(resource, (long) cure.to() - cure.from());
    return new Remedy("capacity", resource.id() + "=" + amount);
  }

  private static Remedy lag(String option, Cure cure, Project project) {
    Activity activity = project.activity(cure.subject().orElseThrow()).orElseThrow();
    String link = Lags.nameOf(activity, activity.links().indexOf(cure.link().orElseThrow()));
    return new Remedy(option, link + "=" + plain(cure.to() / Lags.periodsPerUnit(project)));
  }

  /** A table of deliveries replaces all of a stock's, so those that stay are listed too. */
  private static void writeDeliveries(JsonGenerator json, Cure cure) {
    Project cured = cure.project();
    Resource stock = cured.resource(cure.subject().orElseThrow()).orElseThrow();
    json.writeArrayPropertyStart("deliveries");
    for (Resource.Delivery delivery : stock.deliveries()) {
      json.writeStartObject()
          .writeStringProperty("material", stock.id())
          .writeStringProperty("date", time(cured.timeline().asStart(delivery.at()), cured))
          .writeStringProperty("quantity", wholes(stock, delivery.amount()))
          .writeEndObject();
    }
    json.writeEndArray();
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

  /** Rounded up, since the readers round a part of a unit down. */
  private static String wholes(Resource resource, long units) {
    return BigDecimal.valueOf(units)
        .divide(BigDecimal.valueOf(resource.scale()), DECIMALS, RoundingMode.CEILING)
        .stripTrailingZeros()
        .toPlainString();
  }

  private static String plain(double number) {
    return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
  }
}
