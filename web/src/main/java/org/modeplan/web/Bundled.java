package org.modeplan.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import org.eclipse.jetty.http.HttpStatus;
import org.modeplan.app.option.Option;
import org.modeplan.report.page.Assets;

/** What the server brings with it: the page, the examples and the API's description. */
final class Bundled {
  /** No browser shows or runs this, whatever a user's file holds. */
  static final String BYTES = "application/octet-stream";

  private record Example(String name, String description) {
    String json() {
      return Json.object(
          out ->
              out.writeStringProperty("name", name)
                  .writeStringProperty("description", description));
    }
  }

  /** The module's pom copies these from the project's examples. */
  private static final List<Example> EXAMPLES =
      List.of(
          new Example("school.csv", "A refit with dates, crews and ways to speed up"),
          new Example("surgery.csv", "A contract with monthly bills, retention and a penalty"),
          new Example("workshop.xlsx", "A team with skills, holidays and several projects"),
          new Example("clinic.xml", "A plan from MS Project"));

  private static final Map<String, String> TYPES =
      Map.of(
          "html", "text/html; charset=utf-8",
          "js", "text/javascript; charset=utf-8",
          "css", "text/css; charset=utf-8",
          "svg", "image/svg+xml");

  private Bundled() {}

  static void pageFile(Exchange exchange, String given) throws IOException {
    String name = given.isEmpty() ? "index.html" : given;
    if (!name.matches("[a-z-]+\\.(html|js|css|svg)")) {
      throw Routes.notFound(name);
    }
    exchange.send(HttpStatus.OK_200, typeOf(name), resource("page/" + name));
  }

  static void reportFile(Exchange exchange, String name) throws IOException {
    String text = Assets.read(name).orElseThrow(() -> Routes.notFound(name));
    exchange.send(HttpStatus.OK_200, typeOf(name), text.getBytes(UTF_8));
  }

  private static String typeOf(String name) {
    return TYPES.getOrDefault(name.substring(name.lastIndexOf('.') + 1), BYTES);
  }

  static void examples(Exchange exchange, String unused) throws IOException {
    exchange.sendJson(HttpStatus.OK_200, Json.list(EXAMPLES.stream().map(Example::json).toList()));
  }

  static void example(Exchange exchange, String name) throws IOException {
    if (EXAMPLES.stream().noneMatch(example -> example.name.equals(name))) {
      throw Routes.notFound(name);
    }
    exchange.send(HttpStatus.OK_200, BYTES, resource("examples/" + name));
  }

  /** The options are filled in from their one list, so that they cannot fall behind. */
  static void openApi(Exchange exchange, String name) throws IOException {
    String text = new String(resource(name), UTF_8);
    for (Command command : Command.values()) {
      List<String> parameters = command.options().stream().map(Bundled::parameter).toList();
      text = text.replace("\"OPTIONS OF " + command.word() + "\"", String.join(",", parameters));
    }
    exchange.sendJson(HttpStatus.OK_200, text);
  }

  private static String parameter(Option option) {
    String one = "{\"type\":\"" + (option.takesValue() ? "string" : "boolean") + "\"}";
    return Json.object(
        json ->
            json.writeStringProperty("name", option.word())
                .writeStringProperty("in", "query")
                .writeStringProperty("description", option.description())
                .writeName("schema")
                .writeRawValue(
                    option.repeats() ? "{\"type\":\"array\",\"items\":" + one + "}" : one));
  }

  private static byte[] resource(String name) throws IOException {
    try (InputStream in = Bundled.class.getResourceAsStream(name)) {
      if (in == null) {
        throw Routes.notFound(name);
      }
      return in.readAllBytes();
    }
  }
}
