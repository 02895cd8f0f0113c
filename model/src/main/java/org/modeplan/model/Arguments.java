package org.modeplan.model;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** A checked value for each {@link Parameter} of a plugin, defaults included. Immutable. */
public final class Arguments {
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");

  /** Text that reads back the same without quotes. */
  private static final Pattern PLAIN = Pattern.compile("[^\\s,()\"']([^,()]*[^\\s,()])?");

  private final Map<String, String> values = new LinkedHashMap<>();

  private Arguments() {}

  /**
   * Checks values by name, as a user wrote them, and adds the defaults.
   *
   * @throws IllegalArgumentException if one is unknown, missing or of the wrong kind
   */
  public static Arguments of(List<Parameter> parameters, Map<String, String> given) {
    for (String name : given.keySet()) {
      if (parameters.stream().noneMatch(parameter -> parameter.name().equals(name))) {
        String allowed = String.join(", ", parameters.stream().map(Parameter::toString).toList());
        throw new IllegalArgumentException(
            "There is no parameter \"%s\". It takes %s."
                .formatted(name, parameters.isEmpty() ? "none" : allowed));
      }
    }
    Arguments arguments = new Arguments();
    for (Parameter parameter : parameters) {
      String value = given.getOrDefault(parameter.name(), parameter.defaultValue().orElse(null));
      if (value == null) {
        throw new IllegalArgumentException(
            "The parameter \"%s\" has no default. Give %s.".formatted(parameter.name(), parameter));
      }
      arguments.values.put(parameter.name(), read(parameter, value));
    }
    return arguments;
  }

  /** A value in its one spelling, so that equal arguments give equal names. */
  static String read(Parameter parameter, String value) {
    String fault = "The parameter \"" + parameter.name() + "\" cannot be \"" + value + "\". ";
    if (parameter.isNumber()) {
      if (!NUMBER.matcher(value).matches() || Double.isInfinite(Double.parseDouble(value))) {
        throw new IllegalArgumentException(fault + "Give a number, such as 2 or 0.5.");
      }
      return BigDecimal.valueOf(Double.parseDouble(value)).stripTrailingZeros().toPlainString();
    }
    if (!parameter.choices().isEmpty() && !parameter.choices().contains(value)) {
      throw new IllegalArgumentException(
          fault + "Choose one of: " + String.join(", ", parameter.choices()) + ".");
    }
    return value;
  }

  /** The value of a parameter that is a number. */
  public double number(String name) {
    return Double.parseDouble(text(name));
  }

  /** The value of any parameter, as text. */
  public String text(String name) {
    String value = values.get(name);
    if (value == null) {
      throw new IllegalStateException("parameters() does not list \"" + name + "\"");
    }
    return value;
  }

  /** As a user would write them: {@code peak=0.3, zone=north}. */
  @Override
  public String toString() {
    List<String> pairs = new ArrayList<>();
    values.forEach((name, value) -> pairs.add(name + "=" + written(value)));
    return String.join(", ", pairs);
  }

  private static String written(String value) {
    String quote = PLAIN.matcher(value).matches() ? "" : value.contains("\"") ? "'" : "\"";
    return quote + value + quote;
  }
}
