package org.modeplan.app.plugin;

import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleDescriptor;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.modeplan.model.Constraint;
import org.modeplan.model.Objective;
import org.modeplan.search.SearchStrategy;

/** The providers that one jar declares, in {@code META-INF/services} or its {@code module-info}. */
record PluginJar(
    Path path, Set<String> objectives, Set<String> constraints, Set<String> strategies) {
  /**
   * Reads the declarations and loads nothing. {@code ServiceLoader} would not do: it cannot tell
   * which jar is at fault, and ignores a {@code module-info} on a class path.
   */
  static PluginJar read(Path path) throws IOException {
    try (JarFile jar = new JarFile(path.toFile(), true, JarFile.OPEN_READ, Runtime.version())) {
      return new PluginJar(
          path,
          declared(jar, Objective.class),
          declared(jar, Constraint.class),
          declared(jar, SearchStrategy.class));
    }
  }

  boolean declaresNothing() {
    return objectives.isEmpty() && constraints.isEmpty() && strategies.isEmpty();
  }

  private static Set<String> declared(JarFile jar, Class<?> service) throws IOException {
    Set<String> classes = new LinkedHashSet<>();
    JarEntry listing = jar.getJarEntry("META-INF/services/" + service.getName());
    if (listing != null) {
      try (InputStream in = jar.getInputStream(listing)) {
        for (String line : new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().toList()) {
          int comment = line.indexOf('#');
          classes.add((comment < 0 ? line : line.substring(0, comment)).strip());
        }
      }
      classes.remove("");
    }
    JarEntry descriptor = jar.getJarEntry("module-info.class");
    if (descriptor != null && classes.isEmpty()) {
      try (InputStream in = jar.getInputStream(descriptor)) {
        for (ModuleDescriptor.Provides provides : ModuleDescriptor.read(in).provides()) {
          if (provides.service().equals(service.getName())) {
            classes.addAll(provides.providers());
          }
        }
      }
    }
    return classes;
  }
}
