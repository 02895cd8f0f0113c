package org.modeplan.network.constraint.sum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.modeplan.model.Activity;
import org.modeplan.model.Limit;
import org.modeplan.model.Mode;
import org.modeplan.model.Objective;
import org.modeplan.model.Project;
import org.modeplan.model.Valuation;
import org.modeplan.model.cash.Flows;
import org.modeplan.model.cash.Outlay;
import org.modeplan.network.ProjectNetwork;

/**
 * Sums that ask the project for each amount, and so take no memory. There is a row of cash for
 * every time from now on.
 */
final class ProjectSums extends Sums {
  /** A project's limits by kind: each upper one keeps its sign, and each lower one changes it. */
  private static final class Sorted {
    final List<Limit> onSums = new ArrayList<>();
    final double[] bounds;
    @Nullable Outlay outlay;

    Sorted(Project project) {
      OptionalDouble overdraft = project.overdraft();
      for (Limit limit : project.limits()) {
        if (limit.objective() instanceof Outlay restated) {
          outlay = restated;
          overdraft = OptionalDouble.of(limit.bound());
        } else {
          onSums.add(limit);
        }
      }
      bounds = new double[onSums.size() + (overdraft.isPresent() ? 1 : 0)];
      Arrays.fill(bounds, overdraft.orElse(0));
      for (int row = 0; row < onSums.size(); row++) {
        bounds[row] = sign(onSums.get(row)) * onSums.get(row).bound();
      }
    }
  }

  /** The limit of each row. */
  final List<Limit> stated;

  private final ProjectNetwork network;
  private final Project project;
  private final @Nullable Outlay outlay;
  private final Valuation[] valuations;
  private final double[] startedValues;

  /** By its own mode, the network's. */
  private final int[] modes;

  /** The sums over some of a network's modes, numbered afresh. */
  ProjectSums(ProjectNetwork network, int[] modes) {
    this(network, modes, new Sorted(network.project));
  }

  private ProjectSums(ProjectNetwork network, int[] modes, Sorted sorted) {
    super(sorted.onSums.size(), sorted.bounds, modes.length);
    this.network = network;
    this.modes = modes;
    project = network.project;
    stated = sorted.onSums;
    outlay = sorted.outlay;
    valuations = new Valuation[limits];
    startedValues = new double[limits];
    for (int limit = 0; limit < limits; limit++) {
      valuations[limit] = Valuation.of(project, stated.get(limit).objective());
      for (int number = network.activities; number < network.activity.length; number++) {
        Mode mode = network.mode[network.startedMode(number)];
        int start = network.startedEnd(number, false);
        startedValues[limit] +=
            valuations[limit].activityValue(network.activity[number], mode, start);
      }
    }
  }

  private static int sign(Limit limit) {
    return limit.isUpper() ? 1 : -1;
  }

  @Override
  public double value(int limit, int mode, int start) {
    Valuation valuation = valuations[limit];
    double value =
        mode == completion
            ? startedValues[limit] + valuation.completionValue(start)
            : valuation.activityValue(activityOf(mode), network.mode[modes[mode]], start);
    return sign(stated.get(limit)) * value;
  }

  @Override
  OptionalDouble floor(int limit, int mode, int first, int last) {
    Limit row = stated.get(limit);
    boolean isLowest = row.objective().direction() == Objective.Direction.MINIMIZE;
    if (mode == completion || isLowest != row.isUpper()) {
      return OptionalDouble.empty();
    }
    OptionalDouble best =
        valuations[limit].bestValue(activityOf(mode), network.mode[modes[mode]], first, last);
    return best.isPresent() ? OptionalDouble.of(sign(row) * best.getAsDouble()) : best;
  }

  @Override
  public void cash(int mode, int start, Payments payments) {
    int now = project.now();
    Flows.Sink sink = (time, amount) -> payments.pay(Math.max(0, time - now), -amount);
    if (mode != completion) {
      list(activityOf(mode), modes[mode], start, sink);
      return;
    }
    for (int number = network.activities; number < network.activity.length; number++) {
      int began = network.startedEnd(number, false);
      list(network.activity[number], network.startedMode(number), began, sink);
    }
    if (outlay == null) {
      Flows.ofCompletion(project, start, sink);
    } else {
      outlay.ofCompletion(start, sink);
    }
  }

  @Override
  int time(int cashRow) {
    return project.now() + cashRow;
  }

  private void list(Activity activity, int networkMode, int start, Flows.Sink sink) {
    if (outlay == null) {
      Flows.ofActivity(project, activity, network.mode[networkMode], start, sink);
    } else {
      outlay.ofActivity(activity, network.mode[networkMode], start, sink);
    }
  }

  private Activity activityOf(int mode) {
    return network.activity[network.activityOf[modes[mode]]];
  }
}
