package org.modeplan.formats.table.grid;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.modeplan.formats.output.CellText;

/** An attribute's list in one cell: {@code [9, 8.5, "north"]}. A quote within text is doubled. */
public final class ListText {
  private static final Pattern ITEM =
      Pattern.compile(
          "\\s*+(?:(-?\\d++(?:\\.\\d++)?(?:[eE][+-]?\\d++)?)|\"([^\"]*+(?:\"\"[^\"]*+)*+)\")\\s*+(?:,|(]\\z))");

  private ListText() {}

  public static String of(List<Object> items) {
    return items.stream()
        .map(
            item ->
                item instanceof Double number
                    ? CellText.number(number)
                    : "\"" + item.toString().replace("\"", "\"\"") + "\"")
        .collect(Collectors.joining(", ", "[", "]"));
  }

  /** Null if the text is no such list. */
  public static @Nullable List<Object> parse(String text) {
    if (!text.startsWith("[") || text.equals("[]")) {
      return text.equals("[]") ? List.of() : null;
    }
    List<Object> items = new ArrayList<>();
    Matcher item = ITEM.matcher(text);
    for (int at = 1; item.region(at, text.length()).lookingAt(); at = item.end()) {
      items.add(
          item.group(1) != null
              ? (Object) Double.valueOf(item.group(1))
              : item.group(2).replace("\"\"", "\""));
      if (item.group(3) != null) {
        return items;
      }
    }
    return null;
  }
}
