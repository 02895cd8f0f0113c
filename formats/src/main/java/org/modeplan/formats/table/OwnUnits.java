package org.modeplan.formats.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import org.modeplan.formats.table.grid.Numeral;
import org.modeplan.formats.table.value.Dates;
import org.modeplan.model.Delay;
import org.modeplan.model.Project;
import org.modeplan.model.Resource;
import org.modeplan.model.Time;

/** Spells a project's numbers in its author's units, such that they read back exactly. */
final class OwnUnits {
  /** So many digits drop the noise of one multiplication. */
  private static final MathContext TIDY = new MathContext(14);

  private final double periods;
  private final boolean dated;

  OwnUnits(Project project) {
    periods = project.unit().isPresent() ? project.unit().get().periods() : 1;
    dated = project.start().isPresent();
  }

  Number length(int count) {
    return periods == 1 ? (Number) count : (Number) (count / periods);
  }

  /** A length that need not be whole. */
  Object exactLength(double count) {
    return count / periods * periods == count
        ? (Object) (count / periods)
        : Numeral.spell(count) + " periods";
  }

  String text(int count) {
    return Numeral.spell(count / periods);
  }

  Object time(Time time) {
    if (time.isDate()) {
      // A workbook's own date cannot tell midnight from the whole day.
      return time.toString().endsWith("T00:00") ? time.toString() : time;
    }
    int count = time.periods().orElseThrow();
    return dated && Dates.ofSerial(count / periods) != null ? count + " periods" : length(count);
  }

  String text(Time time) {
    Object cell = time(time);
    return cell instanceof Number number ? Numeral.spell(number.doubleValue()) : cell.toString();
  }

  /** In a dated project a bare number would be asked about, since days are what most mean. */
  Object delay(Delay delay) {
    if (delay.isInDays()) {
      return delay.toString();
    }
    return dated || periods != 1 ? delay.length() + " periods" : delay.length();
  }

  /** An amount for each period, as one for each unit if that is exact. */
  Object perUnit(double amount) {
    Optional<Double> exact = exactly(amount, periods, 1);
    return exact.isPresent() ? exact.get() : Numeral.spell(amount) + "/period";
  }

  Optional<Double> costOfWhole(Resource resource) {
    return exactly(resource.cost(), resource.isRenewable() ? periods : 1, resource.scale());
  }

  /** The number that gives {@code stored} when it is divided as a reader does. */
  private static Optional<Double> exactly(double stored, double first, int second) {
    double product = stored * first * second;
    if (first == 1 && second == 1) {
      return Optional.of(stored);
    }
    for (double shown :
        new double[] {BigDecimal.valueOf(product).round(TIDY).doubleValue(), product}) {
      if (shown / first / second == stored && Math.abs(shown) <= Project.MAX_AMOUNT) {
        return Optional.of(shown);
      }
    }
    return Optional.empty();
  }

  static Object wholes(Resource resource, int units) {
    if (units == Resource.UNLIMITED) {
      return "unlimited";
    }
    return resource.scale() == 1 ? (Object) units : (Object) ((double) units / resource.scale());
  }
}
