package org.modeplan.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.net.URLEncoder;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class CuresTest {
  /** The latest start is a day too soon for the release and the second link. */
  private static final String DATES =
      """
      activity,duration,predecessors,release,latest start
      dig,2,,1,
      pour,1.5,"dig SS+1, dig FS+2",,4
      """;

  private static final String FINISHES =
      """
      activity,duration,predecessors,earliest finish,deadline
      dig,2,,4,
      pour,1,dig,,4
      """;

  private static final String CLOSE =
      """
      activity,duration,predecessors
      dig,2,
      dry,3,dig
      pour,1,"dry, dig FS+0 max 1"
      """;

  private static final String STOCK =
      """
      material,date,quantity
      oak,1,0.5
      oak,6,2.25

      activity,duration,oak,deadline
      turn,2,2,5
      """;

  @TempDir private Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"", "setting,value\nstart,2028-01-03\n\n"})
  void everyKindOfRemedyGivesAPlanWhenItIsApplied(String settings) {
    Set<String> kinds = new TreeSet<>();
    try (Workbench server = Workbench.start(Workbench.Settings.of(folder))) {
      Client client = new Client(server);
      for (String tasks : Set.of(DATES, FINISHES, CLOSE, STOCK)) {
        String project = settings + tasks;
        for (JsonNode cure :
            client.post("/api/live/solve", project).event("done").get("remedies")) {
          Client.Reply cured = apply(client, project, cure, kinds);
          assertEquals("optimal", cured.json().get("status").asString(), cure + cured.text());
        }
      }
    }
    assertEquals(
        "[deadline, deliveries, earliest finish, lag, latest start, max-lag, relax-dates, release]",
        kinds.toString());
  }

  private static Client.Reply apply(
      Client client, String project, JsonNode cure, Set<String> kinds) {
    Map<String, String> parts = new HashMap<>(Map.of("project", project));
    String query = "";
    if (cure.has("deliveries")) {
      kinds.add("deliveries");
      StringBuilder table = new StringBuilder("material,date,quantity\n");
      cure.get("deliveries")
          .forEach(row -> table.append(cells(row, "material", "date", "quantity")));
      parts.put("with", table.toString());
    } else if (cure.has("task")) {
      String column = cure.at("/task/column").asString();
      kinds.add(column);
      parts.put("with", "activity," + column + "\n" + cells(cure.get("task"), "activity", "value"));
    } else {
      String option = cure.at("/options/0/option").asString();
      kinds.add(option);
      query = "?" + option + "=" + URLEncoder.encode(cure.at("/options/0/value").asString(), UTF_8);
    }
    return client.post("/api/solve" + query, parts);
  }

  private static String cells(JsonNode row, String... names) {
    return String.join(",", Stream.of(names).map(it -> row.get(it).asString()).toList()) + "\n";
  }

  @Test
  void aLagThatCannotBeSetIsRefusedWithAWayOut() {
    try (Workbench server = Workbench.start(Workbench.Settings.of(folder))) {
      Client client = new Client(server);
      Map.of(
              "lag=dig%3Ewalls=1", "as in: dig>dry, dry>pour, dig>pour.",
              "lag=dig%3Edry=soon", "such as \"dig>pour=2\"",
              "lag=dig%3Epour=2", "below the lag of 2")
          .forEach(
              (query, cause) -> {
                Client.Reply reply = client.post("/api/solve?" + query, CLOSE);
                assertEquals(400, reply.status());
                assertTrue(reply.message().contains(cause), reply.message());
              });
    }
  }
}
