package org.modeplan.formats.json;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.modeplan.formats.text.Limit;
import org.modeplan.formats.text.ProjectDraft;
import org.modeplan.formats.text.Source;
import org.modeplan.formats.text.Whole;
import org.modeplan.model.Attributes;
import org.modeplan.model.Delay;
import org.modeplan.model.Discount;
import org.modeplan.model.DisplayUnit;
import org.modeplan.model.InvalidProjectException;
import org.modeplan.model.PeriodLength;
import org.modeplan.model.Place;
import org.modeplan.model.Project;
import org.modeplan.model.Remedy;
import org.modeplan.model.Resource;
import org.modeplan.model.Time;
import org.modeplan.model.Timed;

/** Reads a modeplan/1 file. */
public final class JsonProjectReader {
  static final String FORMAT = "modeplan/1";

  private final Source source;
  private final JsonCursor json;
  private final ProjectDraft draft;
  private @Nullable PeriodLength period;
  private boolean dated;

  public JsonProjectReader(String text, Source source) {
    this.source = source;
    json = new JsonCursor(text, source);
    draft = new ProjectDraft(source);
  }

  public Project read() {
    boolean hasFormat = false;
    try {
      json.object();
      while (json.nextField()) {
        hasFormat |= json.name().equals("format");
        field();
      }
    } catch (InvalidProjectException e) {
      throw json.error(String.valueOf(e.getMessage()));
    }
    json.end();
    if (!hasFormat) {
      throw source.error(
          Place.line(1), "\"format\" is missing. Add \"format\": \"" + FORMAT + "\".");
    }
    settlePeriod();
    return draft.build();
  }

  /**
   * Durations count the file's periods, so the caller may say what they are but not change them.
   */
  private void settlePeriod() {
    PeriodLength own = period == null && dated ? PeriodLength.DAY : period;
    PeriodLength chosen = source.options().period().orElse(own);
    if (own != null && !own.equals(chosen)) {
      throw source.error(
          "The durations count periods of " + Source.quote(own.toString()) + ", which ",
          Remedy.of("period"),
          " cannot change. Leave it out, or edit the file.");
    }
    if (chosen != null) {
      draft.settings().period(chosen);
    }
  }

  private void field() {
    draft.field(json.name(), json.place());
    switch (json.name()) {
      case "format" -> format();
      case "name" -> draft.settings().name(json.text());
      case "deadline" -> draft.settings().deadline(json.time());
      case "start" -> {
        draft.settings().start(json.date("a date"));
        dated = true;
      }
      case "period" ->
          period =
              json.parsed(
                  text -> PeriodLength.parse(text.strip().toLowerCase(Locale.ROOT)),
                  "month, week, day, hour, or minutes such as \"15 minutes\"");
      case "now" -> draft.settings().now(json.time());
      case "calendars" -> {
        for (json.array(); json.nextItem(); ) {
          Place place = json.place();
          draft.calendar(JsonCalendar.read(json), place);
        }
      }
      case "overhead" -> draft.settings().overhead(json.amount());
      case "overheadCalendar" -> {
        String id = json.id();
        draft.calendarUse(id, json.place());
        draft.settings().overheadCalendar(id);
      }
      case "unit" -> unit();
      case "objective" -> draft.settings().objective(json.id());
      case "discount" -> discount();
      case "bonus" -> bonus();
      case "billing" -> draft.settings().billing(JsonContract.billing(json, draft, source));
      case "penalty" -> draft.settings().penalty(JsonContract.penalty(json));
      case "overdraft" -> draft.settings().overdraft(json.amount());
      case "attributes" -> draft.settings().attributes(JsonAttributes.read(json));
      case "resources" -> {
        for (json.array(); json.nextItem(); ) {
          resource();
        }
      }
      case "activities" -> {
        JsonActivityReader activities = new JsonActivityReader(json, draft, source);
        for (json.array(); json.nextItem(); ) {
          activities.read();
        }
      }
      case "file", "status", "schedule" ->
          throw json.error("This looks like a result, not a project. Give the project's file.");
      default ->
          throw json.unknownField(
              "format",
              "name",
              "start",
              "period",
              "now",
              "deadline",
              "calendars",
              "unit",
              "objective",
              "overhead",
              "overheadCalendar",
              "discount",
              "bonus",
              "billing",
              "penalty",
              "overdraft",
              "attributes",
              "resources",
              "activities");
    }
  }

  private void format() {
    String format = json.text();
    if (!format.equals(FORMAT)) {
      throw json.error(
          "The format is "
              + Source.quote(format)
              + ", but this release reads \""
              + FORMAT
              + "\". Correct it, or use a newer modeplan.");
    }
  }

