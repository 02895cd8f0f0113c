package org.modeplan.model;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;

/** Numbers, text and lists of them by name. They are for plugins, and mean nothing to modeplan. */
public final class Attributes extends Composite {
  public static final Attributes NONE = new Attributes(ImmutableMap.of());

  private final ImmutableMap<String, Object> values;

  private Attributes(ImmutableMap<String, Object> values) {
    this.values = values;
  }

  public Attributes with(String name, double number) {
    return put(name, finite(name, number));
  }

  public Attributes with(String name, String text) {
    return put(name, text);
  }

  /** Sets a list, whose items are numbers or text. */
  public Attributes with(String name, List<?> items) {
    ImmutableList.Builder<Object> list = ImmutableList.builder();
    for (Object item : items) {
      if (item instanceof Number number) {
        list.add(finite(name, number.doubleValue()));
      } else if (item instanceof String) {
        list.add(item);
      } else {
        throw Ranges.invalid(
            "attributes", "Attribute \"" + name + "\" lists " + item + ". List numbers or text.");
      }
    }
    return put(name, list.build());
  }

  private static double finite(String name, double number) {
    if (!Double.isFinite(number)) {
      throw Ranges.invalid(
          "attributes", "Attribute \"" + name + "\" is " + number + ". Give a finite number.");
    }
    return number + 0.0;
  }

  public boolean isEmpty() {
    return values.isEmpty();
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

  /** The attribute, if it is there and is a list. Each item is a Double or a String. */
  public Optional<List<Object>> list(String name) {
    return listOf(name, Object.class);
  }

  /** The attribute, if it is there and lists nothing but numbers. */
  public Optional<List<Double>> numbers(String name) {
    return listOf(name, Double.class);
  }

  /** The attribute, if it is there and lists nothing but text. */
  public Optional<List<String>> texts(String name) {
    return listOf(name, String.class);
  }

  // The list is immutable and each item is checked. A copy would slow the objectives that ask.
  @SuppressWarnings("unchecked")
  private <T> Optional<List<T>> listOf(String name, Class<T> type) {
    if (!(values.get(name) instanceof List<?> items)) {
      return Optional.empty();
    }
    for (Object item : items) {
      if (!type.isInstance(item)) {
        return Optional.empty();
      }
    }
    return Optional.of((List<T>) items);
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
