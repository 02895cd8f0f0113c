package org.modeplan.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.modeplan.model.InputFile;
import org.modeplan.model.Note;
import org.modeplan.model.Place;
import org.modeplan.model.Project;
import org.modeplan.model.Remedy;
import org.modeplan.model.Schedule;

/** A file that was sent is read without the disk, and its faults come back as data. */
class NamedBytesTest {
  private static InputFile sent(String name, String text) {
    return InputFile.of(name, text.getBytes(UTF_8));
  }

  @Test
  void amendsSentBytesWithSentBytes() {
    ReadOptions options =
        ReadOptions.builder().with(sent("b.csv", "activity,duration\ndig,7\n")).build();
    Project project =
        ProjectFiles.open(sent("a.csv", "activity,duration\ndig,3\n"), options).project();
    assertEquals(7, project.activities().get(0).modes().get(0).duration());
    Schedule schedule =
        ScheduleFiles.read(sent("c.csv", "activity,start\ndig,2\n"), project, note -> {});
    assertEquals(9, schedule.completion());
  }

  @Test
  void faultHasATypedPlace() {
    InputFile file = sent("site.csv", "activity,duration\ndig,3\npour,long\n");
    FileException fault =
        assertThrows(FileException.class, () -> ProjectFiles.open(file, ReadOptions.DEFAULT));
    assertEquals(Place.cell("", 3, 2).in("site.csv"), fault.note().place());
    assertEquals("cell B3", fault.place().orElseThrow());
  }

  @Test
  void remedyIsWordedByTheCaller() {
    OpenedProject opened =
        ProjectFiles.open(
            sent("site.csv", "activity,duration,crew\ndig,3,2\n"), ReadOptions.DEFAULT);
    Note note = opened.notes().get(0);
    assertEquals(List.of(new Remedy("capacity", "crew=N")), note.remedies());
    assertFalse(note.text(Remedy::option).contains("--"));
    assertEquals(List.of(note.toString()), opened.project().notes());
  }
}
