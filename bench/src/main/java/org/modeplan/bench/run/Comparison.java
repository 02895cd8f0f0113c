package org.modeplan.bench.run;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.modeplan.bench.cases.Case;
import org.modeplan.bench.contender.Outcome;

/** Two runs on the same cases, side by side. */
public record Comparison(List<Case> cases, Run ours, Run theirs) {
  /** The geometric mean of time ratios, which is the ratio of the geometric means. */
  double timesFaster() {
    return theirs.meanSeconds() / ours.meanSeconds();
  }

  Comparison reversed() {
    return new Comparison(cases, theirs, ours);
  }

  /** The cases that neither proves. */
  IntStream open() {
    return all().filter(index -> !ours.proves(index) && !theirs.proves(index));
  }

  /** Any schedule beats none. Two proofs tie, whatever their rounding. */
  long betterValues(IntStream among) {
    return among
        .filter(this::isContested)
        .filter(
            index ->
                their(index).hasSchedule()
                    ? cases.get(index).isBetter(our(index).value(), their(index).value())
                    : our(index).hasSchedule())
        .count();
  }

  long tighterBounds() {
    return all()
        .filter(this::isContested)
        .filter(
            index ->
                Double.isNaN(their(index).bound())
                    ? !their(index).isInfeasible() && !Double.isNaN(our(index).bound())
                    : our(index).isInfeasible()
                        || cases.get(index).isBetter(their(index).bound(), our(index).bound()))
        .count();
  }

  /** How much better our value is on average where neither proves and both have one. */
  double meanAdvantage() {
    return Run.mean(
        open()
            .mapToDouble(
                index -> {
                  double our = our(index).value();
                  double their = their(index).value();
                  double size = Math.max(Math.abs(our), Math.abs(their));
                  return size == 0 ? 0 : cases.get(index).gain(our, their) / size;
                }));
  }

  /** How much worse our schedules are than the best known, on average. */
  double meanDistanceFromKnown() {
    return Run.mean(
        all()
            .mapToDouble(
                index -> {
                  Case task = cases.get(index);
                  double loss = task.gain(task.knownValue(), our(index).value());
                  return Math.abs(loss) < 1e-4 ? 0 : loss / Math.abs(task.knownValue());
                }));
  }

  /** More proofs decide; then more of the better schedules; then time; then bounds. */
  public boolean oursIsStronger() {
    Comparator<Comparison> strength =
        Comparator.<Comparison>comparingLong(side -> side.ours.proved())
            .thenComparingLong(side -> side.betterValues(side.open()))
            .thenComparingDouble(Comparison::timesFaster)
            .thenComparingLong(Comparison::tighterBounds);
    return strength.compare(this, reversed()) > 0;
  }

  IntStream all() {
    return IntStream.range(0, cases.size());
  }

  private boolean isContested(int index) {
    return !ours.proves(index) || !theirs.proves(index);
  }

  private Outcome our(int index) {
    return ours.outcomes().get(index);
  }

  private Outcome their(int index) {
    return theirs.outcomes().get(index);
  }
}
