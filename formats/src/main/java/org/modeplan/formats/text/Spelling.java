package org.modeplan.formats.text;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.modeplan.model.Place;

/** Compares names loosely, to accept them in any case and to catch typing slips. */
public final class Spelling {
  /** Longer names are not compared, which keeps the search for a suggestion linear. */
  private static final int LONGEST = 48;

  /** Names from this length on may be two slips away, and shorter ones only one. */
  private static final int LONG_NAME = 7;

  /** A message lists no more choices than this. */
  private static final int LISTED = 16;

  private Spelling() {}

  /** True of no-break and zero-width spaces too, which come with text pasted from the web. */
  public static boolean isSpace(char c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\u200B' || c == '\uFEFF';
  }

  public static String strip(String text) {
    int from = 0;
    int to = text.length();
    while (from < to && isSpace(text.charAt(from))) {
      from++;
    }
    while (from < to && isSpace(text.charAt(to - 1))) {
      to--;
    }
    return text.substring(from, to);
  }

  /** A name without its case, spaces, underscores and hyphens. */
  public static String key(String typed) {
    String name = typed;
    for (int i = 0; i < typed.length(); i++) {
      if (typed.charAt(i) > Byte.MAX_VALUE) {
        // An accent may be a character of its own, and a letter may be typed in full width.
        name = Normalizer.normalize(typed, Normalizer.Form.NFKC);
        break;
      }
    }
    StringBuilder key = new StringBuilder(name.length());
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if (c != '_' && c != '-' && !isSpace(c)) {
        key.append(Character.toLowerCase(c));
      }
    }
    return key.toString();
  }

  /** A text without case and runs of spaces, as other people's tables are matched. */
  public static String loose(String text) {
    return text.toLowerCase(Locale.ROOT).replace('\u00A0', ' ').replace("  ", " ");
  }

  /** A constant as files spell it. */
  public static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }

  public static <E extends Enum<E>> @Nullable E choose(String text, E[] choices) {
    String key = key(text);
    for (E choice : choices) {
      if (key(choice.name()).equals(key)) {
        return choice;
      }
    }
    return null;
  }

  public static String notAChoice(String name, String text, Enum<?>[] choices) {
    return name
        + " is "
        + Source.quote(text)
        + ". Give "
        + String.join(" or ", Arrays.stream(choices).map(Spelling::word).toList())
        + ".";
  }

  public static String unknown(String what, String id, Collection<String> known) {
    String fix = ". Correct the id, or add it to the project.";
    return Source.quote(id) + " is an unknown " + what + fix + suggest(id, known);
  }

  public static String taken(String what, String id, Place first) {
    return "The " + what + " id " + Source.quote(id) + " is already used at " + first;
  }

  /** The known name of which this one is probably a slip. */
  public static Optional<String> nearMiss(String name, Collection<String> known) {
    String key = key(name);
    String nearest = null;
    int least = Integer.MAX_VALUE;
    for (String candidate : known) {
      String other = key(candidate);
      int allowed = other.length() >= LONG_NAME ? 2 : 1;
      if (key.length() <= LONGEST && Math.abs(key.length() - other.length()) <= allowed) {
        int slips = slips(key, other);
        if (slips <= allowed && slips < other.length() && slips < least) {
          least = slips;
          nearest = candidate;
        }
      }
    }
    return Optional.ofNullable(nearest);
  }

  /** The known name that is most like this one, however far; a first name finds the full one. */
  public static Optional<String> nearest(String name, Collection<String> known) {
    String key = start(name);
    return known.stream()
        .min(
            Comparator.comparingInt(
                candidate -> {
                  String other = start(candidate);
                  // A part of a name ranks between one slip and two.
                  int rank = 2 * slips(key, other);
                  return other.contains(key) || key.contains(other) ? Math.min(rank, 3) : rank;
                }));
  }

  private static String start(String name) {
    String key = key(name);
    return key.substring(0, Math.min(key.length(), LONGEST));
  }

  /** A sentence that offers the nearest known name, or else lists the choices if they are few. */
  public static String suggest(String name, Collection<String> known) {
    return suggest(name, known, LISTED);
  }

  /** The same for a format's own words, which are all listed however many they are. */
  public static String suggestWord(String name, Collection<String> known) {
    return suggest(name, known, known.size());
  }

  private static String suggest(String name, Collection<String> known, int mostListed) {
    Optional<String> near = nearMiss(name, known);
    if (near.isPresent()) {
      return " Did you mean " + Source.quote(near.get()) + "?";
    }
    return known.isEmpty() || known.size() > mostListed
        ? ""
        : " The choices are: " + String.join(", ", known) + ".";
  }

  /** The fewest letters to add, drop, change or swap to turn one word into the other. */
  private static int slips(String from, String to) {
    int[][] cost = new int[from.length() + 1][to.length() + 1];
    for (int i = 0; i <= from.length(); i++) {
      for (int j = 0; j <= to.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int change = cost[i - 1][j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(change, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && from.charAt(i - 1) == to.charAt(j - 2)
            && from.charAt(i - 2) == to.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[from.length()][to.length()];
  }
}
