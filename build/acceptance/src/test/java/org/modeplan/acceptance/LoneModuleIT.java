package org.modeplan.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each library module is compiled against and run with nothing but what Maven brings for it. */
class LoneModuleIT {
  private static final String PROBES = "org.modeplan.acceptance.probe";

  /** What the model brings, and so every module: Guava with its own needs, and JSpecify. */
  private static final Set<String> EVERYWHERE =
      Set.of(
          "modeplan-model",
          "guava",
          "failureaccess",
          "listenablefuture",
          "jspecify",
          "error_prone_annotations",
          "j2objc-annotations");

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          model          | Checks    | - | [The completion at 5 is after the deadline of 4.]
          objectives     | Values    | - | 8.0
          preprocess     | Reduces   | - | [RemovedMode[activity=dig, mode=army, reason=OVER_CAPACITY]] Window[earliestStart=0, latestFinish=7]
          search-api     | Rules     | - | INFEASIBLE
          search-breadth | Solves    | breadth-first | OPTIMAL, completion 4.0
          search-best    | Solves    | best-first    | OPTIMAL, completion 4.0
          search-auto    | Solves    | auto          | OPTIMAL, completion 4.0
          formats        | Saves     | - | json;csv;xlsx;
          generator      | Generates | - | 4 steps
          analysis       | Diagnoses | - | blames dig
          report         | Reports   | - | shows fence
          app            | Requests  | - | OPTIMAL
          """)
  void worksAloneOnTheModulePathAndTheClassPath(
      String module, String probe, String argument, String expected) throws Exception {
    List<Path> path = Build.jarsOf(module);
    path.add(compileAsModule(probe, path));
    String main = PROBES + "." + probe;
    Program modular = Build.java(folder, "-p", Build.joined(path), "-m", "probe/" + main, argument);
    assertEquals(expected, modular.cleanOutput());
    assertEquals(
        expected, Build.java(folder, "-cp", Build.joined(path), main, argument).cleanOutput());
  }

  private Path compileAsModule(String probe, List<Path> jars) throws IOException {
    String required = ModuleFinder.of(jars.get(0)).findAll().iterator().next().descriptor().name();
    Path descriptor =
        Files.writeString(
            Files.createDirectory(folder.resolve("source")).resolve("module-info.java"),
            "module probe { requires org.modeplan.model; uses org.modeplan.model.Objective; "
                + (required.equals("org.modeplan.model") ? "" : "requires " + required + "; ")
                + (probe.equals("Solves") ? "requires org.modeplan.search; }" : "}"));
    Path sources = Build.ROOT.resolve("build/acceptance/src/test/java");
    Path source = sources.resolve(PROBES.replace('.', '/')).resolve(probe + ".java");
    Path classes = folder.resolve("classes");
    String sourcePath = Build.joined(List.of(descriptor.getParent(), sources));
    Build.runTool(
        "javac",
        "-proc:none",
        "-p",
        Build.joined(jars),
        "--source-path",
        sourcePath,
        "-d",
        classes,
        descriptor,
        source);
    return classes;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          model          | ''
          objectives     | ''
          generator      | network
          network        | ''
          preprocess     | network
          search-api     | network preprocess
          analysis       | network preprocess search-api search-kernel commons-statistics-distribution commons-rng-client-api commons-rng-sampling commons-numbers-core commons-numbers-combinatorics commons-numbers-fraction commons-numbers-gamma commons-numbers-rootfinder
          report         | network preprocess search-api jackson-core
          search-kernel  | network preprocess search-api
          search-bound   | network preprocess search-api search-kernel
          search-local   | network preprocess search-api search-kernel
          search-learn   | network preprocess search-api search-kernel search-local
          search-core    | network preprocess search-api search-kernel search-local search-bound
          search-breadth | network preprocess search-api search-kernel search-local search-bound search-core
          search-best    | network preprocess search-api search-kernel search-local search-bound search-core
          search-auto    | network preprocess search-api search-kernel search-local search-bound search-core search-learn
          formats        | jackson-core commons-csv commons-io commons-codec fastexcel opczip aalto-xml stax2-api commons-compress commons-lang3
          """)
  void bringsOnlyWhatItNeeds(String module, String allowed) throws IOException {
    Set<String> brought = new TreeSet<>();
    for (Path jar : Build.jarsOf(module)) {
      String artifact = jar.getFileName().toString().replaceFirst("-\\d.*", "");
      if (!EVERYWHERE.contains(artifact)) {
        brought.add(artifact.replace("modeplan-", ""));
      }
    }
    brought.remove(module);
    brought.removeAll(List.of(allowed.split(" ")));
    assertEquals(Set.of(), brought);
  }

  @Test
  void libraryExampleSolvesItsProject() throws Exception {
    Set<Path> path = new LinkedHashSet<>(Build.jarsOf("search-auto"));
    path.addAll(Build.jarsOf("objectives"));
    path.add(Build.EXAMPLES.resolve("library/target/shop-fitting-1.0.jar"));
    String output =
        Build.java(folder, "-cp", Build.joined(path), "com.example.library.ShopFitting")
            .cleanOutput();
    // 1500 at 2, 3700 at 5, and 2200 with the bonus of 900 at 7, at 1% a period.
    Program.assertHas(output, "best so far: 7882", "npv 7882.29", "shelve (rush): 2 to 5");
  }
}
