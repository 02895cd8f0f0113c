package org.modeplan.app.plugin;

import com.google.common.base.Splitter;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.modeplan.app.Failure;
import org.modeplan.model.Constraint;
import org.modeplan.model.ConstraintException;
import org.modeplan.model.Objective;
import org.modeplan.model.ObjectiveException;
import org.modeplan.model.Parameter;
import org.modeplan.model.Parameterised;
import org.modeplan.model.Remedy;
import org.modeplan.search.Catalog;
import org.modeplan.search.SearchStrategy;
import org.modeplan.search.StrategyException;

/**
 * The objectives, constraints and strategies at hand, built in or from plugins, and where each came
 * from.
 */
public final class Providers {
  public static final String BUILT_IN = "built in";

  /** Built-ins that are newer than plugins, so that a plugin may already have had the name. */
  private static final Set<String> LATER_NAMES = Set.of("moved", "overdraft", "shift");

  /** What {@code list} shows of a provider; a built-in one has no plugin jar. */
  public record Entry<T>(T provider, String name, String description, @Nullable Path jar) {
    public String origin() {
      return jar == null ? BUILT_IN : jar.toString();
    }

    public List<Parameter> parameters() {
      return provider instanceof Parameterised<?> takes
          ? List.copyOf(takes.parameters())
          : List.of();
    }
  }

  private final Map<String, Entry<Objective>> objectives = new TreeMap<>();
  private final Map<String, Entry<SearchStrategy>> strategies = new TreeMap<>();
  private final Map<String, Entry<Constraint>> constraints = new TreeMap<>();

  /** By name, the jars of the objectives that only a constraint's limits use. */
  private final Map<String, Path> limited = new ConcurrentHashMap<>();

  private final List<Path> libraries = new ArrayList<>();

  /** The folders that are searched unasked: those in the variable, then the distribution's. */
  public static List<String> standardFolders(@Nullable String variable, @Nullable String home) {
    List<String> folders = new ArrayList<>();
    if (variable != null) {
      // An empty entry would mean the current directory.
      folders.addAll(Splitter.on(File.pathSeparatorChar).omitEmptyStrings().splitToList(variable));
    }
    if (home != null && new File(home, "plugins").isDirectory()) {
      folders.add(new File(home, "plugins").getPath());
    }
    return folders;
  }

  /** Adds the built-in providers, then those of the given folders, then the standard ones. */
  public void load(
      List<String> givenFolders, List<String> standardFolders, Consumer<String> warnings) {
    Catalog installed = ServiceIndex.installed();
    for (Objective objective : installed.objectives()) {
      add(objective, null);
    }
    for (Constraint constraint : installed.constraints()) {
      add(constraint, null);
    }
    for (SearchStrategy strategy : installed.strategies()) {
      add(strategy, null);
    }
    Map<Path, Path> folders = new LinkedHashMap<>();
    for (String given : givenFolders) {
      if (!addFolder(folders, given)) {
        throw Failure.badInput(
            Remedy.of("plugins"),
            ": \"" + given + "\" is not a folder. Give the folder that holds the jars.");
      }
    }
    for (String standard : standardFolders) {
      if (!addFolder(folders, standard)) {
        warnings.accept(
            "MODEPLAN_PLUGINS names \""
                + standard
                + "\", which is not a folder. Correct it, or unset it.");
      }
    }
    for (Path folder : folders.values()) {
      new PluginLoader(this, warnings).load(folder);
    }
  }

  /** A folder that is named twice is loaded once. */
  private static boolean addFolder(Map<Path, Path> folders, String name) {
    if (name.isEmpty() || !new File(name).isDirectory()) {
      return false;
    }
    try {
      folders.putIfAbsent(Path.of(name).toRealPath(), Path.of(name));
      return true;
    } catch (IOException unreachable) {
      return false;
    }
  }

