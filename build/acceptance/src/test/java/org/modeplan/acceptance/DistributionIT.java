package org.modeplan.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The zip, unpacked under a path with spaces and started through a symbolic link. */
@DisabledOnOs(OS.WINDOWS)
class DistributionIT {
  /** A contract, a team and a week's progress, whose reading rests on assumptions. */
  private static final Set<String> EXAMPLES_WITH_NOTES =
      Set.of("surgery.csv", "workshop.xlsx", "school-progress.csv");

  private static final Path CARBON =
      Build.EXAMPLES.resolve("carbon-plugin/target/carbon-plugin-1.0.jar");

  private static Path home;
  private static Path link;
  private static Path warehouse;

  @TempDir Path folder;

  @BeforeAll
  static void install(@TempDir Path scratch) throws Exception {
    home = unpack(scratch.resolve("Program Files"));
    warehouse = home.resolve("examples/warehouse.json");
    link =
        Files.createSymbolicLink(
            scratch.resolve("modeplan"), scratch.relativize(home.resolve("bin/modeplan")));
  }

  private static Path unpack(Path place) throws Exception {
    Files.createDirectories(place);
    String name = "modeplan-" + Build.VERSION;
    Path zip = Build.ROOT.resolve("cli/target/" + name + ".zip");
    new Program(place, Build.JAVA_HOME.resolve("bin/jar"), "xf", zip).exits(0);
    Path script = place.resolve(name).resolve("bin/modeplan");
    // The jar tool drops the permissions that the zip records.
    assertTrue(script.toFile().setExecutable(true));
    return place.resolve(name);
  }

  private Program modeplan(Object... arguments) {
    return new Program(folder, link).with(arguments);
  }

  @Test
  void zipMarksTheScriptExecutableAndHasOneForWindows() throws IOException {
    Path zip = Build.ROOT.resolve("cli/target/" + home.getFileName() + ".zip");
    try (var files = FileSystems.newFileSystem(zip, Map.of("enablePosixFileAttributes", true))) {
      Path bin = files.getPath(home.getFileName().toString(), "bin");
      assertEquals(
          "rwxr-xr-x",
          PosixFilePermissions.toString(Files.getPosixFilePermissions(bin.resolve("modeplan"))));
      assertTrue(Files.readString(bin.resolve("modeplan.cmd")).startsWith("@echo off\r\n"));
    }
  }

  @Test
  void zipHasTheJavadocOfWhatIsExportedAndOfNothingElse() {
    Path api = home.resolve("docs/api");
    for (String page :
        List.of(
            "index.html",
            "org.modeplan.model/org/modeplan/model/Objective.html",
            "org.modeplan.preprocess/org/modeplan/preprocess/Problem.html",
            "org.modeplan.search.testkit/org/modeplan/search/testkit/StrategyContract.html",
            "org.modeplan.app/org/modeplan/app/Request.html")) {
      assertTrue(Files.exists(api.resolve(page)), page);
    }
    assertFalse(Files.exists(api.resolve("org.modeplan.search/org/modeplan/search/aim")));
  }

  @Test
  void servesThePageAndOutlivesAProjectThatIsTooLargeForItsHeap() throws Exception {
    Program server =
        modeplan("serve", "--port", 0, "--data", folder, "--no-browser")
            .setting("MODEPLAN_OPTS", "-Xmx56m")
            .start();
    try {
      URI page = URI.create(server.awaitMessage("Ctrl-C").out().strip());
      Program.assertHas(ask(page, "/", null), "200 <!doctype html>");
      // Under both the limit on a body and that on cells.
      String wide = "activity,duration\n" + ("a" + ",1".repeat(420) + "\n").repeat(4000);
      Program.assertHas(ask(page, "/api/solve", wide), "413 ", "does not fit");
      String clinic = ask(page, "/api/examples/clinic.xml", null).substring("200 ".length());
      Program.assertHas(ask(page, "/api/solve", clinic), "200 ", "\"optimal\"");
    } finally {
      server.terminateAfter("");
    }
  }

  /** The status and the text of the answer to a GET, or with a body to a POST. */
  private static String ask(URI page, String path, String body) throws Exception {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(page.resolve(path))
            .header("Authorization", page.getQuery().replace("token=", "Bearer "));
    if (body != null) {
      request.POST(HttpRequest.BodyPublishers.ofString(body));
    }
    HttpClient client = HttpClient.newBuilder().proxy(HttpClient.Builder.NO_PROXY).build();
    HttpResponse<String> answer =
        client.send(request.build(), HttpResponse.BodyHandlers.ofString());
    return answer.statusCode() + " " + answer.body();
  }

