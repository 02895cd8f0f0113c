package org.modeplan.formats.json;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.modeplan.formats.text.Limit;
import org.modeplan.model.Attributes;

/** Reads and writes the attributes of a project, a resource, an activity or a mode. */
final class JsonAttributes {
  private JsonAttributes() {}

  static Attributes read(JsonCursor json) {
    Attributes attributes = Attributes.NONE;
    for (json.object(); json.nextField(); ) {
      if (json.isArray()) {
        attributes = attributes.with(json.name(), items(json));
      } else if (json.isNumber()) {
        attributes = attributes.with(json.name(), json.number());
      } else {
        attributes = attributes.with(json.name(), json.text("a number or text, or a list of them"));
      }
      json.check(Limit.ATTRIBUTES, attributes.names().size());
    }
    return attributes;
  }

  private static List<Object> items(JsonCursor json) {
    List<Object> items = new ArrayList<>();
    while (json.nextItem()) {
      items.add(json.isNumber() ? json.number() : json.text("a number or text"));
      json.check(Limit.ATTRIBUTE_LIST, items.size());
    }
    return items;
  }

  /** Empty if there are none. */
  static Optional<JsonText> write(Attributes attributes) {
    if (attributes.isEmpty()) {
      return Optional.empty();
    }
    JsonText values = JsonText.object();
    for (String name : attributes.names()) {
      attributes.number(name).ifPresent(number -> values.put(name, number));
      attributes.text(name).ifPresent(text -> values.put(name, text));
      attributes.list(name).ifPresent(items -> values.put(name, JsonText.list(items)));
    }
    return Optional.of(values);
  }
}
