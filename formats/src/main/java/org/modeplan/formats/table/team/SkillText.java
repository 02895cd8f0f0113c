package org.modeplan.formats.table.team;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.modeplan.formats.table.value.IdList;
import org.modeplan.formats.table.word.Vocabulary;
import org.modeplan.formats.text.Spelling;
import org.modeplan.model.Project;

/** Spells a project's skills so that {@link Skills} reads them back as they are. */
public final class SkillText {
  /** The skills that somebody has, by what is left of them when case and spaces do not count. */
  private final Map<String, Set<String>> byKey = new HashMap<>();

  public SkillText(Project project) {
    project.resources().stream()
        .flatMap(resource -> resource.skills().stream())
        .forEach(
            skill -> byKey.computeIfAbsent(Spelling.key(skill), key -> new HashSet<>()).add(skill));
  }

  /** Whether nobody has any. */
  public boolean isEmpty() {
    return byKey.isEmpty();
  }

  public @Nullable String list(List<String> skills) {
    return skills.isEmpty()
        ? null
        : skills.stream().map(this::name).collect(Collectors.joining(", "));
  }

  public @Nullable String needs(Map<String, Integer> needs) {
    return needs.isEmpty()
        ? null
        : needs.entrySet().stream()
            .map(need -> (need.getValue() == 1 ? "" : need.getValue() + " ") + name(need.getKey()))
            .collect(Collectors.joining(", "));
  }

  private String name(String skill) {
    boolean plain =
        Set.of(skill).equals(byKey.get(Spelling.key(skill)))
            && Character.isLetter(skill.charAt(0))
            && !skill.contains("|")
            && !Vocabulary.says("none", skill);
    return plain ? IdList.quoteIfNeeded(skill) : IdList.quote(skill);
  }
}
