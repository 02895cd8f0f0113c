package org.modeplan.plans;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.modeplan.formats.OpenedProject;
import org.modeplan.formats.ProjectFiles;
import org.modeplan.formats.ReadOptions;
import org.modeplan.formats.ScheduleFiles;
import org.modeplan.formats.WriteOptions;
import org.modeplan.model.Activity;
import org.modeplan.model.Link;
import org.modeplan.model.Mode;
import org.modeplan.model.PartUse;
import org.modeplan.model.Project;
import org.modeplan.model.Resource;
import org.modeplan.model.Schedule;
import org.modeplan.model.Split;
import org.modeplan.model.Stretch;
import org.modeplan.model.Time;
import org.modeplan.plans.time.EarlyDates;

/** Pieces, milestones and progress survive a new plan, and then a move in that plan's own text. */
class RoundTripTest {
  @TempDir Path folder;

  private static Project randomProject(Random random) {
    int now = random.nextBoolean() ? 0 : 3;
    Project.Builder project =
        Project.builder()
            .start(Time.of(LocalDate.of(2027, 3, 1)))
            .now(Time.of(now))
            .resource(Resource.builder("crew", Resource.Kind.RENEWABLE, 20).cost(80).build())
            .resource(Resource.renewable("crane", 20));
    project.activity(task("t0", Mode.builder(5).build()).build());
    for (int i = 1; i < 7; i++) {
      int duration = random.nextInt(5) == 0 ? 0 : 2 + random.nextInt(4);
      Activity.Builder task = task("t" + i, randomMode(duration, random));
      boolean isLinked = random.nextBoolean();
      if (isLinked) {
        task.link(Link.of("t0", Link.Type.FS, 0));
      }
      task.startMilestone(duration == 0 && random.nextBoolean());
      if (now > 0 && duration > 0 && random.nextBoolean()) {
        task.started(Time.of(random.nextInt(2)));
        if (random.nextInt(3) == 0) {
          task.finished(Time.of(2));
        } else {
          task.remaining(1 + random.nextInt(4)).retainedLogic(isLinked);
        }
      }
      project.activity(task.build());
    }
    return project.build();
  }

  private static Activity.Builder task(String name, Mode mode) {
    return Activity.builder(name).name(name).mode(mode);
  }

  private static Mode randomMode(int duration, Random random) {
    Mode.Builder mode = Mode.builder(duration);
    if (duration > 0) {
      mode.use("crew", random.nextInt(3));
      int from = random.nextInt(duration);
      if (random.nextBoolean()) {
        mode.use(new PartUse("crane", from, from + 1 + random.nextInt(duration - from), 2));
      }
      if (random.nextInt(3) == 0) {
        mode.splits(List.of(new Split(1 + random.nextInt(duration - 1), 1 + random.nextInt(3))));
      }
    }
    return mode.build();
  }

  private static Schedule withDelays(Project project, Random random) {
    EarlyDates dates = new EarlyDates(project, Schedule.builder().build());
    for (Activity activity : EarlyDates.order(project)) {
      Mode mode = EarlyDates.firstMode(activity);
      boolean isFree = activity.started().isEmpty() || activity.retainsLogic();
      int delay = isFree && random.nextBoolean() ? random.nextInt(5) : 0;
      dates.place(activity, mode, dates.resumption(activity, mode) + delay);
    }
    return dates.schedule();
  }

  /** For each task its dates, and from now on what it holds on each day. */
  private static Map<String, List<String>> diary(Project project, Schedule schedule) {
    Map<String, List<String>> diary = new TreeMap<>();
    for (Schedule.Entry entry : schedule.entries()) {
      Activity activity = project.activity(entry.activity()).orElseThrow();
      Mode mode = activity.asRun(entry);
      List<String> days = new ArrayList<>(List.of(entry.start() + " to " + entry.finish()));
      // At time 0 there is no evening before.
      boolean opensTheDay = activity.isStartMilestone() || activity.release() == entry.start();
      if (mode.duration() == 0 && entry.start() > project.now() && opensTheDay) {
        days.add("in the morning");
      }
      for (Stretch stretch : mode.stretches()) {
        Map<String, Integer> held = new TreeMap<>(stretch.use());
        held.values().removeIf(units -> units == 0);
        int from = Math.max(project.now(), stretch.start(mode, entry.start()));
        for (int day = from; day < stretch.finish(mode, entry.start()) && !held.isEmpty(); day++) {
          days.add(day + " " + held);
        }
      }
      diary.put(activity.name().orElseThrow(), days);
    }
    return diary;
  }

  private OpenedProject assertSurvives(
      Project project, Schedule schedule, Path file, WriteOptions.Builder options, int seed) {
    List<String> warnings = new ArrayList<>();
    ScheduleFiles.write(project, schedule, file, options.warnings(warnings::add).build());
    OpenedProject again = ProjectFiles.open(file, ReadOptions.DEFAULT);
    String place = "seed " + seed + ", " + file.getFileName();
    Map<String, List<String>> found = diary(again.project(), again.plan().orElseThrow());
    diary(project, schedule)
        .forEach((task, days) -> assertEquals(days, found.get(task), place + ", " + task));
    warnings.removeIf(warning -> !warning.contains("Read again"));
    assertEquals(List.of(), warnings, place);
    return again;
  }

  @ParameterizedTest
  @CsvSource({"xml, xml", "xer, xer", "pmxml, pmxml", "xml, xer", "xer, xml"})
  void everyTaskHoldsTheSameOnTheSameDays(String first, String second) {
    for (int seed = 0; seed < Integer.getInteger("seeds", 12); seed++) {
      Random random = new Random(seed);
      Project project = randomProject(random);
      Path plan = folder.resolve("new." + first);
      Project read =
          assertSurvives(project, withDelays(project, random), plan, WriteOptions.builder(), seed)
              .project();
      assertSurvives(
          read,
          withDelays(read, random),
          folder.resolve("moved." + second),
          WriteOptions.builder().source(plan, ReadOptions.DEFAULT),
          seed);
    }
  }
}
