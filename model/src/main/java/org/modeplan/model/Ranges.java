package org.modeplan.model;

import java.time.LocalDate;

/** Range checks that every part of a project shares. */
final class Ranges {
  private Ranges() {}

  static Time time(String field, Time time) {
    if (!time.isDate()) {
      time(field, time.unbound());
    }
    return time;
  }

  static Time start(Time time) {
    if (!time.isDate()) {
      throw invalid("start", "start is " + time + ". Give a date, such as 2027-03-01.");
    }
    return time;
  }

  static LocalDate date(LocalDate date) {
    if (date.getYear() < 1 || date.getYear() > 9999) {
      throw invalid("date", "The date " + date + " is out of range. Give a year from 1 to 9999.");
    }
    return date;
  }

  static int lag(String field, int value) {
    if (value < -Project.MAX_TIME || value > Project.MAX_TIME) {
      throw invalid(
          field,
          field + " is " + value + ". Keep it within " + Project.MAX_TIME + " periods of 0.");
    }
    return value;
  }

  static InvalidProjectException needsStart(String field, String what) {
    return new InvalidProjectException(null, field, startIsNeeded(what));
  }

  static Note startIsNeeded(String what) {
    String need = " needs the project's start date. Add \"start\" to the project, or give ";
    return Note.of(what, need, Remedy.of("start"), ".");
  }

  static int time(String field, int value) {
    if (value < 0 || value > Project.MAX_TIME) {
      throw invalid(
          field,
          "%s is %s. Give a whole number of periods from 0 to %s."
              .formatted(field, value, Project.MAX_TIME));
    }
    return value;
  }

  static int units(String field, String resource, int value) {
    if (value < 0) {
      throw invalid(
          field,
          "The " + field + " of \"" + resource + "\" is " + value + ". Give 0 or more units.");
    }
    return value;
  }

  static double amount(String field, double value) {
    if (!(Math.abs(value) <= Project.MAX_AMOUNT)) {
      throw invalid(
          field,
          "%s is %s. Keep it within 1e15 of zero, for example by counting in thousands."
              .formatted(field, value));
    }
    // Adding zero turns -0.0 into 0.0, so that equal projects compare equal.
    return value + 0.0;
  }

  /** An amount that has no sign, since {@code what} says which way it goes. */
  static double sum(String field, String what, double value) {
    if (value < 0) {
      throw invalid(field, what + " is " + plain(value) + ". Give it without a sign: 0 or more.");
    }
    return amount(field, value);
  }

  /** A number as people write it: a whole one has no point. */
  static String plain(double number) {
    return number == (long) number ? Long.toString((long) number) : Double.toString(number);
  }

  static double overhead(double perPeriod) {
    if (perPeriod < 0) {
      throw invalid("overhead", "overhead is " + perPeriod + ". It is a cost: give 0 or more.");
    }
    return amount("overhead", perPeriod);
  }

  static double weight(String field, double value) {
    if (value < 0) {
      throw invalid(field, field + " is " + value + ". Give a weight of 0 or more.");
    }
    return amount(field, value);
  }

  static double rate(double value) {
    if (!(value > -1) || Double.isInfinite(value)) {
      throw invalid(
          "rate", "rate is " + value + ". Give a rate per period above -1, such as 0.01 for 1%.");
    }
    return value + 0.0;
  }

  static String id(String what, String id) {
    if (id.isBlank()) {
      throw invalid("id", "The id of " + what + " is empty. Give it a name.");
    }
    return id;
  }

  static InvalidProjectException invalid(String field, String message) {
    return new InvalidProjectException(null, field, message);
  }
}
