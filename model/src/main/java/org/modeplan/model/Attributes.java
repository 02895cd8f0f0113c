package org.modeplan.model;

import com.google.common.collect.ImmutableMap;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;

/** Numbers and text by name. modeplan carries them for plugins and gives them no meaning. */
public final class Attributes extends Composite {
  public static final Attributes NONE = new Attributes(ImmutableMap.of());

  private final ImmutableMap<String, Object> values;

  private Attributes(ImmutableMap<String, Object> values) {
    this.values = values;
  }

  public Attributes with(String name, double number) {
    if (!Double.isFinite(number)) {
      throw Ranges.invalid(
          "attributes", "Attribute \"" + name + "\" is " + number + ". Give a finite number.");
    }
    return put(name, number + 0.0);
  }

  public Attributes with(String name, String text) {
    return put(name, text);
  }

  /** The names, in the order in which they were given. */
  public Set<String> names() {
    return values.keySet();
  }

  /** The attribute, if it is there and is a number. */
  public OptionalDouble number(String name) {
    return values.get(name) instanceof Double number
        ? OptionalDouble.of(number)
        : OptionalDouble.empty();
  }

  /** The attribute, if it is there and is text. */
  public Optional<String> text(String name) {
    return values.get(name) instanceof String text ? Optional.of(text) : Optional.empty();
  }

  private Attributes put(String name, Object value) {
    return new Attributes(
        ImmutableMap.<String, Object>builder()
            .putAll(values)
            .put(Ranges.id("an attribute", name), value)
            .buildKeepingLast());
  }

  @Override
  List<?> parts() {
    return List.of(values);
  }

  @Override
  public String toString() {
    return values.toString();
  }
}
