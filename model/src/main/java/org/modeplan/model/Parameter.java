package org.modeplan.model;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A number or a text that a {@link Parameterised} plugin takes. Immutable. */
public final class Parameter {
  private static final Pattern NAME = Pattern.compile("\\p{L}[\\p{L}\\d_-]*");

  private final String name;
  private final String description;
  private final boolean isNumber;
  private final List<String> choices;
  private final @Nullable String fallback;

  private Parameter(
      String name,
      String description,
      boolean isNumber,
      List<String> choices,
      @Nullable String fallback) {
    if (!NAME.matcher(name).matches()) {
      throw new IllegalArgumentException(
          "A parameter cannot be called \""
              + name
              + "\". Begin with a letter, and go on with letters, digits, _ or -.");
    }
    this.name = name;
    this.description = description;
    this.isNumber = isNumber;
    this.choices = choices;
    this.fallback = fallback == null ? null : Arguments.read(this, fallback);
  }

  /** A finite number. It must be given, unless {@link #orElse(double)} follows. */
  public static Parameter number(String name, String description) {
    return new Parameter(name, description, true, List.of(), null);
  }

  /** One of the choices, or without any, any text. It must be given, unless it gets a default. */
  public static Parameter text(String name, String description, String... choices) {
    return new Parameter(name, description, false, List.of(choices), null);
  }

  /** This parameter, with a default. */
  public Parameter orElse(double value) {
    return orElse(Double.toString(value));
  }

  /** This parameter, with a default as a user would write it. */
  public Parameter orElse(String value) {
    return new Parameter(name, description, isNumber, choices, value);
  }

  public String name() {
    return name;
  }

  /** One line for people. */
  public String description() {
    return description;
  }

  public boolean isNumber() {
    return isNumber;
  }

  /** The texts that it may be; empty if it may be any. */
  public List<String> choices() {
    return choices;
  }

  /** The default as a user would write it; empty if it must be given. */
  public Optional<String> defaultValue() {
    return Optional.ofNullable(fallback);
  }

  /** What it may be, as in {@code peak=NUMBER} or {@code zone=north|south}. */
  @Override
  public String toString() {
    return name
        + "="
        + (isNumber ? "NUMBER" : choices.isEmpty() ? "TEXT" : String.join("|", choices));
  }
}
