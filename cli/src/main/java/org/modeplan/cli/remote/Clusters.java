package org.modeplan.cli.remote;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import org.modeplan.app.Failure;
import org.modeplan.app.option.Option;
import org.modeplan.cli.command.Invocation;
import org.modeplan.search.Cluster;

/** Connects to the cluster that {@code --cluster} names. */
public final class Clusters {
  private Clusters() {}

  public static Cluster connect(Invocation call) {
    String url = call.given(Option.CLUSTER);
    try {
      Cluster.Provider provider =
          ServiceLoader.load(Cluster.Provider.class).findFirst().orElseThrow(Clusters::missing);
      return provider.connect(url, ownJars());
    } catch (ServiceConfigurationError | NoClassDefFoundError noSpark) {
      throw missing();
    } catch (IllegalArgumentException refused) {
      throw Failure.badInput("--cluster: " + refused.getMessage());
    }
  }

  private static Failure missing() {
    return Failure.badInput(
        "--cluster needs Apache Spark 4. Set SPARK_HOME to it, and put modeplan-spark.jar in modeplan's folder \"cluster\"; see docs/guide/cluster.md.");
  }

  /** None under spark-submit, which sends the jars itself. */
  private static List<Path> ownJars() {
    List<Path> jars = new ArrayList<>();
    String home = System.getProperty("modeplan.home");
    for (String folder : home == null ? List.<String>of() : List.of("lib", "cluster")) {
      jars.addAll(jarsIn(new File(home, folder)));
    }
    return jars;
  }

  static List<Path> jarsIn(File folder) {
    File[] files = folder.listFiles(file -> file.isFile() && file.getName().endsWith(".jar"));
    return files == null ? List.of() : Arrays.stream(files).map(File::toPath).sorted().toList();
  }
}
