package org.modeplan.bench.cases;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.modeplan.generator.Generator;
import org.modeplan.model.Activity;
import org.modeplan.model.Billing;
import org.modeplan.model.Cash;
import org.modeplan.model.Delay;
import org.modeplan.model.Discount;
import org.modeplan.model.Mode;
import org.modeplan.model.Project;
import org.modeplan.model.Resource;
import org.modeplan.model.Time;

/** Networks as contracts that are billed weekly, under an overdraft that binds. */
final class Contracts {
  private static final int WEEK = 5;
  private static final int STOCKS = 10;

  /** The overdraft, as the cost of so many periods at the pace that just meets the deadline. */
  private static final double PERIODS_OF_CREDIT = 9;

  private Contracts() {}

  /** The deadline lies this share past a quick schedule's end. */
  static Project billed(Project network, int seed, double slack) {
    SplittableRandom random = new SplittableRandom(seed);
    int deadline =
        Generator.seeded(seed).withSlack(slack).addDueDates(network).deadline().orElseThrow();
    List<Activity> activities = new ArrayList<>();
    double allCosts = 0;
    for (Activity activity : network.activities()) {
      int cost = random.nextInt(200, 700);
      List<Mode> modes = new ArrayList<>();
      for (Mode mode : activity.modes()) {
        // A quarter is paid at the start, and haste costs up to a third more.
        double own = cost * (1 + 1.0 / (2 + mode.duration()));
        Cash cash =
            Cash.of(-Math.rint(own / 4), -Math.rint(0.75 * own / Math.max(1, mode.duration())), 0);
        modes.add(mode.toBuilder().cash(cash).build());
      }
      double price = Math.rint(cost * random.nextDouble(1.25, 1.6));
      activities.add(activity.toBuilder().modes(modes).price(price).build());
      allCosts += cost;
    }
    Billing billing =
        Billing.builder()
            .every(WEEK)
            .paidAfter(Delay.periods(WEEK))
            .retention(0.05)
            .retentionAfter(Delay.periods(4 * WEEK))
            .build();
    return network.toBuilder()
        .activities(activities)
        .deadline(deadline)
        .discount(Discount.of(0.15 / deadline, Discount.Compounding.DISCRETE))
        .overhead(Math.rint(0.02 * allCosts / deadline))
        .billing(billing)
        .overdraft(Math.rint(PERIODS_OF_CREDIT * allCosts / deadline))
        .build();
  }

  /** Half of the stocks are delivered in ten lots, and half are made by a predecessor. */
  static Project stocked(Project billed, int seed) {
    SplittableRandom random = new SplittableRandom(~seed);
    Project.Builder project = billed.toBuilder();
    List<Activity> activities = new ArrayList<>(billed.activities());
    List<String> ids = activities.stream().map(Activity::id).toList();
    int[] bought = new int[STOCKS / 2];
    for (int place = 0; place < activities.size(); place++) {
      int stock = random.nextInt(STOCKS);
      int units = random.nextInt(1, 10);
      List<String> before = activities.get(place).predecessors();
      if (stock < bought.length) {
        bought[stock] += units;
      } else if (before.isEmpty()) {
        continue;
      } else {
        int maker = ids.indexOf(before.get(0));
        activities.set(maker, giving(activities.get(maker), name(stock), units));
      }
      Activity taker = activities.get(place);
      List<Mode> modes =
          taker.modes().stream().map(it -> it.toBuilder().use(name(stock), units).build()).toList();
      activities.set(place, taker.toBuilder().modes(modes).build());
    }
    List<Resource> resources = new ArrayList<>(billed.resources());
    for (int stock = 0; stock < STOCKS; stock++) {
      Resource.Builder resource = Resource.builder(name(stock), Resource.Kind.NONRENEWABLE, 0);
      for (int lot = 0; stock < bought.length && lot < 10; lot++) {
        resource.delivery(
            Time.of(lot * billed.deadline().orElseThrow() / 20), bought[stock] / 10 + 1);
      }
      resources.add(resource.build());
    }
    return project.resources(resources).activities(activities).build();
  }

  private static Activity giving(Activity maker, String stock, int units) {
    List<Mode> modes = new ArrayList<>(maker.modes());
    modes.replaceAll(mode -> mode.toBuilder().gives(stock, mode.gives(stock) + units).build());
    return maker.toBuilder().modes(modes).build();
  }

  private static String name(int stock) {
    return "S" + (stock + 1);
  }
}
