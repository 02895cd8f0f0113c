package org.modeplan.app.option;

import com.google.common.base.Splitter;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.modeplan.analysis.Uncertainty;

/** Turns the options of {@code risk} into an {@link Uncertainty}. */
public final class RiskSetup {
  private RiskSetup() {}

  public static Uncertainty uncertainty(Options call) {
    int runs =
        call.whole(Option.RUNS, 1, Uncertainty.MOST_RUNS)
            .orElse((long) Uncertainty.DEFAULT.runs())
            .intValue();
    String fix = "Give a number from 0 to 1, such as 0.3.";
    double correlation = call.decimal(Option.CORRELATION, fix).orElse(0);
    if (correlation > 1) {
      throw call.invalid(Option.CORRELATION, fix);
    }
    return new Uncertainty(
        runs, call.text(Option.SPREAD).map(text -> spread(text, call)), correlation);
  }

  /** One share alone goes both ways. In an address, a plus arrives as a space. */
  private static Uncertainty.Spread spread(String text, Options call) {
    List<String> parts = Splitter.on(',').trimResults().splitToList(text);
    Optional<Double> less = share(parts.get(0).replaceFirst("^[-\u2212]", ""));
    Optional<Double> more = share(parts.get(parts.size() - 1));
    if (parts.size() > 2
        || less.isEmpty()
        || more.isEmpty()
        || less.get() > 1
        || (parts.get(0).startsWith("+") && less.get() > 0)) {
      throw call.invalid(
          Option.SPREAD,
          "Give how much shorter and how much longer a task may be, such as -10%,+30%.");
    }
    return new Uncertainty.Spread(less.get(), more.get());
  }

  /** A bare 30 is more likely meant as 30% than as thirty times. */
  private static Optional<Double> share(String text) {
    return Options.share(text)
        .map(BigDecimal::doubleValue)
        .filter(share -> text.endsWith("%") || share < 1);
  }
}
