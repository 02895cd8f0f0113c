package org.modeplan.bench.contender;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.modeplan.model.Objective;
import org.modeplan.web.Workbench;

/** modeplan's server, timed from sending a file's bytes to having the whole answer. */
public record Served(int threads) implements Contender {
  /** What came back, with the seconds that it says the solve took. */
  public record Reply(Outcome outcome, double solveSeconds) {}

  /** One for each JVM, which starts it when first asked. It keeps no project, so writes nothing. */
  private static final class Server {
    static final Workbench WARM = Workbench.start(Workbench.Settings.of(Path.of("unused")));
  }

  @Override
  public String label() {
    return "a round trip";
  }

  @Override
  public Outcome solve(Path file, Objective objective, double limit) {
    return call(Server.WARM, file, objective, limit).outcome();
  }

  public Reply call(Workbench server, Path file, Objective objective, double limit) {
    String query =
        "/api/solve?name=%s&objective=%s&threads=%s&time-limit=%s"
            .formatted(encoded(file.getFileName()), encoded(objective.name()), threads, limit);
    try {
      byte[] body = Files.readAllBytes(file);
      long began = System.nanoTime();
      String json = post(server, query, body);
      double seconds = Arrivals.secondsSince(began);
      Matcher status = Pattern.compile("\"status\":\"(\\w+)\"").matcher(json);
      Outcome outcome =
          status.find() && !status.group(1).equals("error")
              ? Outcome.of(
                  status.group(1),
                  Launcher.number(json, "value"),
                  Launcher.number(json, "bound"),
                  seconds)
              : Outcome.nothing("error: " + json.strip(), Double.NaN);
      return new Reply(outcome, Launcher.number(json, "seconds"));
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
  }

  private static String encoded(Object text) {
    return URLEncoder.encode(String.valueOf(text), UTF_8);
  }

  /** This client blocks on its own thread, and so takes no core from the search. */
  private static String post(Workbench server, String query, byte[] body) throws IOException {
    HttpURLConnection http =
        (HttpURLConnection) server.address().resolve(query).toURL().openConnection(Proxy.NO_PROXY);
    http.setRequestProperty("Authorization", "Bearer " + server.token());
    http.setDoOutput(true);
    try (OutputStream out = http.getOutputStream()) {
      out.write(body);
    }
    boolean isAnswer = http.getResponseCode() == HttpURLConnection.HTTP_OK;
    try (InputStream in = isAnswer ? http.getInputStream() : http.getErrorStream()) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }
}
