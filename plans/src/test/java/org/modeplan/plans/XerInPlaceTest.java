package org.modeplan.plans;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.modeplan.formats.ReadOptions;
import org.modeplan.model.Activity;
import org.modeplan.model.Mode;
import org.modeplan.model.Project;
import org.modeplan.model.Resource;
import org.modeplan.model.Time;
import org.modeplan.plans.edit.XerText;

/** An XER keeps every byte but the fields that the plan changes. */
class XerInPlaceTest {
  /** Weekdays of seven and a half hours. */
  private static final String WEEK =
      IntStream.rangeClosed(1, 7)
          .mapToObj(
              day -> day == 1 || day == 7 ? day + "()()" : day + "()((0||0(s|07:00|f|14:30)()))")
          .collect(
              Collectors.joining(")(0||", "(0||CalendarData()((0||DaysOfWeek()((0||", ")))))"));

  /**
   * Cells are parted by ¦. It has decimal commas, a table that MPXJ does not know, a machine, a
   * second project, and a task with the number of a WBS node.
   */
  private static final String PLAN =
      """
      ERMHDR¦20.12¦2027-02-20¦Project¦jo¦Jo¦db¦Project Management¦SEK
      %T¦CURRTYPE
      %F¦curr_id¦curr_symbol¦decimal_symbol¦digit_group_symbol¦curr_short_name¦decimal_digit_cnt
      %R¦3¦kr¦,¦.¦SEK¦2
      %T¦RISK
      %F¦risk_id¦risk_name
      %R¦4¦Frost  in ""März""\s
      %T¦PROJECT
      %F¦proj_id¦proj_short_name¦clndr_id¦last_recalc_date¦plan_start_date¦scd_end_date¦export_flag
      %R¦8¦QUAY¦2¦2027-03-01 07:00¦2027-03-01 07:00¦2027-03-02 14:30¦Y
      %R¦9¦ROAD¦2¦2027-03-01 07:00¦2027-03-01 07:00¦2027-03-01 14:30¦Y
      %T¦CALENDAR
      %F¦clndr_id¦default_flag¦clndr_name¦clndr_type¦day_hr_cnt¦week_hr_cnt¦clndr_data
      %R¦2¦Y¦Early¦CA_Base¦7,5¦37,5¦WEEK
      %T¦PROJWBS
      %F¦wbs_id¦proj_id¦proj_node_flag¦wbs_short_name¦wbs_name¦parent_wbs_id
      %R¦21¦8¦Y¦QUAY¦Quay¦
      %R¦30¦9¦Y¦ROAD¦Road¦
      %T¦RSRC
      %F¦rsrc_id¦clndr_id¦rsrc_short_name¦rsrc_name¦rsrc_type
      %R¦5¦2¦RIG¦Rig¦RT_Equip
      %T¦RSRCRATE
      %F¦rsrc_rate_id¦rsrc_id¦max_qty_per_hr¦cost_per_qty¦start_date
      %R¦6¦5¦1¦10,5¦2027-01-01 00:00
      %T¦TASK
      %F¦task_id¦proj_id¦wbs_id¦clndr_id¦task_type¦status_code¦task_code¦task_name¦remain_drtn_hr_cnt¦target_drtn_hr_cnt¦early_start_date¦early_end_date¦restart_date¦reend_date¦target_start_date¦target_end_date¦late_end_date¦cstr_type¦cstr_date
      %R¦20¦8¦21¦2¦TT_Task¦TK_NotStart¦Q1¦Piles é¦15,0¦15,0¦2027-03-01 07:00¦2027-03-02 14:30¦2027-03-01 07:00¦2027-03-02 14:30¦2027-03-01 07:00¦2027-03-02 14:30¦2027-03-02 14:30¦¦
      %R¦21¦8¦21¦2¦TT_Task¦TK_NotStart¦Q2¦Deck¦7,5¦7,5¦DECK¦DECK¦DECK¦2027-03-02 14:30¦¦
      %R¦900¦9¦30¦2¦TT_Task¦TK_NotStart¦Q2¦Kerb¦7,5¦7,5¦DECK¦DECK¦DECK¦2027-03-01 14:30¦¦
      %T¦TASKRSRC
      %F¦taskrsrc_id¦task_id¦proj_id¦rsrc_id¦acct_id¦rsrc_type¦target_qty_per_hr¦remain_qty_per_hr¦remain_qty¦target_qty¦target_cost¦remain_cost¦restart_date¦reend_date¦target_start_date¦target_end_date
      %R¦40¦21¦8¦5¦77¦RT_Equip¦1¦1¦7,5¦7,5¦78,75¦78,75¦DECK¦DECK
      %E
      """;

