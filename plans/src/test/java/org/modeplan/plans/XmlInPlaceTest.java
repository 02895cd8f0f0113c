package org.modeplan.plans;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.modeplan.formats.ReadOptions;
import org.modeplan.model.Mode;
import org.modeplan.model.Resource;
import org.modeplan.plans.edit.XmlElement;
import org.modeplan.plans.edit.XmlMerge;

/** MS Project's XML keeps every byte but the fields that the plan changes. */
class XmlInPlaceTest {
  private static final String HOURS =
      "<WorkingTimes><WorkingTime><FromTime>08:00:00</FromTime><ToTime>12:00:00</ToTime></WorkingTime><WorkingTime><FromTime>13:00:00</FromTime><ToTime>17:00:00</ToTime></WorkingTime></WorkingTimes>";

  private static final String WEEK =
      IntStream.rangeClosed(1, 7)
          .mapToObj(
              day ->
                  "<WeekDay><DayType>"
                      + day
                      + "</DayType><DayWorking>"
                      + (day == 1 || day == 7 ? "0</DayWorking>" : "1</DayWorking>" + HOURS)
                      + "</WeekDay>")
          .collect(Collectors.joining());

  private static final String PLAN =
      """
      <?xml version='1.0' encoding='UTF-8'?>
      <!-- <Task> in a comment -->
      <Project xmlns="http://schemas.microsoft.com/project" note="a > b">
        <ScheduleFromStart>1</ScheduleFromStart>
        <StartDate>2027-03-01T08:00:00</StartDate>
        <FinishDate>2027-03-02T17:00:00</FinishDate>
        <CalendarUID>1</CalendarUID>
        <Views><View><Name>Mine</Name></View></Views>
        <Calendars>
          <Calendar><UID>1</UID><Name>Standard</Name><IsBaseCalendar>1</IsBaseCalendar><WeekDays>WEEK</WeekDays></Calendar>
        </Calendars>
        <Tasks>
          <Task>
            <UID>1</UID><ID>1</ID><Name><![CDATA[Café </Task>]]></Name><OutlineLevel>1</OutlineLevel>
            <Start>2027-03-01T08:00:00</Start><Finish>2027-03-01T17:00:00</Finish>
            <Duration>PT8H0M0S</Duration><TotalSlack>4800</TotalSlack><Notes/>
          </Task>
          <Task>
            <UID>2</UID><ID>2</ID><Name>Tiles &amp; grout</Name><OutlineLevel>1</OutlineLevel>
            <Start>2027-03-01T08:00:00</Start>
            <Finish>2027-03-02T17:00:00</Finish>
            <Duration>PT16H0M0S</Duration>
            <ManualStart>2027-03-01T08:00:00</ManualStart>
            <EarlyStart/>
            <LateStart>2027-03-01T08:00:00</LateStart>
            <ConstraintType>0</ConstraintType>
            <CalendarUID>-1</CalendarUID>
            <SprintUID>-1</SprintUID>
          </Task>
        </Tasks>
        <Resources>
          <Resource><UID>1</UID><ID>1</ID><Name>Tiler</Name><Type>1</Type></Resource>
        </Resources>
        <Assignments>
          <Assignment>
            <UID>7</UID><TaskUID>2</TaskUID><ResourceUID>1</ResourceUID>
            <Finish>2027-03-02T17:00:00</Finish><Start>2027-03-01T08:00:00</Start>
            <Units>1</Units><Work>PT16H0M0S</Work><WorkContour>0</WorkContour>
            <TimephasedData><Type>1</Type><UID>7</UID><Start>2027-03-01T08:00:00</Start><Finish>2027-03-02T17:00:00</Finish><Unit>2</Unit><Value>PT16H0M0S</Value></TimephasedData>
            <TimephasedData><Type>4</Type><UID>7</UID><Start>2027-03-01T08:00:00</Start><Finish>2027-03-02T17:00:00</Finish><Unit>2</Unit><Value>PT16H0M0S</Value></TimephasedData>
          </Assignment>
        </Assignments>
      </Project>
      """
          .replace("WEEK", WEEK);

  /**
   * With the tiles held until Friday. Their old work by day is gone, and their baseline's stays.
   */
  private static final String MOVED =
      Edits.with(
              PLAN,
              "<FinishDate>2027-03-02",
              "<FinishDate>2027-03-08",
              "<Start>2027-03-01T08:00:00</Start>\n      <Finish>2027-03-02",
              "<Start>2027-03-05T08:00:00</Start>\n      <Finish>2027-03-08",
              "<ManualStart>2027-03-01",
              "<ManualStart>2027-03-05",
              "<EarlyStart/>\n      <LateStart>2027-03-01T08:00:00</LateStart>",
              "<EarlyStart>2027-03-05T08:00:00</EarlyStart>\n      <EarlyFinish>2027-03-08T17:00:00</EarlyFinish>",
              "<ConstraintType>0<",
              "<ConstraintType>4<",
              "<SprintUID>-1",
              "<ConstraintDate>2027-03-05T08:00:00</ConstraintDate>\n      <ExtendedAttribute>\n          <FieldID>188744016</FieldID>\n          <Value>start no earlier than 2027-03-05T08:00</Value>\n      </ExtendedAttribute>\n      <SprintUID>-1",
              "<Views>",
              "<ExtendedAttributes>\n      <ExtendedAttribute>\n          <FieldID>188744016</FieldID>\n          <FieldName>Text30</FieldName>\n          <Alias>modeplan hold</Alias>\n      </ExtendedAttribute>\n  </ExtendedAttributes>\n  <Views>",
              "02T17:00:00</Finish><Start>2027-03-01",
              "08T17:00:00</Finish><Start>2027-03-05")
          .replaceAll("\n *<TimephasedData><Type>1.*", "");

