package org.modeplan.plans;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.modeplan.formats.FileException;
import org.modeplan.formats.ProjectFiles;
import org.modeplan.formats.ReadOptions;
import org.modeplan.model.Project;
import org.modeplan.model.Resource;
import org.modeplan.model.WorkCalendar;
import org.modeplan.plans.time.ToolCalendars;
import org.mpxj.RecurrenceType;
import org.mpxj.RecurringData;
import org.mpxj.mpx.MPXWriter;

/** Other projects, roles, shifts, calendars, languages and limits. */
class ToolRulesTest {
  private static final String WORKDAY = "(0||0(s|08:00|f|16:00)())";

  @TempDir Path folder;

  /** Project 1 has "pour", of two days, which the file starts on 2027-03-10. */
  private Project xer(String calendar, String tables) throws IOException {
    String text =
        """
        ERMHDR;8.0;2027-03-01;Project;me;me;db;Project Management;USD
        %T;CALENDAR
        %F;clndr_id;default_flag;clndr_name;day_hr_cnt;week_hr_cnt;month_hr_cnt;year_hr_cnt;clndr_data
        %R;1;Y;Site;8;40;160;2000;WEEK
        %T;PROJECT
        %F;proj_id;proj_short_name;clndr_id;plan_start_date
        %R;1;YARD;1;2027-03-01 08:00
        %R;2;ROAD;1;2027-03-01 08:00
        %T;TASK
        %F;task_id;proj_id;clndr_id;task_code;task_name;task_type;remain_drtn_hr_cnt;restart_date;reend_date
        %R;11;1;1;Y1;pour;TT_Task;16;2027-03-10 08:00;2027-03-11 16:00
        %R;21;2;1;R1;pave;TT_Task;24;2027-03-02 08:00;2027-03-04 16:00
        """
                .replace("WEEK", calendar)
            + tables
            + "%E\n";
    Path file = Files.writeString(folder.resolve("a.xer"), text.replace(';', '\t'));
    return ProjectFiles.open(file, ReadOptions.builder().project("YARD").build()).project();
  }

  private static String week(String weekend) {
    return "(0||CalendarData()((0||DaysOfWeek()("
        + repeated(7, day -> "(0||" + day + "()(" + (day % 6 == 1 ? weekend : WORKDAY) + "))")
        + "))))";
  }

  private static String repeated(int times, IntFunction<String> text) {
    return IntStream.rangeClosed(1, times).mapToObj(text).collect(Collectors.joining());
  }

  @ParameterizedTest
  @CsvSource({
    "21, PR_FS, 0, 2027-03-08",
    "21, PR_FS, 16, 2027-03-10",
    "21, PR_SS, 0, 2027-03-03",
    "21, PR_FF, 8, 2027-03-05",
    "99, PR_FS, 0, 2027-03-11"
  })
  void aLinkFromAnotherProjectBecomesADate(int from, String type, int lag, String finish)
      throws IOException {
    String link =
        "%T;TASKPRED\n%F;task_pred_id;task_id;pred_task_id;proj_id;pred_proj_id;pred_type;lag_hr_cnt\n%R;1;11;"
            + (from + ";1;2;" + type + ";" + lag + "\n");
    Project project = xer(week(""), link);
    assertEquals(finish, Draft.finish(project));
    Draft.assertNote(project, from == 21 ? "wait for its dates" : "no earlier than planned");
  }

  @Test
  void aDayWhoseShiftHasNoTimesIsADayOff() throws IOException {
    assertEquals(
        WorkCalendar.STANDARD.week(), xer(week("(0||0(s||f|)())"), "").calendars().get(0).week());
  }

  @Test
  void saysWhatACalendarWithoutHoursIsTakenFor() throws IOException {
    Draft.assertNote(xer("", ""), "08:00 to 16:00: \"Site\"");
  }

