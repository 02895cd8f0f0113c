package org.modeplan.results;

import java.io.StringWriter;
import java.util.List;
import java.util.OptionalDouble;
import org.modeplan.report.text.Text;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.json.JsonFactory;

/** One JSON object on one line, whose fields are written with Jackson's generator. */
public final class JsonLine {
  private static final JsonFactory FACTORY = new JsonFactory();

  private JsonLine() {}

  public static JsonGenerator begin() {
    return FACTORY
        .createGenerator(ObjectWriteContext.empty(), new StringWriter())
        .writeStartObject();
  }

  /** JSON allows some control characters in strings; these are escaped too. */
  public static String end(JsonGenerator json) {
    Object text = json.streamWriteOutputTarget();
    json.writeEndObject().close();
    return Text.oneLine(text.toString()) + "\n";
  }

  static JsonParser parse(String line) {
    return FACTORY.createParser(ObjectReadContext.empty(), line);
  }

  /** Leaves the field out if there is no value. */
  public static void writeIfPresent(JsonGenerator json, String name, OptionalDouble value) {
    if (value.isPresent()) {
      json.writeNumberProperty(name, value.getAsDouble());
    }
  }

  /** A whole number is written without a point. */
  public static void writeNumber(JsonGenerator json, String name, double value) {
    if (value == (int) value) {
      json.writeNumberProperty(name, (int) value);
    } else {
      json.writeNumberProperty(name, value);
    }
  }

  public static void writeTexts(JsonGenerator json, String name, List<String> texts) {
    json.writeArrayPropertyStart(name);
    for (String text : texts) {
      json.writeString(text);
    }
    json.writeEndArray();
  }
}
