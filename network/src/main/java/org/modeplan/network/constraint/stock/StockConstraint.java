package org.modeplan.network.constraint.stock;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.modeplan.model.Mode;
import org.modeplan.model.Resource;
import org.modeplan.network.ProjectNetwork;
import org.modeplan.network.constraint.Candidates;
import org.modeplan.network.constraint.Capacity;
import org.modeplan.network.constraint.Constraint;
import org.modeplan.network.constraint.Infeasible;
import org.modeplan.network.constraint.Room;
import org.modeplan.network.constraint.Rows;
import org.modeplan.network.constraint.Unsupported;

/**
 * A mode takes its use of a stock when it starts, and adds what it gives when it finishes. Whenever
 * work that has not started takes some, the level after everything at that time is 0 or more.
 */
public final class StockConstraint implements Constraint {
  private final Candidates candidates;
  private final ProjectNetwork network;

  /** The places of the stocks among the project's resources. */
  private final int[] places;

  private final List<Resource> resources = new ArrayList<>();

  /**
   * By stock and the network's mode. A capacity is what deliveries and started work leave by each
   * time from now on: it never falls, and may begin below 0.
   */
  private final Rows all;

  /** A stock whose amounts pass an int, and that may run short. */
  private @Nullable Resource uncountable;

  public StockConstraint(Candidates candidates) {
    this.candidates = candidates;
    network = candidates.network;
    places = new int[network.stocks.cardinality()];
    int count = places.length;
    int[] use = new int[network.modes * count];
    int[] gives = new int[use.length];
    for (int stock = 0, place = -1; stock < count; stock++) {
      place = network.stocks.nextSetBit(place + 1);
      places[stock] = place;
      resources.add(network.project.resources().get(place));
      for (int mode = 0; mode < network.modes; mode++) {
        use[mode * count + stock] = network.needs[mode].of(place);
        gives[mode * count + stock] = network.mode[mode].gives(resources.get(stock).id());
      }
    }
    all = new Rows(Rows.STOCKS, new Capacity[count], use, gives);
    for (int stock = 0; stock < count; stock++) {
      all.capacity[stock] = supply(stock);
    }
  }

  /** More than all could take is as good as that much, so later deliveries are left out. */
  private Capacity supply(int stock) {
    Resource resource = resources.get(stock);
    int now = network.project.now();
    SortedMap<Integer, Long> changes = new TreeMap<>(Map.of(now, (long) resource.capacity()));
    for (Resource.Delivery delivery : resource.deliveries()) {
      changes.merge(Math.max(now, delivery.at()), (long) delivery.amount(), Long::sum);
    }
    for (int started = network.activities; started < network.activity.length; started++) {
      Mode mode = network.mode[network.startedMode(started)];
      int finish = Math.max(now, network.startedEnd(started, true));
      changes.merge(now, (long) -mode.use(resource.id()), Long::sum);
      changes.merge(finish, (long) mode.gives(resource.id()), Long::sum);
    }
    long enough = mostUse(stock);
    int[] from = new int[changes.size()];
    int[] units = new int[from.length];
    long level = 0;
    int step = 0;
    for (Map.Entry<Integer, Long> change : changes.entrySet()) {
      level = Math.min(enough, level + change.getValue());
      from[step] = change.getKey();
      units[step] = (int) Math.max(Integer.MIN_VALUE, Math.min(Integer.MAX_VALUE, level));
      uncountable = units[step++] == level ? uncountable : resource;
    }
    from[0] = 0;
    return new Capacity(from, units).between(now, Integer.MAX_VALUE, enough);
  }

  /** What all activities take together if each takes its most. */
  private long mostUse(int stock) {
    long total = 0;
    for (int activity = 0; activity < network.activities; activity++) {
      int most = 0;
      for (int mode : candidates.of(activity)) {
        most = Math.max(most, all.use(mode, stock));
      }
      total += most;
    }
    return total;
  }

  @Override
  public void screen(Runnable checkpoint) {
    if (uncountable != null) {
      throw new Unsupported(
          "The amounts of \"%s\" add up to more than %s. Count it in larger units."
              .formatted(uncountable.id(), Integer.MAX_VALUE));
    }
  }

  /** Keeps only what arrives by the horizon, and drops the modes that it could never serve. */
  @Override
  public void narrow(boolean reduces, Runnable checkpoint) throws Infeasible {
    if (places.length == 0) {
      return;
    }
    for (int stock = 0; stock < places.length; stock++) {
      all.capacity[stock] =
          all.capacity[stock].between(
              network.project.now(), candidates.horizon + 1, mostUse(stock));
    }
    if (reduces) {
      new Shortfall(candidates, resources, all).narrow(checkpoint);
    }
  }

  @Override
  public boolean dropAmple() {
    boolean changed = false;
    for (int stock = 0; stock < places.length; stock++) {
      if (binds(stock) && mostUse(stock) <= Math.max(0, all.capacity[stock].least)) {
        candidates.ample.set(places[stock]);
        changed = true;
      }
    }
    return changed;
  }

  private boolean binds(int stock) {
    return !candidates.ample.get(places[stock]);
  }

  /** Finishing earlier only brings what it gives sooner. */
  @Override
  public boolean allowsInPlaceOf(int stronger, int weaker) {
    for (int stock = 0; stock < places.length; stock++) {
      if (binds(stock)
          && (all.use(stronger, stock) > all.use(weaker, stock)
              || all.gives(stronger, stock) < all.gives(weaker, stock))) {
        return false;
      }
    }
    return true;
  }

  @Override
  public int lastChange() {
    int last = 0;
    for (int stock = 0; stock < places.length; stock++) {
      last = Math.max(last, binds(stock) ? all.capacity[stock].lastChange() : 0);
    }
    return last;
  }

  @Override
  public @Nullable Room room() {
    return resources.isEmpty() ? null : new Store(network, resources, all);
  }

  @Override
  public @Nullable Rows rows(int[] modes) {
    int[] binding = new int[places.length];
    int count = 0;
    for (int stock = 0; stock < places.length; stock++) {
      if (binds(stock)) {
        binding[count++] = stock;
      }
    }
    if (count == 0) {
      return null;
    }
    int cells = (modes.length + 1) * count;
    Rows rows = new Rows(Rows.STOCKS, new Capacity[count], new int[cells], new int[cells]);
    for (int row = 0; row < count; row++) {
      rows.capacity[row] = all.capacity[binding[row]];
      for (int mode = 0; mode < modes.length; mode++) {
        rows.use[mode * count + row] = all.use(modes[mode], binding[row]);
        rows.gives[mode * count + row] = all.gives(modes[mode], binding[row]);
      }
    }
    return rows;
  }
}
