package org.modeplan.web;

import java.io.StringWriter;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.jetty.http.HttpStatus;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.json.JsonFactory;

/**
 * What is kept of a project beside its file.
 *
 * @param revision counts the changes of the state, so that a second tab overwrites none
 * @param state the page's scenarios, as JSON that the server does not look into
 */
record Kept(String id, String name, long revision, Instant changed, String state) {
  private static final String FAMILY = "modeplan-workbench/";
  private static final String FORMAT = FAMILY + 1;
  private static final JsonFactory FACTORY = new JsonFactory();

  static Kept first(String id, String name) {
    return new Kept(id, name, 0, Instant.now(), "null");
  }

  Kept next(String changedState) {
    return new Kept(id, name, revision + 1, Instant.now(), changedState);
  }

  static Kept parse(String id, byte[] bytes, String file) {
    Map<String, String> fields = fields(bytes);
    try {
      if (FORMAT.equals(fields.get("format"))) {
        return new Kept(
            id,
            fields.getOrDefault("name", id),
            Long.parseLong(fields.getOrDefault("revision", "")),
            Instant.parse(fields.getOrDefault("changed", "")),
            fields.getOrDefault("state", "null"));
      }
    } catch (NumberFormatException | DateTimeParseException damaged) {
      // Told below, like any other damage.
    }
    throw new Refusal(
        HttpStatus.CONFLICT_409,
        isOfALaterRelease(fields)
            ? "A later modeplan saved this project. Open it with that release; this one leaves it as it is."
            : file
                + " is damaged. Restore it from a backup; the file \"original\" beside it is your project.");
  }

  private static boolean isOfALaterRelease(Map<String, String> fields) {
    String format = fields.getOrDefault("format", "");
    return format.startsWith(FAMILY) && !format.equals(FORMAT);
  }

  /** An object's values as text, and its state as JSON. Empty if it is no JSON object. */
  static Map<String, String> fields(byte[] bytes) {
    Map<String, String> fields = new HashMap<>();
    try (JsonParser json = FACTORY.createParser(ObjectReadContext.empty(), bytes)) {
      boolean isObject = json.nextToken() == JsonToken.START_OBJECT;
      while (isObject && json.nextToken() == JsonToken.PROPERTY_NAME) {
        String name = json.currentName();
        boolean isText = json.nextToken().isScalarValue() && !name.equals("state");
        fields.put(name, isText ? json.getString() : copy(json));
      }
      return fields;
    } catch (JacksonException malformed) {
      return Map.of();
    }
  }

  private static String copy(JsonParser json) {
    StringWriter text = new StringWriter();
    try (JsonGenerator out = FACTORY.createGenerator(ObjectWriteContext.empty(), text)) {
      out.copyCurrentStructure(json);
    }
    return text.toString();
  }

  /** Without the state. */
  String summary() {
    return Json.object(
        json ->
            json.writeStringProperty("format", FORMAT)
                .writeStringProperty("id", id)
                .writeStringProperty("name", name)
                .writeNumberProperty("revision", revision)
                .writeStringProperty("changed", changed.toString()));
  }

  String json() {
    return Json.with(summary(), json -> json.writeName("state").writeRawValue(state));
  }
}
