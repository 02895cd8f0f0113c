package org.modeplan.model;

import java.util.Optional;

/**
 * Where an earlier plan had an activity. It binds nothing.
 *
 * @param start as given; {@link Timeline#begins} says which period it is
 * @param mode the id of its mode then, which it need not have any more
 * @param finish as given; {@link Timeline#ends} says which time it is
 */
public record Baseline(Time start, Optional<String> mode, Optional<Time> finish) {
  public Baseline {
    start = Ranges.time("start", start);
    if (finish.isPresent()) {
      Time end = Ranges.time("finish", finish.get());
      if (end.isNoLaterThan(start) && !end.equals(start)) {
        throw Ranges.invalid(
            "baseline",
            "The baseline finishes at %s, before it starts at %s. Correct one of the two."
                .formatted(end, start));
      }
    }
  }

  public static Baseline of(Time start) {
    return new Baseline(start, Optional.empty(), Optional.empty());
  }

  public static Baseline of(Time start, String mode) {
    return new Baseline(start, Optional.of(mode), Optional.empty());
  }

  public Baseline withFinish(Time time) {
    return new Baseline(start, mode, Optional.of(time));
  }
}
