package org.modeplan.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.modeplan.cli.command.PluginBuilder.declaring;
import static org.modeplan.cli.command.PluginBuilder.pack;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.modeplan.app.plugin.Providers;
import org.modeplan.cli.terminal.Interruption;
import org.modeplan.cli.terminal.Terminal;
import org.modeplan.model.Objective;
import org.modeplan.search.SearchStrategy;

class PluginTest extends WithShed {
  private static PluginBuilder builder;

  private Path plugins;
  private Path good;

  private static String objective(String type, String name, String body) {
    return type
        + " implements Objective { public String name() { return \""
        + name
        + "\"; }"
        + " public Direction direction() { return Direction.MINIMIZE; } "
        + body
        + " }";
  }

  private static String valued(String value) {
    return "public double completionValue(Project project, int completion) { return "
        + value
        + "; }";
  }

  private static String strategy(String type, String name, String search) {
    return type
        + " implements SearchStrategy { public String name() { return \""
        + name
        + "\"; }"
        + " public void search(Search search) { "
        + search
        + " } }";
  }

  @BeforeAll
  static void compile(@TempDir Path scratch) throws IOException {
    String boom = "if (true) throw new IllegalStateException(\"boom\");";
    builder =
        new PluginBuilder(
            scratch,
            objective("Rent", "rent", valued("10 * completion")),
            objective("Other", "other", valued("completion")),
            "Tariff { public static double rate() { return 7; } }",
            objective(
                "Needy", "needy", "double rate = Tariff.rate();" + valued("rate * completion")),
            """
            Market { public double price() { return 5; }
              public static double lookUp() {
                return java.util.ServiceLoader.load(Market.class).findFirst().orElseThrow().price();
              } }
            """,
            objective(
                "Shopper",
                "shopper",
                "double early = Market.lookUp();" + valued("early * Market.lookUp() * completion")),
            objective("Throwing", "throwing", "public Throwing() { " + boom + " }"),
            objective("Static", "static", "static { " + boom + " }"),
            objective("Hidden", "hidden", "private Hidden() {}"),
            objective("Twin", "npv", ""),
            objective("Nameless", " ", ""),
            objective("NotANumber", "nan", valued("Double.NaN")),
            objective("Infinite", "infinite", valued("1.0 / 0")),
            objective(
                "Fussy",
                "fussy",
                "public java.util.Optional<String> unmetNeed(Project project) { "
                    + boom
                    + " return null; }"),
            "Factory { public static Objective provider() { return new Other(); } }",
            strategy("Crashing", "crashing", boom),
            strategy(
                "Cheating",
                "cheating",
                """
                int[] modes = new int[search.problem().activityCount()];
                java.util.Arrays.setAll(modes, search.problem()::firstMode);
                search.offer(modes, new int[modes.length]);
                """));
  }

  @BeforeEach
  void addAGoodPlugin() throws IOException {
    plugins = Files.createDirectory(folder.resolve("my plugins"));
    good = objectiveJar("rent.jar", "Rent");
  }

  private Path objectiveJar(String jar, String type) throws IOException {
    return pack(plugins.resolve(jar), declaring(Objective.class, builder.entries(type), type));
  }

  private Run solve(String objective) {
    return Run.of("solve", shed, "--plugins", plugins, "--objective", objective);
  }

  private void assertOnlyWarns(Path jar, String cause) {
    solve("rent").exits(0).prints("Value      30").tells("Warning: " + jar, cause);
  }

  @Test
  void pluginObjectiveIsSolvedCheckedAndListedWithItsJar() throws IOException {
    assertEquals("", solve("rent").exits(0).prints("optimal", "Value      30").err());
    Run.of(
            "check",
            shed,
            write("plan.json", FAST_PLAN),
            "--plugins",
            plugins,
            "--objective",
            "rent")
        .exits(0)
        .prints("Value      30");
    Run.of("list", "--plugins", plugins).exits(0).prints(good.toString());
  }

  @Test
  void moduleInfoAloneDeclaresAProvider(@TempDir Path scratch) throws IOException {
    Map<String, byte[]> entries = builder.entries("Factory", "Other");
    entries.put("module-info.class", PluginBuilder.moduleInfo(scratch, "Factory"));
    pack(plugins.resolve("modular.jar"), entries);
    solve("other").exits(0).prints("Value      3\n");
  }

  @Test
  void pluginMayUseALibraryInItsFolder() throws IOException {
    objectiveJar("needy.jar", "Needy");
    Path library = pack(plugins.resolve("tariff.jar"), builder.entries("Tariff"));
    solve("needy").exits(0).prints("Value      21");
    Run.of("list", "--plugins", plugins).tells(library + " declares no objective");
  }

