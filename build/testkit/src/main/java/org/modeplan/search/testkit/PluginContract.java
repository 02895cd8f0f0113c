package org.modeplan.search.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.modeplan.model.ConstraintException;
import org.modeplan.model.ObjectiveException;
import org.modeplan.model.Parameter;
import org.modeplan.model.Parameterised;
import org.modeplan.model.Project;
import org.modeplan.model.Schedule;
import org.modeplan.preprocess.Feature;
import org.modeplan.search.Limits;
import org.modeplan.search.Solver;

/** What the tests of an objective and of a constraint have in common. */
public abstract class PluginContract {
  /** Far more than any case needs; it only keeps a faulty plugin from hanging the build. */
  private static final Duration PATIENCE = Duration.ofSeconds(30);

  /** Every schedule is listed, so the projects are tiny. */
  private static final int ACTIVITIES = 3;

  private static final int DEADLINE = 10;

  PluginContract() {}

  /** How many random projects are tried. */
  protected int projects() {
    return 16;
  }

  /**
   * Gives a random project what the plugin reads, such as its attributes. The project has three
   * activities, cash, due dates and a deadline, and may have lags, calendars and started work.
   */
  protected Project prepare(Project project, RandomGenerator random) {
    return project;
  }

  /** Runs a test on each project that the plugin suits, and fails if there are too few. */
  final void forEachProject(
      Function<Project, Optional<String>> need, BiConsumer<Project, String> test) {
    int tried = 0;
    String lack = "";
    for (int seed = 0; seed < projects(); seed++) {
      Set<Feature> features = seed % 2 == 0 ? Set.of() : EnumSet.allOf(Feature.class);
      Project drawn = RandomProjects.with(seed, ACTIVITIES, features);
      int deadline = Math.min(DEADLINE, drawn.deadline().orElse(DEADLINE));
      Project project =
          prepare(drawn.toBuilder().deadline(deadline).build(), new SplittableRandom(seed));
      Optional<String> unmet = need.apply(project);
      if (unmet.isPresent()) {
        lack = unmet.get();
        continue;
      }
      String label = "Random project " + seed;
      try {
        test.accept(project, label);
      } catch (ObjectiveException | ConstraintException fault) {
        throw new AssertionError(label + ": " + fault.getMessage(), fault);
      }
      tried++;
    }
    assertTrue(
        4 * tried > projects(), "Too few projects suit the plugin, so override prepare. " + lack);
  }

  static Solver solver() {
    return Solver.using(Installed.CATALOG)
        .withStrategy(new EnumeratingStrategy())
        .withLimits(Limits.defaults().withTime(PATIENCE).withThreads(1));
  }

  /** Asks in order, then backwards from several threads: no answer may depend on an earlier one. */
  static <T> void requireRepeatable(
      List<Schedule> schedules, Function<Schedule, T> question, String label) {
    List<T> answers = schedules.stream().map(question).toList();
    int last = schedules.size() - 1;
    List<T> again =
        IntStream.rangeClosed(0, last)
            .parallel()
            .mapToObj(i -> question.apply(schedules.get(last - i)))
            .toList();
    for (int i = 0; i <= last; i++) {
      Schedule asked = schedules.get(i);
      assertEquals(
          answers.get(i), again.get(last - i), () -> label + " got two answers for\n" + asked);
    }
  }

  /** Whatever a plugin takes, it must be possible to ask for it and to list it. */
  static void requireDescribed(Object plugin, String name, String description) {
    assertFalse(name.isBlank(), "It has no name");
    assertFalse(description.contains("\n"), "A description is one line");
    if (plugin instanceof Parameterised<?> takes) {
      List<String> names = takes.parameters().stream().map(Parameter::name).toList();
      assertEquals(names.stream().distinct().toList(), names, "Two parameters have one name");
    }
  }
}
