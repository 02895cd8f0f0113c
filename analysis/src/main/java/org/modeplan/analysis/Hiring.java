package org.modeplan.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.modeplan.model.Activity;
import org.modeplan.model.Attributes;
import org.modeplan.model.Mode;
import org.modeplan.model.Project;
import org.modeplan.model.Resource;
import org.modeplan.model.roster.Grade;

/**
 * A project with room for more people of one skill: a pool of them, as yet empty. Its {@link
 * Tradeoff#over trade-off} says what each hire is worth. Immutable.
 */
public final class Hiring {
  private final String skill;
  private final String pool;
  private final Set<String> holders = new HashSet<>();
  private final Project project;
  private final List<String> assumptions = new ArrayList<>();

  private Hiring(Project given, String skill) {
    this.skill = skill;
    String id = "new " + skill;
    while (given.resource(id).isPresent()) {
      id += "'";
    }
    pool = id;
    double rate = 0;
    for (Resource resource : given.resources()) {
      if (resource.skills().contains(skill)) {
        holders.add(resource.id());
        rate = Math.max(rate, resource.cost() * resource.scale() / fte(resource));
      }
    }
    List<Activity> activities = given.activities().stream().map(one -> opened(one, given)).toList();
    Optional<Grade> fullest =
        needed(given)
            .flatMap(name -> Grade.parse(name).stream())
            .filter(grade -> grade.skill().equals(skill))
            .max(Comparator.comparingDouble(Grade::fte));
    double fte =
        holders.stream().mapToDouble(one -> fte(given.resource(one).orElseThrow())).max().orElse(1);
    Resource hires =
        Resource.builder(pool, Resource.Kind.RENEWABLE, 0)
            .skills(Stream.concat(Stream.of(skill), fullest.map(Grade::name).stream()).toList())
            .attributes(Attributes.NONE.with(Grade.FTE, fte))
            .cost(rate * fte)
            .build();
    project = given.toBuilder().resource(hires).activities(activities).build();
    assume(given, fte, rate > 0, !activities.equals(given.activities()));
  }

  /** The hiring for a skill that someone has or some task needs, whatever its case. */
  public static Optional<Hiring> of(Project project, String skill) {
    return skillsOf(project).stream()
        .filter(name -> name.equalsIgnoreCase(skill.strip()))
        .min(Comparator.comparing(name -> !name.equals(skill)))
        .map(name -> new Hiring(project, name));
  }

  /** The skills that one could hire for. */
  public static Set<String> skillsOf(Project project) {
    return Stream.concat(
            project.resources().stream().flatMap(resource -> resource.skills().stream()),
            needed(project))
        .map(Grade::skillOf)
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  private static Stream<String> needed(Project project) {
    return project.activities().stream()
        .flatMap(activity -> activity.modes().stream())
        .flatMap(mode -> mode.needs().keySet().stream());
  }

  private static double fte(Resource person) {
    double fte = person.attributes().number(Grade.FTE).orElse(1);
    return fte > 0 ? fte : 1;
  }

  /** "Ana or Ben" means the skill if they are just those who have it, so a hire may do it too. */
  private Activity opened(Activity activity, Project given) {
    List<String> choices = activity.modes().stream().map(mode -> soleHolder(mode, given)).toList();
    if (activity.started().isPresent()
        || holders.size() < 2
        || !holders.equals(Set.copyOf(choices))) {
      return activity;
    }
    Mode fastest =
        activity.modes().stream().min(Comparator.comparingInt(Mode::duration)).orElseThrow();
    Mode hired =
        fastest.toBuilder().id(pool).use(soleHolder(fastest, given), 0).use(pool, 1).build();
    return activity.mode(pool).isPresent()
        ? activity
        : activity.toBuilder()
            .modes(Stream.concat(activity.modes().stream(), Stream.of(hired)).toList())
            .build();
  }

  /** The one person with any skills whom a mode names; empty if there are none, or several. */
  private static String soleHolder(Mode mode, Project given) {
    List<String> named =
        mode.use().keySet().stream()
            .filter(id -> mode.use(id) > 0 && !given.resource(id).orElseThrow().skills().isEmpty())
            .toList();
    return named.size() == 1 ? named.get(0) : "";
  }

  private void assume(Project given, double fte, boolean isPaid, boolean joinsChoices) {
    assumptions.add(
        "A hire has only the skill \"%s\", is there from the start with no days off%s%s."
            .formatted(
                skill,
                fte == 1 ? "" : ", has " + new Grade(skill, fte).label(),
                isPaid ? ", and is paid the highest rate of that skill while on a task" : ""));
    if (joinsChoices) {
      assumptions.add(
          "A hire may also do each task that names all who have that skill as its choices, as fast as the fastest of them.");
    } else if (needed(given).map(Grade::skillOf).noneMatch(skill::equals)) {
      assumptions.add(
          "No task leaves its choice of people to that skill, so a hire has nothing to do. Give tasks the skill in place of names.");
    }
  }

  /** As the project spells it. */
  public String skill() {
    return skill;
  }

  /** The id of the resource whose capacity is the number of hires. */
  public String pool() {
    return pool;
  }

  public Project project() {
    return project;
  }

  /** What a hire is taken to be, as sentences. */
  public List<String> assumptions() {
    return List.copyOf(assumptions);
  }
}