  @Test
  void libraryFindsItsOwnServicesWhenCreatedAndWhenSolving() throws IOException {
    objectiveJar("shopper.jar", "Shopper");
    Map<String, byte[]> library = builder.entries("Market");
    library.put("META-INF/services/acme.Market", "acme.Market".getBytes(UTF_8));
    pack(plugins.resolve("market.jar"), library);
    ClassLoader before = Thread.currentThread().getContextClassLoader();
    solve("shopper").exits(0).prints("Value      75\n");
    assertEquals(before, Thread.currentThread().getContextClassLoader());
  }

  @ParameterizedTest
  @CsvSource({
    "Needy, the class acme.Tariff is missing",
    "Throwing, 'threw java.lang.IllegalStateException: boom'",
    "Static, 'threw java.lang.IllegalStateException: boom'",
    "Hidden, public constructor",
    "Twin, 'the name \"npv\" is already taken (built in)'",
    "Nameless, it has no name",
    "Tariff, does not implement",
  })
  void providerThatCannotBeUsedIsNamedAndTheOthersWork(String type, String cause)
      throws IOException {
    assertOnlyWarns(objectiveJar("bad.jar", type), cause);
  }

  @Test
  void fileThatIsNoJarIsNamed() throws IOException {
    assertOnlyWarns(
        Files.writeString(plugins.resolve("notes.jar"), "no zip"), "cannot be read as a jar");
  }

  @Test
  void classForANewerJavaIsNamed() throws IOException {
    Map<String, byte[]> entries = builder.entries("Other");
    int majorVersion = 7;
    entries.get("acme/Other.class")[majorVersion] = 120;
    assertOnlyWarns(
        pack(plugins.resolve("future.jar"), declaring(Objective.class, entries, "Other")),
        "newer Java");
  }

  @Test
  void descriptorForANewerJavaIsNamed(@TempDir Path scratch) throws IOException {
    byte[] descriptor = PluginBuilder.moduleInfo(scratch, "Other");
    descriptor[7] = 120;
    assertOnlyWarns(
        pack(plugins.resolve("future.jar"), Map.of("module-info.class", descriptor)), "newer Java");
  }

  @Test
  void missingProviderCostsOnlyItself() throws IOException {
    Path jar =
        pack(
            plugins.resolve("half.jar"),
            declaring(Objective.class, builder.entries("Other"), "Gone", "Other"));
    solve("other").exits(0).tells(jar + ": acme.Gone", "is missing");
  }

  @Test
  void secondJarWithTheSameNameNamesTheFirst() throws IOException {
    assertOnlyWarns(objectiveJar("second.jar", "Rent"), "already taken (" + good + ")");
  }

  @ParameterizedTest
  @CsvSource({
    "NotANumber, nan, gave NaN",
    "Infinite, infinite, gave Infinity",
    "Fussy, fussy, boom"
  })
  void faultyObjectiveIsBlamedOnItsJar(String type, String name, String cause) throws IOException {
    Path jar = objectiveJar("bad.jar", type);
    assertEquals("", solve(name).exits(1).tells(jar.toString(), cause).out());
    Run.of("batch", shed, "--plugins", plugins, "--objective", name)
        .exits(2)
        .prints("\"error\"", "bad.jar");
  }

  @ParameterizedTest
  @CsvSource({"Crashing, crashing", "Cheating, cheating"})
  void faultyStrategyIsBlamedOnItsJarAndShowsNoSchedule(String type, String name)
      throws IOException {
    Path jar =
        pack(
            plugins.resolve("bad.jar"),
            declaring(SearchStrategy.class, builder.entries(type), type));
    Run run = Run.of("solve", shed, "--plugins", plugins, "--strategy", name);
    assertEquals("", run.exits(1).tells(jar.toString(), "The strategy \"" + name + "\"").out());
  }

  @Test
  void folderNamedTwiceIsLoadedOnce() {
    Run run =
        Run.in(
            Terminal.Traits.PIPES,
            new Interruption(),
            List.of(plugins + "/."),
            "list",
            "--plugins",
            plugins);
    assertEquals("", run.exits(0).prints("rent").err());
  }

  @Test
  void emptyEntriesNeverMeanTheCurrentDirectory() {
    String variable = File.pathSeparator + plugins + File.pathSeparator;
    assertEquals(List.of(plugins.toString()), Providers.standardFolders(variable, null));
    assertEquals(List.of(), Providers.standardFolders("", null));
    Run.of("list", "--plugins", "").exits(2).tells("not a folder");
  }
}
