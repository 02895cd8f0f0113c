package org.modeplan.search.slack;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.modeplan.model.Resource;
import org.modeplan.network.placing.Layout;

/**
 * Says who needs what each giver of a stock gives, first in and first out. If every giver finishes
 * before the first taker that needs it and all later ones, any slips leave the stock enough: of the
 * takers that have started by a time, the one that was last finds all that it found before.
 */
final class Pegging {
  /** A giver, and the place among the takers of the first that needs it. */
  record Peg(int giver, int firstTaker) {}

  private Pegging() {}

  /**
   * The givers that some taker needs.
   *
   * @param takers all activities that take some, by start
   */
  static List<Peg> of(Layout layout, Resource stock, List<Integer> takers) {
    List<Integer> givers = new ArrayList<>();
    for (int activity = 0; activity < layout.size; activity++) {
      if (layout.mode(activity).gives(stock.id()) > 0) {
        givers.add(activity);
      }
    }
    givers.sort(Comparator.comparingInt(giver -> layout.finishes[giver]));
    List<Resource.Delivery> deliveries = stock.deliveries();
    List<Peg> pegs = new ArrayList<>();
    long level = stock.capacity();
    for (int taker : takers) {
      level -= layout.network.hasStarted(taker) ? layout.mode(taker).use(stock.id()) : 0;
    }
    int delivered = 0;
    for (int place = 0; place < takers.size(); place++) {
      int taker = takers.get(place);
      if (layout.network.hasStarted(taker)) {
        continue;
      }
      int start = layout.starts[taker];
      for (;
          delivered < deliveries.size() && deliveries.get(delivered).at() <= start;
          delivered++) {
        level += deliveries.get(delivered).amount();
      }
      level -= layout.mode(taker).use(stock.id());
      while (level < 0 && pegs.size() < givers.size()) {
        int giver = givers.get(pegs.size());
        level += layout.mode(giver).gives(stock.id());
        pegs.add(new Peg(giver, place));
      }
    }
    return pegs;
  }
}
