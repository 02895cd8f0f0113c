package org.modeplan.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each fault of a JSON project is named with its place. */
class JsonProjectTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "duration": 4 | "duration": -4 | line 16, column 34 (activities[0].modes[0].duration) | negative
          "duration": 4 | "duration": 4.5 | modes[0].duration | not a whole number
          "duration": 4 | "duration": 99999999999999999999 | modes[0].duration | more than the limit
          "duration": 4 | "duration": "4" | modes[0].duration | without quotes
          "duration": 4, | '' | activities[0].modes[0] | "duration" is missing
          "duration": 4 | "duration": 4, "duration": 5 | line 16 | given twice
          "end": 1200.5 | "end": 1e999 | cash.end | overflows
          "end": 1200.5 | "end": 1e16 | cash.end | within 1e15
          "crew": 3 | "crew": 3000000000 | use.crew | more than the limit
          "crew": 3 | "crwe": 3 | modes[0].use.crwe | Did you mean "crew"?
          [-90, -60.5] | [-90] | modes[1].cash | lists 1 amounts, but the duration is 2
          "rate": 0.01, | "rate": -1, | discount.rate | above -1
          "rate": 0.015 | "rate": -2 | discount.changes[0].rate | above -1
          "by": 14 | "by": 9 | bonus[1].by | ascending
          "continuous" | "monthly" | discount.compounding | discrete or continuous
          "predecessors" | "predecesors" | line 19 | Did you mean "predecessors"?
          "perPeriod": -20 | "per_period": -20 | line 16 | Did you mean "perPeriod"?
          "deadline": 14 | "horizon": 14 | line 4 | The choices are: format, name
          ["strip"] | ["stirp"] | activities[1].predecessors | Did you mean "strip"?
          "id": "fit" | "id": "strip" | activities[1] | already used at line 15
          "id": "timber" | "id": "crew" | resources[1] | already used at line 11
          "id": "fast" | "id": "slow" | activities[0] | two modes
          "name": "Strip out" | "predecessors": ["fit"] | activities[0].predecessors | strip -> fit -> strip
          "tardinessWeight": 2 | "tardinessWeight": -2 | tardinessWeight | 0 or more
          {"zone": "A"} | {"zone": true} | attributes.zone | a number or text
          "modeplan/1" | "modeplan/2" | format | newer modeplan
          "format": "modeplan/1", | '' | line 1 | "format" is missing
          "deadline": 14, | "deadline": 14 | line 5 | not valid JSON
          "deadline": 14, | // soon | line 4 | no comments
          """)
  void namesThePlaceAndTheCause(String old, String replacement, String place, String cause) {
    Samples.assertRefused(Samples.edited("project.json", old, replacement), place, cause);
  }

  @Test
  void refusesTheFileCutAtAnyPoint() {
    String text = Samples.text("project.json").strip();
    for (int length = 1; length < text.length(); length++) {
      Samples.assertRefused(text.substring(0, length), "line", "cut off");
    }
  }

  @Test
  void refusesAnEmptyFileAndASecondObject() {
    Samples.assertRefused(" \n", "", "empty");
    Samples.assertRefused(Samples.text("project.json") + "{}", "line 24", "More follows");
  }

  @Test
  void takesNullAsLeftOut() {
    String text = Samples.edited("project.json", "\"deadline\": 14", "\"deadline\": null");
    assertEquals(Samples.PROJECT.toBuilder().noDeadline().build(), Samples.project(text));
  }

  @Test
  void namesAMissingFile(@TempDir Path folder) {
    Path file = folder.resolve("absent.json");
    FileException e = assertThrows(FileException.class, () -> ProjectFiles.read(file));
    assertEquals(file + ": There is no such file. Check the name and the folder.", e.getMessage());
  }
}
