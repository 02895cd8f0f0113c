package org.modeplan.plans;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.modeplan.formats.ProjectFiles;
import org.modeplan.formats.ReadOptions;
import org.modeplan.formats.WriteOptions;
import org.modeplan.model.Activity;
import org.modeplan.model.Link;
import org.modeplan.model.Mode;
import org.modeplan.model.Project;
import org.modeplan.model.Resource;
import org.modeplan.model.Time;
import org.modeplan.model.WorkCalendar;
import org.modeplan.plans.edit.XerText;
import org.mpxj.ResourceType;

/** A plan that is written whole is sound, and says where it differs from the project. */
class NewPlanTest {
  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();
  private final WriteOptions.Builder options = WriteOptions.builder().warnings(warnings::add);
  private final Project.Builder project =
      Project.builder().start(Time.of(LocalDate.of(2027, 3, 1)));

  private static Activity.Builder task(String id, int days) {
    return Activity.builder(id).mode(Mode.builder(days).build());
  }

  private Project writeAndRead(Project written, String format) {
    Path copy = folder.resolve("copy." + format);
    ProjectFiles.write(written, copy, options.build());
    return ProjectFiles.read(copy);
  }

  private void assertWarned(String words) {
    assertTrue(warnings.toString().contains(words), warnings::toString);
  }

  @ParameterizedTest
  @ValueSource(strings = {"xml", "xer"})
  void keepsIdsWithControlCharactersApartAndSaysSo(String format) {
    project
        .name("Two\r\nlines")
        .activity(task("wall a", 1).name("First").build())
        .activity(task("wall\ta", 2).name("Second").group(List.of("North\u0007")).build())
        .activity(
            task("wall\u0002a", 3).name("Third").link(Link.of("wall\ta", Link.Type.FS, 0)).build());
    Project read = writeAndRead(project.build(), format);

    assertEquals(3, read.activities().size());
    assertEquals("2027-03-05", Draft.finish(read));
    assertEquals(
        Draft.named(read, "Second").id(), Draft.named(read, "Third").links().get(0).predecessor());
    assertWarned("Ids were changed");
  }

  @ParameterizedTest
  @ValueSource(strings = {"xml", "xer"})
  void changesANameOnlyWhereItMustAndSaysSo(String format) {
    project
        .activity(task("a", 1).name("Strip\nforms").build())
        .activity(task("b", 1).name("\"Wet\" work").build())
        .activity(task("c", 1).name("Duct 6\" <&>").build());
    Project read = writeAndRead(project.build(), format);

    assertEquals(
        List.of("\"Wet\" work", "Duct 6\" <&>", "Strip forms"),
        read.activities().stream().map(each -> each.name().orElseThrow()).sorted().toList());
    assertWarned(" \"Strip forms\".");
  }

  @ParameterizedTest
  @ValueSource(strings = {"xml", "xer"})
  void keepsARateToTheCentOnAMachineWithDecimalCommas(String format) {
    Locale usual = Locale.getDefault();
    Locale.setDefault(Locale.GERMANY);
    try {
      project
          .resource(Resource.builder("crew", Resource.Kind.RENEWABLE, 9).cost(17.77).build())
          .activity(Activity.builder("a").mode(Mode.builder(40).use("crew", 9).build()).build());
      Project read = writeAndRead(project.build(), format);
      assertEquals(17.77, read.resources().get(0).cost(), 1e-6);
      assertFalse(warnings.toString().contains("Read again"), warnings::toString);
    } finally {
      Locale.setDefault(usual);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"xml", "xer"})
  void saysThatALagOnAnotherCalendarMayChangeTheOptimum(String format) {
    project
        .calendars(
            List.of(
                WorkCalendar.builder("office").build(),
                WorkCalendar.builder("always").week(EnumSet.allOf(DayOfWeek.class)).build()))
        .activity(task("pour", 5).build())
        .activity(
            task("strip", 1).link(Link.of("pour", Link.Type.FS, 3).withCalendar("always")).build());
    assertEquals("2027-03-09", Draft.finish(writeAndRead(project.build(), format)));
    assertWarned("another optimum: \"strip\"");
  }

  @Test
  void pricesAssignmentsForPrimaveraThatHadOnlyARate() throws IOException {
    Draft plan = new Draft(folder);
    Draft.assign(plan.task("dig", 2), plan.resource("Crew", 100, 10), 100);
    Path source = plan.save("xml");
    options.source(source, ReadOptions.DEFAULT);
    writeAndRead(ProjectFiles.read(source), "xer");

    XerText xer = new XerText(Files.readAllBytes(folder.resolve("copy.xer")), ISO_8859_1);
    assertEquals("160.0000", xer.rows("TASKRSRC").get(0).get("remain_cost"));
    assertEquals(List.of(), xer.rows("PROJCOST"));
  }

  @Test
  void keepsPrimaverasMachinesAsWorkResources() {
    Draft plan = new Draft(folder);
    org.mpxj.Resource crane = plan.resource("Crane", 100, 0);
    crane.setType(ResourceType.COST);
    Draft.assign(plan.task("lift", 2), crane, 100);
    Path source = plan.save("xer");
    options.source(source, ReadOptions.DEFAULT);
    Project read = writeAndRead(ProjectFiles.read(source), "xml");
    assertEquals(Map.of("Crane", 1), Draft.mode(read, "lift").use());
  }
}
