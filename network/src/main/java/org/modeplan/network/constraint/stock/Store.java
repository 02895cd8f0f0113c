package org.modeplan.network.constraint.stock;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.modeplan.model.Resource;
import org.modeplan.model.Slack;
import org.modeplan.network.ProjectNetwork;
import org.modeplan.network.constraint.Room;
import org.modeplan.network.constraint.Rows;

/** What placed activities leave of every stock, and whose arrival one waits for. */
final class Store implements Room {
  /** In place of a giver's number. It sorts last, so that a delivery is named before a giver. */
  private static final int DELIVERY = Integer.MAX_VALUE;

  private final ProjectNetwork network;
  private final List<Resource> resources;
  private final Rows stocks;
  private final StockLevels levels;

  /** By stock: the time of each arrival, and below that the number of the activity that gives. */
  private final List<NavigableSet<Long>> arrivals = new ArrayList<>();

  Store(ProjectNetwork network, List<Resource> resources, Rows stocks) {
    this.network = network;
    this.resources = resources;
    this.stocks = stocks;
    levels = new StockLevels(network, stocks);
    for (Resource resource : resources) {
      NavigableSet<Long> own = new TreeSet<>();
      for (Resource.Delivery delivery : resource.deliveries()) {
        if (delivery.amount() > 0) {
          own.add(arrival(delivery.at(), DELIVERY));
        }
      }
      for (int started = network.activities; started < network.activity.length; started++) {
        if (network.mode[network.startedMode(started)].gives(resource.id()) > 0) {
          own.add(arrival(network.startedEnd(started, true), started));
        }
      }
      arrivals.add(own);
    }
  }

  private static long arrival(int time, int giver) {
    return (long) time << Integer.SIZE | giver;
  }

  @Override
  public int firstStart(int mode, int first, int last) {
    return levels.firstStart(mode, first, last, true);
  }

  @Override
  public void take(int mode, int start, int sign) {
    levels.take(mode, start, sign);
    long arrival = arrival(network.finish(mode, start), network.activityOf[mode]);
    for (int stock = 0; stock < stocks.count; stock++) {
      if (stocks.gives(mode, stock) > 0 && sign > 0) {
        arrivals.get(stock).add(arrival);
      } else if (stocks.gives(mode, stock) > 0) {
        arrivals.get(stock).remove(arrival);
      }
    }
  }

  @Override
  public boolean isReplenished() {
    return true;
  }

  /** There is enough at the start and too little before, so something arrives in between. */
  @Override
  public @Nullable Wait waitsFor(int mode, int start, int earlier) {
    Wait wait = null;
    take(mode, start, -1);
    for (int stock = 0; stock < stocks.count && wait == null; stock++) {
      if (levels.lacks(mode, stock, earlier)) {
        wait = new Wait(Slack.Hold.RESOURCE, lastArrival(stock, start));
      }
    }
    take(mode, start, 1);
    return wait;
  }

  private String lastArrival(int stock, int time) {
    String id = resources.get(stock).id();
    Long last = arrivals.get(stock).floor(arrival(time, DELIVERY));
    if (last == null || last.intValue() == DELIVERY) {
      return "delivery of " + id;
    }
    return id + ", from " + network.shortLabel(last.intValue());
  }
}
