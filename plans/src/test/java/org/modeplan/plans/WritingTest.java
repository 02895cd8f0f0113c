package org.modeplan.plans;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.modeplan.formats.FileException;
import org.modeplan.formats.OpenedProject;
import org.modeplan.formats.ProjectFiles;
import org.modeplan.formats.ReadOptions;
import org.modeplan.formats.ScheduleFiles;
import org.modeplan.formats.WriteOptions;
import org.modeplan.model.Activity;
import org.modeplan.model.Cash;
import org.modeplan.model.Link;
import org.modeplan.model.Mode;
import org.modeplan.model.Project;
import org.modeplan.model.Resource;
import org.modeplan.model.Schedule;
import org.modeplan.model.ScheduleChecker;
import org.modeplan.model.Time;
import org.modeplan.plans.time.EarlyDates;
import org.mpxj.ConstraintType;
import org.mpxj.Duration;
import org.mpxj.MPXJException;
import org.mpxj.ProjectCalendar;
import org.mpxj.ProjectFile;
import org.mpxj.RelationType;
import org.mpxj.RelationshipLagCalendar;
import org.mpxj.ResourceAssignment;
import org.mpxj.Task;
import org.mpxj.TimeUnit;
import org.mpxj.cpm.MicrosoftScheduler;
import org.mpxj.cpm.PrimaveraScheduler;
import org.mpxj.cpm.Scheduler;
import org.mpxj.mspdi.MSPDIReader;
import org.mpxj.primavera.PrimaveraPMFileReader;
import org.mpxj.primavera.PrimaveraXERFileReader;

/** A written plan must keep its dates when it is read again, and when it is scheduled again. */
class WritingTest {
  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();

  private Path write(Project project, Schedule schedule, Path source, String format) {
    WriteOptions.Builder options = WriteOptions.builder().warnings(warnings::add);
    if (source != null) {
      options.source(source, ReadOptions.DEFAULT);
    }
    Path target = folder.resolve("copy." + format);
    ScheduleFiles.write(project, schedule, target, options.build());
    return target;
  }

  private static ProjectFile load(Path file) throws MPXJException {
    if (file.toString().endsWith("pmxml")) {
      return new PrimaveraPMFileReader().read(file.toFile());
    }
    return file.toString().endsWith("xer")
        ? new PrimaveraXERFileReader().read(file.toFile())
        : new MSPDIReader().read(file.toFile());
  }

  private static Task task(ProjectFile file, String name) {
    return file.getTasks().stream()
        .filter(task -> name.equals(task.getName()))
        .findFirst()
        .orElseThrow();
  }

  private Draft randomPlan(Random random) {
    Draft plan = new Draft(folder);
    plan.standard.addCalendarException(LocalDate.of(2027, 3, 4));
    // MPXJ's scheduler adds the lag of a link to a finish to the start, which is right only then.
    plan.file.getProjectProperties().setRelationshipLagCalendar(RelationshipLagCalendar.SUCCESSOR);
    ProjectCalendar everyDay = plan.everyDay();
    List<Task> tasks = new ArrayList<>();
    for (int i = 0; i < 8; i++) {
      Task task = plan.task("t" + i, (1 + random.nextInt(6)) / 2.0);
      task.setCalendar(random.nextInt(4) == 0 ? everyDay : null);
      if (i > 0 && random.nextInt(4) > 0) {
        RelationType type = RelationType.values()[random.nextInt(4)];
        Draft.link(tasks.get(random.nextInt(i)), task, type, Draft.days(random.nextInt(4) - 1));
      }
      if (random.nextInt(4) == 0) {
        Draft.constrain(
            task, ConstraintType.START_NO_EARLIER_THAN, Draft.morning(1 + random.nextInt(9)));
      }
      tasks.add(task);
    }
    return plan;
  }

  private static Schedule withDelays(Project project, Random random) {
    EarlyDates dates = new EarlyDates(project, Schedule.builder().build());
    for (Activity activity : EarlyDates.order(project)) {
      Mode mode = activity.modes().get(0);
      int delay = random.nextBoolean() ? 0 : random.nextInt(5);
      dates.place(
          activity, mode, mode.workingTime().nextWorked(dates.start(activity, mode) + delay));
    }
    return dates.schedule();
  }

