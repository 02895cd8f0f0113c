package org.modeplan.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.modeplan.model.Billing;
import org.modeplan.model.Cash;
import org.modeplan.model.Delay;
import org.modeplan.model.Penalty;
import org.modeplan.model.Project;
import org.modeplan.model.Time;
import org.modeplan.model.aim.DefaultObjective;

class ContractTableTest {
  private static final String CONTRACT =
      """
      setting,value
      start,2028-01-03
      deadline,2028-06-30
      billing,monthly
      paid after,21 days
      advance,20%
      retention,3%
      retention after,6 weeks
      overdraft,7000
      penalty,40
      penalty after,2028-02-04
      penalty at most,10%

      resource,kind,capacity,cost,paid after
      tiles,nonrenewable,50,12,45 days

      activity,mode,duration,predecessors,tiles,cost,contract value
      lay,slow,8,,30,1600,2500
      lay,fast,5,,30,2000,
      sign,,0,lay,,90,500
      """;

  private static final String PLAIN =
      """
      task,days,after,cost,revenue
      lay,4,,800,1000
      seal,2,lay,100,300
      """;

  private static Project read(String text) {
    return Tables.open(text).project();
  }

  private static Cash cashOf(Project project, String activity, int mode) {
    return project.activity(activity).orElseThrow().modes().get(mode).cash();
  }

  @Test
  void readsEveryTerm() {
    Project project = read(CONTRACT);
    assertEquals(
        Billing.builder()
            .monthly()
            .paidAfter(Delay.days(21))
            .advance(0.2)
            .retention(0.03)
            .retentionAfter(Delay.days(42))
            .build(),
        project.billing());
    assertEquals(
        Optional.of(Penalty.of(Time.of(LocalDate.of(2028, 2, 4)), 40).upTo(300)),
        project.penalty());
    assertEquals(OptionalDouble.of(7000), project.overdraft());
    assertEquals(Delay.days(45), project.resources().get(0).paidAfter());
    assertEquals(3000, project.totalPrice());
    assertEquals("npv", DefaultObjective.of(project));
  }

  @Test
  void aCostIsPaidEvenlyAndANoteSaysSo() {
    Project project = read(CONTRACT);
    assertEquals(Cash.of(0, -200, 0), cashOf(project, "lay", 0));
    assertEquals(Cash.of(0, -400, 0), cashOf(project, "lay", 1));
    assertEquals(Cash.of(0, 0, -90), cashOf(project, "sign", 0));
    assertEquals(1, project.notes().size(), project.notes().toString());
    assertTrue(project.notes().get(0).contains("paid evenly"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"copy.csv", "copy.xlsx", "copy.json"})
  void convertingKeepsEveryTerm(String name, @TempDir Path folder) {
    Billing inPeriods = Billing.builder().every(7).paidAfter(Delay.periods(9)).build();
    Project contract = read(CONTRACT);
    for (Project project : List.of(contract, contract.toBuilder().billing(inPeriods).build())) {
      ProjectFiles.write(project, folder.resolve(name));
      Project copy = ProjectFiles.open(folder.resolve(name), ReadOptions.DEFAULT).project();
      assertEquals(project, copy);
      assertEquals(List.of(), copy.notes());
    }
  }

  @Test
  void revenueIsAPriceOnlyInAContract() {
    Project plain = read(PLAIN);
    assertFalse(plain.hasPrices());
    assertEquals(Cash.of(0, 0, 200), cashOf(plain, "lay", 0));
    ReadOptions asked = ReadOptions.builder().asContract(true).build();
    for (OpenedProject contract :
        List.of(
            Tables.open("setting,value\nadvance,10%\n\n" + PLAIN),
            ProjectFiles.open(Tables.file("plan.csv", PLAIN), asked),
            Tables.amend(Tables.file("plan.csv", PLAIN), "setting,value\npaid after,3\n"))) {
      assertEquals(1300, contract.project().totalPrice());
      assertEquals(Cash.of(0, -200, 0), cashOf(contract.project(), "lay", 0));
      assertEquals(Optional.empty(), contract.project().objective());
      assertTrue(contract.project().notes().toString().contains("revenue is its price"));
    }
  }

  @Test
  void anAmendmentChangesOnlyTheTermsThatItNames() {
    Project before = read(CONTRACT);
    Project after =
        Tables.amend(
                Tables.file("plan.csv", CONTRACT),
                "setting,value\nretention,8%\npenalty,55\noverdraft,none\n\nactivity,price\nsign,700\n")
            .project();
    assertEquals(
        before.withActivity("sign", it -> it.price(700)).toBuilder()
            .billing(before.billing().toBuilder().retention(0.08).build())
            .penalty(Penalty.of(before.penalty().orElseThrow().after(), 55).upTo(300))
            .noOverdraft()
            .build(),
        after);
  }

  @ParameterizedTest
  @CsvSource({
    "net 30,30 days",
    "30 calendar days,30 days",
    "2 months,60 days",
    "20 working days,20",
    "20,20",
    "none,0"
  })
  void daysOfDelayAreCalendarDaysUnlessTheySayOtherwise(String cell, String delay) {
    assertEquals(delay, read(CONTRACT.replace("21 days", cell)).billing().paidAfter().toString());
  }

  @ParameterizedTest
  @CsvSource({"weekly,Mon-Fri,5", "Weekly,Mon-Sat,6", "every 2 weeks,Mon-Fri,10", "15,Mon-Fri,15"})
  void aWeekOfBillingIsTheCalendarsOwn(String cell, String week, int periods) {
    String text = CONTRACT.replace("monthly", cell + "\nweek," + week);
    assertEquals(periods, read(text).billing().every());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      20%|120%|B6|from 0 to 100%
      3%|3|B7|300% of the price
      3%|85%|B7|more than the whole price
      monthly|sometimes|B4|monthly, weekly
      21 days|soon|B5|such as 30 days
      21 days|-4|B5|such as 30 days
      7000|-7000|B9|without a sign
      penalty,40|penalty,-40|B10|without a sign
      penalty after,2028-02-04|name,x|B10|Add "penalty after"
      2000,|2000,2600|G19|one price, whatever its mode
      """)
  void aFaultNamesItsCell(String from, String to, String cell, String cause) {
    String message =
        assertThrows(FileException.class, () -> read(CONTRACT.replace(from, to))).getMessage();
    assertTrue(message.contains("cell " + cell) && message.contains(cause), message);
  }

  @Test
  void monthlyBillingNeedsAStart() {
    String message =
        assertThrows(FileException.class, () -> read("setting,value\nbilling,monthly\n\n" + PLAIN))
            .getMessage();
    assertTrue(message.contains("cell B2") && message.contains("start"), message);
  }

  @Test
  void aSummarysPriceIsNeverLostUnseen() {
    String outline = "id,name,level,duration,price\n1,Floor,1,,900\n2,Lay,2,4,%s\n3,Seal,2,2,%s\n";
    assertEquals(900, read(outline.formatted(600, 300)).totalPrice());
    assertTrue(read(outline.formatted(600, 100)).notes().toString().contains("add up to 700"));
    assertThrows(FileException.class, () -> read(outline.formatted("", "")));
  }
}
