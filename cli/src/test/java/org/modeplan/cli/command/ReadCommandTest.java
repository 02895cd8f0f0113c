package org.modeplan.cli.command;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class ReadCommandTest extends WithShed {
  @Test
  void showsEachColumnWithItsUnitAndOrderOfDates() throws IOException {
    Path table = write("t.csv", "Task,Duration (weeks),Start,Colour\nDig,2,22/03/27,red\n");
    Run.of("read", table)
        .exits(0)
        .prints("duration", "weeks", "day first", "(skipped)", "Activities  1");
    JsonNode reading = Run.of("read", table, "--format", "json").exits(0).json().get("reading");
    assertEquals("B", reading.get(2).get("column").asString());
    assertEquals("duration", reading.get(2).get("meaning").asString());
    assertEquals("Colour", reading.get(4).get("header").asString());
    assertTrue(reading.get(4).get("meaning").isNull());
  }

  @Test
  void showsTheReadingBesideARefusal() throws IOException {
    Path table = write("t.csv", "Task,Days\nDig,2\nPour,3\nCure,soon\n");
    Run.of("read", table).exits(2).prints("\"Days\"", "duration");
    JsonNode refusal = Run.of("solve", table, "--format", "json").exits(2).json();
    assertEquals("duration", refusal.get("reading").get(2).get("meaning").asString());
  }

  @Test
  void notesAPenaltyThatALaterFinishEscapes() throws IOException {
    Path table =
        write("t.csv", "setting,value\ndeadline,9\nbonus by 9,-50\n\nactivity,duration\ndig,2\n");
    assertFalse(Run.of("read", table).exits(0).out().contains("last step"));
    Run.of("read", table, "--deadline", "10").exits(0).prints("last step");
  }
}
