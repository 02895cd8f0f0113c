package org.modeplan.model;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A value of a final class that is equal to another if their parts are. */
abstract class Composite {
  abstract List<?> parts();

  /** What counts for equality too, but changes no schedule, and so is not printed. */
  List<?> details() {
    return List.of();
  }

  /** Adds a part that is printed only when it is set, so that older checkpoints still match. */
  static void addIf(boolean isSet, List<Object> parts, String name, Object value) {
    if (isSet) {
      parts.add(Map.entry(name, value));
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Composite that
        && getClass().isInstance(that)
        && parts().equals(that.parts())
        && details().equals(that.details());
  }

  @Override
  public int hashCode() {
    return parts().hashCode();
  }

  /** A checkpoint holds a fingerprint of a project's text, so that must not change. */
  @Override
  public String toString() {
    return getClass().getSimpleName() + parts();
  }
}
