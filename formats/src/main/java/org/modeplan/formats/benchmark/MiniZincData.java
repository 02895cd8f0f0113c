package org.modeplan.formats.benchmark;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.modeplan.formats.text.Decoder;
import org.modeplan.formats.text.Limit;
import org.modeplan.formats.text.Source;
import org.modeplan.formats.text.Spelling;
import org.modeplan.formats.text.Whole;
import org.modeplan.model.Place;

/** The statements {@code name = value;} of a MiniZinc data file, and the lines they stand on. */
final class MiniZincData {
  private record Statement(int at, List<String> words) {}

  private final String text;
  private final Source source;
  private final Map<String, Statement> statements = new LinkedHashMap<>();
  private int at;

  MiniZincData(String text, Source source) {
    this.text = text;
    this.source = source;
    for (String name = next(); name != null; name = next()) {
      int from = at;
      if (!"=".equals(next())) {
        throw source.error(placeOf(from), "%q is not followed by \"=\". Write name = value;", name);
      }
      if (statements.put(name, new Statement(from, value(name, from))) != null) {
        throw source.error(placeOf(from), "%q is given twice. Remove one.", name);
      }
    }
  }

  /** Its numbers and words, without the brackets and commas between them. */
  private List<String> value(String name, int from) {
    List<String> words = new ArrayList<>();
    int depth = 0;
    for (String word = next(); word != null && !word.equals(";"); word = next()) {
      switch (word) {
        case "[", "{" -> depth++;
        case "]", "}" -> depth--;
        case ",", "|" -> {}
        case "=" -> throw source.error(placeOf(from), "%q does not end with \";\". Add it.", name);
        default -> words.add(word);
      }
    }
    if (depth != 0) {
      throw source.error(
          placeOf(from),
          "The brackets of %q do not close: the file may be cut off. Copy it again.",
          name);
    }
    return words;
  }

  /** The next word or mark past spaces and comments; null at the end. */
  private @Nullable String next() {
    while (at < text.length()) {
      if (text.charAt(at) == '%') {
        while (at < text.length() && text.charAt(at) != '\n' && text.charAt(at) != '\r') {
          at++;
        }
      } else if (text.startsWith("/*", at)) {
        int end = text.indexOf("*/", at + 2);
        at = end < 0 ? text.length() : end + 2;
      } else if (Spelling.isSpace(text.charAt(at))) {
        at++;
      } else {
        int from = at++;
        while (isInWord(from) && at < text.length() && isInWord(at)) {
          at++;
        }
        return text.substring(from, at);
      }
    }
    return null;
  }

  private boolean isInWord(int index) {
    char c = text.charAt(index);
    return Character.isLetterOrDigit(c) || c == '_' || c == '-' || c == '.';
  }

  Set<String> names() {
    return statements.keySet();
  }

  Place placeOf(String name) {
    return placeOf(statement(name).at);
  }

  private Place placeOf(int index) {
    int line = 1;
    for (int before = 0; before < index; before++) {
      line += Decoder.endsLine(text, before) ? 1 : 0;
    }
    return Place.line(line);
  }

  private Statement statement(String name) {
    Statement statement = statements.get(name);
    if (statement == null) {
      throw source.error(
          "%q is missing: the file may be cut off. Add it, or copy the file again.", name);
    }
    return statement;
  }

  /** A single whole number, within a limit. */
  int count(String name, Limit limit) {
    int count = wholes(name, 1, "one number", Whole.UNITS)[0];
    limit.check(count, source, placeOf(name));
    return count;
  }

  /** The entries of a list, or of a table row by row; {@code why} says why there are so many. */
  int[] wholes(String name, long count, String why, Whole kind) {
    List<String> words = words(name, count, why);
    int[] numbers = new int[words.size()];
    for (int index = 0; index < numbers.length; index++) {
      String word = words.get(index);
      if (!word.matches("-?[0-9]+(\\.[0-9]+)?")) {
        throw source.error(placeOf(name), "%q holds %q. Give whole numbers.", name, word);
      }
      double value = Double.parseDouble(word);
      if (!kind.allows(value)) {
        throw source.error(placeOf(name), "%s", kind.problem("An entry of " + name, word, value));
      }
      numbers[index] = (int) value;
    }
    return numbers;
  }

  BitSet truths(String name, long count, String why) {
    List<String> words = words(name, count, why);
    BitSet truths = new BitSet();
    for (int index = 0; index < words.size(); index++) {
      switch (words.get(index)) {
        case "true", "1" -> truths.set(index);
        case "false", "0" -> {}
        default ->
            throw source.error(
                placeOf(name), "%q holds %q. Give true or false.", name, words.get(index));
      }
    }
    return truths;
  }

  private List<String> words(String name, long count, String why) {
    List<String> words = statement(name).words;
    if (words.size() != count) {
      throw source.error(
          placeOf(name),
          "%q has %s entries, but needs %s (%s). Correct one or the other.",
          name,
          words.size(),
          count,
          why);
    }
    return words;
  }
}
