package org.modeplan.model;

import com.google.common.collect.ImmutableList;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What was assumed, left out or refused: a place, and sentences with remedies among their words.
 * Immutable.
 */
public final class Note implements Serializable {
  /** Longer text is cut short in quotes. */
  private static final int QUOTE_LENGTH = 60;

  private final Place place;

  /** The words before each remedy, and those after the last. */
  private final ImmutableList<String> words;

  private final ImmutableList<Remedy> remedies;

  private Note(Place place, List<String> words, List<Remedy> remedies) {
    this.place = place;
    this.words = ImmutableList.copyOf(words);
    this.remedies = ImmutableList.copyOf(remedies);
  }

  /**
   * Joins parts into a note without a place. A {@link Remedy} stays data, also within another note;
   * anything else is text.
   */
  public static Note of(Object... parts) {
    List<String> words = new ArrayList<>(List.of(""));
    List<Remedy> remedies = new ArrayList<>();
    for (Object part : parts) {
      List<String> more = List.of(part.toString());
      if (part instanceof Remedy remedy) {
        more = List.of("", "");
        remedies.add(remedy);
      } else if (part instanceof Note note) {
        more = note.words;
        remedies.addAll(note.remedies);
      }
      words.add(words.remove(words.size() - 1) + more.get(0));
      words.addAll(more.subList(1, more.size()));
    }
    return new Note(Place.NONE, words, remedies);
  }

  /** The user's text in quotes, on one line, with nothing that a terminal would act on. */
  public static String quote(String text) {
    StringBuilder quoted = new StringBuilder("\"");
    for (int i = 0; i < Math.min(text.length(), QUOTE_LENGTH); i++) {
      quoted.append(Character.isISOControl(text.charAt(i)) ? ' ' : text.charAt(i));
    }
    return quoted.append(text.length() > QUOTE_LENGTH ? "...\"" : "\"").toString();
  }

  public Note at(Place where) {
    return new Note(where, words, remedies);
  }

  public Place place() {
    return place;
  }

  public List<Remedy> remedies() {
    return remedies;
  }

  /** The sentences without the place, and each remedy in the caller's words. */
  public String text(Function<Remedy, String> wording) {
    StringBuilder text = new StringBuilder(words.get(0));
    for (int i = 0; i < remedies.size(); i++) {
      text.append(wording.apply(remedies.get(i))).append(words.get(i + 1));
    }
    return text.toString();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Note that
        && place.equals(that.place)
        && words.equals(that.words)
        && remedies.equals(that.remedies);
  }

  @Override
  public int hashCode() {
    return Objects.hash(place, words, remedies);
  }

  /** The place and the sentences, as the command shows them. */
  @Override
  public String toString() {
    String where = place.toString();
    return (where.isEmpty() ? "" : where + ": ") + text(Remedy::toString);
  }
}