  @TempDir Path folder;

  private Edits open(byte[] bytes) throws IOException {
    return new Edits(folder, "xml", bytes, ReadOptions.DEFAULT);
  }

  @Test
  void keepsEveryByteOfAPlanThatDoesNotChange() throws IOException {
    assertEquals(PLAN, new String(open(PLAN.getBytes(UTF_8)).write(0, 0), UTF_8));
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, '', LF",
    "UTF-8, \uFEFF, CRLF",
    "ISO-8859-1, '', CRLF",
    "UTF-16LE, \uFEFF, CRLF",
    "UTF-32BE, \uFEFF, LF",
    "UTF-8, '', ''"
  })
  void changesOnlyTheFieldsOfWhatMoves(Charset charset, String mark, String lineEnd)
      throws IOException {
    String end = lineEnd.replace("CR", "\r").replace("LF", "\n");
    UnaryOperator<String> saved =
        xml ->
            mark
                + xml.replace("UTF-8", charset.name())
                    .replaceAll(end.isEmpty() ? "\n *" : "\n", end);
    Edits plan = open(saved.apply(PLAN).getBytes(charset));
    byte[] written = plan.write(0, 4);
    assertEquals(saved.apply(MOVED), new String(written, charset).replaceFirst("^\uFEFF?", mark));
    assertArrayEquals(saved.apply(MOVED).getBytes(charset), written);
    assertEquals(List.of(), plan.warnings);
  }

  @Test
  void movesAContourWithItsTask() throws IOException {
    String heavyFirst =
        Edits.with(
            PLAN,
            "<WorkContour>0",
            "<WorkContour>8",
            "<Work>PT16H",
            "<Work>PT10H",
            "02T17:00:00</Finish><Unit>2</Unit><Value>PT16H0M0S</Value></TimephasedData>\n      <Time",
            "02T08:00:00</Finish><Unit>2</Unit><Value>PT8H0M0S</Value></TimephasedData><TimephasedData><Type>1</Type><UID>7</UID><Start>2027-03-02T08:00:00</Start><Finish>2027-03-02T17:00:00</Finish><Unit>2</Unit><Value>PT2H0M0S</Value></TimephasedData><Time");
    XmlElement project = XmlElement.root(open(heavyFirst.getBytes(UTF_8)).write(0, 4));
    List<String> days =
        XmlMerge.all(project, "Assignment").get(0).children("TimephasedData").stream()
            .filter(data -> data.get("Type").equals("1") && !data.get("Value").equals("PT0H0M0S"))
            .map(data -> data.get("Start") + " " + data.get("Value"))
            .toList();
    assertEquals(List.of("2027-03-05T08:00:00 PT8H0M0S", "2027-03-08T08:00:00 PT2H0M0S"), days);
  }

  @Test
  void addsAResourceWhoseNameTheEncodingLacks() throws IOException {
    Edits plan = open(PLAN.replace("UTF-8", "ISO-8859-1").getBytes(ISO_8859_1));
    plan.project = plan.project.toBuilder().resource(Resource.renewable("Łucja <2>", 2)).build();
    plan.change("2", tiles -> tiles.mode(Mode.builder(1).id("fast").use("Łucja <2>", 2).build()));
    String written = new String(plan.write(0, 0), ISO_8859_1);

    assertTrue(written.contains("Café </Task>"));
    assertFalse(written.contains("<UID>7</UID><TaskUID>"), "the tiler is released");
    Mode mode = Draft.mode(plan.readCopy(), "Tiles & grout");
    assertEquals(1, mode.duration());
    assertEquals(Map.of("Łucja <2>", 2), mode.use());
    assertEquals(List.of(), plan.warnings);
  }

  @Test
  void fillsAnEmptyListAndAddsAMissingOne() throws IOException {
    String unstaffed = PLAN.replaceAll("(?s)<Resources>.*</Assignments>", "<Resources/>");
    Edits plan = open(unstaffed.getBytes(UTF_8));
    plan.project = plan.project.toBuilder().resource(Resource.renewable("Crew", 2)).build();
    plan.change("2", tiles -> tiles.mode(Mode.builder(1).id("fast").use("Crew", 2).build()));
    plan.write(0, 0);
    assertEquals(Map.of("Crew", 2), Draft.mode(plan.readCopy(), "Tiles & grout").use());
  }
}
