package org.modeplan.formats.table.value;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.modeplan.formats.table.grid.Cell;
import org.modeplan.formats.table.grid.TextMarks;
import org.modeplan.formats.table.word.Unit;
import org.modeplan.formats.table.word.Vocabulary;
import org.modeplan.formats.text.Limit;
import org.modeplan.formats.text.Spelling;
import org.modeplan.model.Link;

/**
 * Splits a cell such as {@code A, B}, {@code BC} or {@code 1SS+2d; 3} into links. The ids that
 * exist decide how, and the plainest reading comes first.
 */
public final class LinkList {
  /** Compiled only when a cell is more than a list of ids. */
  private static final class Shapes {
    static final String AMOUNT = "\\h*+[.,]?\\d[\\d.,]*+(?:E-?\\d++)?\\h*+";
    static final String UNIT = "(?:%|(?!max\\b|on\\b)\\p{L}++\\.?(?:\\h(?:days|day)\\b)?\\??)?";
    static final Pattern SUFFIX =
        Pattern.compile(
            "(?s)[\\h:(\\[_]*+(?:-?\\h?(?<type>\\p{Alpha}{2})(?!\\p{Alpha}))?[\\h:=>(]*+(?i:lag\\h*+)?"
                + ("(?<lag>P-?T?\\d\\w*+|[-+\u2212]?e?" + AMOUNT + UNIT + ")?[\\h)\\]]*+")
                + ("(?:max\\h(?<max>-?" + AMOUNT + UNIT + ")\\h*+)?")
                + "(?:on\\h(?<calendar>.++))?");
    static final Pattern OPEN_LAG = Pattern.compile("(?s).*(?:\\p{Alpha}{2}\\h?[-+]|\\+)\\h?\\d++");
    static final Pattern RANGE =
        Pattern.compile(
            "(\\p{L}{0,8})(\\d{1,6})\\h?(-|\u2013|\\.\\.\\.?|\u2026|\\h\\p{L}++\\h)\\h?\\1(\\d{1,6})");
    static final Pattern DECORATED =
        Pattern.compile("(?:#|(\\p{L}++)\\h#?)(.++)|(.+?)\\h?\\(M\\d++\\)");
    static final Pattern DECIMALS = Pattern.compile("\\d++\\h*+(%|[\\p{L}.?]++)");
  }

  /** A type and its lags take no more characters than this. */
  private static final int LONGEST_SUFFIX = 48;

  /** A name holds no more commas than this. */
  private static final int MOST_COMMAS = 4;

  private final Predicate<String> known;
  private final boolean hyphensSeparate;

  /**
   * Prepares to read cells.
   *
   * @param known whether a text names a task
   * @param hyphensSeparate whether {@code B-D} is a list; elsewhere it might be a range
   */
  public LinkList(Predicate<String> known, boolean hyphensSeparate) {
    this.known = known;
    this.hyphensSeparate = hyphensSeparate;
  }

  /** Whether a cell is both one id and a list of others. */
  public boolean isAmbiguous(String text) {
    if (!known.test(text) || text.contains("\"")) {
      return false;
    }
    List<String> pieces = IdList.pieces(text, IdList.SEPARATORS);
    return pieces.stream().distinct().count() > 1 && pieces.stream().allMatch(p -> id(p) != null);
  }

  /** The links of a cell. A piece that names no task comes back as it is, as a plain link. */
  public List<WrittenLink> split(String text) {
    List<WrittenLink> links = new ArrayList<>();
    List<String> pieces = IdList.pieces(text, IdList.SEPARATORS);
    for (String piece : pieces) {
      String id = id(piece);
      if (id == null) {
        break;
      }
      links.add(WrittenLink.to(id));
    }
    if (links.size() == pieces.size()) {
      return links;
    }
    // The whole cell may be one id that holds a separator, or 4,0 for the id 4.
    String whole = known.test(text) ? text : id(text);
    if (whole != null) {
      return List.of(WrittenLink.to(whole));
    }
    int last = text.length() - 1;
    boolean bracketed = last > 0 && "[] {} ()".contains("" + text.charAt(0) + text.charAt(last));
    return join(bracketed ? IdList.pieces(text.substring(1, last), IdList.SEPARATORS) : pieces);
  }

