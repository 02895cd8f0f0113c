package org.modeplan.formats.table.header;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.modeplan.formats.table.grid.Cell;
import org.modeplan.formats.table.value.IdList;
import org.modeplan.formats.table.word.Labels;
import org.modeplan.formats.text.Source;
import org.modeplan.formats.text.Spelling;

/** The columns that the user names: each resource's use, what is given to it, and attributes. */
public final class NamedColumns {
  /** A column that holds a resource's use or an attribute. */
  public record Named(Role role, String name) {}

  /** The kinds of column that the user names. */
  public enum Role {
    USE,
    GIVES,
    ATTRIBUTE,
    ACTIVITY_ATTRIBUTE;

    /** Whether it holds amounts of a resource. */
    public boolean isAmount() {
      return this == USE || this == GIVES;
    }
  }

  private static final Pattern PREFIXED =
      Pattern.compile("(?is)(use|gives|attribute|activity[\\h_]*+attribute)[\\h_:]++(.++)");

  private final Source source;
  private final Set<String> resources;
  private final Map<String, List<String>> resourcesByKey = new HashMap<>();
  private final Map<Integer, Named> named = new HashMap<>();
  private final Map<Named, Cell> headers = new HashMap<>();

  public NamedColumns(Set<String> resources, Source source) {
    this.source = source;
    this.resources = resources;
    for (String id : resources) {
      resourcesByKey.computeIfAbsent(Spelling.key(id), key -> new ArrayList<>()).add(id);
    }
  }

  /** The header under which a resource's use reads back as that and nothing else. */
  public static String header(String resource) {
    Column column = Column.named(resource);
    boolean plain =
        (column == null || !column.isOwn())
            && !PREFIXED.matcher(resource).matches()
            && IdList.quoteIfNeeded(resource).equals(resource);
    return plain ? resource : header(Role.USE, resource);
  }

  public static String header(Role role, String name) {
    return Spelling.word(role) + " " + IdList.quoteIfNeeded(name);
  }

  /** The name in a header such as {@code attribute colour}; null for any other header. */
  public static @Nullable String attributeName(String header) {
    Matcher prefixed = PREFIXED.matcher(header);
    boolean named = prefixed.matches() && prefixed.group(1).equalsIgnoreCase("attribute");
    return named ? IdList.unquote(prefixed.group(2)) : null;
  }

  /** The names that stand both in a header such as {@code gives frames} and in one of a use. */
  public static Map<String, Cell> givenAndUsed(List<Cell> headers) {
    Map<String, Cell> given = new LinkedHashMap<>();
    Set<String> used = new HashSet<>();
    for (Cell header : headers) {
      Matcher prefixed = PREFIXED.matcher(header.text());
      String role = prefixed.matches() ? prefixed.group(1) : "";
      String name = role.isEmpty() ? header.text() : IdList.unquote(prefixed.group(2));
      if (role.equalsIgnoreCase("gives")) {
        given.put(name, header);
      } else if (role.isEmpty() || role.equalsIgnoreCase("use")) {
        used.add(Labels.key(name));
      }
    }
    given.keySet().removeIf(name -> name.isBlank() || !used.contains(Labels.key(name)));
    return given;
  }

  public @Nullable Named at(int column) {
    return named.get(column);
  }

  public boolean hasUseOf(String resource) {
    return headers.containsKey(new Named(Role.USE, resource));
  }

  public Set<String> resources() {
    return resources;
  }

  /** Takes a header if it is one of these, and says what it is. */
  @Nullable Named claim(Cell header, String text) {
    Named meaning = meaning(header, text);
    if (meaning == null) {
      return null;
    }
    Cell first = headers.putIfAbsent(meaning, header);
    if (first != null) {
      throw UnknownColumns.repeated(header, first, source);
    }
    named.put(header.column(), meaning);
    return meaning;
  }

  /** Whether a header such as {@code use start} gives the use of the resource with this name. */
  boolean isSpelledOut(String name, List<Cell> all) {
    if (!resourcesByKey.containsKey(Labels.key(name))) {
      return false;
    }
    for (Cell other : all) {
      Matcher prefixed = PREFIXED.matcher(other.text());
      if (prefixed.matches()
          && prefixed.group(1).equalsIgnoreCase("use")
          && Spelling.key(IdList.unquote(prefixed.group(2))).equals(Labels.key(name))) {
        return true;
      }
    }
    return false;
  }

  private @Nullable Named meaning(Cell header, String text) {
    Matcher prefixed = PREFIXED.matcher(text);
    if (prefixed.matches()) {
      Role role = requireNonNull(Spelling.choose(prefixed.group(1), Role.values()));
      String name = IdList.unquote(prefixed.group(2));
      if (!role.isAmount() && !name.isBlank()) {
        return new Named(role, name);
      }
      String resource = resource(name, header);
      if (resource != null) {
        return new Named(role, resource);
      }
      Optional<String> near = Spelling.nearMiss(name, resources);
      if (near.isPresent()) {
        throw UnknownColumns.nearMiss(header, header(role, near.get()), source);
      }
    }
    String resource = resource(text, header);
    return resource == null ? null : new Named(Role.USE, resource);
  }

  /** The resource that a name means, whatever its case and spaces. */
  public @Nullable String resource(String name, Cell cell) {
    if (resources.contains(name)) {
      return name;
    }
    List<String> alike =
        resourcesByKey.getOrDefault(Spelling.key(name), resourcesByKey.get(Labels.key(name)));
    if (alike != null && alike.size() > 1) {
      throw source.error(
          cell.place(),
          "%q is ambiguous: it may be the resource %q or %q. Spell it exactly as in the resource"
              + " table.",
          name,
          alike.get(0),
          alike.get(1));
    }
    return alike == null ? null : alike.get(0);
  }

  /** Refuses a standard column that is all there is for a resource of its name. */
  void refuseClash(Cell header) {
    for (String resource : resourcesByKey.getOrDefault(Spelling.key(header.text()), List.of())) {
      if (!hasUseOf(resource)) {
        throw source.error(
            header.place(),
            "%q is ambiguous: it names both a standard column and a resource. Give the resource's"
                + " use under the header %q.",
            header,
            header(Role.USE, resource));
      }
    }
  }
}
