package org.modeplan.app.plugin;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.ServiceLoader;
import org.modeplan.model.Constraint;
import org.modeplan.model.Objective;
import org.modeplan.search.Catalog;
import org.modeplan.search.SearchStrategy;

/**
 * Answers {@code ServiceLoader} from listings that the start script has gathered. It would
 * otherwise open every jar on the class path, which takes longer than a small solve.
 */
public final class ServiceIndex extends ClassLoader {
  private static final String SERVICES = "META-INF/services/";

  private final File folder;

  private ServiceIndex(File folder) {
    super(ServiceIndex.class.getClassLoader());
    this.folder = folder;
  }

  /** Gathers the class path's listings of providers in a new folder. */
  public static void write(Path folder) throws IOException {
    Files.createDirectories(folder);
    for (Class<?> service : List.of(Objective.class, Constraint.class, SearchStrategy.class)) {
      try (OutputStream out = Files.newOutputStream(folder.resolve(service.getName()))) {
        for (URL listing : Collections.list(getSystemResources(SERVICES + service.getName()))) {
          try (InputStream in = listing.openStream()) {
            in.transferTo(out);
            out.write('\n');
          }
        }
      }
    }
  }

  /**
   * The built-in providers, through the folder that the property {@code modeplan.services} names.
   */
  public static Catalog installed() {
    String folder = System.getProperty("modeplan.services");
    if (folder == null) {
      return Catalog.installed();
    }
    ServiceIndex index = new ServiceIndex(new File(folder));
    return Catalog.of(
        ServiceLoader.load(Objective.class, index),
        ServiceLoader.load(SearchStrategy.class, index),
        ServiceLoader.load(Constraint.class, index));
  }

  @Override
  public Enumeration<URL> getResources(String name) throws IOException {
    File listing = new File(folder, name.substring(name.lastIndexOf('/') + 1));
    return name.startsWith(SERVICES) && listing.isFile()
        ? Collections.enumeration(List.of(listing.toURI().toURL()))
        : super.getResources(name);
  }
}
