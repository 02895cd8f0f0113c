package com.example.tariff;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.modeplan.model.Activity;
import org.modeplan.model.Arguments;
import org.modeplan.model.Mode;
import org.modeplan.model.Objective;
import org.modeplan.model.Parameter;
import org.modeplan.model.Parameterised;
import org.modeplan.model.Project;

/** What a project's electricity costs. A period is an hour, and the prices repeat. */
public record Tariff(double peak, String zone) implements Objective, Parameterised<Objective> {
  public Tariff() {
    this(0, "north");
  }

  @Override
  public String name() {
    return "tariff";
  }

  @Override
  public String description() {
    return "The cost of electricity, by the hour";
  }

  @Override
  public Direction direction() {
    return Direction.MINIMIZE;
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(
        Parameter.number("peak", "The surcharge on the dearest hours, as a share").orElse(peak),
        Parameter.text("zone", "Whose prices apply", "north", "south").orElse(zone));
  }

  @Override
  public Objective with(Arguments arguments) {
    if (arguments.number("peak") < 0) {
      throw new IllegalArgumentException("Give a peak of 0 or more.");
    }
    return new Tariff(arguments.number("peak"), arguments.text("zone"));
  }

  @Override
  public double activityValue(Project project, Activity activity, Mode mode, int start) {
    List<Double> prices = prices(project);
    double dearest = Collections.max(prices);
    double cost = 0;
    for (int worked = 1; worked <= mode.duration(); worked++) {
      double price = prices.get(mode.workedPeriod(start, worked) % prices.size());
      cost += kilowatts(project, mode) * price * (price == dearest ? 1 + peak : 1);
    }
    return cost;
  }

  @Override
  public Optional<String> unmetNeed(Project project) {
    return prices(project).isEmpty()
        ? Optional.of("Give the project the attribute \"prices " + zone + "\", a list of numbers.")
        : Optional.empty();
  }

  private List<Double> prices(Project project) {
    return project.attributes().numbers("prices " + zone).orElse(List.of());
  }

  static double kilowatts(Project project, Mode mode) {
    return project.resources().stream()
        .mapToDouble(it -> mode.use(it.id()) * it.attributes().number("kw").orElse(0))
        .sum();
  }
}
