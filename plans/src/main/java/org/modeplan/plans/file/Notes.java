package org.modeplan.plans.file;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.modeplan.formats.text.Source;
import org.modeplan.model.Activity;
import org.modeplan.model.Note;

/** What was assumed or left out. All that share a remark share one sentence. */
public final class Notes {
  private static final int MOST_NAMED = 3;

  private final Map<Note, Set<String>> subjects = new LinkedHashMap<>();

  private final Set<Note> leading = new HashSet<>();

  /** Starts without any. */
  public Notes() {}

  /** Adds a whole sentence. */
  public void add(String sentence) {
    add(Note.of(sentence));
  }

  public void add(Note sentence) {
    subjects.putIfAbsent(sentence, Set.of());
  }

  /** Adds a subject to those listed after a remark: a text or a note, without a full stop. */
  public void add(Object remark, String subject) {
    subjects.computeIfAbsent(Note.of(remark), key -> new LinkedHashSet<>()).add(subject);
  }

  public void add(String remark, Activity activity) {
    add(remark, label(activity.id(), activity.name().orElse(null)));
  }

  /** Puts a remark, or a sentence, before those that were not put first. */
  public void putFirst(Object remark) {
    leading.add(Note.of(remark));
  }

  /** Such as {@code 12 "Roof"}. */
  public static String label(String id, @Nullable String name) {
    return name == null || name.isBlank() ? Source.quote(id) : id + " " + Source.quote(name);
  }

  public List<Note> sentences() {
    List<Note> sentences = new ArrayList<>();
    List<Map.Entry<Note, Set<String>>> notes = new ArrayList<>(subjects.entrySet());
    notes.sort(Comparator.comparing(note -> !leading.contains(note.getKey())));
    for (Map.Entry<Note, Set<String>> note : notes) {
      List<String> all = List.copyOf(note.getValue());
      int more = all.size() - MOST_NAMED;
      String named = String.join(", ", more > 0 ? all.subList(0, MOST_NAMED) : all);
      String list = ": " + named + (more > 0 ? " and " + more + " more." : ".");
      sentences.add(Note.of(note.getKey(), all.isEmpty() ? "" : list));
    }
    return sentences;
  }
}
