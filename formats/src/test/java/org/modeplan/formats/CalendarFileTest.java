package org.modeplan.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.modeplan.model.Activity;
import org.modeplan.model.Mode;
import org.modeplan.model.PeriodLength;
import org.modeplan.model.Project;
import org.modeplan.model.Resource;
import org.modeplan.model.Schedule;
import org.modeplan.model.Time;

/** Calendars keep the rules of RFC 5545, whose sections the tests name. */
class CalendarFileTest {
  @TempDir Path folder;

  private static Project.Builder project(String name) {
    Project.Builder project = Project.builder().start(Time.of(LocalDate.of(2027, 3, 1)));
    for (String id : List.of("Ada", "Bo", "Cy")) {
      project.resource(
          Resource.builder(id, Resource.Kind.RENEWABLE, 1).skills(List.of("wiring")).build());
    }
    return project
        .activity(
            Activity.builder("hall")
                .name(name)
                .modes(List.of(Mode.builder(5).use("Ada", 1).build()))
                .build())
        .activity(
            Activity.builder("loft")
                .modes(List.of(Mode.builder(2).needs("wiring", 1).build()))
                .build())
        .activity(Activity.builder("done").modes(List.of(Mode.builder(0).build())).build());
  }

  private static Schedule schedule(int loft) {
    return Schedule.builder()
        .add("hall", "1", 0, 5)
        .add("loft", "1", loft, loft + 2)
        .assign("loft", Map.of("wiring", Map.of("Bo", 1)))
        .add("done", "1", loft + 2, loft + 2)
        .build();
  }

  private String write(Project project, Schedule schedule, WriteOptions options)
      throws IOException {
    ScheduleFiles.write(project, schedule, folder.resolve("plan.ics"), options);
    return Files.readString(folder.resolve("plan.ics"));
  }

  private static List<String> lines(String text, String property) {
    return text.replace("\r\n ", "").lines().filter(line -> line.startsWith(property)).toList();
  }

  @Test
  void section361AnEventEndsOnTheDayAfterItsLast() throws IOException {
    String text = write(project("Hall").build(), schedule(4), WriteOptions.DEFAULT);
    assertEquals(
        List.of(
            "DTSTART;VALUE=DATE:20270301",
            "DTSTART;VALUE=DATE:20270305",
            "DTSTART;VALUE=DATE:20270308"),
        lines(text, "DTSTART"));
    assertEquals(
        List.of(
            "DTEND;VALUE=DATE:20270306", "DTEND;VALUE=DATE:20270309", "DTEND;VALUE=DATE:20270309"),
        lines(text, "DTEND"));
    assertEquals(
        3,
        lines(text, "DTSTAMP").stream()
            .filter(line -> line.matches("DTSTAMP:\\d{8}T\\d{6}Z"))
            .count());
    assertTrue(text.startsWith("BEGIN:VCALENDAR\r\nVERSION:2.0\r\nPRODID:"), text);
    assertTrue(text.endsWith("END:VEVENT\r\nEND:VCALENDAR\r\n"), text);
  }

  @Test
  void section3822AnInstantHasNoEnd() throws IOException {
    Project hourly = project("Hall").period(PeriodLength.ofMinutes(60)).build();
    String text = write(hourly, schedule(4), WriteOptions.DEFAULT);
    assertEquals(
        List.of("DTSTART:20270301T080000", "DTSTART:20270301T130000", "DTSTART:20270301T150000"),
        lines(text, "DTSTART"));
    assertEquals(List.of("DTEND:20270301T140000", "DTEND:20270301T150000"), lines(text, "DTEND"));
  }

  @Test
  void section31LinesAreFoldedBetweenCharactersAndTextStaysText() throws IOException {
    String wide = "\u00e9\u5de5\ud83d\udd27".repeat(30);
    Project project = project(wide + "a,b;c\\d\r\nEND:VEVENT\u0007").build();
    String text = write(project, schedule(4), WriteOptions.DEFAULT);
    assertTrue(text.lines().allMatch(line -> line.getBytes(UTF_8).length <= 75), text);
    assertFalse(text.replace("\r\n", "").matches("(?s).*\\p{Cntrl}.*"));
    assertEquals(
        "SUMMARY:" + wide + "a\\,b\\;c\\\\d\\nEND:VEVENT  (Ada)", lines(text, "SUMMARY").get(0));
  }

  @Test
  void section3847ATaskKeepsItsOwnUidWhenItMoves() throws IOException {
    List<String> before =
        lines(write(project("Hall").build(), schedule(4), WriteOptions.DEFAULT), "UID");
    assertEquals(
        before, lines(write(project("Hall").build(), schedule(9), WriteOptions.DEFAULT), "UID"));
    assertEquals(3, before.stream().distinct().count());
  }

  @Test
  void aPersonsCalendarHasTheTasksThatTheyWerePickedFor() throws IOException {
    WriteOptions options = WriteOptions.builder().person(" bo").build();
    assertEquals(
        List.of("SUMMARY:loft"),
        lines(write(project("Hall").build(), schedule(4), options), "SUMMARY"));
  }

  @Test
  void section36NoCalendarIsEmpty() {
    WriteOptions options = WriteOptions.builder().person("Cy").build();
    FileException fault =
        assertThrows(
            FileException.class, () -> write(project("Hall").build(), schedule(4), options));
    assertTrue(fault.problem().contains("\"Cy\" has no task"), fault::problem);
    assertFalse(Files.exists(folder.resolve("plan.ics")));
  }
}
