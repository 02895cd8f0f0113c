package org.modeplan.model;

import static java.util.Objects.requireNonNull;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A crew or machine that is free again after use, or a budget that is spent. */
public final class Resource {
  /** Whether the capacity holds in each period or over the whole project. */
  public enum Kind {
    RENEWABLE,
    NONRENEWABLE
  }

  private final String id;
  private final Kind kind;
  private final int capacity;

  private Resource(String id, Kind kind, int capacity) {
    this.id = Ranges.id("a resource", id);
    this.kind = requireNonNull(kind);
    this.capacity = Ranges.units("capacity", id, capacity);
  }

  public static Resource of(String id, Kind kind, int capacity) {
    return new Resource(id, kind, capacity);
  }

  public static Resource renewable(String id, int capacity) {
    return of(id, Kind.RENEWABLE, capacity);
  }

  public static Resource nonrenewable(String id, int capacity) {
    return of(id, Kind.NONRENEWABLE, capacity);
  }

  public String id() {
    return id;
  }

  public Kind kind() {
    return kind;
  }

  public boolean isRenewable() {
    return kind == Kind.RENEWABLE;
  }

  public int capacity() {
    return capacity;
  }

  public Resource withCapacity(int units) {
    return of(id, kind, units);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Resource that
        && id.equals(that.id)
        && kind == that.kind
        && capacity == that.capacity;
  }

  @Override
  public int hashCode() {
    return Objects.hash(id, kind, capacity);
  }

  @Override
  public String toString() {
    return id + " (" + kind + ", " + capacity + ")";
  }
}
