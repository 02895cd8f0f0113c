package org.modeplan.app;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.modeplan.model.DisplayUnit;
import org.modeplan.model.Project;
import org.modeplan.model.Time;
import org.modeplan.model.Timeline;

/** A {@link Window} as it was asked for, before there is a project to count its periods in. */
final class LookAhead {
  private static final String OPTION = "window";
  private static final String FIX =
      "Give a length from now, such as 3w, 10d or 2m, or FROM/TO, such as 2027-03-01/2027-03-19.";
  private static final String NUMBER = "\\d{1,6}(?:\\.\\d{1,6})?";

  /** The working days in each unit, for a project without dates. */
  private static final Map<String, Double> DAYS =
      Map.of("hour", 0.125, "day", 1.0, "week", 5.0, "month", 20.0);

  private interface Rule {
    Window in(String file, Project project);
  }

  private final Rule rule;

  private LookAhead(Rule rule) {
    this.rule = rule;
  }

  static LookAhead parse(String given) {
    String text = given.strip();
    String[] ends = text.split("/", -1);
    if (ends.length == 2) {
      Amendments.Moment from = moment(ends[0].strip(), given);
      Amendments.Moment to = moment(ends[1].strip(), given);
      return new LookAhead((file, project) -> between(from, to, given, file, project));
    }
    Matcher length =
        Pattern.compile("(\\d{1,4}) ?(d|days?|w|weeks?|m|months?)")
            .matcher(text.toLowerCase(Locale.ROOT));
    if (length.matches() && Integer.parseInt(length.group(1)) > 0) {
      int count = Integer.parseInt(length.group(1));
      char unit = length.group(2).charAt(0);
      return new LookAhead((file, project) -> ahead(count, unit, given, project));
    }
    if (text.matches(NUMBER) && Double.parseDouble(text) > 0) {
      return new LookAhead((file, project) -> ahead(Double.parseDouble(text), project));
    }
    throw Failure.invalid(OPTION, given, FIX);
  }

  /** Long enough for a weekly update that comes late. */
  static Window fortnight(Project project) {
    boolean knowsWeeks = project.timeline().isDated() || DAYS.containsKey(unitOf(project));
    return knowsWeeks ? ahead(2, 'w', "2w", project) : ahead(10, project);
  }

  Window in(String file, Project project) {
    return rule.in(file, project);
  }

  private static Amendments.Moment moment(String text, String given) {
    if (text.matches(NUMBER)) {
      return Amendments.Moment.of(OPTION, Double.parseDouble(text));
    }
    Time date = Time.parse(text).orElseThrow(() -> Failure.invalid(OPTION, given, FIX));
    return Amendments.Moment.of(OPTION, date);
  }

  private static Window between(
      Amendments.Moment from, Amendments.Moment to, String given, String file, Project project) {
    Timeline timeline = project.timeline();
    Window window =
        new Window(timeline.begins(from.in(file, project)), timeline.ends(to.in(file, project)));
    if (window.to() <= window.from()) {
      throw Failure.invalid(
          OPTION,
          given,
          "It holds none of the project's working time. Give the earlier end first.");
    }
    return window;
  }

  /** Days, weeks and months are those of the calendar, where there is one. */
  private static Window ahead(int count, char unit, String given, Project project) {
    Timeline timeline = project.timeline();
    if (timeline.isDated()) {
      LocalDate today =
          project.givenNow().moment().orElse(timeline.beginningOf(project.now())).toLocalDate();
      LocalDate first = timeline.beginningOf(0).toLocalDate();
      ChronoUnit step =
          unit == 'd' ? ChronoUnit.DAYS : unit == 'w' ? ChronoUnit.WEEKS : ChronoUnit.MONTHS;
      LocalDate end = (today.isBefore(first) ? first : today).plus(count, step);
      return new Window(project.now(), Math.max(project.now() + 1, timeline.begins(Time.of(end))));
    }
    Double daysPerUnit = DAYS.get(unitOf(project));
    if (daysPerUnit == null) {
      throw Failure.invalid(
          OPTION,
          given,
          "The project has no dates. Give a bare number of " + unitOf(project) + "s.");
    }
    return ahead(count * (unit == 'd' ? 1 : unit == 'w' ? 5 : 20) / daysPerUnit, project);
  }

  private static Window ahead(double units, Project project) {
    double span = Math.min(Project.MAX_TIME, project.span(project.now()) + units);
    return new Window(
        project.now(), Math.max(project.now() + 1, Amendments.lastTimeWithin(span, project)));
  }

  private static String unitOf(Project project) {
    return project.unit().map(DisplayUnit::name).orElse(project.period().toString());
  }
}
