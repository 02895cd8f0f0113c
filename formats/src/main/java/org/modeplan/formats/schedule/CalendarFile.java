package org.modeplan.formats.schedule;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import org.modeplan.formats.WriteOptions;
import org.modeplan.formats.text.Source;
import org.modeplan.formats.text.Spelling;
import org.modeplan.model.Activity;
import org.modeplan.model.InputFile;
import org.modeplan.model.Project;
import org.modeplan.model.Remedy;
import org.modeplan.model.Resource;
import org.modeplan.model.Schedule;
import org.modeplan.model.ShownDates;
import org.modeplan.model.Time;
import org.modeplan.model.roster.Roster;

/**
 * A schedule as an iCalendar file (RFC 5545): one event for each task. A plan has no time zone, so
 * events are whole days, or floating times where periods are shorter.
 */
public final class CalendarFile {
  public static final String EXTENSION = "ics";

  /** Of a line without its CRLF, by section 3.1. */
  private static final int MOST_OCTETS = 75;

  private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("uuuuMMdd", Locale.ROOT);
  private static final DateTimeFormatter MOMENT =
      DateTimeFormatter.ofPattern("uuuuMMdd'T'HHmmss", Locale.ROOT);

  private final Project project;
  private final Roster roster;
  private final String title;
  private final String stamp;
  private final StringBuilder text = new StringBuilder();

  private CalendarFile(Project project, Schedule schedule, WriteOptions options, Instant now) {
    this.project = project;
    roster = Roster.of(project, schedule);
    title =
        project
            .name()
            .or(() -> options.original().map(InputFile::name).map(CalendarFile::stem))
            .orElse("Plan");
    stamp = MOMENT.format(now.atOffset(ZoneOffset.UTC)) + "Z";
  }

  private static String stem(String file) {
    return file.replaceFirst("(?s)^.*[/\\\\]", "").replaceFirst("\\.\\w++$", "");
  }

  /** The person whose calendar is asked for, once it is clear that the project can have one. */
  public static Optional<Resource> require(Project project, WriteOptions options, Source target) {
    if (!project.timeline().isDated()) {
      throw target.error(
          "A calendar needs dates. Give a start, as with %s.", new Remedy("start", "2027-03-01"));
    }
    return options.person().map(name -> find(name, project, target));
  }

  private static Resource find(String name, Project project, Source target) {
    List<String> ids =
        project.resources().stream().filter(Resource::isRenewable).map(Resource::id).toList();
    return ids.stream()
        .filter(id -> Spelling.key(id).equals(Spelling.key(name)))
        .min(Comparator.comparing(id -> !id.equals(name)))
        .flatMap(project::resource)
        .orElseThrow(
            () ->
                target.error(
                    "There is no person %q for %s. %s",
                    name,
                    Remedy.of("person"),
                    Spelling.nearest(name, ids)
                        .map(near -> "The nearest name is " + Source.quote(near) + ".")
                        .orElse("The project has no people.")));
  }

  /** The file's content, stamped with the time at which it was made. */
  public static byte[] bytes(
      Project project, Schedule schedule, WriteOptions options, Instant now, Source target) {
    Optional<String> person = require(project, options, target).map(Resource::id);
    List<Schedule.Entry> entries = new ArrayList<>();
    for (Schedule.Entry entry : schedule.entries()) {
      if (project.activity(entry.activity()).flatMap(own -> own.mode(entry.mode())).isEmpty()
          || entry.start() < 0
          || !project.timeline().has(entry.finish() + 1)) {
        throw target.error(
            "The schedule has %q in a mode or at a time that the project lacks. Give a schedule of"
                + " this project.",
            entry.activity());
      }
      if (person.isEmpty() || project.asRun(schedule, entry).use(person.get()) > 0) {
        entries.add(entry);
      }
    }
    if (entries.isEmpty()) {
      // Section 3.6 allows no calendar without a component.
      throw target.error(
          "%s has no task in this plan, so there is no calendar to write.",
          person.map(Source::quote).orElse("Everyone"));
    }
    entries.sort(Comparator.comparingInt(Schedule.Entry::start));
    return new CalendarFile(project, schedule, options, now).write(entries, person);
  }

  private byte[] write(List<Schedule.Entry> entries, Optional<String> person) {
    line("BEGIN:VCALENDAR");
    line("VERSION:2.0");
    line("PRODID:-//modeplan//modeplan//EN");
    line("X-WR-CALNAME:" + escaped(title + person.map(id -> ": " + id).orElse("")));
    entries.forEach(entry -> event(entry, person));
    line("END:VCALENDAR");
    return text.toString().getBytes(UTF_8);
  }

  private void event(Schedule.Entry entry, Optional<String> person) {
    Activity activity = project.activity(entry.activity()).orElseThrow();
    String who = roster.who(activity.id());
    line("BEGIN:VEVENT");
    // The same in every plan of the project, so that importing a new plan moves the old events.
    String identity = String.join("\n", title, activity.id(), person.orElse(""));
    line("UID:" + UUID.nameUUIDFromBytes(identity.getBytes(UTF_8)));
    line("DTSTAMP:" + stamp);
    dates(entry);
    String name = activity.name().orElse(activity.id());
    line(
        "SUMMARY:" + escaped(person.isPresent() || who.isEmpty() ? name : name + " (" + who + ")"));
    List<String> details = new ArrayList<>(List.of("Task: " + activity.id()));
    if (!activity.group().isEmpty()) {
      details.add("In: " + String.join(" > ", activity.group()));
      line("CATEGORIES:" + escaped(activity.group().get(0)));
    }
    if (!who.isEmpty()) {
      details.add("Who: " + who);
    }
    line("DESCRIPTION:" + escaped(String.join("\n", details)));
    // Days of work should not show as one long meeting.
    line("TRANSP:TRANSPARENT");
    line("END:VEVENT");
  }

  private void dates(Schedule.Entry entry) {
    Time start = ShownDates.start(project, entry);
    LocalDateTime from = start.moment().orElseThrow();
    LocalDateTime to = ShownDates.finish(project, entry).moment().orElseThrow();
    if (!start.hasTimeOfDay()) {
      // The end is the first day that is no part of the event.
      line("DTSTART;VALUE=DATE:" + DAY.format(from));
      line("DTEND;VALUE=DATE:" + DAY.format(to.plusDays(1)));
    } else {
      line("DTSTART:" + MOMENT.format(from));
      if (to.isAfter(from)) {
        line("DTEND:" + MOMENT.format(to));
      }
    }
  }

  /** A value of type TEXT, by section 3.3.11, which allows no control characters. */
  private static String escaped(String value) {
    return value
        .replaceAll("[\\\\;,]", "\\\\$0")
        .replaceAll("\\R", "\\\\n")
        .replaceAll("\\p{Cntrl}", " ");
  }

  /** Adds a line, folded between characters so that each part stays valid UTF-8. */
  private void line(String content) {
    int octets = 0;
    for (int character : content.codePoints().toArray()) {
      int size = character < 0x80 ? 1 : Character.toString(character).getBytes(UTF_8).length;
      if (octets + size > MOST_OCTETS) {
        text.append("\r\n ");
        octets = 1;
      }
      text.appendCodePoint(character);
      octets += size;
    }
    text.append("\r\n");
  }
}
