package org.modeplan.formats;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.modeplan.model.Project;

/** A file as people really save it reads as the clean one does. */
class MessyFilesTest {
  private static final String CLEAN = Samples.text("project.csv");

  @ParameterizedTest
  @ValueSource(strings = {"project.json", "project.csv", "network.mm", "network.rcp"})
  void anyEncodingAndLineEnd(String name) {
    String text = Samples.text(name);
    Project expected = Samples.project(text);
    for (String end : List.of("\n", "\r\n", "\r", "\r\r\n")) {
      String saved = text.replace("\n", end);
      assertEquals(expected, Samples.project(saved.getBytes(Charset.forName("windows-1252"))));
      for (Charset charset : List.of(UTF_8, UTF_16LE, UTF_16BE)) {
        assertEquals(expected, Samples.project(saved.getBytes(charset)));
        assertEquals(expected, Samples.project(("\uFEFF" + saved).getBytes(charset)));
      }
    }
  }

  static Stream<String> messyForms() {
    return Stream.of(
        CLEAN.replace(',', ';'),
        CLEAN.replace(',', '\t'),
        CLEAN.replace(',', ';').replace('.', ','),
        "sep=;\n" + CLEAN.replace(',', ';'),
        CLEAN.replace(",", " , ").replace("\n", "\u00A0\n"),
        CLEAN.replace("\n", ",,\n,,,\n\n"),
        CLEAN.replace("\n\n", "\n"),
        "Fit-out plan; second draft, by Ann\n\n" + CLEAN,
        CLEAN.replace("\nresource,", "\nResources\nresource,") + "\nPrices exclude tax\n",
        CLEAN + "Total,,,11,,,,,,,13,30,-300,-20,1200.5\n",
        CLEAN + ",Total:,,11\n",
        CLEAN + ",,,,,,,,,,13,30,-300,-20,1200.5\n",
        CLEAN.substring(CLEAN.indexOf("activity,"))
            + CLEAN.substring(0, CLEAN.indexOf("activity,")),
        CLEAN.replace("bonus by 9,300\n", "").replace("deadline,14", "deadline,14\nBonus_By_9,300"),
        CLEAN
            .replace("cash per period", "Cash_Per_Period")
            .replace(",duration,", ",DURATION (weeks),"),
        CLEAN.replace("nonrenewable", "Non-Renewable").replace(",crew,timber", ",Crew,use timber"),
        CLEAN
            .replace("slow,4,", "slow,4.0,")
            .replace("-300,-20,1200.5", "(300),-$20,\"$1,200.50\""),
        CLEAN.replace("-300,-20,1200.5", "\u2212300,20-,\"1.200,50 \u20AC\""),
        CLEAN.replace("slow,4,,,,,,,3,,", "slow,4,-,-,,,,,3, $ - ,"),
        CLEAN.replace(",,fast,2,", "strip,Strip out,fast,2,"));
  }

  @ParameterizedTest
  @MethodSource("messyForms")
  void givesTheCleanResult(String text) {
    assertEquals(Samples.PROJECT, Samples.project(text));
  }

