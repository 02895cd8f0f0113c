package org.modeplan.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.modeplan.model.Activity;
import org.modeplan.model.InvalidProjectException;
import org.modeplan.model.Project;
import org.modeplan.model.Resource;

/** The fields for money, stocks, skills, baselines and estimates. */
class ContractJsonTest {
  private static final String TEXT =
      """
      {
        "format": "modeplan/1",
        "start": "2028-01-03",
        "billing": {"every": "month", "paidAfter": "14 days", "advance": 0.2, "retention": 0.03, "retentionAfter": 40},
        "penalty": {"after": "2028-02-04", "perPeriod": 75, "most": 900},
        "overdraft": 6000,
        "attributes": {"tariff": [0.1, 0.4], "zones": ["east", 2]},
        "resources": [
          {"id": "kim", "kind": "renewable", "capacity": 1, "skills": ["tile", "plumb"], "attributes": {"grade": 3}},
          {"id": "tiles", "kind": "nonrenewable", "capacity": 5, "cost": 12, "paidAfter": "45 days", "deliveries": [{"at": "2028-01-15", "amount": 20}, {"at": 2, "amount": 7}]}
        ],
        "activities": [
          {"id": "cut", "started": {"at": 0, "assigned": {"tile": {"kim": 1}}}, "modes": [
            {"duration": 2, "gives": {"tiles": 4}, "needs": {"tile": 1}}
          ]},
          {"id": "lay", "price": 2500, "baseline": {"start": "2028-01-10", "mode": "1", "finish": 9}, "modes": [
            {"duration": 4, "estimate": {"low": 3, "likely": 4, "high": 7.5, "shape": "triangular"}, "use": {"tiles": 30}, "needs": {"plumb": 1}}
          ]}
        ]
      }
      """;

  private static final Project PROJECT = read(TEXT);

  private static Project read(String text) {
    return Samples.project(text.getBytes(UTF_8));
  }

  @Test
  void readsEveryFieldAndWritesTheSameText() throws IOException {
    StringWriter text = new StringWriter();
    ProjectFiles.writeJson(PROJECT, text);
    assertEquals(TEXT, text.toString());
    assertEquals(
        List.of(new Resource.Delivery(2, 7), new Resource.Delivery(10, 20)),
        PROJECT.resource("tiles").orElseThrow().deliveries());
    assertEquals(Optional.of(List.of(0.1, 0.4)), PROJECT.attributes().numbers("tariff"));
    assertEquals(Optional.empty(), PROJECT.attributes().texts("zones"));
  }

  @Test
  void everyCopyKeepsEveryField() {
    Project copy = PROJECT;
    for (Activity activity : PROJECT.activities()) {
      copy =
          copy.withActivity(
              activity.id(), it -> it.modes(List.of(activity.modes().get(0).toBuilder().build())));
    }
    assertEquals(PROJECT, copy.withResource("kim", it -> {}).withResource("tiles", it -> {}));
  }

  @Test
  void oneCallChangesOnePart() {
    assertEquals(
        read(TEXT.replace("2500", "99").replace("\"capacity\": 5", "\"capacity\": 6")),
        PROJECT
            .withActivity("lay", it -> it.price(99))
            .withResource("tiles", it -> it.capacity(6)));
    assertThrows(InvalidProjectException.class, () -> PROJECT.withActivity("grout", it -> {}));
  }

  /** A checkpoint is matched by the text, and baselines and estimates change no schedule. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      "month"|5|true
      14 days|15 days|true
      0.2,|0.3,|true
      0.03|0.04|true
      : 40|: 41|true
      02-04|02-07|true
      : 75|: 76|true
      900|901|true
      6000|6001|true
      0.4]|0.5]|true
      "plumb"|"wire"|true
      "grade": 3|"grade": 4|true
      45 days|46 days|true
      "amount": 7|"amount": 8|true
      "kim": 1|"kim": 0|true
      "tiles": 4|"tiles": 5|true
      "plumb": 1|"plumb": 2|true
      2500|2501|true
      01-10|01-11|false
      "finish": 9|"finish": 8|false
      7.5|8|false
      """)
  void eachFieldCountsForEquality(String from, String to, boolean isPrinted) {
    Project other = read(TEXT.replace(from, to));
    assertNotEquals(PROJECT, other);
    assertEquals(isPrinted, !PROJECT.toString().equals(other.toString()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      0.2,|20,|(billing.advance)|2000% of the price
      0.03|-0.03|(billing.retention)|from 0 to 100%
      0.03|0.9|(billing)|more than the whole price
      "start": "2028-01-03",|"name": "x",|(penalty)|needs the project's start
      "month"|"weekly"|(billing.every)|or a number of periods
      "month"|0|(billing.every)|Give 1 or more
      14 days|2 weeks|(billing.paidAfter)|calendar days such as
      : 75|: -75|(penalty.perPeriod)|without a sign
      6000|-6000|(overdraft)|without a sign
      [0.1, 0.4]|[[0.1]]|(attributes.tariff[0])|a number or text
      "nonrenewable"|"renewable"|(resources[1])|only a stock takes deliveries
      "renewable"|"nonrenewable"|(resources[0])|cannot be picked
      "tiles": 4|"kim": 4|(activities[0])|Only a stock can be added to
      "tiles": 4|"tils": 4|modes[0].gives.tils)|tiles
      ["tile", |[|(activities[0])|not among their skills
      "tile": 1|"tile": 2|(activities[0])|but its mode needs
      7.5|3.5|modes[0].estimate)|ascending order
      """)
  void aFaultNamesItsPlace(String from, String to, String place, String cause) {
    String message =
        assertThrows(FileException.class, () -> read(TEXT.replace(from, to))).getMessage();
    assertTrue(message.contains(place) && message.contains(cause), message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      "billing": {"every": "month"}|(billing.every)
      "billing": {"retentionAfter": "9 days"}|(billing.retentionAfter)
      "resources": [{"id": "r", "kind": "renewable", "capacity": 1, "paidAfter": "9 days"}]|(resources[0].paidAfter)
      "resources": [{"id": "r", "kind": "nonrenewable", "capacity": 1, "deliveries": [{"at": "2028-01-03", "amount": 1}]}]|(resources[0].deliveries)
      """)
  void monthsAndDaysNeedAStart(String field, String place) {
    String text =
        "{\"format\": \"modeplan/1\", %s, \"activities\": [{\"id\": 1, \"modes\": [{\"duration\": 1}]}]}"
            .formatted(field);
    String message = assertThrows(FileException.class, () -> read(text)).getMessage();
    assertTrue(message.contains(place) && message.contains("start date"), message);
  }
}
