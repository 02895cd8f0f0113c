package org.modeplan.results;

import java.util.List;
import java.util.Map;
import tools.jackson.core.JsonGenerator;

/**
 * What it takes to repeat a solve, beside the file.
 *
 * @param options by their words and as they were typed: a text, a list of texts, or true for a flag
 */
public record RunRecord(long seed, Map<String, ?> options) {
  /** The release. A test of the zip keeps it in step with the build. */
  public static final String VERSION = "0.3.0";

  public void write(JsonGenerator json) {
    json.writeStringProperty("version", VERSION).writeNumberProperty("seed", seed);
    json.writeObjectPropertyStart("options");
    for (Map.Entry<String, ?> option : options.entrySet()) {
      if (option.getValue() instanceof Boolean flag) {
        json.writeBooleanProperty(option.getKey(), flag);
      } else if (option.getValue() instanceof List<?>) {
        JsonLine.writeTexts(json, option.getKey(), textsOf(option.getValue()));
      } else {
        json.writeStringProperty(option.getKey(), option.getValue().toString());
      }
    }
    json.writeEndObject();
  }

  static List<String> textsOf(Object value) {
    return (value instanceof List<?> several ? several : List.of(value))
        .stream().map(Object::toString).toList();
  }
}
