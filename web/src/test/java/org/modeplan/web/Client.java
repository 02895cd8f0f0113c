package org.modeplan.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.Socket;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Calls a test's own server as a program would. */
record Client(Workbench server) {
  /** What came back. */
  record Reply(int status, byte[] bytes) {
    String text() {
      return new String(bytes, UTF_8);
    }

    JsonNode json() {
      return parse(text());
    }

    /** The data of a stream's first event of this name. */
    JsonNode event(String name) {
      List<String> lines = text().lines().toList();
      assertTrue(lines.contains("event: " + name), text());
      return parse(lines.get(lines.indexOf("event: " + name) + 1).substring("data:".length()));
    }

    String message() {
      return json().get("message").asString();
    }
  }

  static final String SHED =
      """
      setting,value
      start,2028-01-03

      resource,kind,capacity
      crew,renewable,2

      activity,duration,predecessors,crew
      base,2,,2
      walls,3,base,2
      roof,1,base,1
      """;

  private static final HttpClient HTTP =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .proxy(HttpClient.Builder.NO_PROXY)
          .build();

  static JsonNode parse(String json) {
    return JsonMapper.shared().readTree(json);
  }

  /** A project whose proof is out of reach, so that a search without a time limit goes on. */
  static String endless() {
    SplittableRandom random = new SplittableRandom(1);
    StringBuilder table = new StringBuilder("resource,kind,capacity\n");
    for (char resource = 'p'; resource <= 's'; resource++) {
      table.append(resource).append(",renewable,23\n");
    }
    table.append("\nactivity,duration,p,q,r,s\n");
    for (int task = 0; task < 120; task++) {
      table.append("t").append(task);
      random.ints(5, 1, 11).forEach(number -> table.append(',').append(number));
      table.append('\n');
    }
    return table.toString();
  }

  HttpRequest.Builder request(String method, String path, String body) {
    return HttpRequest.newBuilder(server.address().resolve(path))
        .header("Authorization", "Bearer " + server.token())
        .method(method, HttpRequest.BodyPublishers.ofString(body));
  }

  Reply get(String path) {
    return send(request("GET", path, ""));
  }

  Reply post(String path, String body) {
    return send(request("POST", path, body));
  }

  Reply post(String path, Map<String, String> parts) {
    StringBuilder body = new StringBuilder();
    parts.forEach(
        (name, text) ->
            body.append(
                "--cut\r\nContent-Disposition: form-data; name=\"%s\"; filename=\"%s.csv\"\r\n\r\n%s\r\n"
                    .formatted(name, name, text)));
    return send(
        request("POST", path, body + "--cut--\r\n")
            .header("Content-Type", "multipart/form-data; boundary=cut"));
  }

  Reply send(HttpRequest.Builder request) {
    HttpResponse<byte[]> response = send(request, HttpResponse.BodyHandlers.ofByteArray());
    return new Reply(response.statusCode(), response.body());
  }

  <T> HttpResponse<T> send(HttpRequest.Builder request, HttpResponse.BodyHandler<T> handler) {
    try {
      return HTTP.send(request.build(), handler);
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    } catch (InterruptedException interrupt) {
      throw new IllegalStateException(interrupt);
    }
  }

  /** Posts over a connection that the caller may close, with a Host header of its choice. */
  Socket postByHand(String path, String hostHeader, String body) throws IOException {
    Socket socket = new Socket(Workbench.HOST, server.address().getPort());
    String text =
        "POST %s HTTP/1.1\r\nHost: %s\r\nAuthorization: Bearer %s\r\nContent-Length: %s\r\n\r\n%s"
            .formatted(path, hostHeader, server.token(), body.length(), body);
    socket.getOutputStream().write(text.getBytes(UTF_8));
    return socket;
  }
}
