package org.modeplan.cli.command;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.modeplan.app.option.Option;

class UsageTest extends WithShed {
  @ParameterizedTest
  @CsvSource({
    "--objective, profit, 'earliness, earliness-tardiness'",
    "--strategy, depth-first, breadth-first",
    "--time-limit, -1, 0 for no limit",
    "--time-limit, NaN, Give seconds",
    "--time-limit, 5d, Give seconds",
    "--threads, 0, from 1 to",
    "--deadline, 2.5, whole number",
    "--deadline, 99999999999, whole number",
    "--deadline, 2027-02-30, such as 2027-12-17",
    "--start, 5, such as 2027-03-01",
    "--rate, 8%/month, 8%/year",
    "--overhead, -1, 0 or more",
    "--capacity, crew, crew=6",
    "--capacity, crew=1e-999999999, crew=6",
    "--encoding, klingon, windows-1251",
    "--period, 99 hours, up to a day",
    "--gap, 1, such as 1%",
    "--seed, x, whole number",
    "--branching, pairs, 'single, sets'",
    "--bound, tight, 'priced, resource-free'",
    "--without, 'fixing,luck', left-shift",
    "--plugins, no-such-folder, not a folder",
    "--time-limt, 5, Did you mean --time-limit",
  })
  void badOptionIsNamedWithAFixAlsoAsJson(String option, String value, String fix) {
    Run run = Run.of("solve", shed, option, value, "--format", "json").exits(2).tells(fix);
    assertEquals("error", run.json().get("status").asString());
    Run.assertHas(run.json().get("message").asString(), fix);
  }

  @Test
  void plainArgumentsAreReadAsPicocliReadsThem() {
    List<String> pool =
        List.of(
            "a.json",
            "b c",
            "",
            "@x",
            "--",
            "-1",
            "-",
            "--stats",
            "--quiet",
            "true",
            "--capacity",
            "a=1",
            "--threads",
            "--threads=2",
            "--output",
            "--seed",
            "--nope");
    Random random = new Random(1);
    int plain = 0;
    for (int round = 0; round < 4000; round++) {
      Command command = Modeplan.commands().get(round % Modeplan.commands().size());
      List<String> words =
          random.ints(random.nextInt(6), 0, pool.size()).mapToObj(pool::get).toList();
      Optional<Arguments> quick = Arguments.ofPlain(words, command.options);
      if (quick.isPresent() && command.takes(quick.get().operands().size())) {
        assertEquals(Grammar.parse(command, words, null), quick, words.toString());
        plain++;
      }
    }
    assertTrue(plain > 300, "Only " + plain + " were plain.");
  }

  @Test
  void errorLeavesStandardOutputEmptyForPeople() {
    assertEquals("", Run.of("solve", "absent.json").exits(2).tells("absent.json").out());
    Run.of("solve", "").exits(2).tells("empty");
    Run.of("solve").exits(2).tells("FILE", "modeplan solve --help");
  }

  @Test
  void unknownOrMissingCommandListsTheKnownOnes() {
    Run.of("slove").exits(2).tells("\"slove\"", "solve, batch, check");
    Run.of().exits(2).tells("Commands:", "tradeoff");
  }

  @Test
  void helpOfEachCommandNamesAllItsOptions() {
    for (Command command : Modeplan.commands()) {
      Run.of("--help").exits(0).prints(command.name);
      Run help = Run.of(command.name, "--help").exits(0);
      Run all =
          help.out().contains("--help-all") ? Run.of(command.name, "--help-all").exits(0) : help;
      command.options.forEach(option -> all.prints(Arguments.flag(option)));
      assertEquals(help, Run.of("help", command.name));
    }
  }

  @Test
  void helpGroupsTheOptionsAndLeavesResearchToHelpAll() {
    String help =
        Run.of("solve", "--help").prints("Output:", "Changing the project:", "such as 1%.").out();
    assertFalse(help.contains("--branching"), help);
    Run.of("solve", "--help-all").prints("Studying the search:", "--branching", "--trace");
  }

  @Test
  void manualNamesEveryCommandAndOption() throws IOException {
    String manual = Files.readString(Path.of("../docs/guide/commands.md"));
    Modeplan.commands().forEach(command -> Run.assertHas(manual, "## " + command.name));
    Arrays.stream(Option.values())
        .forEach(option -> Run.assertHas(manual, "`" + Arguments.flag(option)));
  }

  @Test
  void completionKnowsCommandsOptionsAndValues() {
    Run.of("completion").exits(0).prints("tradeoff", "--time-limit", "resource-free");
  }

  @Test
  void listShowsTheBuiltIns() {
    Run.of("list").exits(0).prints("npv", "breadth-first", "built in");
    assertEquals(10, Run.of("list", "--format", "json").exits(0).json().get("objectives").size());
  }
}
