package org.modeplan.formats.table.team;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.modeplan.formats.FileException;
import org.modeplan.formats.table.grid.Cell;
import org.modeplan.formats.table.value.Values;
import org.modeplan.formats.text.Spelling;
import org.modeplan.model.Remedy;
import org.modeplan.model.roster.Grade;

/** What the rows of tasks need to know of people, whichever table or plan said it. */
public final class Staff {
  private final Values values;
  private final Skills skills;
  private final Map<String, Double> ftes = new LinkedHashMap<>();
  private final Map<String, String> aliases = new HashMap<>();
  private final Set<String> stocks = new HashSet<>();

  /** For each skill whose work depends on who is picked, the FTEs that have a mode. */
  private final Map<String, TreeSet<Double>> graded = new HashMap<>();

  public Staff(Values values) {
    this.values = values;
    skills = new Skills(values);
  }

  public Skills skills() {
    return skills;
  }

  /** Adds someone to the full list of people. */
  public void addPerson(String id, double fte) {
    ftes.put(id, fte);
  }

  /** Lets tasks name someone by their id too. */
  public void addAlias(String alias, String id) {
    aliases.putIfAbsent(Spelling.key(alias), id);
  }

  public void addStock(String id) {
    stocks.add(id);
  }

  /** Whether there is a full list of people, so that any other name is a slip. */
  public boolean isListed() {
    return !ftes.isEmpty();
  }

  public boolean isPerson(String id) {
    return ftes.containsKey(id) || !skills.of(id).isEmpty();
  }

  /** How much of one person's work a whole of a resource does. */
  public double effort(String id) {
    return stocks.contains(id) ? 0 : ftes.getOrDefault(id, 1.0);
  }

  /** The person whom a name that is no resource's stands for. With a list, any other is refused. */
  public Optional<String> identify(String name, Cell cell) {
    Optional<String> known = Optional.ofNullable(aliases.get(Spelling.key(name)));
    if (known.isEmpty() && isListed()) {
      throw stranger(name, Spelling.nearest(name, ftes.keySet()).orElseThrow(), cell);
    }
    return known;
  }

  /** The fault of a name that is not on the list. */
  public FileException stranger(String name, String nearest, Cell cell) {
    return values.error(
        cell,
        "%q is not in the table of people. The nearest name is %q. Correct it, or add a row there;"
            + " for equipment or an outside firm, give %s.",
        name,
        nearest,
        new Remedy("capacity", name + "=1"));
  }

  /** Whether everyone who has the skill works full time. */
  public boolean areFullTime(String skill) {
    return skills.holders(skill).stream().allMatch(id -> effort(id) == 1);
  }

  /** The grades among those who have a skill, fullest first. If several, each is now a skill. */
  public List<Grade> grades(String skill) {
    TreeSet<Double> shares = new TreeSet<>();
    skills.holders(skill).forEach(id -> shares.add(effort(id)));
    if (shares.size() > 1) {
      graded.computeIfAbsent(skill, key -> new TreeSet<>()).addAll(shares);
    }
    return shares.descendingSet().stream().map(fte -> new Grade(skill, fte)).toList();
  }

  /** Takes note of the grades that a plan or its tables bring, so that newcomers get them too. */
  public void adoptGrades() {
    for (String name : skills.names()) {
      Grade.parse(name)
          .filter(grade -> skills.names().contains(grade.skill()))
          .ifPresent(
              grade ->
                  graded.computeIfAbsent(grade.skill(), key -> new TreeSet<>()).add(grade.fte()));
    }
  }

  /** A resource's skills, and its grade in each that has grades. Ask once every task is read. */
  public List<String> skillsOf(String id) {
    List<String> all = new ArrayList<>(skills.of(id));
    all.removeIf(name -> !Grade.skillOf(name).equals(name) && has(id, Grade.skillOf(name)));
    for (String skill : List.copyOf(all)) {
      TreeSet<Double> shares = graded.get(skill);
      Double share = shares == null ? null : shares.floor(effort(id));
      if (share != null) {
        all.add(new Grade(skill, share).name());
      }
      if (shares != null && (share == null || share != effort(id))) {
        values.warn(
            "The plan's work in %q has no mode for the FTE of %q, who %s. Give the work again to"
                + " make one.",
            skill, id, share == null ? "is not picked for it" : "counts as the next lower");
      }
    }
    return all;
  }

  private boolean has(String id, String skill) {
    return skills.of(id).contains(skill);
  }
}
