package org.modeplan.model.cash;

import java.util.Optional;
import org.modeplan.model.Slack;

/**
 * The ways in which money holds an activity back. A {@link Slack} has room only for their words.
 */
public enum MoneyWait {
  /** Starting earlier would pass the overdraft. */
  OVERDRAFT("overdraft, waiting for money"),
  /** Paying later is worth more. */
  DISCOUNT("money");

  private final String words;

  MoneyWait(String words) {
    this.words = words;
  }

  /** What its {@link Slack#heldBy} is. */
  public String words() {
    return words;
  }

  public static Optional<MoneyWait> of(Slack slack) {
    for (MoneyWait wait : values()) {
      if (slack.hold() == Slack.Hold.VALUE && slack.heldBy().equals(wait.words)) {
        return Optional.of(wait);
      }
    }
    return Optional.empty();
  }
}