  private static final String MONDAY = "2027-03-01 07:00¦2027-03-01 14:30";
  private static final String WEDNESDAY = "2027-03-03 07:00¦2027-03-03 14:30";

  /** With the deck held until Wednesday. */
  private static final String MOVED =
      Edits.with(
          PLAN,
          "07:00¦2027-03-02 14:30¦Y",
          "07:00¦2027-03-03 14:30¦Y",
          "Deck¦7,5¦7,5¦DECK¦DECK¦DECK¦2027-03-02 14:30¦¦",
          "Deck¦7,5¦7,5¦LATER¦LATER¦LATER¦¦CS_MSOA¦2027-03-03 07:00",
          "78,75¦DECK¦DECK",
          "78,75¦LATER¦LATER",
          "%T¦PROJECT\n",
          """
          %T¦UDFTYPE
          %F¦udf_type_id¦table_name¦udf_type_name¦udf_type_label¦logical_data_type¦super_flag¦indicator_expression¦summary_indicator_expression
          %R¦901¦TASK¦user_field_901¦modeplan hold¦FT_TEXT¦N¦¦
          %T¦PROJECT
          """,
          "%E",
          """
          %T¦UDFVALUE
          %F¦udf_type_id¦fk_id¦proj_id¦udf_date¦udf_number¦udf_text¦udf_code_id
          %R¦901¦21¦8¦¦¦start no earlier than 2027-03-03T07:00¦
          %E""");

  @TempDir Path folder;

  private static String text(String plan) {
    return plan.replace("WEEK", WEEK)
        .replace("DECK", MONDAY)
        .replace("LATER", WEDNESDAY)
        .replace('¦', '\t');
  }

  private Edits open(byte[] bytes, ReadOptions.Builder options) throws IOException {
    return new Edits(folder, "xer", bytes, options.project("QUAY").build());
  }

  private Edits open(String plan) throws IOException {
    return open(text(plan).getBytes(ISO_8859_1), ReadOptions.builder());
  }

  private static XerText.Row last(byte[] xer, String table) {
    List<XerText.Row> rows = new XerText(xer, ISO_8859_1).rows(table);
    return rows.get(rows.size() - 1);
  }

  @Test
  void keepsEveryByteOfAPlanThatDoesNotChange() throws IOException {
    assertEquals(text(PLAN), new String(open(PLAN).write(0, 0), ISO_8859_1));
  }

  @ParameterizedTest
  @CsvSource({
    "windows-1252, '', CRLF",
    "UTF-8, '', LF",
    "UTF-8, \uFEFF, CRLF",
    "UTF-16LE, \uFEFF, CRLF",
    "UTF-16BE, \uFEFF, LF",
    "windows-1252, '', CR"
  })
  void changesOnlyTheFieldsOfWhatMoves(Charset charset, String mark, String lineEnd)
      throws IOException {
    String end = lineEnd.replace("CR", "\r").replace("LF", "\n");
    Edits plan =
        open((mark + text(PLAN)).replace("\n", end).getBytes(charset), ReadOptions.builder());
    assertArrayEquals((mark + text(MOVED)).replace("\n", end).getBytes(charset), plan.write(0, 2));
    assertFalse(plan.warnings.toString().contains("Read again"), plan.warnings::toString);
  }

  @Test
  void keepsBytesThatAreNoText() throws IOException {
    String odd = "Frost \u0081\u0000\u007f";
    assertEquals(
        text(MOVED).replace("Frost", odd),
        new String(open(PLAN.replace("Frost", odd)).write(0, 2), ISO_8859_1));
  }

  @Test
  void addsTheColumnsThatTheFileLacks() throws IOException {
    String bare = PLAN.replace("¦cstr_type¦cstr_date", "").replace("¦¦\n", "\n");
    String swapped =
        Edits.with(
            MOVED,
            "cstr_type¦cstr_date",
            "cstr_date¦cstr_type",
            "CS_MSOA¦2027-03-03 07:00",
            "2027-03-03 07:00¦CS_MSOA");
    assertEquals(text(swapped), new String(open(bare).write(0, 2), ISO_8859_1));
  }