  public void add(Objective objective, @Nullable Path jar) {
    if (objective.direction() == null) {
      throw new Rejected("its direction() is null. Return MINIMIZE or MAXIMIZE.");
    }
    register(
        objectives,
        new Entry<>(
            objective, objective.name(), Objects.toString(objective.description(), ""), jar));
  }

  public void add(Constraint constraint, @Nullable Path jar) {
    register(
        constraints,
        new Entry<>(
            constraint, constraint.name(), Objects.toString(constraint.description(), ""), jar));
  }

  void addLimited(String objective, Path jar) {
    limited.put(objective, jar);
  }

  public void add(SearchStrategy strategy, @Nullable Path jar) {
    register(
        strategies,
        new Entry<>(strategy, strategy.name(), Objects.toString(strategy.description(), ""), jar));
  }

  private static <T> void register(Map<String, Entry<T>> known, Entry<T> entry) {
    if (entry.name() == null || entry.name().isBlank()) {
      throw new Rejected("it has no name. Return one from name().");
    }
    // Asked now, so that a plugin that cannot list them is skipped like any faulty one.
    if (entry.parameters().stream().map(Parameter::name).distinct().count()
        < entry.parameters().size()) {
      throw new Rejected("two of its parameters have one name. Rename one.");
    }
    Entry<T> holder = known.get(entry.name());
    boolean givesWay = holder != null && holder.jar() == null && LATER_NAMES.contains(entry.name());
    if (holder != null && !givesWay) {
      throw new Rejected(
          "the name \"%s\" is already taken (%s). Give it another name, or remove the jar."
              .formatted(entry.name(), holder.origin()));
    }
    known.put(entry.name(), entry);
  }

  public void addLibrary(Path jar) {
    libraries.add(jar);
  }

  public Collection<Entry<Objective>> objectives() {
    return objectives.values();
  }

  public Collection<Entry<Constraint>> constraints() {
    return constraints.values();
  }

  public Collection<Entry<SearchStrategy>> strategies() {
    return strategies.values();
  }

  /** The jars in plugin folders that declare no provider. */
  public List<Path> libraries() {
    return libraries;
  }

  public Catalog catalog() {
    return Catalog.of(providersOf(objectives), providersOf(strategies), providersOf(constraints));
  }

  private static <T> List<T> providersOf(Map<String, Entry<T>> entries) {
    List<T> providers = new ArrayList<>();
    for (Entry<T> entry : entries.values()) {
      providers.add(entry.provider());
    }
    return providers;
  }

  /** The plugin jar that is to blame for a fault, if one is. */
  public Optional<Path> jarBehind(Throwable fault) {
    if (fault instanceof ObjectiveException blamed) {
      return jarOf(called(objectives, blamed.objective()))
          .or(() -> Optional.ofNullable(limited.get(blamed.objective())));
    }
    if (fault instanceof ConstraintException blamed) {
      return jarOf(called(constraints, blamed.constraint()));
    }
    if (fault instanceof StrategyException blamed) {
      return jarOf(strategies.get(blamed.strategy()));
    }
    List<Entry<?>> entries = new ArrayList<>(objectives());
    entries.addAll(constraints());
    entries.addAll(strategies());
    for (StackTraceElement frame : fault.getStackTrace()) {
      for (Entry<?> entry : entries) {
        if (entry.jar() != null && entry.origin().equals(frame.getClassLoaderName())) {
          return jarOf(entry);
        }
      }
    }
    return Optional.empty();
  }

  /** A name may have parameters after it. */
  private static <T> @Nullable Entry<T> called(Map<String, Entry<T>> known, String name) {
    return known.getOrDefault(name, known.get(name.replaceFirst("(?s)\\(.*", "")));
  }

  private static Optional<Path> jarOf(@Nullable Entry<?> entry) {
    return entry == null ? Optional.empty() : Optional.ofNullable(entry.jar());
  }

  /** A provider loads, but cannot be offered. The message ends a sentence and gives a fix. */
  public static final class Rejected extends RuntimeException {
    Rejected(String message) {
      super(message);
    }
  }
}
