package org.modeplan.cli.command;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class CalendarOptionsTest extends WithShed {
  /** Concrete cures over the weekend, so the work ends on the second Friday. */
  private static final String SLAB =
      """
      {"format": "modeplan/1", "start": "2027-03-01", %s
       "calendars": [{"id": "site"},
                     {"id": "curing", "week": ["Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"]}],
       "activities": [
         {"id": "pour", "modes": [{"duration": 5}]},
         {"id": "build", "predecessors": [{"activity": "pour", "lag": 2, "calendar": "curing"}],
          "modes": [{"duration": 5}]}]}
      """;

  private static final String OPENING =
      """
      {"format": "modeplan/1", "start": "2027-03-01", "activities": [
         {"id": "paint", "modes": [{"duration": 3}]},
         {"id": "open", "predecessors": ["paint"], "release": "2027-03-08", "modes": [{"duration": 0}]}]}
      """;

  private static double value(Object... arguments) {
    return Run.of(arguments).exits(0).json().get("value").asDouble();
  }

  @Test
  void onlyTheDaysOfItsCalendarCostOverhead() throws IOException {
    Path every = write("every.json", SLAB.formatted("\"overhead\": 10,"));
    assertEquals(120, value("solve", every, "--format=json"));
    Path site =
        write("site.json", SLAB.formatted("\"overhead\": 10, \"overheadCalendar\": \"site\","));
    assertEquals(100, value("solve", site, "--format=json"));
    assertEquals(-100, value("solve", site, "--format=json", "--objective=npv", "--deadline=30"));
    Path wrong = write("wrong.json", SLAB.formatted("\"overheadCalendar\": \"yard\","));
    Run.of("solve", wrong).exits(2).tells("overheadCalendar", "yard");
  }

  @Test
  void elapsedLagDoesNotMakeWeekendsCostTheOverheadThatIsAskedFor() throws IOException {
    Path copy = folder.resolve("copy.json");
    Run.of("convert", write("slab.json", SLAB.formatted("")), "--overhead=10", "--output", copy)
        .exits(0);
    assertEquals(100, value("solve", copy, "--format=json"));
  }

  @Test
  void milestoneHasOneDateInEveryOutput() throws IOException {
    Path file = write("opening.json", OPENING);
    Path plan = folder.resolve("plan.csv");
    Path page = folder.resolve("plan.html");
    String table =
        Run.of("solve", file, "--output", plan, "--report", page).prints("2027-03-08, after").out();
    String json =
        Run.of("solve", file, "--format=json").prints("\"completionDate\":\"2027-03-08\"").out();
    assertFalse((table + json + Files.readString(plan)).contains("2027-03-05"));
    assertFalse(Files.readString(page).contains("5 Mar"));
    assertEquals("", Run.of("check", file, plan).exits(0).err());
  }

  @Test
  void milestonesDateAloneReadsBackAsItsPeriod() throws IOException {
    Path plan = write("plan.csv", "activity,start\npaint,2027-03-01\nopen,2027-03-08\n");
    assertEquals(5, value("check", write("opening.json", OPENING), plan, "--format=json"));
  }
}
