package org.modeplan.objectives;

import com.google.auto.service.AutoService;
import java.util.Optional;
import java.util.OptionalInt;
import org.modeplan.model.Activity;
import org.modeplan.model.Discount;
import org.modeplan.model.Mode;
import org.modeplan.model.Note;
import org.modeplan.model.Objective;
import org.modeplan.model.Project;
import org.modeplan.model.Remedy;
import org.modeplan.model.aim.BuiltIn;
import org.modeplan.model.cash.PresentValue;

/** Every cash flow and the bonus, discounted to time 0. */
@AutoService(Objective.class)
public final class NetPresentValue extends BuiltIn {
  /** Negative rates make money grow; past this factor, sums could overflow. */
  private static final double LARGEST_FACTOR = 1e100;

  public NetPresentValue() {
    super(
        "npv",
        Direction.MAXIMIZE,
        Quantity.PRESENT_VALUE,
        "Every cash flow and the bonus, discounted to time 0");
  }

  @Override
  public double activityValue(Project project, Activity activity, Mode mode, int start) {
    PresentValue value = new PresentValue(project.discount());
    value.book(mode, start);
    return value.total();
  }

  @Override
  public double completionValue(Project project, int completion) {
    PresentValue value = new PresentValue(project.discount());
    value.bookCompletion(project, completion);
    return value.total();
  }

  /** A loss is smaller the later it falls. */
  @Override
  public OptionalInt noGainAfter(Project project) {
    return OptionalInt.empty();
  }

  @Override
  public Optional<Note> need(Project project) {
    if (!project.hasMoney()) {
      return needToMeasure(false, "no mode has cash and there is no bonus", "cash flows");
    }
    if (project.deadline().isEmpty()) {
      String need =
          "npv needs a project deadline, or losses could be put off for ever. Add \"deadline\" to the project, or give ";
      return Optional.of(Note.of(need, Remedy.of("deadline"), "."));
    }
    int deadline = project.deadline().getAsInt();
    double largest = project.discount().factor(deadline);
    for (Discount.Change change : project.discount().changes()) {
      largest = Math.max(largest, project.discount().factor(Math.min(deadline, change.from())));
    }
    return largest < LARGEST_FACTOR
        ? Optional.empty()
        : Optional.of(
            Note.of(
                "The negative rate makes values overflow before the deadline of ",
                deadline,
                ". Give a rate nearer to 0, or an earlier deadline."));
  }
}