  @Test
  void aResultRecordsTheVersionThatWasBuilt() throws Exception {
    String result = modeplan("batch", warehouse).cleanOutput();
    Program.assertHas(result, "\"version\":\"" + Build.VERSION + "\"");
  }

  @Test
  void solvesTheOtherExamplesAndSaysWhatItAssumed() throws Exception {
    Path examples = home.resolve("examples");
    Program contract = modeplan("solve", examples.resolve("surgery.csv")).exits(0);
    Program.assertHas(contract.out() + contract.err(), "optimal", "cost is paid evenly");
    Program team = modeplan("solve", examples.resolve("workshop.xlsx")).exits(0);
    Program.assertHas(team.out() + team.err(), "optimal", "Give --start");
    Path progress = examples.resolve("school-progress.csv");
    Program update =
        modeplan(
            "solve", examples.resolve("school.csv"), "--with", progress, "--now", "2027-03-08");
    Program.assertHas(update.exits(0).out(), "optimal");
  }

  @Test
  void solvesEveryExampleWithoutAWarning() throws Exception {
    Program batch = modeplan("batch", "--time-limit", 2);
    List<Path> examples;
    try (Stream<Path> files = Files.list(home.resolve("examples"))) {
      examples =
          files
              .filter(file -> file.toString().matches(".*\\.(json|csv|xlsx|mm|sm|rcp)"))
              .filter(file -> !EXAMPLES_WITH_NOTES.contains(file.getFileName().toString()))
              .toList();
    }
    assertTrue(examples.contains(warehouse));
    String results = batch.with(examples.toArray()).cleanOutput();
    assertEquals(
        examples.size(),
        results.lines().filter(line -> line.contains("\"schedule\"")).count(),
        results);
  }

  @Test
  void levelsAPlanningToolsFileWithItsOwnJars() throws Exception {
    Program solve =
        modeplan("solve", home.resolve("examples/clinic.xml"), "--output", "levelled.xml");
    Program.assertHas(solve.exits(0).out(), "31 days earlier than the plan in the file.");
    Program.assertHas(modeplan("check", "levelled.xml").cleanOutput(), "valid", "45 days");
  }

  @Test
  void knowsItsVersion() throws Exception {
    assertEquals("modeplan " + Build.VERSION + "\n", modeplan("--version").cleanOutput());
  }

  @Test
  void startsFromTheClassArchiveEvenWithAnotherCollector() throws Exception {
    Path log = folder.resolve("classes.log");
    // Java 17 archives only its own classes if the path has a space.
    new Program(folder, unpack(folder).resolve("bin/modeplan"), "solve", warehouse)
        .setting("MODEPLAN_OPTS", "-XX:+UseParallelGC -Xlog:class+load:file=classes.log")
        .cleanOutput();
    Program.assertHas(
        Files.readString(log), "org.modeplan.cli.command.SolveCommand source: shared objects file");
  }

  @Test
  void plainSolveLoadsNothingThatIsSlowToStart() throws Exception {
    modeplan("solve", warehouse)
        .setting("MODEPLAN_OPTS", "-Xlog:class+load:file=classes.log")
        .cleanOutput();
    String loaded = Files.readString(folder.resolve("classes.log"));
    Program.assertHas(loaded, "org.modeplan.search.Solver ");
    for (String slow :
        List.of(
            "picocli.CommandLine ",
            "mpxj",
            "org.apache.poi",
            "java.lang.runtime.ObjectMethods ",
            "java.util.Formatter ")) {
      assertFalse(loaded.contains(slow), slow);
    }
  }

  @Test
  void opensAnyFileNameUnderALocaleThatIsNotInstalled() throws Exception {
    // The shell makes the name, which this test's own Java may be unable to.
    String script =
        """
        name=$(printf 'b\\303\\274ro.json')
        cp "$1" "$name"
        unset LC_ALL LC_CTYPE
        LANG=xx_XX.UTF-8 "$0" solve "$name" --format json
        """;
    Program.assertHas(
        new Program(folder, "sh", "-c", script, link, warehouse).exits(0).out(), "optimal");
  }

  @Test
  void wrongJavaHomeIsExplained() throws Exception {
    Program.assertHas(
        modeplan("list").setting("JAVA_HOME", folder).exits(2).err(), "JAVA_HOME", "17");
  }