  @Test
  void idsSavedAsDecimalsAreWholeNumbers() {
    Project clean = Samples.project("activity;duration;predecessors\n4;1\n5;1;4\n6;1;4,5\n");
    assertEquals(
        clean, Samples.project("activity;duration;predecessors\n4.0;1\n5.0;1;4.0\n6;1;4, 5.0\n"));
    assertEquals(
        clean, Samples.project("activity;duration;predecessors\n4,0;1\n5,0;1;4,0\n6;1;4,5\n"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1,200 | 0.5 | 1200", "1,200 | 0,5 | 1.2", "1.200 | 0,5 | 1200", "1.200 | 1,000,000 | 1.2",
        "0,125 | 1 | 0.125", "1 200 | 1 | 1200", "1,20,000 | 1 | 120000", "$1,200 | 1 | 1200",
        "1,2E+03 | 1 | 1200", "($1,200.50) | 1 | -1200.5"
      })
  void otherCellsSettleTheDecimalMark(String amount, String other, double expected) {
    Project project =
        Samples.project("activity;duration;cash start;cash end\na;1;" + amount + ";" + other);
    assertEquals(expected, project.activities().get(0).modes().get(0).cash().start());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          activity;duration;cash end;predecessors\\n1;1;1.200\\n2;1\\n3;1;;1,2 | cell C2
          activity;duration;cash end\\na;1;0.5\\nb;1;0,5\\nc;1;1,200 | cell C4
          activity;duration;predecessors\\na;1\\nb;1\\na,b;1\\nc;1;a,b | cell C5
          activity,duration\\na,1\\nb,2\\n,3 | cell A4
          resource,kind,capacity\\ndue,renewable,1\\nactivity,duration,due\\na,1,1 | cell C3
          resource,kind,capacity\\nab,renewable,1\\nAB,renewable,1\\nactivity,duration,Ab\\na,1,1 | cell C4
          """)
  void namesTheCellThatIsAmbiguous(String text, String place) {
    Samples.assertRefused(text.replace("\\n", "\n"), place, "ambiguous");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
          slow,4 ~ slow,-4 ~ cell D15 ~ negative
          slow,4 ~ slow,4 crates ~ cell D15 ~ Give a number
          slow,4 ~ slow,400% ~ cell D15 ~ Give a number
          slow,4 ~ slow, ~ cell D15 ~ no duration
          slow,4 ~ slow,#REF! ~ cell D15 ~ shows the error
          slow,4 ~ slow,=2+2 ~ cell D15 ~ formula's value
          ,fast, ~ ,slow, ~ cell C16 ~ already has the mode
          ,fast, ~ Other,fast, ~ cell B16 ~ disagrees with "Strip out" at cell B15
          -90|-60.5 ~ -90|-60|1 ~ cell N16 ~ lists 3 amounts
          1200.5 ~ 1e999 ~ cell O15 ~ overflows
          5,strip ~ 5,Strip ~ cell E17 ~ Did you mean "strip"?
          5,strip ~ 5,fit ~ cell E17 ~ fit -> fit
          9,0.5 ~ 9,-0.5 ~ cell I17 ~ 0 or more
          4,30,,,,, ~ 4,30,,,,,\\nstrip,,,1 ~ cell A18 ~ already used at cell A15
          ,release, ~ ,relase, ~ cell F14 ~ Did you mean "release"?
          ,crew,timber ~ ,crews,timber ~ cell K14 ~ Did you mean "crew"?
          ,attribute co2 ~ ,atribute co2 ~ cell Q14 ~ Did you mean "attribute co2"?
          ,release, ~ ,due, ~ cell H14 ~ repeats
          rate,1% ~ rate,-100% ~ cell B4 ~ above -1
          rate,1% ~ rate,1,5% ~ cell C4 ~ double quotes
          deadline,14 ~ dedline,14 ~ cell A3 ~ Did you mean "deadline"?
          bonus by 14 ~ bonus by 9 ~ cell A8 ~ already set at cell A7
          bonus by 14 ~ bonus by -14 ~ cell A8 ~ negative
          setting,value ~ setting,amount ~ row 1 ~ header row
          setting,value ~ Plan ~ row 3 ~ outside any table
          timber,nonrenewable ~ timber,material ~ cell B12 ~ renewable or nonrenewable
          timber,nonrenewable ~ crew,nonrenewable ~ cell A12 ~ already used
          Strip out ~ "Strip out ~ row 15 ~ not closed
          """)
  void namesTheCellAndTheCause(String old, String replacement, String place, String cause) {
    Samples.assertRefused(Samples.edited("project.csv", old, replacement), place, cause);
  }

  @Test
  void aRateDoesNotTurnThousandsIntoDecimals() {
    String text = "setting;value\nrate;0.2%\nactivity;duration;cash end\na;1;6.000\n";
    Samples.assertRefused(text, "cell C4", "ambiguous");
    assertEquals(
        Samples.project(text.replace("6.000", "6000")),
        Samples.project(text.replace("6.000", "6,000")));
    assertTrue(Samples.warnings(text.replace(';', ',')).get(0).contains("ambiguous"));
  }

  @Test
  void refusesTextInTwoEncodings() {
    byte[] bytes = (CLEAN + "x").getBytes(UTF_8);
    bytes[bytes.length - 1] = (byte) 0xE9;
    Samples.assertRefused(() -> Samples.project(bytes), "line 18", "UTF-8");
  }

  @Test
  void aColumnOfDatesMayStandBesideThePeriods() {
    assertEquals(
        Samples.project("activity,duration,due\na,1,3\n"),
        Samples.project("activity,duration,due date,due\na,1,3 May,3\n"));
  }

  @Test
  void warnsOfWhatItSkips() {
    assertEquals(List.of(), Samples.warnings(CLEAN));
    assertEquals(
        List.of("plan, cell C1: The column \"Colour\" is not known, and was skipped."),
        Samples.warnings("activity,duration,Colour\na,1,red\n"));
    assertTrue(Samples.warnings("activity,duration\na,1\nTotal,1\n").get(0).contains("row 3"));
    assertTrue(Samples.warnings(CLEAN.replace("rate,1%", "rate,5")).get(0).contains("500%"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<c><v>4</v></c>",
        "<c><f>2+2</f><v>4</v></c>",
        "<c><f>0.4*10</f><v>4.0000000000000009</v></c>",
        "<c t=\"str\"><f>\"4\"</f><v>4</v></c>",
        "<c t=\"inlineStr\"><is><t> 4.0 </t></is></c>",
        "<c s=\"3\"><v>4</v></c>"
      })
  void readsAWorkbooksStoredValue(String cell) throws IOException {
    assertEquals(
        Samples.project("activity,duration\n7,4\n"),
        Samples.project(WorkbookParts.withDuration(cell)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          <c><f>2+2</f></c> | no stored value
          <c><f>2+2</f><v/></c> | no stored value
          <c t="str"><f>""</f><v/></c> | no duration
          <c t="e"><f>1/0</f><v>#DIV/0!</v></c> | #DIV/0!
          <c s="1"><v>45000</v></c> | a date
          <c s="2"><v>45000</v></c> | a date
          <c t="b"><v>1</v></c> | Give a number
          """)
  void refusesAWorkbooksCellThatIsNoNumber(String cell, String cause) throws IOException {
    byte[] workbook = WorkbookParts.withDuration(cell);
    Samples.assertRefused(() -> Samples.project(workbook), "sheet \"Plan\", cell B2", cause);
  }
}