  private void unit() {
    String name = null;
    Double periods = null;
    Place place = json.object();
    while (json.nextField()) {
      switch (json.name()) {
        case "name" -> name = json.id();
        case "periods" -> periods = json.number();
        default -> throw json.unknownField("name", "periods");
      }
    }
    draft
        .settings()
        .unit(
            new DisplayUnit(
                json.required(name, "name", place), json.required(periods, "periods", place)));
  }

  private void discount() {
    double rate = 0;
    Discount.Compounding compounding = Discount.Compounding.DISCRETE;
    Discount.Per per = Discount.Per.PERIOD;
    List<Timed<Double>> changes = List.of();
    for (json.object(); json.nextField(); ) {
      switch (json.name()) {
        case "rate" -> rate = rate();
        case "compounding" -> compounding = json.choice(Discount.Compounding.values());
        case "per" -> per = json.choice(Discount.Per.values());
        case "changes" -> changes = steps("from", "rate", this::rate);
        default -> throw json.unknownField("rate", "per", "compounding", "changes");
      }
    }
    draft.settings().discount(Discount.of(rate, compounding, per, changes));
  }

  /** Has the model judge the rate while the cursor still points at it. */
  private double rate() {
    return new Discount.Change(0, json.number()).rate();
  }

  private void bonus() {
    for (Timed<Double> step : steps("by", "amount", json::amount)) {
      draft.settings().bonus(step.time(), step.value());
    }
  }

  /** An ascending list of objects that each give a time and a value. */
  private <T> List<Timed<T>> steps(String timeField, String valueField, Supplier<T> read) {
    return timed(timeField, json::timeAfter, valueField, read);
  }

  /** Deliveries may come in any order, and several at a time. */
  private Time deliveryTime(List<Timed<Integer>> earlier) {
    json.check(Limit.DELIVERIES, earlier.size() + 1);
    return json.time();
  }

  private <T> List<Timed<T>> timed(
      String timeField,
      Function<List<Timed<T>>, Time> readTime,
      String valueField,
      Supplier<T> read) {
    draft.field(json.name(), json.place());
    List<Timed<T>> steps = new ArrayList<>();
    for (json.array(); json.nextItem(); ) {
      Time time = null;
      T value = null;
      Place place = json.object();
      while (json.nextField()) {
        if (json.name().equals(timeField)) {
          time = readTime.apply(steps);
        } else if (json.name().equals(valueField)) {
          value = read.get();
        } else {
          throw json.unknownField(timeField, valueField);
        }
      }
      steps.add(
          new Timed<>(
              json.required(time, timeField, place), json.required(value, valueField, place)));
    }
    return steps;
  }

  private void resource() {
    String id = null;
    Resource.Kind kind = null;
    Integer capacity = null;
    double cost = 0;
    int scale = 1;
    String calendar = null;
    List<Timed<Integer>> changes = List.of();
    List<Timed<Integer>> deliveries = List.of();
    Delay paidAfter = Delay.NONE;
    List<String> skills = List.of();
    Attributes attributes = Attributes.NONE;
    Place place = json.object();
    while (json.nextField()) {
      switch (json.name()) {
        case "id" -> id = json.id();
        case "kind" -> kind = json.choice(Resource.Kind.values());
        case "capacity" -> capacity = capacity();
        case "cost" -> cost = json.amount();
        case "scale" -> scale = json.whole(Whole.UNITS);
        case "calendar" -> {
          calendar = json.id();
          draft.calendarUse(calendar, json.place());
          draft.field("calendar", json.place());
        }
        case "changes" -> changes = steps("from", "capacity", this::capacity);
        case "deliveries" ->
            deliveries = timed("at", this::deliveryTime, "amount", () -> json.whole(Whole.UNITS));
        case "paidAfter" -> {
          paidAfter = json.delay();
          if (paidAfter.isInDays()) {
            draft.field("paidAfter", json.place());
          }
        }
        case "skills" -> skills = skills();
        case "attributes" -> attributes = JsonAttributes.read(json);
        default ->
            throw json.unknownField(
                "id",
                "kind",
                "capacity",
                "cost",
                "scale",
                "calendar",
                "changes",
                "deliveries",
                "paidAfter",
                "skills",
                "attributes");
      }
    }
    Resource.Builder resource =
        Resource.builder(
            json.required(id, "id", place),
            json.required(kind, "kind", place),
            json.required(capacity, "capacity", place));
    if (calendar != null) {
      resource.calendar(calendar);
    }
    resource.deliveries(deliveries).paidAfter(paidAfter).skills(skills).attributes(attributes);
    draft.resource(resource.cost(cost).scale(scale).changes(changes).build(), place);
  }

  private List<String> skills() {
    List<String> skills = new ArrayList<>();
    for (json.array(); json.nextItem(); ) {
      skills.add(json.id());
      json.check(Limit.SKILLS, skills.size());
    }
    return skills;
  }

  private int capacity() {
    return json.isText() && json.text().equals("unlimited")
        ? Resource.UNLIMITED
        : json.whole(Whole.UNITS);
  }
}
