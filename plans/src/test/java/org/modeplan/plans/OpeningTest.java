package org.modeplan.plans;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.modeplan.formats.FileException;
import org.modeplan.formats.ProjectFiles;
import org.modeplan.formats.ReadOptions;
import org.modeplan.model.Project;
import org.modeplan.model.Resource;
import org.mpxj.Task;

/** Formats, encodings, and files that are refused. */
class OpeningTest {
  @TempDir Path folder;

  private String text(String format) throws IOException {
    Draft plan = new Draft(folder);
    Draft.link(plan.task("Café", 2), plan.task("fill", 1));
    return Files.readString(plan.save(format), format.equals("xer") ? ISO_8859_1 : UTF_8);
  }

  private Path file(String name, String text, Charset charset) throws IOException {
    return Files.writeString(folder.resolve(name), text, charset);
  }

  private static void assertRefused(Path file, String words) {
    String problem = assertThrows(FileException.class, () -> ProjectFiles.read(file)).problem();
    assertTrue(problem.contains(words), problem);
  }

  @ParameterizedTest
  @CsvSource({"xml, UTF-16", "xml, windows-1252", "xer, UTF-8", "xer, UTF-16", "xer, windows-1252"})
  void readsNamesInAnyEncoding(String format, Charset charset) throws IOException {
    Path file = file("other." + format, text(format).replace("UTF-8", charset.name()), charset);
    assertEquals(2, Draft.mode(ProjectFiles.read(file), "Café").duration());
  }

  @ParameterizedTest
  @ValueSource(strings = {"xml", "xer", "pmxml", "planner"})
  void refusesAFileThatIsCutShort(String format) throws IOException {
    String text = text(format);
    assertRefused(file("cut." + format, text.substring(0, text.length() - 40), UTF_8), "cut short");
  }

  @Test
  void refusesADamagedProjectDocument() throws IOException {
    assertRefused(
        file("a.mpp", "\u00d0\u00cf\u0011\u00e0" + "x".repeat(900), ISO_8859_1), "damaged");
  }

  @Test
  void refusesEntities() throws IOException {
    String other = file("other.txt", "words", UTF_8).toUri().toString();
    String xml =
        "<!DOCTYPE Project [<!ENTITY x SYSTEM \""
            + other
            + "\">]><Project><Name>&x;</Name></Project>";
    assertRefused(file("a.xml", xml, UTF_8), "DOCTYPE");
  }

  @Test
  void refusesOtherXmlAndOtherTools() throws IOException {
    assertRefused(file("a.xml", "<html/>", UTF_8), "no plan");
    assertRefused(file("a.pp", "anything", UTF_8), "Export the plan as MS Project XML");
  }

  @Test
  void readsTheXmlInsideProjectLibresFile() throws IOException {
    String start = "\u00ac\u00ed\0\5objects@@@@@@@@@@ProjectLibreSeparator_MSXML@@@@@@@@@@";
    Path pod = file("a.pod", start + text("xml").replace("é", "e"), ISO_8859_1);
    assertEquals("2027-03-03", Draft.finish(ProjectFiles.read(pod)));
    assertRefused(file("b.pod", start.substring(0, 9), ISO_8859_1), "ProjectLibre");
  }

  @Test
  void notesALinkToATaskThatIsNotThere() throws IOException {
    String xml = text("xml").replace("<PredecessorUID>1<", "<PredecessorUID>77<");
    Draft.assertNote(ProjectFiles.read(file("a.xml", xml, UTF_8)), "1 link was left out");
  }

  @Test
  void resourcesWithoutRowNumbersStayApart() throws IOException {
    Draft plan = new Draft(folder);
    Task dig = plan.task("dig", 1);
    Draft.assign(dig, plan.resource("Ann", 100, 0), 100);
    Draft.assign(dig, plan.resource("Bob", 100, 0), 100);
    String xml = Files.readString(plan.save("xml")).replaceAll("<ID>\\d+</ID>", "");
    assertEquals(
        Map.of("Ann", 1, "Bob", 1),
        Draft.mode(ProjectFiles.read(file("a.xml", xml, UTF_8)), "dig").use());
  }

  @Test
  void severalProjectsNeedAChoice() throws IOException {
    String xer =
        """
        ERMHDR|8.0|2027-03-01|Project|me|me|db|Project Management|USD
        %T|PROJECT
        %F|proj_id|proj_short_name|plan_start_date|export_flag
        %R|1|EAST|2027-03-01 08:00|Y
        %R|2|WEST|2027-03-01 08:00|Y
        %T|TASK
        %F|task_id|proj_id|task_code|task_name|task_type|remain_drtn_hr_cnt
        %R|11|1|E1|east|TT_Task|8
        %R|12|2|W1|west|TT_Task|16
        %T|TASKPRED
        %F|task_pred_id|task_id|pred_task_id|proj_id|pred_proj_id|pred_type|lag_hr_cnt
        %R|1|12|11|2|1|PR_FS|0
        %E
        """;
    Path file = file("two.xer", xer.replace('|', '\t'), UTF_8);
    assertRefused(file, "Give --project with one of: \"EAST\"");
    Project west = ProjectFiles.open(file, ReadOptions.builder().project("west").build()).project();
    assertEquals("2027-03-02", Draft.finish(west));
    Draft.assertNote(west, "leading outside this project");
  }

  @Test
  void readsAllOfGanttProjectsLinksHolidaysAndVacations() throws IOException {
    String gan =
        """
        <project name="Shed" webLink="" locale="en_GB">
          <calendars>
            <day-types><default-week sun="1" mon="0" tue="0" wed="0" thu="0" fri="0" sat="1"/></day-types>
            <date year="" month="3" date="2" type="HOLIDAY"/>
            <date year="2027" month="3" date="3" type="NEUTRAL"/>
          </calendars>
          <tasks>
            <taskproperties/>
            <task id="0" name="build" start="2027-03-01" duration="5" complete="0">
              <task id="1" name="walls" start="2027-03-01" duration="2" complete="0">
                <depend id="2" type="2" difference="1"/>
              </task>
              <task id="2" name="roof" start="2027-03-05" duration="2" complete="0"
                  thirdDate="2027-04-01" thirdDate-constraint="0"/>
            </task>
          </tasks>
          <resources><resource id="0" name="Ann"><rate name="standard" value="80"/></resource></resources>
          <allocations><allocation task-id="2" resource-id="0" load="100.0"/></allocations>
          <vacations><vacation start="2027-03-09" end="2027-03-11" resourceid="0"/></vacations>
          <roles/>
        </project>
        """;
    Project project = ProjectFiles.read(file("a.gan", gan, UTF_8));
    assertEquals("2027-03-08", Draft.finish(project));
    assertEquals(List.of(), project.notes());
    Resource ann = project.resources().get(0);
    assertEquals(80, ann.cost(), 1e-9);
    // From Monday the 8th, the roof pauses for Ann's two days off.
    assertEquals(
        "2027-03-11",
        project.timeline().asFinish(Draft.mode(project, "roof").finish(4)).toString());
  }
}