  @ParameterizedTest
  @ValueSource(strings = {"en-US", "sv-SE", "ar-EG"})
  void writesNewAmountsWithTheFilesDecimalSymbol(String machine) throws IOException {
    Locale usual = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag(machine));
    try {
      Edits plan = open(PLAN);
      plan.change("Q2", deck -> deck.mode(Mode.builder(3).id("slow").use("Rig", 1).build()));
      XerText.Row rig = last(plan.write(0, 0), "TASKRSRC");
      assertEquals("22,5", rig.get("remain_qty"));
      assertEquals("236,2500", rig.get("remain_cost"));
      assertEquals("77", rig.get("acct_id"));
      assertEquals(3, Draft.mode(plan.readCopy(), "Deck").duration());
    } finally {
      Locale.setDefault(usual);
    }
  }

  @Test
  void numbersNewPartsPastThoseOfOtherProjects() throws IOException {
    Edits plan = open(PLAN);
    Mode byHand = Mode.builder(2).id("by hand").use("Divers", 2).build();
    plan.project =
        plan.project.toBuilder()
            .resource(Resource.builder("Divers", Resource.Kind.RENEWABLE, 2).cost(100).build())
            .activity(Activity.builder("Q3").name("Fenders").mode(Mode.builder(1).build()).build())
            .build();
    plan.change("Q2", deck -> deck.mode(byHand));
    byte[] written = plan.write(0, 0, 2);

    assertEquals("901", last(written, "TASK").get("task_id"));
    assertEquals("21", last(written, "TASK").get("wbs_id"));
    assertEquals(1, new XerText(written, ISO_8859_1).rows("TASKRSRC").size());
    assertEquals("21", last(written, "TASKRSRC").get("task_id"));
    assertEquals("13,33333333", last(written, "RSRCRATE").get("cost_per_qty"));
    assertEquals(Map.of("Divers", 2), Draft.mode(plan.readCopy(), "Deck").use());
    assertFalse(plan.warnings.toString().contains("Read again"), plan.warnings::toString);
  }

  @Test
  void addsATableThatTheFileLacks() throws IOException {
    String unstaffed =
        PLAN.replaceAll("(?s)%T¦RSRC\n.*?(%T¦TASK\n)", "$1")
            .replaceAll("(?s)%T¦TASKRSRC.*(%E)", "$1");
    Edits plan = open(unstaffed);
    plan.project = plan.project.toBuilder().resource(Resource.renewable("Divers", 2)).build();
    plan.change("Q2", deck -> deck.mode(Mode.builder(1).id("by hand").use("Divers", 2).build()));

    assertEquals(
        List.of(
            "CURRTYPE",
            "RISK",
            "PROJECT",
            "CALENDAR",
            "PROJWBS",
            "RSRC",
            "RSRCRATE",
            "TASK",
            "TASKRSRC"),
        new XerText(plan.write(0, 0), ISO_8859_1).tableNames());
    assertEquals(Map.of("Divers", 2), Draft.mode(plan.readCopy(), "Deck").use());
  }

  @Test
  void recordsProgressThatTheFileLacked() throws IOException {
    Edits plan =
        open(
            text(PLAN).getBytes(ISO_8859_1),
            ReadOptions.builder().now(Time.of(LocalDate.of(2027, 3, 4))));
    plan.change(
        "Q1", piles -> piles.started(Time.ZERO).finished(Time.of(LocalDate.of(2027, 3, 3))));
    plan.change("Q2", deck -> deck.started(Time.of(1)).remaining(3));
    List<XerText.Row> tasks = new XerText(plan.write(0, 1), ISO_8859_1).rows("TASK");

    assertEquals("TK_Complete", tasks.get(0).get("status_code"));
    assertEquals("2027-03-03 14:30", tasks.get(0).get("act_end_date"));
    assertEquals("TK_Active", tasks.get(1).get("status_code"));
    assertEquals("2027-03-02 07:00", tasks.get(1).get("act_start_date"));
    assertEquals("22,5", tasks.get(1).get("remain_drtn_hr_cnt"));
    assertEquals("2027-03-08 14:30", tasks.get(1).get("reend_date"));
    assertEquals("TK_NotStart", tasks.get(2).get("status_code"));
  }

  @Test
  void saysWhenTheCopyBreaksItsOwnRules() throws IOException {
    Edits plan = open(PLAN.replace("RT_Equip", "RT_Labor"));
    Project read = plan.project;
    plan.project = read.toBuilder().resources(List.of(Resource.renewable("Rig", 2))).build();
    plan.change("Q1", piles -> piles.mode(Mode.builder(2).id("rigged").use("Rig", 1).build()));
    plan.write(0, 0);
    assertTrue(
        plan.warnings.toString().contains("breaks a rule of its own"), plan.warnings::toString);
  }
}
