package org.modeplan.acceptance;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.modeplan.acceptance.Program.assertHas;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.function.IntFunction;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.modeplan.formats.FileException;
import org.modeplan.formats.ProjectFiles;
import org.modeplan.formats.ScheduleFiles;
import org.modeplan.formats.WriteOptions;
import org.modeplan.model.Project;
import org.modeplan.preprocess.UnsuitableProjectException;
import org.modeplan.search.Limits;
import org.modeplan.search.Result;
import org.modeplan.search.Solver;
import org.modeplan.search.Status;

/**
 * A project at a limit of docs/guide/limits.md is solved, and one step further is refused by name.
 */
class StatedLimitsIT {
  private static final String ONE_PERIOD = "'modes':[{'duration':1}]";
  private static final String DATED = "'start':'2027-03-01',";
  private static final Solver SOLVER =
      Solver.create().withLimits(Limits.defaults().withTime(Duration.ofMinutes(2)));

  @TempDir Path folder;

  /** A limit, the best value of a project at it, and that project's text for any number. */
  record Edge(String name, long limit, double value, LongFunction<String> text) {
    @Override
    public String toString() {
      return name;
    }
  }

  private static String list(long count, IntFunction<String> item) {
    return IntStream.range(0, (int) count)
        .mapToObj(item)
        .collect(Collectors.joining(",", "[", "]"));
  }

  private static String project(String settings, long count, IntFunction<String> fields) {
    String activities = list(count, at -> "{'id':'" + at + "'," + fields.apply(at) + "}");
    return ("{'format':'modeplan/1'," + settings + "'activities':" + activities + "}")
        .replace('\'', '"');
  }

  private static String one(String settings, String fields) {
    return project(settings, 1, at -> fields);
  }

  private static String modes(long count) {
    return "'modes':" + list(count, at -> "{'duration':" + (1 + at) + "}");
  }

  private static String crews(long count, long capacity) {
    return "'resources':"
        + list(count, at -> "{'id':'r" + at + "','kind':'renewable','capacity':" + capacity + "}")
        + ",";
  }

  private static String after(long count) {
    return "'predecessors':" + list(count, at -> "'" + at + "'") + "," + ONE_PERIOD;
  }

  /** So many in all, a thousand at a time. */
  private static long share(long total, int number) {
    return Math.max(0, Math.min(1000, total - 1000L * number));
  }

  static Stream<Edge> ofFiles() {
    String small = one("", ONE_PERIOD);
    IntFunction<String> day = at -> "'" + LocalDate.of(2028, 1, 1).plusDays(at) + "'";
    String changing = "'resources':[{'id':'r','kind':'renewable','capacity':0,'changes':";
    return Stream.of(
        new Edge("32 MB", 32 << 20, 1, n -> small + " ".repeat((int) n - small.length())),
        new Edge("50,000 activities", 50_000, 1, n -> project("", n, at -> ONE_PERIOD)),
        new Edge("1,000 modes", 1000, 1, n -> one("", modes(n))),
        new Edge(
            "200,000 modes",
            200_000,
            1,
            n -> project("", (n + 999) / 1000, at -> modes(share(n, at)))),
        new Edge(
            "1,000,000 links",
            1_000_000,
            2,
            n -> project("", 2001, at -> after(at < 1000 ? 0 : share(n, at - 1000)))),
        new Edge("1,000 resources", 1000, 1, n -> one(crews(n, 1), ONE_PERIOD)),
        new Edge(
            "100 attributes",
            100,
            1,
            n ->
                one(
                    "",
                    ONE_PERIOD
                        + ",'attributes':"
                        + list(n, at -> "'k" + at + "':1").replace('[', '{').replace(']', '}'))),
        new Edge(
            "100,000 amounts",
            100_000,
            100_000,
            n ->
                one(
                    "'deadline':100001,",
                    "'modes':[{'duration':"
                        + n
                        + ",'cash':{'perPeriod':"
                        + list(n, at -> "1")
                        + "}}]")),
        new Edge(
            "10,000 bonus steps",
            10_000,
            10_000,
            n ->
                one(
                    "'deadline':10001,'bonus':"
                        + list(n, at -> "{'by':" + (at + 1) + ",'amount':" + (at + 1) + "}")
                        + ",",
                    ONE_PERIOD)),
        new Edge(
            "10,000 bonus steps or changes",
            10_000,
            10_001,
            n ->
                one(
                    changing
                        + list(n, at -> "{'from':" + (at + 1) + ",'capacity':" + (at + 1) + "}")
                        + "}],",
                    "'modes':[{'duration':1,'use':{'r':10000}}]")),
        new Edge(
            "1,000 calendars",
            1000,
            1,
            n ->
                one(
                    DATED + "'calendars':" + list(n, at -> "{'id':'c" + at + "'}") + ",",
                    ONE_PERIOD)),
        new Edge(
            "100,000 entries",
            100_000,
            1,
            n -> one(DATED + "'calendars':[{'id':'c','off':" + list(n, day) + "}],", ONE_PERIOD)),
        new Edge("100000000", 100_000_000, 1, n -> one("'deadline':" + n + ",", ONE_PERIOD)),
        new Edge(
            "2147483647",
            Integer.MAX_VALUE,
            1,
            n -> project(crews(1, n), 3, at -> "'modes':[{'duration':1,'use':{'r0':" + n + "}}]")),
        new Edge(
            "1e15",
            (long) 1e15,
            3e15,
            n ->
                project(
                    "'deadline':2,",
                    3,
                    at -> "'modes':[{'duration':1,'cash':{'end':" + n + "}}]")));
  }

