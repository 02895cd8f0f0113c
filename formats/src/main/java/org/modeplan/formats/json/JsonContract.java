package org.modeplan.formats.json;

import java.util.Optional;
import java.util.OptionalDouble;
import org.modeplan.formats.text.ProjectDraft;
import org.modeplan.formats.text.Source;
import org.modeplan.formats.text.Whole;
import org.modeplan.model.Billing;
import org.modeplan.model.Delay;
import org.modeplan.model.InvalidProjectException;
import org.modeplan.model.Penalty;
import org.modeplan.model.Place;
import org.modeplan.model.Time;

/** Reads and writes a project's billing and penalty. */
final class JsonContract {
  private static final String MONTH = "month";

  private JsonContract() {}

  static Billing billing(JsonCursor json, ProjectDraft draft, Source source) {
    Billing.Builder billing = Billing.builder();
    Place place = json.object();
    while (json.nextField()) {
      draft.field("billing." + json.name(), json.place());
      switch (json.name()) {
        case "every" -> every(json, billing);
        case "paidAfter" -> billing.paidAfter(json.delay());
        case "advance" -> billing.advance(json.number());
        case "retention" -> billing.retention(json.number());
        case "retentionAfter" -> billing.retentionAfter(json.delay());
        default ->
            throw json.unknownField("every", "paidAfter", "advance", "retention", "retentionAfter");
      }
    }
    try {
      return billing.build();
    } catch (InvalidProjectException e) {
      throw source.error(place, e.note());
    }
  }

  private static void every(JsonCursor json, Billing.Builder billing) {
    if (json.isText()) {
      json.parsed(
          text -> Optional.of(text).filter(MONTH::equals),
          "\"month\", or a number of periods without quotes");
      billing.monthly();
    } else {
      billing.every(json.whole(Whole.TIME));
    }
  }

  static Penalty penalty(JsonCursor json) {
    Time after = null;
    Double perPeriod = null;
    OptionalDouble most = OptionalDouble.empty();
    Place place = json.object();
    while (json.nextField()) {
      switch (json.name()) {
        case "after" -> after = json.time();
        // The model judges each amount while the cursor still points at it.
        case "perPeriod" -> perPeriod = Penalty.of(Time.ZERO, json.amount()).perPeriod();
        case "most" -> most = Penalty.of(Time.ZERO, 0).upTo(json.amount()).most();
        default -> throw json.unknownField("after", "perPeriod", "most");
      }
    }
    return new Penalty(
        json.required(after, "after", place), json.required(perPeriod, "perPeriod", place), most);
  }

  static JsonText write(Billing billing) {
    JsonText json = JsonText.object();
    if (billing.isMonthly()) {
      json.put("every", MONTH);
    }
    JsonProjectWriter.putUnless(1, json, "every", billing.every());
    put(json, "paidAfter", billing.paidAfter());
    JsonProjectWriter.putUnless(0, json, "advance", billing.advance());
    JsonProjectWriter.putUnless(0, json, "retention", billing.retention());
    put(json, "retentionAfter", billing.retentionAfter());
    return json;
  }

  static JsonText write(Penalty penalty) {
    JsonText json =
        JsonText.object().put("after", penalty.after()).put("perPeriod", penalty.perPeriod());
    penalty.most().ifPresent(most -> json.put("most", most));
    return json;
  }

  static void put(JsonText json, String name, Delay delay) {
    if (!delay.isNone()) {
      json.put(name, delay.isInDays() ? delay.toString() : delay.length());
    }
  }
}
