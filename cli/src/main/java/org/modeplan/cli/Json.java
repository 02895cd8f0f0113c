package org.modeplan.cli;

import java.io.StringWriter;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.json.JsonFactory;

/** Writes one JSON object on one line. */
final class Json {
  private static final JsonFactory FACTORY = new JsonFactory();

  private final StringWriter text = new StringWriter();
  private final JsonGenerator out = FACTORY.createGenerator(ObjectWriteContext.empty(), text);

  Json() {
    out.writeStartObject();
  }

  /** Leaves the field out if there is no value. */
  Json put(String name, @Nullable String value) {
    if (value != null) {
      out.writeStringProperty(name, value);
    }
    return this;
  }

  /** Leaves the field out if there is no value. */
  Json put(String name, OptionalDouble value) {
    return value.isPresent() ? put(name, value.getAsDouble()) : this;
  }

  Json put(String name, double value) {
    out.writeNumberProperty(name, value);
    return this;
  }

  Json put(String name, long value) {
    out.writeNumberProperty(name, value);
    return this;
  }

  Json put(String name, boolean value) {
    out.writeBooleanProperty(name, value);
    return this;
  }

  Json putTexts(String name, List<String> values) {
    beginList(name);
    for (String value : values) {
      out.writeString(value);
    }
    return endList();
  }

  Json beginList(String name) {
    out.writeArrayPropertyStart(name);
    return this;
  }

  Json endList() {
    out.writeEndArray();
    return this;
  }

  Json beginItem() {
    out.writeStartObject();
    return this;
  }

  Json beginObject(String name) {
    out.writeObjectPropertyStart(name);
    return this;
  }

  Json endObject() {
    out.writeEndObject();
    return this;
  }

  /** Ends the object. JSON allows some control characters in strings; these are escaped too. */
  String toLine() {
    endObject();
    out.close();
    return Text.oneLine(text.toString()) + "\n";
  }
}
