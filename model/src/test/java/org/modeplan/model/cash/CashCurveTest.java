package org.modeplan.model.cash;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.modeplan.model.Activity;
import org.modeplan.model.Billing;
import org.modeplan.model.Cash;
import org.modeplan.model.Delay;
import org.modeplan.model.Mode;
import org.modeplan.model.Penalty;
import org.modeplan.model.PeriodLength;
import org.modeplan.model.Project;
import org.modeplan.model.Resource;
import org.modeplan.model.Schedule;
import org.modeplan.model.ScheduleChecker;
import org.modeplan.model.Time;
import org.modeplan.model.Timeline;
import org.modeplan.model.cash.CashCurve.Row;

class CashCurveTest {
  /** Of 400, 40 come first and 20 last. The bills have 85 for each period worked. */
  private static final Project WALL =
      Project.builder()
          .billing(
              Billing.builder()
                  .every(3)
                  .paidAfter(Delay.periods(2))
                  .advance(0.1)
                  .retention(0.05)
                  .retentionAfter(Delay.periods(10))
                  .build())
          .penalty(Penalty.of(Time.of(2), 7).upTo(15))
          .resource(
              Resource.builder("bricks", Resource.Kind.NONRENEWABLE, 9)
                  .cost(10)
                  .paidAfter(Delay.periods(3))
                  .build())
          .activity(
              Activity.builder("wall")
                  .price(400)
                  .mode(Mode.builder(4).use("bricks", 9).cash(Cash.of(0, -50, 0)).build())
                  .build())
          .build();

  private static final Schedule FROM_1 = Schedule.builder().add("wall", "1", 1, 5).build();

  @Test
  void billsDelaysRetentionAndPenaltyFallWhenTheContractSays() {
    CashCurve cash = CashCurve.of(WALL, FROM_1);
    assertEquals(
        List.of(
            new Row(0, 40, 0, 40),
            new Row(2, 0, 50, -10),
            new Row(3, 0, 50, -60),
            new Row(4, 0, 140, -200),
            new Row(5, 170, 65, -95),
            new Row(8, 170, 0, 75),
            new Row(15, 20, 0, 95)),
        cash.rows());
    assertEquals(200, cash.overdraftNeeded());
    assertEquals(4, cash.lowestAt());
  }

  @Test
  void whatLiesBeforeNowNeedsNoOverdraft() {
    CashCurve cash = CashCurve.of(WALL.toBuilder().now(Time.of(6)).build(), FROM_1);
    assertEquals(95, cash.overdraftNeeded());
    assertEquals(6, cash.lowestAt());
  }

  @Test
  void theCheckerKeepsTheOverdraft() {
    assertEquals(
        List.of(), ScheduleChecker.violations(WALL.toBuilder().overdraft(200).build(), FROM_1));
    assertEquals(
        List.of("The balance falls to -200 at 4, which is 0.50 past the overdraft of 199.50."),
        ScheduleChecker.violations(WALL.toBuilder().overdraft(199.5).build(), FROM_1));
  }

  @Test
  void aScheduleThatIsNotWholeHasNoBalance() {
    Schedule other = Schedule.builder().add("wall", "fast", 1, 5).build();
    assertEquals(1, ScheduleChecker.check(WALL.toBuilder().overdraft(0).build(), other).size());
  }

  @Test
  void aLongPlanSharesRowsAndKeepsItsLowestBalance() {
    int length = 90_000_001;
    Mode mode = Mode.builder(length).cash(Cash.of(0, -1, 0)).build();
    Project project =
        WALL.toBuilder()
            .billing(Billing.builder().every(length + 5).build())
            .noPenalty()
            .activities(List.of(Activity.builder("dam").price(length).mode(mode).build()))
            .build();
    List<Row> rows =
        CashCurve.of(project, Schedule.builder().add("dam", "1", 0, length).build()).rows();
    assertTrue(rows.size() <= CashCurve.MOST_ROWS);
    assertEquals(-length, rows.get(rows.size() - 2).balance());
    assertEquals(new Row(length + 5, length, 0, 0), rows.get(rows.size() - 1));
  }

  @Test
  void monthsAndDaysFollowTheCalendar() {
    // Thursday 27 January 2028. The month's last period is Monday the 31st.
    Time start = Time.of(LocalDate.of(2028, 1, 27));
    Timeline days = Timeline.of(start, PeriodLength.DAY, List.of());
    assertEquals(List.of(3, 3, 3, 24), List.of(0, 1, 3, 4).stream().map(days::monthEnd).toList());
    assertEquals(2, days.after(0, Delay.days(2)));
    assertEquals(6, days.after(1, Delay.days(7)));
    Timeline hours = Timeline.of(start, PeriodLength.HOUR, List.of());
    assertEquals(24, hours.monthEnd(9));
    assertEquals(8, hours.after(5, Delay.days(1)));
    assertEquals(5, hours.after(5, Delay.days(0)));
  }
}