  @Test
  void aRoleWithoutALimitHasNone() throws IOException {
    Project project =
        xer(
            week(""),
            """
            %T;ROLES
            %F;role_id;role_name
            %R;5;Mason
            %T;TASKRSRC
            %F;taskrsrc_id;proj_id;task_id;role_id;remain_qty;remain_qty_per_hr
            %R;1;1;11;5;16;1
            """);
    assertEquals(Resource.UNLIMITED, project.resource("Mason").orElseThrow().capacity());
    Draft.assertNote(project, "Roles without a limit");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"20|[4, 4, 4, 4]", "12|[4, 2, 4, 2]"})
  void eachShiftHasItsOwnCapacity(int secondShift, String capacities) throws IOException {
    Project project =
        xer(
            week(""),
            """
            %T;SHIFT
            %F;shift_id;shift_name
            %R;1;Rota
            %T;SHIFTPER
            %F;shift_period_id;shift_id;shift_start_hr_num
            %R;1;1;4
            %R;2;1;HOUR
            %T;RSRC
            %F;rsrc_id;rsrc_name;rsrc_type;clndr_id;shift_id
            %R;5;Gang;RT_Labor;1;1
            %T;RSRCRATE
            %F;rsrc_rate_id;rsrc_id;start_date;shift_period_id;max_qty_per_hr
            %R;1;5;2026-06-01 00:00;1;4
            %R;2;5;2026-06-01 00:00;2;2
            %T;TASKRSRC
            %F;taskrsrc_id;proj_id;task_id;rsrc_id;remain_qty;remain_qty_per_hr
            %R;1;1;11;5;16;1
            """
                .replace("HOUR", Integer.toString(secondShift)));
    Resource gang = project.resource("Gang").orElseThrow();
    assertEquals(capacities, IntStream.range(0, 4).mapToObj(gang::capacityAt).toList().toString());
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aMonthlyExceptionBeatsAWeeklyOneInEitherOrder(boolean weeklyFirst) {
    LocalDate monday = Draft.START.toLocalDate();
    Draft plan = new Draft(folder);
    List<RecurrenceType> types = List.of(RecurrenceType.WEEKLY, RecurrenceType.MONTHLY);
    for (int place = 0; place < 2; place++) {
      RecurringData every = new RecurringData();
      every.setRecurrenceType(types.get(weeklyFirst ? place : 1 - place));
      every.setStartDate(monday);
      every.setOccurrences(3);
      every.setFrequency(1);
      every.setDayNumber(1);
      every.setWeeklyDay(DayOfWeek.MONDAY, true);
      boolean works = every.getRecurrenceType() == RecurrenceType.MONTHLY;
      plan.standard
          .addCalendarException(every)
          .addAll(works ? plan.standard.getHours(DayOfWeek.MONDAY) : List.of());
    }
    var hours = new ToolCalendars(monday).of(plan.standard);
    assertEquals(WorkCalendar.DEFAULT_HOURS, hours.on(monday));
    assertEquals(List.of(), hours.on(monday.plusWeeks(1)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"de", "fr", "es", "it", "pt", "sv"})
  void readsMpxInItsAuthorsLanguage(String language) throws IOException {
    Draft plan = new Draft(folder);
    Draft.link(plan.task("dig", 2), plan.at(plan.task("fill", 3), Draft.morning(3)));
    MPXWriter writer = new MPXWriter();
    writer.setLocale(Locale.forLanguageTag(language));
    writer.write(plan.file, folder.resolve("a.mpx").toFile());
    assertEquals("2027-03-05", Draft.finish(ProjectFiles.read(folder.resolve("a.mpx"))));
  }

  /** These files are cut short, so only a refusal that comes before MPXJ names a limit. */
  private void assertPastALimit(String limit, String body) throws IOException {
    Path file = Files.writeString(folder.resolve("a.xml"), "<Project>" + body);
    String problem = assertThrows(FileException.class, () -> ProjectFiles.read(file)).problem();
    assertTrue(problem.contains(limit), problem);
  }

  @Test
  void refusesAFilePastALimitBeforeDecodingIt() throws IOException {
    IntFunction<String> task = uid -> "<Task><UID>" + uid + "</UID></Task>";
    assertPastALimit("50,000 activities", repeated(50_001, task));
    assertPastALimit("cut short", repeated(50_000, task) + "<Task><Summary>1</Summary></Task>");
    assertPastALimit(
        "64 summaries",
        repeated(66, level -> "<Task><OutlineLevel>" + level + "</OutlineLevel></Task>"));
    IntFunction<String> staffed =
        uid ->
            "<Resource><UID>%d</UID></Resource><Assignment><TaskUID>1</TaskUID><ResourceUID>%<d</ResourceUID></Assignment>"
                .formatted(uid);
    assertPastALimit("1,000 resources", task.apply(1) + repeated(1_001, staffed));
    assertPastALimit("cut short", task.apply(2) + repeated(1_001, staffed));
  }
}
