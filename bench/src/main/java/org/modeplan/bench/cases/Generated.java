package org.modeplan.bench.cases;

import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.modeplan.generator.Generator;
import org.modeplan.generator.Networks;
import org.modeplan.model.Activity;
import org.modeplan.model.Cash;
import org.modeplan.model.Link;
import org.modeplan.model.Mode;
import org.modeplan.model.Project;
import org.modeplan.model.WorkCalendar;
import org.modeplan.model.stock.StockCurve;

/** The families that need no files, and projects to warm up on. */
public final class Generated {
  private static final Pattern NAME =
      Pattern.compile(
          "(?:paper|mixed|wet|makespan|stocks|crash|dated|billed|contract):\\d{1,6}"
              + "|(?:large|far):\\d{1,6}x\\d{1,8}"
              + "|skills:\\d{1,6}x\\d{1,4}x\\d{1,3}");

  private static final double SLACK = 0.25;
  private static final int WARM_UP_PROJECTS = 12;

  /** Larger projects would run the same code, and take longer to generate. */
  private static final int LARGEST_WARM_UP = 200;

  private Generated() {}

  public static boolean isName(String text) {
    return NAME.matcher(text).matches();
  }

  public static int usualCount(String name) {
    return name.startsWith("large") || name.startsWith("contract")
        ? 1
        : name.startsWith("far") ? 3 : 20;
  }

  public static Project project(String name, int seed) {
    List<String> parts = Splitter.onPattern(":|(?<=\\d)x").splitToList(name);
    int size = Integer.parseInt(parts.get(1));
    return switch (parts.get(0)) {
      case "large" -> large(seed, size, Integer.parseInt(parts.get(2)));
      case "skills" ->
          SkilledProjects.of(
              seed, size, Integer.parseInt(parts.get(2)), Integer.parseInt(parts.get(3)));
      case "far" ->
          project("mixed:" + size, seed).toBuilder()
              .deadline(Integer.parseInt(parts.get(2)))
              .build();
      default -> dressed(parts.get(0), Networks.random(seed, size), seed);
    };
  }

  /** The best known makespan, if there is one, is the reference for the deadline. */
  public static Project withCash(Case network) {
    Generator generator = mixed(network.name().hashCode());
    if (network.objective().name().equals("makespan") && !Double.isNaN(network.knownValue())) {
      generator = generator.withReference((int) network.knownValue());
    }
    return generator.addCashFlows(network.read());
  }

  /** Projects of the sample's kind and size, from seeds that no family uses. */
  public static List<Project> like(Case sample) {
    Project model = sample.read();
    int size = Math.min(LARGEST_WARM_UP, model.activities().size());
    if (model.hasNeeds()) {
      return IntStream.rangeClosed(1, 2 * WARM_UP_PROJECTS)
          .mapToObj(number -> SkilledProjects.of(-number, size, 4 + number, 3 + number % 8))
          .toList();
    }
    boolean oneMode = model.activities().stream().allMatch(each -> each.modes().size() == 1);
    List<String> kinds =
        switch (sample.objective().name()) {
          case "npv" ->
              model.overdraft().isPresent() ? List.of("billed") : List.of("paper", "mixed");
          case "cost" -> List.of("crash");
          case "makespan" -> List.of(StockCurve.ids(model).isEmpty() ? "makespan" : "stocks");
          default -> List.of("wet");
        };
    List<Project> projects = new ArrayList<>();
    for (int number = 1; number <= WARM_UP_PROJECTS; number++) {
      Project network = Networks.random(-number, size);
      String kind = kinds.get(number % kinds.size());
      network = oneMode ? slowestModesOnly(network) : network;
      if (model.calendars().size() > 1 || !hasOnlyPlainLinks(model)) {
        network = mixed(-number).addLagsAndCalendars(network);
        network = model.calendars().size() > 1 ? network : onOneCalendar(network);
      }
      projects.add(dressed(kind, network, -number));
    }
    return projects;
  }

  public static boolean hasOnlyPlainLinks(Project project) {
    return project.activities().stream()
        .flatMap(each -> each.links().stream())
        .allMatch(Link::isPlain);
  }

  /** Keeps the lags, but no work pauses. */
  private static Project onOneCalendar(Project dated) {
    return dated.toBuilder()
        .calendars(
            dated.calendars().stream()
                .map(each -> WorkCalendar.builder(each.id()).build())
                .toList())
        .build();
  }

  private static Project dressed(String kind, Project network, int seed) {
    return switch (kind) {
      case "paper" -> Generator.seeded(seed).addCashFlows(network);
      case "mixed" -> mixed(seed).addCashFlows(network);
      case "wet" -> mixed(seed).addDueDates(network);
      case "dated" -> mixed(seed).addCashFlows(mixed(seed).addLagsAndCalendars(network));
      case "stocks" -> GeneratedStocks.addTo(network, seed);
      case "crash" -> crashing(network, new SplittableRandom(seed));
      case "billed" -> Contracts.billed(network, seed, 2 * SLACK);
      case "contract" -> Contracts.stocked(Contracts.billed(network, seed, 4 * SLACK), seed);
      default -> network;
    };
  }

  /** The rate falls with the span, or the last activities would be worth nothing. */
  private static Project large(int seed, int size, int periods) {
    int reference = (int) (periods / (1 + SLACK));
    Project network = Networks.random(seed, size, reference);
    return mixed(seed).withRate(0.4 / periods).withReference(reference).addCashFlows(network);
  }

  /** No resources, 3 to 6 options an activity, and an overhead worth about ten of their slopes. */
  private static Project crashing(Project network, SplittableRandom random) {
    List<Activity> activities = new ArrayList<>();
    for (Activity activity : network.activities()) {
      List<Mode> options = new ArrayList<>();
      int duration = random.nextInt(35, 60);
      int cost = random.nextInt(5000, 25_000);
      for (int count = random.nextInt(3, 7); count > 0; count--) {
        options.add(Mode.builder(duration).cash(Cash.of(-cost, 0, 0)).build());
        int saved = random.nextInt(1, 7);
        duration -= saved;
        cost += saved * random.nextInt(200, 1000);
      }
      activities.add(activity.toBuilder().modes(options).build());
    }
    return Project.builder().activities(activities).overhead(5000).build();
  }

  private static Generator mixed(int seed) {
    return Generator.seeded(seed).withLossShare(0.5).withSlack(SLACK);
  }

  private static Project slowestModesOnly(Project network) {
    List<Activity> activities = new ArrayList<>();
    for (Activity activity : network.activities()) {
      List<Mode> modes = activity.modes();
      activities.add(activity.toBuilder().modes(List.of(modes.get(modes.size() - 1))).build());
    }
    return network.toBuilder().activities(activities).build();
  }
}