  private List<WrittenLink> join(List<String> pieces) {
    List<WrittenLink> links = new ArrayList<>();
    for (int i = 0; i < pieces.size(); i++) {
      String piece = pieces.get(i);
      if (i + 1 < pieces.size() && isDecimalComma(piece, pieces.get(i + 1))) {
        piece += "," + pieces.get(++i);
      }
      List<WrittenLink> found = piece(piece);
      String name = piece;
      for (int j = i + 1; found == null && j < Math.min(pieces.size(), i + 1 + MOST_COMMAS); j++) {
        name += ", " + pieces.get(j);
        WrittenLink link = link(name);
        if (link != null) {
          found = List.of(link);
          i = j;
        }
      }
      if (found != null) {
        links.addAll(found);
      } else if (!isNone(piece)) {
        links.add(WrittenLink.to(IdList.unquote(piece)));
      }
    }
    return links;
  }

  private boolean isDecimalComma(String before, String after) {
    if (!Character.isDigit(after.charAt(0)) || !Shapes.OPEN_LAG.matcher(before).matches()) {
      return false;
    }
    Matcher decimals = Shapes.DECIMALS.matcher(after);
    return decimals.matches()
        ? decimals.group(1).equals("%") || Unit.named(decimals.group(1)) != null
        : (before.endsWith("+0") || before.endsWith("-0")) && !known.test(after);
  }

  /** Whether a text is one of the ways to write that there is no link. */
  public static boolean isNone(String text) {
    return text.chars().allMatch(c -> "-\u2013\u2014_/.\u2205\u00D8\"' ".indexOf(c) >= 0)
        || List.of("0", "0.0", "-1").contains(text)
        || Vocabulary.says("none", text)
        || (text.length() > 1 && Vocabulary.says("edge", text));
  }

  private @Nullable List<WrittenLink> piece(String text) {
    WrittenLink link = link(text);
    List<WrittenLink> letters = link == null || link.lag() == null ? letters(text) : null;
    // Among single letters, CDF is three tasks and not a French link from C.
    if (link != null && (letters == null || link.isPlain() || text.matches(".(FS|SF)"))) {
      return List.of(link);
    }
    if (isNone(text)) {
      return null;
    }
    if (letters != null) {
      return letters;
    }
    List<WrittenLink> range = range(text);
    if (range != null) {
      return range;
    }
    for (String separators :
        List.of("|/&:", " \t\u00A0", " +", hyphensSeparate ? " -\u2013" : "")) {
      List<WrittenLink> links = all(IdList.pieces(text, separators));
      if (links != null) {
        return links;
      }
    }
    String[] halves = text.split("\\h(?:and|und|et|y|e)\\h", 2);
    List<WrittenLink> both = halves.length == 2 ? all(List.of(halves)) : null;
    return both != null ? both : undecorated(text);
  }

  /** The tasks of {@code T1-T4}, {@code 2..5} or {@code 2 to 5}, if all of them exist. */
  private @Nullable List<WrittenLink> range(String text) {
    Matcher ends = Shapes.RANGE.matcher(text);
    if (!ends.matches()) {
      return null;
    }
    String sign = ends.group(3);
    boolean through =
        (sign.length() > 2 && !sign.startsWith("."))
            ? Vocabulary.says("through", sign)
            : !hyphensSeparate || !"-\u2013".contains(sign);
    int first = Integer.parseInt(ends.group(2));
    int last = Integer.parseInt(ends.group(4));
    if (!through || last <= first || last - first > Limit.RANGE.most()) {
      return null;
    }
    List<WrittenLink> links = new ArrayList<>();
    for (int number = first; number <= last; number++) {
      String digits = Integer.toString(number);
      String id =
          ends.group(1)
              + "0".repeat(Math.max(0, ends.group(2).length() - digits.length()))
              + digits;
      if (!known.test(id)) {
        return null;
      }
      links.add(WrittenLink.to(id));
    }
    return links;
  }

  /** How many steps a text takes if it is a range; otherwise 0. */
  public static int steps(String text) {
    Matcher ends = Shapes.RANGE.matcher(text);
    return ends.matches() ? Integer.parseInt(ends.group(4)) - Integer.parseInt(ends.group(2)) : 0;
  }

