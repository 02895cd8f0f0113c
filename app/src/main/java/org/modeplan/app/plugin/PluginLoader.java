package org.modeplan.app.plugin;

import java.io.IOException;
import java.lang.module.InvalidModuleDescriptorException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.modeplan.model.Constraint;
import org.modeplan.model.Objective;
import org.modeplan.search.SearchStrategy;

/** Loads the jars of a folder. A fault in one provider is reported, and costs only that one. */
final class PluginLoader {
  private final Providers providers;
  private final Consumer<String> warnings;

  PluginLoader(Providers providers, Consumer<String> warnings) {
    this.providers = providers;
    this.warnings = warnings;
  }

  void load(Path folder) {
    List<PluginJar> jars = new ArrayList<>();
    for (Path path : jarsIn(folder)) {
      try {
        jars.add(PluginJar.read(path));
      } catch (IOException | SecurityException unreadable) {
        warnings.accept(
            "%s is skipped: it cannot be read as a jar (%s). Copy it again, or remove it."
                .formatted(path, unreadable.getMessage()));
      } catch (InvalidModuleDescriptorException unreadable) {
        warnings.accept(
            "%s is skipped: its module-info is damaged or built for a newer Java (%s). Compile it with --release 17."
                .formatted(path, unreadable.getMessage()));
      }
    }
    for (PluginJar jar : jars) {
      if (jar.declaresNothing()) {
        providers.addLibrary(jar.path());
        continue;
      }
      ClassLoader loader = loaderFor(jar, jars);
      add(jar, loader, jar.objectives(), Objective.class, providers::add);
      add(jar, loader, jar.constraints(), Constraint.class, providers::add);
      add(jar, loader, jar.strategies(), SearchStrategy.class, providers::add);
    }
  }

  private <T> void add(
      PluginJar jar,
      ClassLoader loader,
      Set<String> names,
      Class<T> service,
      BiConsumer<T, Path> adding) {
    for (String name : names) {
      try {
        T provider = PluginContext.within(loader, () -> instantiate(loader, name, service));
        PluginContext context =
            new PluginContext(loader, limited -> providers.addLimited(limited, jar.path()));
        adding.accept(context.around(provider, service), jar.path());
      } catch (ReflectiveOperationException | RuntimeException | Error fault) {
        warnings.accept(jar.path() + ": " + name + " is skipped: " + explain(fault));
      }
    }
  }

  private List<Path> jarsIn(Path folder) {
    List<Path> jars = new ArrayList<>();
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
      for (Path file : files) {
        if (file.toString().toLowerCase(Locale.ROOT).endsWith(".jar")) {
          jars.add(file);
        }
      }
    } catch (IOException | DirectoryIteratorException unreadable) {
      warnings.accept("The plugin folder " + folder + " cannot be read. Check its permissions.");
    }
    Collections.sort(jars);
    return jars;
  }

  /** A plugin sees modeplan, then itself, then the other jars of its folder as libraries. */
  private static ClassLoader loaderFor(PluginJar plugin, List<PluginJar> jars) {
    List<URL> urls = new ArrayList<>();
    for (PluginJar jar : jars) {
      try {
        urls.add(jar.path().equals(plugin.path()) ? 0 : urls.size(), jar.path().toUri().toURL());
      } catch (MalformedURLException impossible) {
        throw new AssertionError(impossible);
      }
    }
    // The name shows in stack frames, which is how Providers traces a fault to its jar.
    return new URLClassLoader(
        plugin.path().toString(), urls.toArray(new URL[0]), PluginLoader.class.getClassLoader());
  }

  private static <T> T instantiate(ClassLoader loader, String name, Class<T> service)
      throws ReflectiveOperationException {
    Class<?> type = Class.forName(name, true, loader);
    if (service.isAssignableFrom(type) && factoryOf(type).isEmpty()) {
      return service.cast(type.getConstructor().newInstance());
    }
    Optional<Method> factory = factoryOf(type);
    if (factory.isEmpty()) {
      throw new Providers.Rejected(
          "it does not implement "
              + service.getName()
              + ". Declare it under the interface that it implements.");
    }
    return service.cast(factory.get().invoke(null));
  }

  /** A module's provider may have a static {@code provider()} method in place of a constructor. */
  private static Optional<Method> factoryOf(Class<?> type) {
    try {
      Method method = type.getDeclaredMethod("provider");
      int modifiers = method.getModifiers();
      return Modifier.isStatic(modifiers) && Modifier.isPublic(modifiers)
          ? Optional.of(method)
          : Optional.empty();
    } catch (NoSuchMethodException none) {
      return Optional.empty();
    }
  }

  private static String explain(Throwable fault) {
    if (fault instanceof Providers.Rejected) {
      return String.valueOf(fault.getMessage());
    }
    if (fault instanceof UnsupportedClassVersionError) {
      return "it was built for a newer Java than this one, "
          + Runtime.version().feature()
          + ". Compile it with --release 17, or set JAVA_HOME to a newer Java.";
    }
    if (fault instanceof ClassNotFoundException || fault instanceof NoClassDefFoundError) {
      return "the class "
          + String.valueOf(fault.getMessage()).replace('/', '.')
          + " is missing. Add it to the jar, or put the jar that has it in the same folder.";
    }
    if (fault instanceof NoSuchMethodException
        || fault instanceof IllegalAccessException
        || fault instanceof InstantiationException) {
      return "it cannot be created. Make it a public class with a public constructor that takes no arguments.";
    }
    Throwable cause = fault.getCause();
    if (cause != null
        && (fault instanceof InvocationTargetException
            || fault instanceof ExceptionInInitializerError)) {
      return cause instanceof LinkageError
          ? explain(cause)
          : "creating it threw " + cause + ". Correct the plugin, or remove the jar.";
    }
    return "loading it threw " + fault + ". Correct the plugin, or remove the jar.";
  }
}
