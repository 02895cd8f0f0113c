package org.modeplan.formats.table.team;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.modeplan.formats.table.grid.Cell;
import org.modeplan.formats.table.value.IdList;
import org.modeplan.formats.table.word.Vocabulary;
import org.modeplan.formats.text.Source;
import org.modeplan.formats.text.Spelling;
import org.modeplan.model.Project;
import org.modeplan.model.Resource;
import org.modeplan.model.roster.Roster;
import org.modeplan.model.roster.Roster.Member;

/** A task's people in one cell: {@code Ana}, or {@code Ana (weld), 2 hands (drive)}. */
public final class TeamText {
  private static final Pattern MEMBER =
      Pattern.compile(
          "(?s)(?:(\\d{1,6})\\h++)?(\"(?:[^\"]|\"\")*+\"|[^\"]+?)\\h*+(?:\\[(\\d{1,6})%])?"
              + "\\h*+(?:\\(([^()]*+)\\))?");

  private final Project project;
  private final Source source;
  private final Map<String, Resource> byKey = new HashMap<>();

  /** For reading the cells of one file. */
  public TeamText(Project project, Source source) {
    this.project = project;
    this.source = source;
    project.resources().forEach(one -> byKey.putIfAbsent(Spelling.key(one.id()), one));
  }

  /** Null for nobody. Skills are given only where the members have different parts. */
  public static @Nullable String of(List<Member> team) {
    boolean roles = team.stream().map(Member::skill).distinct().count() > 1;
    return team.isEmpty()
        ? null
        : team.stream()
            .map(
                member ->
                    member.counted(name(member.resource().id()))
                        + member
                            .skill()
                            .filter(skill -> roles && skill.matches("[^(),;\"\\p{Cntrl}]++"))
                            .map(skill -> " (" + skill + ")")
                            .orElse(""))
            .collect(Collectors.joining(", "));
  }

  private static String name(String id) {
    boolean plain =
        Character.isLetter(id.charAt(0))
            && !id.contains("(")
            && !id.contains("[")
            && !Vocabulary.says("none", id);
    return plain ? IdList.quoteIfNeeded(id) : IdList.quote(id);
  }

  /** Those whom a cell lists. A name that the project lacks is refused. */
  public List<Member> read(Cell cell) {
    List<Member> team = new ArrayList<>();
    for (String piece : IdList.pieces(cell.value(source), IdList.SEPARATORS)) {
      for (String one :
          find(piece) != null || piece.contains("\"") || piece.contains("(")
              ? List.of(piece)
              : IdList.around("and", piece, false)) {
        team.add(member(one, cell));
      }
    }
    return team;
  }

  private Member member(String text, Cell cell) {
    Matcher parts = MEMBER.matcher(text);
    boolean inParts = find(text) == null && parts.matches();
    String name = inParts ? parts.group(2) : text;
    Resource person = find(name);
    if (person == null) {
      List<String> people = Roster.peopleOf(project).stream().map(Resource::id).toList();
      throw source.error(
          cell.place(),
          "%q is not one of the project's people. The nearest name is %q. Correct it.",
          name,
          Spelling.nearest(name, people).orElse(""));
    }
    double wholes = inParts && parts.group(1) != null ? Integer.parseInt(parts.group(1)) : 1;
    wholes *= inParts && parts.group(3) != null ? Integer.parseInt(parts.group(3)) / 100.0 : 1;
    return new Member(
        person,
        (int) Math.min(Integer.MAX_VALUE, Math.round(wholes * person.scale())),
        Optional.ofNullable(inParts ? parts.group(4) : null));
  }

  private @Nullable Resource find(String text) {
    String name = IdList.unquote(text);
    return project.resource(name).orElse(byKey.get(Spelling.key(name)));
  }
}
