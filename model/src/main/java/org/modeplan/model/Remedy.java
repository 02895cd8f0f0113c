package org.modeplan.model;

import com.google.common.base.CharMatcher;
import java.io.Serializable;

/**
 * An option of a request that a {@link Note} offers or speaks of. Each front end words it in its
 * own way: as a flag, a field or a button.
 *
 * @param option its name, such as {@code start} or {@code use-dates}
 * @param value what to give it; empty if it takes nothing, or if that is the user's to say
 */
public record Remedy(String option, String value) implements Serializable {
  public static Remedy of(String option) {
    return new Remedy(option, "");
  }

  /** As it is typed on a command line. */
  @Override
  public String toString() {
    if (value.isEmpty()) {
      return "--" + option;
    }
    // A header may hold anything, so its quotes are always shown.
    boolean bare = value.matches(option.equals("columns") ? "[\\w,-]++" : "[\\w=]++");
    String line = CharMatcher.javaIsoControl().replaceFrom(value, ' ');
    return "--" + option + " " + (bare ? value : '"' + line + '"');
  }
}
