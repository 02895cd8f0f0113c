package org.modeplan.formats.table.team;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.modeplan.formats.table.grid.Cell;
import org.modeplan.formats.table.value.IdList;
import org.modeplan.formats.table.value.Values;
import org.modeplan.formats.table.word.Vocabulary;
import org.modeplan.formats.text.Limit;
import org.modeplan.formats.text.Spelling;

/** Who has which skill, and what a cell such as {@code 2 welder, driver} needs. */
public final class Skills {
  /** Compiled only when a table has skills. */
  private static final class Shapes {
    static final Pattern COUNT_FIRST =
        Pattern.compile("(?s)(\\d{1,9})(?:\\h?[x\u00D7])?\\h++(.++)");
    static final Pattern COUNT_LAST =
        Pattern.compile(
            "(?s)(.+?)\\h?(?:[(\\[](\\d{1,9})[)\\]]|(?:[:=*\u00D7]|\\hx)\\h?(\\d{1,9}))");
  }

  private static final String SEPARATORS = ",;|\r\n";

  /** Longer text holds no count, which bounds the work on any one cell. */
  private static final int LONGEST = 200;

  private final Values values;
  private final Map<String, Set<String>> byResource = new LinkedHashMap<>();
  private final Set<String> names = new LinkedHashSet<>();
  private final Map<String, String> byKey = new HashMap<>();

  Skills(Values values) {
    this.values = values;
  }

  /** Whether nobody has any. */
  public boolean isEmpty() {
    return names.isEmpty();
  }

  /** Replaces a resource's skills by these, spelled as they are. */
  public void set(String resource, Collection<String> skills) {
    byResource.put(resource, new LinkedHashSet<>());
    skills.forEach(skill -> add(resource, skill));
  }

  /** Replaces a resource's skills by those that the cells list. Only quotes make case count. */
  public void read(String resource, List<Cell> lists) {
    set(resource, List.of());
    for (Cell list : lists) {
      for (String piece : pieces(list)) {
        String name = IdList.unquote(piece);
        add(resource, name.equals(piece) ? byKey.getOrDefault(Spelling.key(name), name) : name);
      }
    }
  }

  private void add(String resource, String skill) {
    byResource.computeIfAbsent(resource, id -> new LinkedHashSet<>()).add(skill);
    names.add(skill);
    byKey.putIfAbsent(Spelling.key(skill), skill);
  }

  /** Programs export a list as {@code ['weld', 'drive']}. */
  private List<String> pieces(Cell list) {
    String text = list.value(values.source());
    boolean bracketed = text.startsWith("[") && text.endsWith("]");
    return IdList.pieces(
        bracketed ? text.substring(1, text.length() - 1).replaceAll("['\"]", "") : text,
        SEPARATORS);
  }

  Set<String> of(String resource) {
    return byResource.getOrDefault(resource, Set.of());
  }

  List<String> holders(String skill) {
    return byResource.keySet().stream().filter(id -> of(id).contains(skill)).toList();
  }

  Set<String> names() {
    return names;
  }

  /** The ways to meet a cell, each as people by skill: one way, unless it says "or". */
  public List<Map<String, Integer>> needs(Cell cell) {
    List<Map<String, Integer>> ways = List.of(Map.of());
    for (List<Map.Entry<String, Integer>> choices : parse(cell)) {
      Limit.MODES_PER_ACTIVITY.check(
          (long) ways.size() * choices.size(), values.source(), cell.place());
      List<Map<String, Integer>> more = new ArrayList<>();
      for (Map<String, Integer> way : ways) {
        for (Map.Entry<String, Integer> choice : choices) {
          Map<String, Integer> needs = new LinkedHashMap<>(way);
          needs.merge(resolve(choice.getKey(), cell), choice.getValue(), Skills::sum);
          needs.values().removeIf(count -> count == 0);
          more.add(needs);
        }
      }
      ways = more.stream().distinct().toList();
    }
    return ways;
  }

  private static int sum(int one, int other) {
    return (int) Math.min(Integer.MAX_VALUE, (long) one + other);
  }

  /** Whether a cell lists skills that somebody has, and nothing else. */
  public boolean areAllKnown(Cell cell) {
    List<List<Map.Entry<String, Integer>>> parsed = isEmpty() ? List.of() : parse(cell);
    return !parsed.isEmpty()
        && parsed.stream().flatMap(List::stream).allMatch(need -> known(need.getKey()) != null);
  }

  /** Whether someone has one of the skills that a cell lists. */
  public boolean hasAny(String resource, Cell cell) {
    return parse(cell).stream()
        .flatMap(List::stream)
        .anyMatch(need -> of(resource).contains(String.valueOf(known(need.getKey()))));
  }

  /** For each thing that is needed, its choices: a name as it is typed, and a count. */
  private List<List<Map.Entry<String, Integer>>> parse(Cell cell) {
    List<List<Map.Entry<String, Integer>>> all = new ArrayList<>();
    for (String piece : pieces(cell)) {
      for (String needed : split(piece, "and")) {
        if (!Vocabulary.says("nobody", needed) || known(needed) != null) {
          all.add(split(needed, "or").stream().map(this::counted).toList());
        }
      }
    }
    return all;
  }

  private List<String> split(String text, String word) {
    return text.contains("\"") || known(counted(text).getKey()) != null
        ? List.of(text)
        : IdList.around(word, text, true);
  }

  private Map.Entry<String, Integer> counted(String text) {
    if (known(text) == null && (text.length() <= LONGEST || text.endsWith("\""))) {
      Matcher first = Shapes.COUNT_FIRST.matcher(text);
      if (first.matches()) {
        return Map.entry(first.group(2), Integer.parseInt(first.group(1)));
      }
      Matcher last = Shapes.COUNT_LAST.matcher(text.length() <= LONGEST ? text : "");
      if (last.matches()) {
        return Map.entry(
            last.group(1), Integer.parseInt(last.group(last.group(2) == null ? 3 : 2)));
      }
    }
    return Map.entry(text, 1);
  }

  /** The skill that a text names, whatever its case, and also as the plural of "2 welders". */
  private @Nullable String known(String text) {
    String name = IdList.unquote(text);
    if (names.contains(name) || !name.equals(text)) {
      return names.contains(name) ? name : null;
    }
    String key = Spelling.key(name);
    return Stream.of("", "s", "es")
        .filter(key::endsWith)
        .map(ending -> key.substring(0, key.length() - ending.length()))
        .filter(byKey::containsKey)
        .findFirst()
        .map(byKey::get)
        .orElse(null);
  }

  /** A slip is refused. Any other skill that nobody has is kept, since a hire might bring it. */
  private String resolve(String text, Cell cell) {
    String known = known(text);
    if (known != null) {
      return known;
    }
    String name = IdList.unquote(text);
    Optional<String> near = name.equals(text) ? Spelling.nearMiss(name, names) : Optional.empty();
    if (near.isPresent()) {
      throw values.error(
          cell,
          "Nobody has the skill %q. Did you mean %q? Correct it, or give it to someone.",
          name,
          near.get());
    }
    values.warn(cell, "Nobody has the skill %q.", name);
    return name;
  }
}
