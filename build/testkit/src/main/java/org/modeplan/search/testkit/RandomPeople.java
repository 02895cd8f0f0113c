package org.modeplan.search.testkit;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import org.modeplan.model.Activity;
import org.modeplan.model.Delay;
import org.modeplan.model.Mode;
import org.modeplan.model.PartUse;
import org.modeplan.model.Project;
import org.modeplan.model.Resource;
import org.modeplan.model.Time;

/** Adds people with skills, and needs for them, to any small project. */
public final class RandomPeople {
  private static final List<String> SKILLS = List.of("weld", "drive", "paint");

  private final SplittableRandom random;
  private final Project given;
  private final List<Resource> people = new ArrayList<>();

  private RandomPeople(long seed, Project given) {
    random = new SplittableRandom(31 * seed + 7);
    this.given = given;
  }

  /**
   * Two to four people, of whom some are alike. They may have rates, days off, and calendars if the
   * project has several. Some modes also name one of them.
   */
  public static Project addTo(Project project, long seed) {
    return new RandomPeople(seed, project).project();
  }

  private Project project() {
    for (int count = random.nextInt(2, 5); count > 0; count--) {
      String id = "person" + people.size();
      people.add(!people.isEmpty() && chance(0.35) ? twin(id, pick(people)) : person(id));
    }
    List<Resource> resources = new ArrayList<>(given.resources());
    resources.addAll(people);
    return given.toBuilder()
        .resources(resources)
        .activities(given.activities().stream().map(this::activity).toList())
        .build();
  }

  private Resource person(String id) {
    int scale = chance(0.15) ? 2 : 1;
    int units = scale * (chance(0.25) ? 2 : 1);
    Set<String> skills = new LinkedHashSet<>(List.of(SKILLS.get(people.size() % 2), pick(SKILLS)));
    Resource.Builder person =
        Resource.builder(id, Resource.Kind.RENEWABLE, units).scale(scale).skills(skills);
    if (chance(0.5)) {
      person.cost(random.nextInt(1, 9)).paidAfter(Delay.periods(chance(0.3) ? 2 : 0));
    }
    if (chance(0.2)) {
      int from = random.nextInt(1, 5);
      person.change(Time.of(from), units - 1).change(Time.of(from + random.nextInt(1, 3)), units);
    }
    if (given.calendars().size() > 1 && chance(0.4)) {
      person.calendar(pick(given.calendars()).id());
    }
    return person.build();
  }

  private static Resource twin(String id, Resource like) {
    Resource.Builder twin =
        Resource.builder(id, like.kind(), like.capacity())
            .scale(like.scale())
            .skills(like.skills())
            .cost(like.cost())
            .paidAfter(like.paidAfter())
            .changes(like.givenChanges());
    like.calendar().ifPresent(twin::calendar);
    return twin.build();
  }

  private Activity activity(Activity activity) {
    Activity.Builder staffed = activity.toBuilder();
    Activity.Started past = activity.started().orElse(null);
    if (past == null) {
      return staffed.modes(activity.modes().stream().map(this::mode).toList()).build();
    }
    Resource person = pick(people);
    String skill = pick(person.skills());
    List<Mode> modes = new ArrayList<>(activity.modes());
    modes.replaceAll(mode -> mode.toBuilder().needs(skill, 1).build());
    return staffed.modes(modes).assigned(Map.of(skill, Map.of(person.id(), 1))).build();
  }

  private Mode mode(Mode mode) {
    Mode.Builder needing = mode.toBuilder();
    for (int count = chance(0.15) ? 0 : chance(0.3) ? 2 : 1; count > 0; count--) {
      needing.needs(pick(pick(people).skills()), chance(0.15) ? 2 : 1);
    }
    if (chance(0.12)) {
      String id = pick(people).id();
      return mode.isInPieces() && mode.duration() > 1
          ? needing.use(new PartUse(id, 1, mode.duration(), 1)).build()
          : needing.use(id, 1).build();
    }
    return needing.build();
  }

  private <T> T pick(List<T> all) {
    return all.get(random.nextInt(all.size()));
  }

  private boolean chance(double probability) {
    return random.nextDouble() < probability;
  }
}
