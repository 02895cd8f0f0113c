package org.modeplan.report.page;

import java.io.StringWriter;
import java.lang.reflect.RecordComponent;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.modeplan.report.text.Text;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonWriteFeature;

/** Records, lists and maps as JSON. A component that is null is left out. */
public final class Json {
  private static final JsonFactory FACTORY =
      JsonFactory.builder().disable(JsonWriteFeature.WRITE_HEX_UPPER_CASE).build();

  /** Looked up once for each kind of record, since a view has many of few kinds. */
  private final Map<Class<?>, RecordComponent[]> components = new HashMap<>();

  private final JsonGenerator json;

  private Json(JsonGenerator json) {
    this.json = json;
  }

  public static String of(Object value) {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = FACTORY.createGenerator(ObjectWriteContext.empty(), text)) {
      new Json(json).write(value);
    }
    // JSON allows some control characters in strings.
    return Text.oneLine(text.toString());
  }

  private void write(Object value) {
    if (value instanceof String text) {
      json.writeString(text);
    } else if (value instanceof Boolean truth) {
      json.writeBoolean(truth);
    } else if (value instanceof Number number && number.doubleValue() == number.longValue()) {
      json.writeNumber(number.longValue());
    } else if (value instanceof Number number) {
      json.writeNumber(number.doubleValue());
    } else if (value instanceof Collection<?> items) {
      json.writeStartArray();
      items.forEach(this::write);
      json.writeEndArray();
    } else if (value instanceof Map<?, ?> fields) {
      json.writeStartObject();
      fields.forEach((name, field) -> write(name.toString(), field));
      json.writeEndObject();
    } else {
      writeRecord(value);
    }
  }

  private void writeRecord(Object record) {
    json.writeStartObject();
    for (RecordComponent part : components.computeIfAbsent(record.getClass(), Json::opened)) {
      try {
        write(part.getName(), part.getAccessor().invoke(record));
      } catch (ReflectiveOperationException impossible) {
        throw new LinkageError(part.toString(), impossible);
      }
    }
    json.writeEndObject();
  }

  private void write(String name, @Nullable Object value) {
    if (value != null) {
      json.writeName(name);
      write(value);
    }
  }

  private static RecordComponent[] opened(Class<?> type) {
    RecordComponent[] parts = type.getRecordComponents();
    for (RecordComponent part : parts) {
      part.getAccessor().setAccessible(true);
    }
    return parts;
  }
}
