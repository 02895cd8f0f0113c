package org.modeplan.formats.table.value;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import org.modeplan.formats.table.grid.TextMarks;
import org.modeplan.formats.table.word.Vocabulary;
import org.modeplan.formats.text.Limit;
import org.modeplan.formats.text.Spelling;

/** Several ids in one cell. An id that holds a separator stands in double quotes. */
public final class IdList {
  public static final String SEPARATORS = ",;\r\n";

  private IdList() {}

  public static String quoteIfNeeded(String id) {
    boolean plain =
        !id.isEmpty()
            && id.chars().noneMatch(c -> c == '"' || SEPARATORS.indexOf(c) >= 0)
            && TextMarks.protect(id).equals(id)
            && Character.isLetterOrDigit(id.codePointAt(0));
    return plain ? id : quote(id);
  }

  public static String quote(String id) {
    return '"' + id.replace("\"", "\"\"") + '"';
  }

  /** The text without the quotes round it, if it has them. */
  public static String unquote(String text) {
    return isQuoted(text) ? text.substring(1, text.length() - 1).replace("\"\"", "\"") : text;
  }

  static boolean isQuoted(String text) {
    return text.length() >= 2 && text.startsWith("\"") && text.endsWith("\"");
  }

  /**
   * The parts around a word such as "or", in any language.
   *
   * @param anyCase whether capitals count too; even then, one alone is an initial
   */
  public static List<String> around(String word, String text, boolean anyCase) {
    StringJoiner lines = new StringJoiner(" ");
    for (String part : text.split("\\h", -1)) {
      boolean lower = (anyCase && part.length() > 1) || part.equals(part.toLowerCase(Locale.ROOT));
      boolean joins = Vocabulary.says(word, part) || (part.equals("&") && word.equals("and"));
      lines.add(lower && joins ? "\n" : part);
    }
    List<String> parts = pieces(lines.toString(), "\n");
    return parts.isEmpty() ? List.of(text) : parts;
  }

  /** What stands between the separators, quotes and all, without the empty pieces. */
  public static List<String> pieces(String text, String separators) {
    List<String> pieces = new ArrayList<>();
    int from = 0;
    boolean quoted = false;
    for (int at = 0; at <= text.length() && pieces.size() <= Limit.LINKS.most(); at++) {
      if (at == text.length() || (!quoted && separators.indexOf(text.charAt(at)) >= 0)) {
        String piece = Spelling.strip(text.substring(from, at));
        if (!piece.isEmpty()) {
          pieces.add(piece);
        }
        from = at + 1;
      } else if (text.charAt(at) == '"') {
        quoted = !quoted;
      }
    }
    return pieces;
  }
}