  /** How many cells hold links, and only to known tasks. */
  public static int explained(List<Cell> cells, Predicate<String> known) {
    LinkList list = new LinkList(known, true);
    int count = 0;
    for (Cell cell : cells) {
      List<WrittenLink> links = list.split(cell.text());
      count +=
          !links.isEmpty() && links.stream().allMatch(link -> known.test(link.other())) ? 1 : 0;
    }
    return count;
  }

  /** Reads {@code Task 3}, {@code #3}, and {@code T3 (M1)}, which names the milestone reached. */
  private @Nullable List<WrittenLink> undecorated(String text) {
    Matcher parts = Shapes.DECORATED.matcher(text);
    if (text.length() > LONGEST_SUFFIX
        || !parts.matches()
        || (parts.group(1) != null
            && !"activity".equals(Vocabulary.meaning("column", parts.group(1))))) {
      return null;
    }
    return piece(parts.group(parts.group(2) == null ? 3 : 2));
  }

  private @Nullable List<WrittenLink> all(List<String> pieces) {
    List<WrittenLink> links = new ArrayList<>();
    for (String piece : pieces) {
      WrittenLink link = pieces.size() > 1 ? link(piece) : null;
      if (link != null) {
        links.add(link);
      } else if (!piece.equals("&") && !Vocabulary.says("and", piece)) {
        return null;
      }
    }
    return links.isEmpty() ? null : links;
  }

  private @Nullable List<WrittenLink> letters(String text) {
    if (text.length() < 2 || text.chars().distinct().count() < text.length()) {
      return null;
    }
    List<WrittenLink> links = new ArrayList<>();
    for (int at = 0; at < text.length(); at++) {
      String letter = text.substring(at, at + 1);
      boolean sameCase =
          Character.isUpperCase(text.charAt(at)) == Character.isUpperCase(text.charAt(0));
      if (!Character.isLetter(text.charAt(at)) || !sameCase || !known.test(letter)) {
        return null;
      }
      links.add(WrittenLink.to(letter));
    }
    return links;
  }

  private @Nullable String id(String piece) {
    String id =
        IdList.isQuoted(piece) ? IdList.unquote(piece) : TextMarks.withoutZeroFraction(piece);
    if (known.test(id)) {
      return id;
    }
    boolean apostrophes = piece.length() > 2 && piece.startsWith("'") && piece.endsWith("'");
    id = apostrophes ? piece.substring(1, piece.length() - 1) : piece;
    return known.test(id) ? id : null;
  }

  private @Nullable WrittenLink link(String text) {
    String id = id(text);
    if (id != null) {
      return WrittenLink.to(id);
    }
    if (text.startsWith("\"")) {
      int close = text.indexOf('"', 1);
      while (close > 0 && text.startsWith("\"\"", close)) {
        close = text.indexOf('"', close + 2);
      }
      return close < 0 ? null : link(text, close + 1);
    }
    for (int end = text.length() - 1; end >= Math.max(1, text.length() - LONGEST_SUFFIX); end--) {
      WrittenLink link = link(text, end);
      if (link != null) {
        return link;
      }
    }
    return null;
  }

  private @Nullable WrittenLink link(String text, int idEnd) {
    String id = id(text.substring(0, idEnd));
    Matcher suffix = id == null ? null : Shapes.SUFFIX.matcher(text.substring(idEnd));
    if (id == null || suffix == null || !suffix.matches()) {
      return null;
    }
    String lag = suffix.group("lag");
    String calendar = suffix.group("calendar");
    Link.Type type = suffix.group("type") == null ? null : WrittenLink.type(suffix.group("type"));
    if (type == null && (suffix.group("type") != null || !standsAlone(lag))) {
      return null;
    }
    return new WrittenLink(
        id, type, lag, suffix.group("max"), calendar == null ? null : IdList.unquote(calendar));
  }

  /** Without a type before it, 2 in {@code A-2} or {@code 1+2} may be part of an id, or another. */
  private boolean standsAlone(@Nullable String lag) {
    if (lag == null || "+-\u2212".indexOf(lag.charAt(0)) < 0) {
      return false;
    }
    String amount = Spelling.strip(lag.substring(1));
    boolean bare = Character.isDigit(amount.charAt(amount.length() - 1));
    return !known.test(amount) && (!bare || lag.startsWith("+"));
  }
}
