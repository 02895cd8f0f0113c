package org.modeplan.search;

import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.TreeMap;
import org.modeplan.model.Constraint;
import org.modeplan.model.Objective;
import org.modeplan.model.Parameterised;
import org.modeplan.model.Project;
import org.modeplan.model.aim.DefaultObjective;
import org.modeplan.search.aim.Call;
import org.modeplan.search.aim.Expression;
import org.modeplan.search.aim.Levelling;
import org.modeplan.search.aim.Overdraft;
import org.modeplan.search.aim.Peak;
import org.modeplan.search.aim.WorstLateness;

/** The objectives, constraints and strategies that can be chosen by name. Immutable. */
public final class Catalog {
  private static final List<String> PREFERRED_STRATEGIES = List.of("auto", "breadth-first");

  private final Map<String, Objective> objectives = new TreeMap<>();
  private final Map<String, SearchStrategy> strategies = new TreeMap<>();
  private final Map<String, Constraint> constraints = new TreeMap<>();

  private Catalog(
      Iterable<Objective> objectives,
      Iterable<SearchStrategy> strategies,
      Iterable<Constraint> constraints) {
    for (Constraint constraint : constraints) {
      this.constraints.putIfAbsent(constraint.name(), constraint);
    }
    for (Objective objective : objectives) {
      this.objectives.putIfAbsent(objective.name(), objective);
    }
    for (SearchStrategy strategy : strategies) {
      this.strategies.putIfAbsent(strategy.name(), strategy);
    }
  }

  /** The providers that {@link ServiceLoader} finds on the module path and the class path. */
  public static Catalog installed() {
    return of(
        ServiceLoader.load(Objective.class),
        ServiceLoader.load(SearchStrategy.class),
        ServiceLoader.load(Constraint.class));
  }

  /** Of two with the same name, the first is kept. */
  public static Catalog of(Iterable<Objective> objectives, Iterable<SearchStrategy> strategies) {
    return of(objectives, strategies, List.of());
  }

  /** The same, with constraints. */
  public static Catalog of(
      Iterable<Objective> objectives,
      Iterable<SearchStrategy> strategies,
      Iterable<Constraint> constraints) {
    return new Catalog(objectives, strategies, constraints);
  }

  /** The constraints, by name. None is built in. */
  public List<Constraint> constraints() {
    return List.copyOf(constraints.values());
  }

  /**
   * The constraint with this name, which parameters may follow, as in {@code curfew(until=8)}.
   *
   * @throws IllegalArgumentException with the names or the parameters to choose from
   */
  public Constraint constraint(String text) {
    String whole = text.strip();
    String name = constraints.containsKey(whole) ? whole : whole.replaceFirst("(?s)\\s*\\(.*", "");
    Constraint named = find("constraint", name, constraints, "a plugin that has one");
    Call call = new Call(whole, name.length());
    call.requireEnd("Expected one constraint, and nothing after its parameters.");
    return call.of(named, name, Constraint.class);
  }

  /** The objectives, by name. */
  public List<Objective> objectives() {
    return List.copyOf(objectives.values());
  }

  /** The strategies, by name. */
  public List<SearchStrategy> strategies() {
    return List.copyOf(strategies.values());
  }

  /** The objectives that are always there but are no sums: descriptions by name. */
  public Map<String, String> bottlenecks() {
    Map<String, String> all = new TreeMap<>();
    all.put(Peak.PREFIX + "ID", Peak.DESCRIPTION);
    all.put(Levelling.PREFIX + "ID", Levelling.DESCRIPTION);
    for (Objective worst :
        List.of(WorstLateness.LATENESS, WorstLateness.TARDINESS, Overdraft.LEAST)) {
      all.put(worst.name(), worst.description());
    }
    return all;
  }

  /**
   * The objective with this name, or the one that an expression describes: a weighted sum such as
   * {@code npv - 100*tardiness}, or steps such as {@code makespan then peak:crew}. A plugin may
   * have parameters, as in {@code tariff(peak=0.3)}.
   *
   * @throws IllegalArgumentException with the names to choose from, or a pointer to the fault
   */
  public Objective objective(String name) {
    Objective named = objectives.get(name);
    return objectives.isEmpty() || (named != null && !(named instanceof Parameterised<?>))
        ? find("objective", name, objectives, "modeplan-objectives")
        : Expression.parse(name, objectives);
  }

  /** The strategy with this name, or an {@link IllegalArgumentException} that lists them all. */
  public SearchStrategy strategy(String name) {
    return find("strategy", name, strategies, "modeplan-search-auto");
  }

  /**
   * The one that the project names, if any. Else npv if there are cash flows, but cost if there is
   * an overhead and npv lacks cash flows or a deadline; else earliness-tardiness if there are due
   * dates; else makespan.
   */
  public Objective defaultObjective(Project project) {
    return objective(DefaultObjective.of(project));
  }

  /** Auto if it is there, else breadth-first, else the first by name. */
  public SearchStrategy defaultStrategy() {
    for (String name : PREFERRED_STRATEGIES) {
      if (strategies.containsKey(name)) {
        return strategy(name);
      }
    }
    return strategies.isEmpty() ? strategy("auto") : strategies().get(0);
  }

  private static <T> T find(String kind, String name, Map<String, T> known, String artifact) {
    T found = known.get(name);
    if (found != null) {
      return found;
    }
    String fix =
        known.isEmpty()
            ? "None is installed: add " + artifact + " to the class path or the module path."
            : "Choose one of: " + String.join(", ", known.keySet()) + ".";
    throw new IllegalArgumentException("There is no " + kind + " \"" + name + "\". " + fix);
  }
}
