package org.modeplan.formats.json;

import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.modeplan.formats.text.Limit;
import org.modeplan.formats.text.Source;
import org.modeplan.formats.text.Spelling;
import org.modeplan.model.DateSpan;
import org.modeplan.model.Place;
import org.modeplan.model.Shift;
import org.modeplan.model.WorkCalendar;

/** A calendar in a modeplan/1 file. */
final class JsonCalendar {
  private static final String DAYS = "a date such as \"2027-03-26\", or \"2027-03-26/2027-03-29\"";
  private static final String WEEKDAY = "Mon, Tue, Wed, Thu, Fri, Sat or Sun";
  private static final int ABBREVIATION = 3;

  private JsonCalendar() {}

  static WorkCalendar read(JsonCursor json) {
    String id = null;
    Collection<DayOfWeek> week = WorkCalendar.STANDARD.week();
    List<DateSpan> off = List.of();
    List<DateSpan> on = List.of();
    List<Shift> hours = WorkCalendar.DEFAULT_HOURS;
    Map<DayOfWeek, List<Shift>> byWeekday = new LinkedHashMap<>();
    Map<DateSpan, List<Shift>> byDate = new LinkedHashMap<>();
    Place place = json.object();
    while (json.nextField()) {
      switch (json.name()) {
        case "id" -> id = json.id();
        case "week" -> week = list(json, JsonCalendar::weekday, WEEKDAY);
        case "off" -> off = list(json, DateSpan::parse, DAYS);
        case "on" -> on = list(json, DateSpan::parse, DAYS);
        case "hours" -> hours = shifts(json);
        case "hoursOn" -> hoursOn(json, byWeekday, byDate);
        default -> throw json.unknownField("id", "week", "off", "on", "hours", "hoursOn");
      }
    }
    WorkCalendar.Builder calendar = WorkCalendar.builder(json.required(id, "id", place));
    off.forEach(calendar::off);
    on.forEach(calendar::on);
    byWeekday.forEach(calendar::hours);
    byDate.forEach(calendar::hours);
    return calendar.week(week).hours(hours).build();
  }

  private static void hoursOn(
      JsonCursor json, Map<DayOfWeek, List<Shift>> byWeekday, Map<DateSpan, List<Shift>> byDate) {
    for (json.object(); json.nextField(); ) {
      String days = json.name();
      Optional<DayOfWeek> weekday = weekday(days);
      if (weekday.isPresent()) {
        byWeekday.put(weekday.get(), shifts(json));
      } else {
        DateSpan span =
            DateSpan.parse(days)
                .orElseThrow(
                    () ->
                        json.error(
                            Source.quote(days)
                                + " is no day. Give "
                                + WEEKDAY
                                + ", or "
                                + DAYS
                                + "."));
        byDate.put(span, shifts(json));
        json.check(Limit.DATES, byDate.size());
      }
    }
  }

  private static List<Shift> shifts(JsonCursor json) {
    return list(json, Shift::parse, "hours such as \"08:00-12:00\"");
  }

  private static <T> List<T> list(
      JsonCursor json, Function<String, Optional<T>> parse, String expected) {
    List<T> items = new ArrayList<>();
    for (json.array(); json.nextItem(); ) {
      items.add(json.parsed(parse, expected));
      json.check(Limit.DATES, items.size());
    }
    return items;
  }

  private static Optional<DayOfWeek> weekday(String text) {
    for (DayOfWeek day : DayOfWeek.values()) {
      if (text.equalsIgnoreCase(name(day)) || text.equalsIgnoreCase(day.name())) {
        return Optional.of(day);
      }
    }
    return Optional.empty();
  }

  private static String name(DayOfWeek day) {
    return day.name().charAt(0) + Spelling.word(day).substring(1, ABBREVIATION);
  }

  static JsonText write(WorkCalendar calendar) {
    JsonText json = JsonText.object().put("id", calendar.id());
    if (!calendar.week().equals(WorkCalendar.STANDARD.week())) {
      json.put("week", JsonText.list(calendar.week().stream().map(JsonCalendar::name).toList()));
    }
    if (!calendar.off().isEmpty()) {
      json.put("off", texts(calendar.off()));
    }
    if (!calendar.on().isEmpty()) {
      json.put("on", texts(calendar.on()));
    }
    if (!calendar.hours().equals(WorkCalendar.DEFAULT_HOURS)) {
      json.put("hours", texts(calendar.hours()));
    }
    if (!calendar.hoursByWeekday().isEmpty() || !calendar.hoursByDate().isEmpty()) {
      JsonText hours = JsonText.object();
      calendar.hoursByWeekday().forEach((day, shifts) -> hours.put(name(day), texts(shifts)));
      calendar.hoursByDate().forEach((days, shifts) -> hours.put(days.toString(), texts(shifts)));
      json.put("hoursOn", hours);
    }
    return json;
  }

  private static JsonText texts(List<?> items) {
    return JsonText.list(items.stream().map(Object::toString).toList());
  }
}
