package org.modeplan.report.text;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.modeplan.model.Activity;

/**
 * A line of a plan: a group with its heading and all under it, or else one activity alone.
 *
 * @param members in the order in which they were given
 */
public record Outline<T>(int depth, @Nullable String heading, List<T> members) {
  /** Keeps each group together, where its first member stands. */
  public static <T> List<Outline<T>> of(List<T> items, Function<T, Activity> activity) {
    List<Outline<T>> lines = new ArrayList<>();
    // A stack of its own, since a file may nest groups to any depth.
    List<Outline<T>> open = new ArrayList<>(List.of(new Outline<>(-1, "", items)));
    while (!open.isEmpty()) {
      Outline<T> line = open.remove(open.size() - 1);
      lines.add(line);
      if (line.heading != null) {
        open.addAll(line.partsBackwards(activity));
      }
    }
    return lines.subList(1, lines.size());
  }

  private List<Outline<T>> partsBackwards(Function<T, Activity> activity) {
    List<Outline<T>> parts = new ArrayList<>();
    Map<String, Outline<T>> groups = new HashMap<>();
    for (T member : members) {
      List<String> path = activity.apply(member).group();
      String name = path.size() > depth + 1 ? path.get(depth + 1) : null;
      Outline<T> part = name == null ? null : groups.get(name);
      if (part == null) {
        part = new Outline<>(depth + 1, name, new ArrayList<>());
        groups.put(name, part);
        parts.add(part);
      }
      part.members.add(member);
    }
    Collections.reverse(parts);
    return parts;
  }

  public T first() {
    return members.get(0);
  }
}
