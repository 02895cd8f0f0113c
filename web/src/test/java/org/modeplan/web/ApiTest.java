package org.modeplan.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.modeplan.web.Client.SHED;

import java.io.IOException;
import java.net.Socket;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.modeplan.formats.ProjectFiles;
import org.modeplan.formats.ReadOptions;
import org.modeplan.formats.ScheduleFiles;
import org.modeplan.model.InputFile;
import org.modeplan.model.Project;
import org.modeplan.web.Client.Reply;
import tools.jackson.databind.JsonNode;

class ApiTest {
  private static final int MOST_BYTES = 1 << 16;

  @TempDir private static Path folder;
  private static Workbench server;
  private static Client client;

  @BeforeAll
  static void start() {
    server = Workbench.start(new Workbench.Settings(folder, 0, 2, 8, MOST_BYTES));
    client = new Client(server);
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  @Test
  void solvesABodyWithTheQueryAsItsOptions() {
    JsonNode plain = client.post("/api/solve?name=shed.csv", SHED).json();
    assertEquals("shed.csv", plain.get("file").asString());
    assertEquals("optimal", plain.get("status").asString());
    assertEquals(6, plain.get("value").asInt());
    for (String query : List.of("capacity=crew%3D3", "ignore-capacities")) {
      assertEquals(5, client.post("/api/solve?" + query, SHED).json().get("value").asInt());
    }
    assertEquals(
        6, client.post("/api/solve?ignore-capacities=false", SHED).json().get("value").asInt());
  }

  @Test
  void takesATableAndABaselineAsParts() {
    String plan = client.post("/api/solve", SHED).text();
    JsonNode result =
        client
            .post(
                "/api/solve",
                Map.of("project", SHED, "with", "activity,duration\nbase,4\n", "baseline", plan))
            .json();
    assertEquals(8, result.get("value").asInt());
    assertEquals(2, result.get("moved").asInt());
    assertEquals("with.csv", result.at("/options/with").asString());
  }

  @Test
  void anInfeasibleProjectIsAnAnswerAndItsRemediesWork() {
    assertEquals(
        "infeasible", client.post("/api/solve?deadline=5", SHED).json().get("status").asString());
    JsonNode remedies =
        client.post("/api/live/solve?deadline=5", SHED).event("done").get("remedies");
    assertEquals(2, remedies.size(), remedies.toString());
    for (JsonNode remedy : remedies) {
      JsonNode option = remedy.get("options").get(0);
      String name = option.get("option").asString();
      String query = name + "=" + option.get("value").asString().replace("=", "%3D");
      Reply cured =
          client.post("/api/solve?" + query + (name.equals("deadline") ? "" : "&deadline=5"), SHED);
      assertEquals("optimal", cured.json().get("status").asString(), query);
    }
  }

  @Test
  void findsATradeoff() {
    JsonNode points = client.post("/api/tradeoff?over=crew", SHED).json().get("points");
    assertEquals(
        List.of(2, 3), points.valueStream().map(it -> it.get("capacity").asInt()).toList());
  }

  @Test
  void playsTheScheduleThatItIsSent() {
    String plan = "activity,start\nbase,0\nwalls,2\nroof,5\n";
    JsonNode risk =
        client
            .post("/api/risk?spread=0%25&runs=10", Map.of("project", SHED, "schedule", plan))
            .json();
    assertEquals(6, risk.at("/span/p90").asInt(), risk.toString());
    Map<String, String> broken =
        Map.of("project", SHED, "schedule", plan.replace("roof,5", "roof,0"));
    assertEquals(400, client.post("/api/risk?spread=0%25", broken).status());
    assertEquals(400, client.post("/api/risk?runs=0", SHED).status());
  }

  @Test
  void aRefusedReadingPointsAtItsCellAndShowsTheRows() {
    Reply reply = client.post("/api/read?cells=9", SHED.replace("3,base", "3,bse"));
    assertEquals(400, reply.status());
    JsonNode json = reply.json();
    assertEquals("C9", json.at("/place/column").asString() + json.at("/place/row").asInt());
    assertEquals(9, json.at("/sheets/0/rows").size());
    assertEquals("bse", json.at("/sheets/0/rows/8/2").asString());
    assertFalse(json.get("reading").isEmpty());
    assertEquals(3, client.post("/api/read", SHED).json().get("activities").asInt());
  }

  @ParameterizedTest
  @ValueSource(strings = {"xlsx", "csv", "json", "xml", "xer"})
  void aStreamedPlanDownloadsInEachFormat(String ending) {
    Reply stream = client.post("/api/live/solve", SHED);
    assertEquals("optimal", stream.event("done").at("/result/status").asString());
    String export = "/api/live/" + stream.event("started").get("id").asString() + "/export?as=";
    Project project =
        ProjectFiles.open(InputFile.of("shed.csv", SHED.getBytes(UTF_8)), ReadOptions.DEFAULT)
            .project();
    InputFile file = InputFile.of("plan." + ending, client.get(export + ending).bytes());
    assertEquals(6, ScheduleFiles.read(file, project, note -> {}).completion());
    assertTrue(client.get(export + "html").text().contains("<html"));
  }

  @Test
  void aStreamTellsOfABadFileInAnEvent() {
    Reply stream = client.post("/api/live/solve", SHED.replace("3,base", "3,bse"));
    assertEquals(9, stream.event("error").at("/place/row").asInt());
  }

  @ParameterizedTest
  @CsvSource({
    "with=other.csv,no option",
    "plugins=jars,no option",
    "constraint=curfew,no option",
    "cluster=local,no option",
    "output=plan.csv,no option",
    "checkpoint=state,no option",
    "time-limit=soon,Give seconds",
    "deadline=4&deadline=5,given twice",
    "objective=speed,speed"
  })
  void refusesAnOptionThatItCannotTake(String query, String cause) {
    Reply reply = client.post("/api/solve?" + query, SHED);
    assertEquals(400, reply.status());
    assertTrue(reply.message().contains(cause), reply.message());
  }

  @Test
  void refusesABodyThatIsEmptyTooLargeOrOfOtherParts() {
    assertEquals(400, client.post("/api/solve", "").status());
    assertEquals(413, client.post("/api/solve", "x".repeat(MOST_BYTES + 1)).status());
    assertEquals(400, client.post("/api/solve", Map.of("project", SHED, "notes", "x")).status());
    Reply cutOff =
        client.send(
            client
                .request("POST", "/api/solve", "--cut\r\nContent-Disp")
                .header("Content-Type", "multipart/form-data; boundary=cut"));
    assertEquals(400, cutOff.status());
  }

  @Test
  void answersOnlyItsOwnPageAndThoseWithTheToken() throws IOException {
    assertEquals(
        401,
        client
            .send(client.request("POST", "/api/solve", SHED).setHeader("Authorization", "Bearer x"))
            .status());
    assertEquals(
        403,
        client.send(client.request("POST", "/api/solve", SHED).header("Origin", "null")).status());
    String own = server.address().getAuthority();
    assertEquals(
        200,
        client
            .send(client.request("POST", "/api/read", SHED).header("Origin", "http://" + own))
            .status());
    try (Socket socket = client.postByHand("/api/solve", "elsewhere.invalid", SHED)) {
      assertEquals("HTTP/1.1 403", new String(socket.getInputStream().readNBytes(12), UTF_8));
    }
  }

  @Test
  void servesTheReportsFilesUnderAStrictPolicy() {
    HttpResponse<String> response =
        client.send(
            client.request("GET", "/report/report.css", ""), HttpResponse.BodyHandlers.ofString());
    assertEquals(200, response.statusCode());
    String policy = response.headers().firstValue("Content-Security-Policy").orElseThrow();
    assertTrue(policy.startsWith("default-src 'none'") && !policy.contains("unsafe"), policy);
    assertEquals(404, client.get("/openapi.json").status());
    assertEquals(405, client.get("/api/solve").status());
  }

  @Test
  void everyRouteThatIsDescribedExistsAndListsItsOptions() {
    JsonNode paths = client.get("/api/openapi.json").json().get("paths");
    for (Map.Entry<String, JsonNode> path : paths.properties()) {
      for (String method : path.getValue().propertyNames()) {
        Reply reply =
            client.send(
                client.request(
                    method.toUpperCase(Locale.ROOT),
                    path.getKey().replace("{id}", "school.csv"),
                    ""));
        assertNotEquals(405, reply.status(), path.getKey());
        assertFalse(reply.text().contains("lists the routes"), path.getKey());
      }
    }
    for (String search : Command.searches()) {
      JsonNode options = paths.get("/api/" + search).at("/post/parameters");
      assertTrue(options.findValuesAsString("name").contains("time-limit"), search);
      assertTrue(paths.has("/api/live/" + search), search);
    }
  }

  @Test
  void everyExampleCanBeRead() {
    for (JsonNode example : client.get("/api/examples").json()) {
      String name = example.get("name").asString();
      InputFile file = InputFile.of(name, client.get("/api/examples/" + name).bytes());
      assertTrue(ProjectFiles.open(file, ReadOptions.DEFAULT).project().activities().size() > 5);
    }
  }

  @Test
  void thePythonExampleSolves() throws IOException, InterruptedException {
    Path shed = Files.writeString(folder.resolve("shed.csv"), SHED);
    Process python =
        new ProcessBuilder(
                "python3",
                "../examples/api/solve.py",
                server.address().toString(),
                shed.toString(),
                "capacity=crew=3")
            .redirectErrorStream(true)
            .start();
    String output = new String(python.getInputStream().readAllBytes(), UTF_8);
    assertEquals(0, python.waitFor(), output);
    assertTrue(output.startsWith("optimal: makespan is 5.00"), output);
  }
}
