package org.modeplan.search.auto;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.SplittableRandom;
import org.modeplan.model.Activity;
import org.modeplan.model.Mode;
import org.modeplan.model.PartUse;
import org.modeplan.model.Project;
import org.modeplan.model.Resource;
import org.modeplan.model.Split;
import org.modeplan.model.Time;
import org.modeplan.preprocess.Feature;
import org.modeplan.search.testkit.RandomProjects;

/** Small projects with splits, part uses and retained logic, beside every other feature. */
final class RandomPieces {
  private final SplittableRandom random;
  private final Project plain;

  private RandomPieces(long seed) {
    random = new SplittableRandom(seed);
    EnumSet<Feature> features = EnumSet.of(Feature.LAGS, Feature.PAUSES, Feature.CAPACITY_CHANGES);
    features.removeIf(feature -> random.nextInt(3) == 0);
    plain = RandomProjects.with(seed, 2 + random.nextInt(3), features);
  }

  static Project of(long seed) {
    return new RandomPieces(seed).project();
  }

  private Project project() {
    return plain.toBuilder()
        .deadline(plain.deadline().orElse(10) + 5)
        .activities(plain.activities().stream().map(this::activity).toList())
        .build();
  }

  private Activity activity(Activity given) {
    Activity.Builder activity =
        given.toBuilder().modes(given.modes().stream().map(this::mode).toList());
    given.deadline().ifPresent(time -> activity.deadline(time + 3));
    if (given.started().isPresent() || random.nextInt(5) == 0) {
      activity.started(Time.of(random.nextInt(plain.now() + 1)));
      int kind = random.nextInt(5);
      if (kind == 0) {
        activity.finished(Time.of(plain.now()));
      } else if (kind > 1) {
        activity.remaining(1 + random.nextInt(3)).retainedLogic(kind > 2);
      }
    }
    return activity.build();
  }

  private Mode mode(Mode given) {
    Mode longer =
        given.duration() == 0 ? given : given.lasting(given.duration() + random.nextInt(2));
    Mode.Builder mode = longer.toBuilder();
    List<Split> splits = new ArrayList<>();
    for (int after = 0; after < longer.duration(); after++) {
      if (random.nextInt(after == 0 ? 12 : 4) == 0) {
        splits.add(new Split(after, 1 + random.nextInt(2)));
      }
    }
    for (Resource resource : plain.resources()) {
      int units = given.use(resource.id());
      if (resource.isRenewable() && units > 0 && random.nextBoolean()) {
        for (int from = random.nextInt(2); from < longer.duration(); ) {
          int to = from + 1 + random.nextInt(longer.duration() - from);
          mode.use(new PartUse(resource.id(), from, to, 1 + random.nextInt(units)));
          from = to + random.nextInt(2);
        }
      }
    }
    return mode.splits(splits).build();
  }
}