  static Stream<Edge> ofTheSearch() {
    String paid = "'modes':[{'duration':1,'cash':{'end':1}}]";
    String falling = "'discount':{'rate':-1e-15},";
    return Stream.of(
        new Edge(
            "limit is 2000000.", 2_000_000, 1, n -> one(falling + "'deadline':" + n + ",", paid)),
        new Edge(
            "limit is 20000.",
            20_000,
            1,
            n -> one(falling + crews(1000, 1) + "'deadline':" + n + ",", paid)),
        new Edge(
            "product is 20000000",
            20_000,
            1,
            n -> project(crews(1000, 1), (n + 999) / 1000, at -> modes(share(n, at)))));
  }

  private Project read(String text) throws IOException {
    return ProjectFiles.read(Files.writeString(folder.resolve("project.json"), text));
  }

  private void assertSolved(Edge edge) throws IOException {
    Result result = SOLVER.solve(read(edge.text.apply(edge.limit)));
    assertEquals(Status.OPTIMAL, result.status(), result::toString);
    assertEquals(edge.value, result.value().orElseThrow(), 1e-6);
  }

  @ParameterizedTest
  @MethodSource("ofFiles")
  void aFileMayReachALimitButNotPassIt(Edge edge) throws IOException {
    assertSolved(edge);
    String past = edge.text.apply(edge.limit + 1);
    assertHas(assertThrows(FileException.class, () -> read(past)).getMessage(), edge.name);
  }

  @ParameterizedTest
  @MethodSource("ofTheSearch")
  void aSearchMayReachALimitButNotPassIt(Edge edge) throws IOException {
    assertSolved(edge);
    Project past = read(edge.text.apply(edge.limit + 1));
    assertHas(
        assertThrows(UnsuitableProjectException.class, () -> SOLVER.solve(past)).getMessage(),
        edge.name);
  }

  @Test
  void pastTheLimitOnStartsOnlyRatesOfOneSignAreSearched() throws IOException {
    IntFunction<String> paid = at -> "'modes':[{'duration':1,'cash':{'end':1}}]";
    String settings = "'deadline':2000000,'discount':{'rate':1e-6},";
    assertEquals(Status.OPTIMAL, SOLVER.solve(read(project(settings, 125, paid))).status());
    assertEquals(Status.OPTIMAL, SOLVER.solve(read(project(settings, 126, paid))).status());
    String turning = settings.replace("1e-6", "1e-6,'changes':[{'from':9,'rate':-1e-15}]");
    Result past = SOLVER.solve(read(project(turning, 126, paid)));
    assertEquals(Status.FEASIBLE, past.status());
    assertHas(past.message().orElseThrow(), "limit is 250000000");
  }

  @ParameterizedTest
  @CsvSource({"100000000, 0, 3000000000", "0, 100000000, 2900000000"})
  void durationsAndLagsThatAddUpPastAnIntAreRefusedWithTheirSum(int duration, int lag, String sum)
      throws IOException {
    IntFunction<String> link =
        at -> at == 0 ? "" : "'predecessors':[{'activity':'" + (at - 1) + "','lag':" + lag + "}],";
    Project chain =
        read(project("", 30, at -> link.apply(at) + "'modes':[{'duration':" + duration + "}]"));
    assertHas(
        assertThrows(UnsuitableProjectException.class, () -> SOLVER.solve(chain)).getMessage(),
        "may span " + sum,
        "limit is 2000000");
  }

  /** The last is near enough to the limit to be written on trial, and only its names pass it. */
  @ParameterizedTest
  @CsvSource({"xml, 25000, 0, 0", "xer, 50000, 20, 0", "xml, 18000, 0, 250"})
  void aPlanThatWouldBeTooLargeIsRefusedBeforeTheSearch(
      String format, int tasks, int links, int letters) throws IOException {
    String name = letters == 0 ? "" : "'name':'" + "n".repeat(letters) + "',";
    Project large = read(project(DATED, tasks, at -> name + after(at < links ? 0 : links)));
    Path plan = folder.resolve("plan." + format);
    FileException refusal =
        assertThrows(
            FileException.class,
            () -> ScheduleFiles.requireRoom(large, plan, WriteOptions.DEFAULT));
    assertHas(refusal.getMessage(), "limit of 32 MB");
    assertFalse(Files.exists(plan));
  }

  @Test
  void aPlanThatFitsPassesItsTrial() throws IOException {
    Project near = read(project(DATED, 12_000, at -> ONE_PERIOD));
    assertDoesNotThrow(
        () -> ScheduleFiles.requireRoom(near, folder.resolve("plan.xml"), WriteOptions.DEFAULT));
  }
}