  @ParameterizedTest
  @CsvSource({
    "xml, xml",
    "xer, xer",
    "xml, xer",
    "xer, xml",
    "none, xml",
    "none, xer",
    "pmxml, pmxml",
    "xml, pmxml"
  })
  void theDatesHold(String from, String to) throws Exception {
    for (int seed = 0; seed < Integer.getInteger("seeds", 6); seed++) {
      Random random = new Random(seed);
      Path source = randomPlan(random).save(from.equals("none") ? "xer" : from);
      Project project = ProjectFiles.read(source);
      Schedule schedule = withDelays(project, random);
      assertEquals(List.of(), ScheduleChecker.violations(project, schedule));
      Path copy = write(project, schedule, from.equals("none") ? null : source, to);

      OpenedProject again = ProjectFiles.open(copy, ReadOptions.DEFAULT);
      assertEquals(
          List.of(),
          ScheduleChecker.violations(again.project(), again.plan().orElseThrow()),
          "seed " + seed);
      ProjectFile file = load(copy);
      // MPXJ's scheduler asks for the 0 that its writer left out of the source, and so of the copy.
      file.getTasks().stream()
          .filter(task -> from.equals("xml") && task.getActualDuration() == null)
          .forEach(task -> task.setActualDuration(Draft.days(0)));
      Scheduler tool = to.equals("xml") ? new MicrosoftScheduler() : new PrimaveraScheduler();
      tool.schedule(file, Draft.START);
      for (Schedule.Entry entry : schedule.entries()) {
        Task task =
            task(file, project.activity(entry.activity()).orElseThrow().name().orElseThrow());
        LocalDateTime start = task.getEffectiveCalendar().getNextWorkStart(task.getStart());
        assertEquals(
            project.timeline().beginningOf(entry.start()), start, "seed " + seed + ", " + task);
      }
    }
  }

  @Test
  void holdsOnlyTheDelayedTaskAndKeepsTheRest() throws Exception {
    Draft plan = new Draft(folder);
    Task house = plan.task("house", 0);
    Task walls = plan.task(house, "walls", 2);
    Task roof = plan.task(house, "roof", 1);
    Task fence = plan.task("fence", 1);
    Draft.link(walls, roof);
    walls.setNotes("Use red bricks");
    walls.setBaselineFinish(Draft.evening(9));
    roof.setLevelingDelay(Duration.getInstance(3, TimeUnit.ELAPSED_DAYS));
    Draft.constrain(fence, ConstraintType.FINISH_NO_LATER_THAN, Draft.evening(12));
    Path source = plan.save("xml");
    Schedule schedule =
        Schedule.builder().add("2", "1", 0, 2).add("3", "1", 2, 3).add("4", "1", 3, 4).build();

    ProjectFile copy = load(write(ProjectFiles.read(source), schedule, source, "xml"));
    assertEquals("Use red bricks", task(copy, "walls").getNotes());
    assertEquals(Draft.evening(9), task(copy, "walls").getBaselineFinish());
    assertEquals(Draft.evening(3), task(copy, "walls").getParentTask().getFinish());
    assertEquals(ConstraintType.AS_SOON_AS_POSSIBLE, task(copy, "walls").getConstraintType());
    assertEquals(ConstraintType.AS_SOON_AS_POSSIBLE, task(copy, "roof").getConstraintType());
    assertNull(task(copy, "roof").getLevelingDelay());
    assertEquals(ConstraintType.START_NO_EARLIER_THAN, task(copy, "fence").getConstraintType());
    assertEquals(Draft.morning(4), task(copy, "fence").getConstraintDate());
    assertEquals(Draft.evening(12), task(copy, "fence").getDeadline());
    assertTrue(warnings.toString().contains("became deadlines"), warnings::toString);
  }

  @ParameterizedTest
  @ValueSource(strings = {"xml", "xer", "pmxml"})
  void writesTheChosenMode(String format) {
    Draft plan = new Draft(folder);
    ResourceAssignment crew =
        Draft.assign(plan.task("dig", 4), plan.resource("Crew", 300, 10), 100);
    crew.setCost(320);
    crew.setRemainingCost(320);
    Path source = plan.save(format);
    Project read = ProjectFiles.read(source);
    Activity dig = read.activities().get(0);
    Mode fast = Mode.builder(2).id("fast").use("Crew", 3).use("Digger", 1).build();
    Project project =
        read.toBuilder()
            .resource(Resource.renewable("Digger", 1))
            .activities(List.of(dig.toBuilder().mode(fast).build()))
            .build();
    Schedule schedule = Schedule.builder().add(dig.id(), "fast", 0, 2).build();

    Mode written = Draft.mode(ProjectFiles.read(write(project, schedule, source, format)), "dig");
    assertEquals(2, written.duration());
    assertEquals(Map.of("Crew", 3, "Digger", 1), written.use());
    assertEquals(240, written.resourceCostPerPeriod(), 1e-9);
  }

