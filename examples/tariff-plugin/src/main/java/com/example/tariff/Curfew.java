package com.example.tariff;

import java.util.List;
import java.util.stream.IntStream;
import org.modeplan.model.Activity;
import org.modeplan.model.Arguments;
import org.modeplan.model.Constraint;
import org.modeplan.model.Limit;
import org.modeplan.model.Mode;
import org.modeplan.model.Objective;
import org.modeplan.model.Parameter;
import org.modeplan.model.Parameterised;
import org.modeplan.model.Project;

/** No noisy work in the early hours, and only so much noise in all. Period 0 is midnight. */
public record Curfew(double until, double allowance)
    implements Constraint, Parameterised<Constraint> {
  public Curfew() {
    this(7, 12);
  }

  @Override
  public String name() {
    return "curfew";
  }

  @Override
  public String description() {
    return "Keeps noisy work out of the early hours, and caps the noise";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(
        Parameter.number("until", "The hour from which noise is allowed").orElse(until),
        Parameter.number("allowance", "The most noise, summed over all hours").orElse(allowance));
  }

  @Override
  public Constraint with(Arguments arguments) {
    return new Curfew(arguments.number("until"), arguments.number("allowance"));
  }

  @Override
  public boolean allows(Project project, Activity activity, Mode mode, int start) {
    return noise(mode) == 0
        || IntStream.rangeClosed(1, mode.duration())
            .allMatch(worked -> mode.workedPeriod(start, worked) % 24 >= until);
  }

  @Override
  public List<Limit> limits(Project project) {
    return List.of(Limit.atMost(new Noise(), allowance));
  }

  private static double noise(Mode mode) {
    return mode.attributes().number("noise").orElse(0);
  }

  private static final class Noise implements Objective {
    @Override
    public String name() {
      return "noise";
    }

    @Override
    public Direction direction() {
      return Direction.MINIMIZE;
    }

    @Override
    public double activityValue(Project project, Activity activity, Mode mode, int start) {
      return noise(mode) * mode.duration();
    }

    @Override
    public boolean dependsOnStarts() {
      return false;
    }
  }
}
