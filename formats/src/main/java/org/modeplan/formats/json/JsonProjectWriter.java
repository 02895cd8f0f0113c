package org.modeplan.formats.json;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.modeplan.formats.text.Spelling;
import org.modeplan.model.Activity;
import org.modeplan.model.Attributes;
import org.modeplan.model.Baseline;
import org.modeplan.model.Billing;
import org.modeplan.model.Cash;
import org.modeplan.model.Discount;
import org.modeplan.model.DisplayUnit;
import org.modeplan.model.Estimate;
import org.modeplan.model.Link;
import org.modeplan.model.Mode;
import org.modeplan.model.PartUse;
import org.modeplan.model.PeriodLength;
import org.modeplan.model.Project;
import org.modeplan.model.Resource;
import org.modeplan.model.Split;
import org.modeplan.model.Time;
import org.modeplan.model.Timed;

/** Writes a modeplan/1 file, leaving out every default. */
public final class JsonProjectWriter {
  private JsonProjectWriter() {}

  public static String text(Project project) {
    List<String> fields = new ArrayList<>();
    fields.add(JsonText.field("format", JsonProjectReader.FORMAT));
    project.name().ifPresent(name -> fields.add(JsonText.field("name", name)));
    project.start().ifPresent(date -> fields.add(JsonText.field("start", date)));
    if (!project.period().equals(PeriodLength.DAY)) {
      fields.add(JsonText.field("period", project.period().toString()));
    }
    project.unit().ifPresent(unit -> fields.add(JsonText.field("unit", unit(unit))));
    if (!project.givenNow().equals(Time.ZERO)) {
      fields.add(JsonText.field("now", project.givenNow()));
    }
    project.givenDeadline().ifPresent(time -> fields.add(JsonText.field("deadline", time)));
    project.objective().ifPresent(name -> fields.add(JsonText.field("objective", name)));
    addLines(fields, "calendars", project.calendars(), JsonCalendar::write);
    if (project.overhead() != 0) {
      fields.add(JsonText.field("overhead", project.overhead()));
    }
    project.overheadCalendar().ifPresent(id -> fields.add(JsonText.field("overheadCalendar", id)));
    if (!project.discount().equals(Discount.NONE)) {
      fields.add(JsonText.field("discount", discount(project.discount())));
    }
    addLines(fields, "bonus", project.givenBonus(), step -> step(step, "by", "amount"));
    if (!project.billing().equals(Billing.NONE)) {
      fields.add(JsonText.field("billing", JsonContract.write(project.billing())));
    }
    project
        .penalty()
        .ifPresent(it -> fields.add(JsonText.field("penalty", JsonContract.write(it))));
    project.overdraft().ifPresent(limit -> fields.add(JsonText.field("overdraft", limit)));
    JsonAttributes.write(project.attributes())
        .ifPresent(values -> fields.add(JsonText.field("attributes", values)));
    addLines(fields, "resources", project.resources(), JsonProjectWriter::resource);
    addLines(fields, "activities", project.activities(), JsonProjectWriter::activity);
    return JsonText.document(fields);
  }

  private static <T> void addLines(
      List<String> fields, String name, List<T> items, Function<T, JsonText> spell) {
    if (!items.isEmpty()) {
      fields.add(JsonText.field(name, JsonText.lines(items.stream().map(spell).toList(), "  ")));
    }
  }

  private static JsonText discount(Discount discount) {
    JsonText json = JsonText.object().put("rate", discount.rate());
    if (discount.compounding() != Discount.Compounding.DISCRETE) {
      json.put("compounding", Spelling.word(discount.compounding()));
    }
    if (discount.per() != Discount.Per.PERIOD) {
      json.put("per", Spelling.word(discount.per()));
    }
    return putChanges(json, discount.givenChanges(), "rate");
  }

  private static JsonText unit(DisplayUnit unit) {
    return JsonText.object().put("name", unit.name()).put("periods", unit.periods());
  }

  private static JsonText putChanges(JsonText json, List<? extends Timed<?>> changes, String what) {
    List<JsonText> steps = changes.stream().map(change -> step(change, "from", what)).toList();
    return steps.isEmpty() ? json : json.put("changes", JsonText.list(steps));
  }

  private static JsonText step(Timed<?> step, String timeField, String valueField) {
    return JsonText.object().put(timeField, step.time()).put(valueField, step.value());
  }

  private static JsonText resource(Resource resource) {
    JsonText json =
        JsonText.object()
            .put("id", resource.id())
            .put("kind", Spelling.word(resource.kind()))
            .put("capacity", resource.capacity());
    putUnless(1, json, "scale", resource.scale());
    putUnless(0, json, "cost", resource.cost());
    resource.calendar().ifPresent(id -> json.put("calendar", id));
    JsonContract.put(json, "paidAfter", resource.paidAfter());
    if (!resource.skills().isEmpty()) {
      json.put("skills", JsonText.list(resource.skills()));
    }
    if (!resource.givenDeliveries().isEmpty()) {
      json.put(
          "deliveries",
          JsonText.list(
              resource.givenDeliveries().stream().map(it -> step(it, "at", "amount")).toList()));
    }
    putAttributes(json, resource.attributes());
    return putChanges(json, resource.givenChanges(), "capacity");
  }

