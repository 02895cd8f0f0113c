package org.modeplan.web;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.modeplan.web.Client.SHED;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.modeplan.web.Client.Reply;
import tools.jackson.databind.JsonNode;

class StoreTest {
  private static final String STATE = "{\"scenarios\":[{\"name\":\"<b>Plan\\nB\",\"n\":0.1}]}";

  @TempDir private Path folder;

  private Workbench start() {
    return Workbench.start(Workbench.Settings.of(folder.resolve("data")));
  }

  private static String create(Client client) {
    return "/api/projects/"
        + client.post("/api/projects?name=shed.csv", SHED).json().get("id").asString();
  }

  private static Reply put(Client client, String path, int revision, String state) {
    return client.send(
        client.request(
            "PUT", path, "{\"revision\": %s, \"state\": %s}".formatted(revision, state)));
  }

  @Test
  void aProjectAndItsStateOutliveTheServer() {
    String path;
    try (Workbench first = start()) {
      path = create(new Client(first));
      assertEquals(1, put(new Client(first), path, 0, STATE).json().get("revision").asInt());
    }
    try (Workbench second = start()) {
      Client client = new Client(second);
      assertEquals("shed.csv", client.get("/api/projects").json().at("/0/name").asString());
      assertEquals(Client.parse(STATE), client.get(path).json().get("state"));
      assertEquals(SHED, client.get(path + "/file").text());
      assertEquals(200, client.send(client.request("DELETE", path, "")).status());
      assertEquals(404, client.get(path).status());
      assertTrue(client.get("/api/projects").json().isEmpty());
    }
  }

  /** That release's page wrote this folder. Never change it: a new format gets another. */
  @Test
  void aFolderThatAReleaseWroteOpensAndIsNotChangedByThat() throws IOException {
    String id = "f96c5468bf26e325";
    Path written = Path.of("src/test/resources/data-0.3.0/projects", id);
    Path home = Files.createDirectories(folder.resolve("data/projects/" + id));
    for (String name : List.of("original", "project.json")) {
      Files.copy(written.resolve(name), home.resolve(name));
    }
    try (Workbench server = start()) {
      Client client = new Client(server);
      assertEquals("shed.csv", client.get("/api/projects").json().at("/0/name").asString());
      JsonNode project = client.get("/api/projects/" + id).json();
      assertEquals(Client.parse(Files.readString(written.resolve("project.json"))), project);
      assertEquals("Everything", project.at("/state/choices/scenarios/2/name").asString());
      assertEquals(
          Files.readString(written.resolve("original")),
          client.get("/api/projects/" + id + "/file").text());
    }
    assertEquals(-1, Files.mismatch(written.resolve("project.json"), home.resolve("project.json")));
  }

  @Test
  void aSecondTabOverwritesNothing() {
    try (Workbench server = start()) {
      Client client = new Client(server);
      String path = create(client);
      put(client, path, 0, STATE);
      assertEquals(409, put(client, path, 0, "null").status());
      assertEquals(400, put(client, path, 1, "{").status());
      assertEquals(Client.parse(STATE), client.get(path).json().get("state"));
    }
  }

  @Test
  void openingTheSameFileAgainKeepsItsScenarios() throws IOException {
    Path file = Files.writeString(folder.resolve("shed.csv"), SHED);
    try (Workbench server = start()) {
      Client client = new Client(server);
      String path = "/api/projects/" + server.add(file).getFragment();
      put(client, path, 0, STATE);
      assertEquals(path, "/api/projects/" + server.add(file).getFragment());
      assertEquals(Client.parse(STATE), client.get(path).json().get("state"));
    }
  }

  @Test
  void aLaterReleasesProjectIsLeftAlone() throws IOException {
    try (Workbench server = start()) {
      Client client = new Client(server);
      String path = create(client);
      Path record = folder.resolve("data" + path.substring("/api".length()) + "/project.json");
      String later = Files.readString(record).replace("workbench/1", "workbench/2");
      Files.writeString(record, later);
      assertTrue(put(client, path, 0, STATE).message().contains("later modeplan"));
      assertEquals(409, client.send(client.request("DELETE", path, "")).status());
      JsonNode listed = client.get("/api/projects").json().get(0);
      assertEquals("shed.csv", listed.get("name").asString());
      assertTrue(listed.get("refusal").asString().contains("later modeplan"));
      assertEquals(SHED, client.get(path + "/file").text());
      assertEquals(later, Files.readString(record));
    }
  }
}
