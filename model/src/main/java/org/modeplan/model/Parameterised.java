package org.modeplan.model;

import java.util.List;

/**
 * An {@link Objective} or a {@link Constraint} that takes parameters, as in {@code tariff(peak=0.3,
 * zone=north)}. The provider that is found at run time only describes them. What is used is always
 * the result of {@link #with}, also where a user gives none.
 *
 * @param <T> the kind of plugin that it is
 */
public interface Parameterised<T> {
  List<Parameter> parameters();

  /**
   * A plugin of the same kind for these values. It leaves this one as it is.
   *
   * @throws IllegalArgumentException to refuse a value, with a sentence for the user that says what
   *     is allowed
   */
  T with(Arguments arguments);
}