  @ParameterizedTest
  @ValueSource(strings = {"xml", "xer", "pmxml"})
  void writesAProjectThatCameFromNoTool(String format) {
    Project project =
        Project.builder()
            .start(Time.of(LocalDate.of(2027, 3, 1)))
            .now(Time.of(1))
            .resource(
                Resource.builder("crew", Resource.Kind.RENEWABLE, 2)
                    .cost(16)
                    .change(Time.of(5), 1)
                    .build())
            .activity(
                Activity.builder("dig")
                    .group(List.of("Ground"))
                    .started(Time.ZERO)
                    .mode(Mode.builder(3).use("crew", 2).build())
                    .build())
            .activity(
                Activity.builder("pipe")
                    .link(Link.of("dig", Link.Type.FS, 1).withMaxLag(4))
                    .mode(Mode.builder(2).use("crew", 1).cash(Cash.of(0, -50, 0)).build())
                    .build())
            .build();
    Schedule schedule = Schedule.builder().add("dig", "1", 0, 3).add("pipe", "1", 5, 7).build();

    OpenedProject again =
        ProjectFiles.open(write(project, schedule, null, format), ReadOptions.DEFAULT);
    Project read = again.project();
    assertEquals(List.of(), ScheduleChecker.violations(read, again.plan().orElseThrow()));
    assertEquals(7, again.plan().orElseThrow().lastFinish());
    assertEquals("2027-03-08", Draft.finish(read));
    assertEquals(1, read.now());
    assertEquals(List.of("Ground"), Draft.named(read, "dig").group());
    assertEquals(3, Draft.mode(read, "dig").duration());
    assertEquals(-50, Draft.mode(read, "pipe").cash().inPeriod(1), 1e-9);
    assertEquals(16, read.resources().get(0).cost(), 1e-9);
    assertEquals(project.resources().get(0).changes(), read.resources().get(0).changes());
    assertTrue(warnings.toString().contains("no maximum lags"), warnings::toString);
  }

  @ParameterizedTest
  @ValueSource(strings = {"xml", "xer", "pmxml"})
  void convertsTheExampleWithItsOwnDates(String format) {
    Path source = Path.of("../examples/clinic.xml");
    Path copy = folder.resolve("copy." + format);
    ProjectFiles.write(
        ProjectFiles.read(source),
        copy,
        WriteOptions.builder().source(source, ReadOptions.DEFAULT).build());
    OpenedProject again = ProjectFiles.open(copy, ReadOptions.DEFAULT);
    assertEquals(Optional.of("Clinic refit"), again.project().name());
    assertEquals(76, again.plan().orElseThrow().completion());
    assertEquals(
        List.of(), ScheduleChecker.violations(again.project(), again.plan().orElseThrow()));
  }

  @Test
  void changesOnlyTheDatesInPrimaverasXml() throws Exception {
    Draft plan = new Draft(folder);
    plan.task("dig", 2);
    plan.task("fence", 1);
    Path source = plan.save("pmxml");
    Files.writeString(
        source, Files.readString(source).replace("<Project>", "<Project><!-- mine -->"));
    Schedule schedule = Schedule.builder().add("dig", "1", 0, 2).add("fence", "1", 1, 2).build();
    Path copy = write(ProjectFiles.read(source), schedule, source, "pmxml");

    String text = Files.readString(copy);
    Predicate<String> isKept = line -> !line.matches(".*(Date|ConstraintType)\\b.*");
    assertEquals(
        Files.readAllLines(source).stream().filter(isKept).toList(),
        text.replaceAll("(?s)\\s*<(UDF|UDFType)>.*?</\\1>", "").lines().filter(isKept).toList());
    assertEquals(1, text.split("<UDF>", -1).length - 1);
    assertEquals(Draft.morning(2), task(load(copy), "fence").getConstraintDate());
  }

  @Test
  void neverWritesOverTheInput() throws IOException {
    Draft plan = new Draft(folder);
    plan.task("dig", 1);
    Path source = Files.move(plan.save("xml"), folder.resolve("copy.xml"));
    byte[] before = Files.readAllBytes(source);
    Project project = ProjectFiles.read(source);
    assertThrows(FileException.class, () -> write(project, EarlyDates.of(project), source, "xml"));
    assertArrayEquals(before, Files.readAllBytes(source));
  }

  @Test
  void needsDates() {
    Project project =
        Project.builder()
            .activity(Activity.builder("dig").mode(Mode.builder(1).build()).build())
            .build();
    FileException refusal =
        assertThrows(
            FileException.class, () -> ProjectFiles.write(project, folder.resolve("a.xml")));
    assertTrue(refusal.problem().contains("--start"));
  }
}
