package org.modeplan.analysis.risk;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.modeplan.analysis.Uncertainty;
import org.modeplan.model.Activity;
import org.modeplan.model.Link;
import org.modeplan.model.Project;
import org.modeplan.model.Schedule;

/** A plan as the rules by which every run of it goes. All threads share it. */
final class Playbook {
  /** With those who were picked as plain use. */
  final Project project;

  /** In the project's order, so that two plans of it get the same draws. */
  final Step[] steps;

  final Dice dice;
  final Reruns reruns;
  final Supplies supplies;
  final Sequence sequence;
  final List<Tie> backwardTies = new ArrayList<>();
  final List<Tie> maximumLags = new ArrayList<>();

  /** The schedule must be valid. */
  Playbook(Project given, Schedule schedule, Uncertainty uncertainty) {
    project = given.staffedAs(schedule);
    dice = new Dice(uncertainty.correlation());
    Map<String, Schedule.Entry> entries = new HashMap<>();
    schedule.entries().forEach(entry -> entries.put(entry.activity(), entry));
    Map<String, Step> byId = new HashMap<>();
    steps = new Step[project.activities().size()];
    for (Activity activity : project.activities()) {
      int number = byId.size();
      steps[number] =
          new Step(number, project, requireNonNull(entries.get(activity.id())), uncertainty, dice);
      byId.put(activity.id(), steps[number]);
    }
    for (Step step : steps) {
      step.ties = tiesInto(step, byId);
    }
    reruns = new Reruns(steps);
    supplies = new Supplies(project, steps);
    sequence = new Sequence(steps);
    for (Step step : steps) {
      sortTies(step);
      step.seal();
    }
  }

  /** Draws the periods of a block of runs, by run and then by step. */
  void draw(long seed, int[][] periods) {
    Dice.Roll roll = dice.new Roll(seed);
    for (Step step : steps) {
      roll.next();
      Durations durations = step.durations;
      for (int run = 0; run < Simulation.BLOCK; run++) {
        periods[run][step.number] =
            durations == null ? step.planned : durations.at(roll.positions[run]);
      }
    }
  }

  private Tie[] tiesInto(Step step, Map<String, Step> byId) {
    List<Tie> ties = new ArrayList<>();
    for (Link link : step.isRunning || step.isOver() ? List.<Link>of() : step.activity.links()) {
      Step before = requireNonNull(byId.get(link.predecessor()));
      int end = link.type().fromFinish() ? before.entry.finish() : before.entry.start();
      Tie tie =
          new Tie(before.number, step.number, link, project.timeline().workingTime(link), end);
      // Started work is held by only some of its links: those that the plan keeps.
      if (before.number != step.number
          && tie.earliest(end) <= (tie.toFinish ? step.entry.finish() : step.plannedStart)) {
        ties.add(tie);
      }
      if (link.maxLag().isPresent() && !step.hasStarted) {
        maximumLags.add(tie);
      }
    }
    return ties.toArray(new Tie[0]);
  }

  /** Plain links, which most are, get a faster form. */
  private void sortTies(Step step) {
    List<Tie> others = new ArrayList<>();
    List<Integer> plain = new ArrayList<>();
    for (Tie tie : step.ties) {
      boolean isKnown = steps[tie.from].hasStarted && !tie.fromFinish;
      if (!isKnown && !sequence.isBefore(tie.from, tie.to)) {
        tie.backward = backwardTies.size();
        backwardTies.add(tie);
      }
      if (tie.backward < 0 && tie.fromFinish && !tie.toFinish && tie.link.lag() == 0) {
        plain.add(tie.from);
      } else {
        others.add(tie);
      }
    }
    step.after = plain.stream().mapToInt(Integer::intValue).toArray();
    step.ties = others.toArray(new Tie[0]);
  }
}
