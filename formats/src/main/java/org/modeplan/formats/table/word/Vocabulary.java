package org.modeplan.formats.table.word;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The words of task tables in several languages, from {@code vocabulary.txt}. */
public final class Vocabulary {
  /** One spelling of a meaning. A doubtful one may well mean something else. */
  public record Entry(String meaning, List<String> words, boolean doubtful) {}

  /** Longer text is no term, which bounds the work on any one cell. */
  private static final int LONGEST = 80;

  private static final String ACCENTED = "àáâãäçèéêëìíîïñòóôõöùúûü";
  private static final String PLAIN = "aaaaaceeeeiiiinooooouuuu";

  /** For each kind, its lines: a meaning and its spellings. Most tables need few of the kinds. */
  private static final Map<String, List<String>> LINES = load();

  private static final Map<String, Map<String, Entry>> INDEX = new HashMap<>();

  private Vocabulary() {}

  private static Map<String, List<String>> load() {
    Map<String, List<String>> lines = new HashMap<>();
    try (InputStream in = Vocabulary.class.getResourceAsStream("vocabulary.txt")) {
      for (String line : new String(requireNonNull(in).readAllBytes(), UTF_8).split("\n", -1)) {
        if (!line.isBlank() && !line.startsWith("#")) {
          // Plain words may have several meanings, so each meaning is a kind of its own.
          int end = line.startsWith("word ") ? line.indexOf(" =") : line.indexOf(' ');
          lines.putIfAbsent(line.substring(0, end), new ArrayList<>());
          requireNonNull(lines.get(line.substring(0, end))).add(line.substring(end));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return lines;
  }

  /** The entries of a kind by their words run together. Of two alike, the first holds. */
  public static synchronized Map<String, Entry> entries(String kind) {
    Map<String, Entry> entries = INDEX.get(kind);
    if (entries == null) {
      entries = new HashMap<>();
      for (String line : requireNonNull(LINES.get(kind))) {
        int equals = line.indexOf('=');
        String meaning = line.substring(0, equals).strip();
        for (String spelling : line.substring(equals + 1).split(",", -1)) {
          List<String> words = words(spelling);
          entries.putIfAbsent(
              String.join("", words), new Entry(meaning, words, spelling.contains("?")));
        }
      }
      INDEX.put(kind, entries);
    }
    return entries;
  }

  /** What a text means among the terms of a kind, such as {@code unit}. */
  public static @Nullable String meaning(String kind, String text) {
    Entry entry = entries(kind).get(String.join("", words(text)));
    return entry == null ? null : entry.meaning();
  }

  /** Whether a text is one of the plain words for {@code meaning}, such as {@code none}. */
  public static boolean says(String meaning, String text) {
    return meaning("word " + meaning, text) != null;
  }

  /** Whether a word of a text, or several run together, begin with a stem of this meaning. */
  public static boolean hasStem(String meaning, String text) {
    List<String> words = words(text);
    for (int i = 0; i < words.size(); i++) {
      String rest = String.join("", words.subList(i, words.size()));
      for (Entry stem : entries("stem").values()) {
        String start = stem.words().get(0);
        boolean found =
            start.length() > 3
                ? rest.startsWith(start)
                : words.get(i).equals(start) || words.get(i).equals(start + "s");
        if (found && stem.meaning().equals(meaning)) {
          return true;
        }
      }
    }
    return false;
  }

  /** The words and numbers of a text, in lower case and without accents. */
  public static List<String> words(String text) {
    List<String> words = new ArrayList<>();
    if (text.length() > LONGEST) {
      return words;
    }
    StringBuilder word = new StringBuilder();
    char last = ' ';
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at) == '\u2116' ? '#' : text.charAt(at);
      if (Character.getType(c) == Character.NON_SPACING_MARK) {
        continue;
      }
      boolean sign = c == '%' || c == '#';
      boolean counts = sign || (Character.isLetterOrDigit(c) && c != 'º');
      boolean continues =
          Character.isDigit(c)
              ? Character.isDigit(last)
              : Character.isLetter(last)
                  && !(Character.isUpperCase(c) && Character.isLowerCase(last));
      if (!word.isEmpty() && (!counts || sign || !continues)) {
        words.add(word.toString());
        word.setLength(0);
      }
      if (counts) {
        char lower = Character.toLowerCase(c);
        int accented = ACCENTED.indexOf(lower);
        word.append(accented < 0 ? lower : PLAIN.charAt(accented));
      }
      last = c;
    }
    if (!word.isEmpty()) {
      words.add(word.toString());
    }
    return words;
  }
}
