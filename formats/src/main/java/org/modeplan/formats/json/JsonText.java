package org.modeplan.formats.json;

import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.modeplan.formats.output.CellText;
import org.modeplan.model.Time;
import tools.jackson.core.io.JsonStringEncoder;

/** Builds a JSON object or list on one line, so that a file can give each mode a line. */
public final class JsonText {
  private final StringJoiner parts;

  private JsonText(String open, String close) {
    parts = new StringJoiner(", ", open, close);
  }

  public static JsonText object() {
    return new JsonText("{", "}");
  }

  /** An object with these fields. A value may be such a map too. */
  public static JsonText of(Map<?, ?> fields) {
    JsonText object = object();
    fields.forEach(
        (name, value) ->
            object.put(name.toString(), value instanceof Map<?, ?> inner ? of(inner) : value));
    return object;
  }

  public static JsonText list(Iterable<?> items) {
    JsonText list = new JsonText("[", "]");
    for (Object item : items) {
      list.parts.add(value(item));
    }
    return list;
  }

  /** Adds a field whose value is text, a number, a time or another {@code JsonText}. */
  public JsonText put(String name, Object value) {
    parts.add(field(name, value));
    return this;
  }

  public static String field(String name, Object value) {
    return value(name) + ": " + value(value);
  }

  /** A list with one item on each line, for a field that is indented by {@code indent}. */
  public static JsonText lines(List<JsonText> items, String indent) {
    JsonText list = new JsonText("[", "\n" + indent + "]");
    StringJoiner lines = new StringJoiner(",");
    for (JsonText item : items) {
      lines.add("\n  " + indent + item);
    }
    list.parts.add(lines.toString());
    return list;
  }

  /** A whole file, with one of the {@link #field}s on each line. */
  public static String document(List<String> fields) {
    return "{\n  " + String.join(",\n  ", fields) + "\n}\n";
  }

  private static String value(Object value) {
    if (value instanceof Time time && time.isDate()) {
      return value(time.toString());
    }
    if (value instanceof String text) {
      StringBuilder quoted = new StringBuilder("\"");
      JsonStringEncoder.getInstance().quoteAsString(text, quoted);
      return quoted.append('"').toString();
    }
    return value instanceof Double number ? CellText.number(number) : value.toString();
  }

  @Override
  public String toString() {
    return parts.toString();
  }
}
