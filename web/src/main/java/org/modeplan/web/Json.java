package org.modeplan.web;

import java.util.function.Consumer;
import org.modeplan.results.JsonLine;
import tools.jackson.core.JsonGenerator;

/** JSON objects on one line. */
final class Json {
  private Json() {}

  static String object(Consumer<JsonGenerator> fields) {
    JsonGenerator json = JsonLine.begin();
    fields.accept(json);
    return JsonLine.end(json);
  }

  /** An object that has fields, with more. */
  static String with(String object, Consumer<JsonGenerator> fields) {
    String more = object(fields);
    return more.startsWith("{}")
        ? object
        : object.substring(0, object.lastIndexOf('}')) + "," + more.substring(1);
  }

  static String list(Iterable<String> values) {
    return "[" + String.join(",", values).replace("\n", "") + "]\n";
  }
}
