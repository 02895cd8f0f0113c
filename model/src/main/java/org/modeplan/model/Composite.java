package org.modeplan.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A value of a final class that is equal to another if their parts are. */
abstract class Composite {
  abstract List<?> parts();

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Composite that
        && getClass().isInstance(that)
        && parts().equals(that.parts());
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
