package org.modeplan.objectives;

import org.modeplan.model.Objective;

/** The name, direction and description that every built-in objective has. */
abstract class BuiltIn implements Objective {
  private final String name;
  private final Direction direction;
  private final String description;

  BuiltIn(String name, Direction direction, String description) {
    this.name = name;
    this.direction = direction;
    this.description = description;
  }

  @Override
  public final String name() {
    return name;
  }

  @Override
  public final Direction direction() {
    return direction;
  }

  @Override
  public final String description() {
    return description;
  }
}