  @Test
  void carbonPluginLoadsFromTheVariableButNotFromTheCurrentDirectory() throws Exception {
    Files.copy(CARBON, folder.resolve("carbon.jar"));
    Path road = home.resolve("examples/carbon-plugin/road.json");
    modeplan("solve", road, "--objective", "carbon").setting("MODEPLAN_PLUGINS", "").exits(2);
    String output =
        modeplan("solve", road, "--objective", "carbon")
            .setting("MODEPLAN_PLUGINS", folder)
            .cleanOutput();
    // The least of all the road's schedules, by enumeration.
    Program.assertHas(output, "optimal", "Value      92000\n");
  }

  @Test
  void takesJarsFromItsOwnFolderAndRunsWithoutBestFirst() throws Exception {
    Path copy = unpack(folder);
    Files.copy(CARBON, copy.resolve("plugins/carbon.jar"));
    Files.delete(copy.resolve("lib/modeplan-search-best-" + Build.VERSION + ".jar"));
    // A file in place of the cache folder also shows that the archive is optional.
    Files.createFile(copy.resolve("cache"));
    Path script = copy.resolve("bin/modeplan");
    String list = new Program(folder, script, "list").cleanOutput();
    Program.assertHas(list, "plugins/carbon.jar", "breadth-first");
    assertFalse(list.lines().anyMatch(line -> line.startsWith("best-first")));
    Program.assertHas(new Program(folder, script, "solve", warehouse).cleanOutput(), "optimal");
  }

  @Test
  void signalPrintsAndSavesTheBestSoFar() throws Exception {
    Path start = folder.resolve("start.json");
    Path saved = folder.resolve("saved.csv");
    modeplan("solve", warehouse, "--objective", "makespan", "--output", start).exits(0);
    Program search =
        modeplan("solve", warehouse, "--start-from", start, "--output", saved, "--time-limit", 0)
            .with("--plugins", waitingStrategy(), "--strategy", "waiting");
    String output = search.start().terminateAfter("searching").exits(0).out();
    Program.assertHas(output, "feasible", "cancelled", "(completion)");
    assertFalse(output.contains("searching"), "What a plugin prints belongs on standard error.");
    Program.assertHas(modeplan("check", warehouse, saved).cleanOutput(), "valid");
  }

  private Path waitingStrategy() throws IOException {
    Path classes = folder.resolve("classes");
    Path services = Files.createDirectories(classes.resolve("META-INF/services"));
    Files.writeString(services.resolve("org.modeplan.search.SearchStrategy"), "Waiting");
    Path source =
        Files.writeString(
            folder.resolve("Waiting.java"),
            """
            public class Waiting implements org.modeplan.search.SearchStrategy {
              public String name() { return "waiting"; }
              public void search(org.modeplan.search.Search search) {
                System.out.println("searching");
                while (!search.isOver()) { Thread.yield(); }
              }
            }
            """);
    Build.runTool("javac", "-cp", Build.joined(Build.jarsOf("search-api")), "-d", classes, source);
    Build.runTool("jar", "cf", folder.resolve("waiting.jar"), "-C", classes, ".");
    return folder;
  }

  @Test
  void completionScriptCompletesAnOptionInBash() throws Exception {
    assertEquals("--time-limit\n", offeredInBash("offer solve --time-"));
  }

  @Test
  void completionScriptOffersEachOptionItsOwnValues() throws Exception {
    String typing =
        """
        for command in solve batch tradeoff; do
          offer $command --objective mak
          offer $command --strategy a
          offer $command --format j
          offer $command --branching s
          offer $command --bound p
          offer $command --without d
        done
        """;
    assertEquals(
        "makespan\nauto\njson\nsingle sets\npriced\ndominance\n".repeat(3), offeredInBash(typing));
  }

  /** Runs a script in which {@code offer WORDS} prints what Tab offers for the last word. */
  private String offeredInBash(String typing) throws Exception {
    Files.writeString(folder.resolve("completion.sh"), modeplan("completion").cleanOutput());
    String setUp =
        """
        source completion.sh
        offer() {
          COMP_LINE="modeplan $*" COMP_WORDS=(modeplan "$@") COMP_CWORD=$#
          _complete_modeplan
          echo "${COMPREPLY[@]}"
        }
        """;
    return new Program(folder, "bash", "-c", setUp + typing).exits(0).out();
  }
}
