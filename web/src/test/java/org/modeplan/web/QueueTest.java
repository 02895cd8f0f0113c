package org.modeplan.web;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.modeplan.web.Client.SHED;

import java.io.IOException;
import java.net.Socket;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** The timeout only ends a test that would otherwise hang. */
@Timeout(120)
class QueueTest {
  private static final String ENDLESS = "solve?time-limit=0&threads=1";

  @TempDir private Path folder;

  private Workbench start(int solves, int queue) {
    return Workbench.start(new Workbench.Settings(folder, 0, solves, queue, 1 << 20));
  }

  private static JsonNode next(Iterator<String> lines, String event) {
    while (!lines.next().equals("event: " + event)) {
      // Other events are passed over.
    }
    return Client.parse(lines.next().substring("data:".length()));
  }

  private static void awaitStatus(Client client, int status) throws InterruptedException {
    while (client.post("/api/solve", SHED).status() != status) {
      Thread.sleep(20);
    }
  }

  @Test
  void stoppingKeepsTheBestPlanAndAFullQueueRefusesMeanwhile() {
    try (Workbench server = start(1, 0)) {
      Client client = new Client(server);
      try (Stream<String> stream =
          client
              .send(
                  client.request("POST", "/api/live/" + ENDLESS, Client.endless()),
                  HttpResponse.BodyHandlers.ofLines())
              .body()) {
        Iterator<String> lines = stream.iterator();
        String id = next(lines, "started").get("id").asString();
        JsonNode progress = next(lines, "progress");
        while (!progress.has("value")) {
          progress = next(lines, "progress");
        }
        assertEquals("makespan", progress.get("objective").asString());
        assertEquals(120, client.get("/api/live/" + id + "/draft").json().at("/plan/rows").size());
        assertEquals(429, client.post("/api/solve", SHED).status());
        assertEquals(200, client.post("/api/read", SHED).status());
        assertTrue(client.post("/api/live/" + id + "/stop", "").json().get("stopped").asBoolean());
        JsonNode result = next(lines, "done").get("result");
        assertEquals("feasible", result.get("status").asString());
        assertTrue(result.get("value").asDouble() <= progress.get("value").asDouble());
        assertEquals(404, client.get("/api/live/" + id + "/draft").status());
      }
    }
  }

  @Test
  void aDroppedRequestCancelsItsSolve() throws IOException, InterruptedException {
    try (Workbench server = start(1, 0)) {
      Client client = new Client(server);
      String host = server.address().getAuthority();
      // The probe may take the one place first, and then the endless request is sent again.
      for (boolean isAtWork = false; !isAtWork; ) {
        try (Socket socket = client.postByHand("/api/" + ENDLESS, host, Client.endless())) {
          while (!isAtWork && socket.getInputStream().available() == 0) {
            Thread.sleep(100);
            isAtWork = client.post("/api/solve", SHED).status() == 429;
          }
        }
      }
      awaitStatus(client, 200);
    }
  }

  @Test
  void manyClientsEachGetTheirOwnAnswer() {
    try (Workbench server = start(2, 8)) {
      Client client = new Client(server);
      List<CompletableFuture<Integer>> values =
          IntStream.range(0, 8)
              .mapToObj(days -> SHED.replace("base,2,", "base," + days + ","))
              .map(
                  table ->
                      CompletableFuture.supplyAsync(
                          () -> client.post("/api/solve", table).json().get("value").asInt(),
                          work -> new Thread(work).start()))
              .toList();
      assertEquals(
          IntStream.range(4, 12).boxed().toList(),
          values.stream().map(CompletableFuture::join).toList());
    }
  }

  /** Asks for more than the heap has. */
  private static void runShort() {
    assertThrows(
        OutOfMemoryError.class,
        () -> {
          List<long[]> all = new ArrayList<>();
          while (true) {
            all.add(
                new long
                    [(int)
                        Math.min(
                            Integer.MAX_VALUE - 8, Runtime.getRuntime().maxMemory() / Long.BYTES)]);
          }
        });
  }

  @Test
  void workThatMetAFullHeapIsDoneAgainAloneAndOnlyThenFails() {
    Lane lane = new Lane(2, 0, new Heap());
    List<Long> quotas = new ArrayList<>();
    try (Lane.Ticket ticket = lane.admit()) {
      Function<Lane.Share, String> tooLarge =
          share -> {
            quotas.add(share.memoryBytes());
            runShort();
            throw new IllegalArgumentException("A reader's own words for it.");
          };
      assertEquals(
          413,
          assertThrows(Refusal.class, () -> ticket.run(false, new Run(false), tooLarge)).status());
    }
    assertEquals(List.of(quotas.get(0), 2 * quotas.get(0)), quotas);
    try (Lane.Ticket ticket = lane.admit()) {
      Function<Lane.Share, String> neighbour =
          share -> {
            if (share.memoryBytes() > quotas.get(0)) {
              return "proved";
            }
            runShort();
            return "narrowed";
          };
      assertEquals("proved", ticket.run(false, new Run(false), neighbour));
    }
  }
}