  private static JsonText activity(Activity activity) {
    JsonText json = JsonText.object().put("id", activity.id());
    activity.name().ifPresent(name -> json.put("name", name));
    if (!activity.group().isEmpty()) {
      json.put("group", JsonText.list(activity.group()));
    }
    if (!activity.links().isEmpty()) {
      json.put(
          "predecessors",
          JsonText.list(activity.links().stream().map(JsonProjectWriter::link).toList()));
    }
    activity.givenTimes().forEach((field, time) -> json.put(field.field(), time));
    activity.calendar().ifPresent(id -> json.put("calendar", id));
    activity.started().ifPresent(started -> json.put("started", started(started, activity)));
    if (activity.isStartMilestone()) {
      json.put("startMilestone", true);
    }
    putUnless(1, json, "earlinessWeight", activity.earlinessWeight());
    putUnless(1, json, "tardinessWeight", activity.tardinessWeight());
    putUnless(0, json, "price", activity.price());
    activity.baseline().ifPresent(baseline -> json.put("baseline", baseline(baseline)));
    putAttributes(json, activity.attributes());
    List<JsonText> modes = new ArrayList<>();
    for (Mode mode : activity.modes()) {
      modes.add(mode(mode, modes.size() + 1));
    }
    return json.put("modes", JsonText.lines(modes, "    "));
  }

  private static Object link(Link link) {
    if (link.isPlain()) {
      return link.predecessor();
    }
    JsonText json = JsonText.object().put("activity", link.predecessor());
    if (link.type() != Link.Type.FS) {
      json.put("type", link.type().name());
    }
    putUnless(0, json, "lag", link.lag());
    link.maxLag().ifPresent(periods -> json.put("maxLag", periods));
    link.calendar().ifPresent(id -> json.put("calendar", id));
    return json;
  }

  private static JsonText started(Activity.Started started, Activity activity) {
    JsonText json = JsonText.object().put("at", started.time());
    if (activity.modes().size() > 1) {
      json.put("mode", started.mode().id());
    }
    started.finished().ifPresent(time -> json.put("finished", time));
    started.remaining().ifPresent(periods -> json.put("remaining", periods));
    if (!started.assigned().isEmpty()) {
      json.put("assigned", JsonText.of(started.assigned()));
    }
    return started.retainsLogic() ? json.put("retainedLogic", true) : json;
  }

  private static JsonText baseline(Baseline baseline) {
    JsonText json = JsonText.object().put("start", baseline.start());
    baseline.mode().ifPresent(id -> json.put("mode", id));
    baseline.finish().ifPresent(time -> json.put("finish", time));
    return json;
  }

  private static JsonText estimate(Estimate estimate) {
    JsonText json =
        JsonText.object()
            .put("low", estimate.low())
            .put("likely", estimate.likely())
            .put("high", estimate.high());
    return estimate.shape() == Estimate.Shape.PERT
        ? json
        : json.put("shape", Spelling.word(estimate.shape()));
  }

  private static JsonText mode(Mode mode, int position) {
    JsonText json = JsonText.object();
    if (!mode.id().equals(Integer.toString(position))) {
      json.put("id", mode.id());
    }
    json.put("duration", mode.duration());
    mode.estimate().ifPresent(estimate -> json.put("estimate", estimate(estimate)));
    if (mode.use().values().stream().anyMatch(units -> units > 0)) {
      JsonText use = JsonText.object();
      mode.use().keySet().forEach(resource -> putUse(use, mode, resource));
      json.put("use", use);
    }
    if (!mode.gives().isEmpty()) {
      json.put("gives", JsonText.of(mode.gives()));
    }
    if (!mode.needs().isEmpty()) {
      json.put("needs", JsonText.of(mode.needs()));
    }
    if (!mode.splits().isEmpty()) {
      json.put(
          "splits", JsonText.list(mode.splits().stream().map(JsonProjectWriter::split).toList()));
    }
    mode.calendar().ifPresent(id -> json.put("calendar", id));
    if (!mode.cash().equals(Cash.NONE)) {
      json.put("cash", cash(mode.cash(), mode.duration()));
    }
    putAttributes(json, mode.attributes());
    return json;
  }

  private static void putUse(JsonText use, Mode mode, String resource) {
    List<JsonText> parts =
        mode.partUses().stream()
            .filter(part -> part.resource().equals(resource))
            .map(JsonProjectWriter::part)
            .toList();
    if (parts.isEmpty()) {
      putUnless(0, use, resource, mode.use(resource));
    } else {
      use.put(resource, JsonText.list(parts));
    }
  }

  private static JsonText part(PartUse part) {
    return JsonText.object()
        .put("from", part.from())
        .put("to", part.to())
        .put("units", part.units());
  }

  private static JsonText split(Split split) {
    return JsonText.object().put("after", split.after()).put("gap", split.gap());
  }

  private static JsonText cash(Cash cash, int duration) {
    JsonText json = JsonText.object();
    putUnless(0, json, "start", cash.start());
    if (cash.isUniform()) {
      putUnless(0, json, "perPeriod", cash.inPeriod(1));
    } else {
      json.put(
          "perPeriod",
          JsonText.list(IntStream.rangeClosed(1, duration).mapToObj(cash::inPeriod).toList()));
    }
    putUnless(0, json, "end", cash.end());
    return json;
  }

  private static void putAttributes(JsonText json, Attributes attributes) {
    JsonAttributes.write(attributes).ifPresent(values -> json.put("attributes", values));
  }

  static void putUnless(double standard, JsonText json, String name, double value) {
    if (value != standard) {
      json.put(name, value);
    }
  }
}
