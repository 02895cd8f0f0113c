package org.modeplan.report.view;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import org.modeplan.model.Resource;

/** How much of a nonrenewable there is, over time. */
final class Stock {
  /** All that arrives and is taken at one time. */
  static final class Moment {
    final List<Job> givers = new ArrayList<>();
    final List<Job> takers = new ArrayList<>();
    long delivered;

    /** After everything at this time. */
    long level;
  }

  final Resource resource;
  final TreeMap<Integer, Moment> moments = new TreeMap<>();

  Stock(Resource resource, List<Job> jobs) {
    this.resource = resource;
    moment(0);
    resource.deliveries().forEach(delivery -> moment(delivery.at()).delivered += delivery.amount());
    for (Job job : jobs) {
      if (taken(job) > 0) {
        moment(job.start()).takers.add(job);
      }
      if (given(job) > 0) {
        moment(job.finish()).givers.add(job);
      }
    }
    long level = resource.capacity();
    for (Moment moment : moments.values()) {
      level += moment.delivered + moment.givers.stream().mapToLong(this::given).sum();
      level -= moment.takers.stream().mapToLong(this::taken).sum();
      moment.level = level;
    }
  }

  private Moment moment(int time) {
    return moments.computeIfAbsent(time, unused -> new Moment());
  }

  int taken(Job job) {
    return job.mode().use(resource.id());
  }

  int given(Job job) {
    return job.mode().gives(resource.id());
  }

  long levelAt(int time) {
    return requireNonNull(moments.floorEntry(time)).getValue().level;
  }

  /** Whether it only ever falls, so that the time of each use is of no interest. */
  boolean isBudget() {
    return resource.capacity() == Resource.UNLIMITED
        || moments.values().stream().allMatch(it -> it.delivered == 0 && it.givers.isEmpty());
  }
}
