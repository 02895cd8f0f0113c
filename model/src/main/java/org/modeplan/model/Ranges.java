package org.modeplan.model;

/** Range checks that every part of a project shares. */
final class Ranges {
  private Ranges() {}

  static int time(String field, int value) {
    if (value < 0 || value > Project.MAX_TIME) {
      throw invalid(
          field,
          field
              + " is "
              + value
              + ". Give a whole number of periods from 0 to "
              + Project.MAX_TIME
              + ".");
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
          field
              + " is "
              + value
              + ". Keep it within 1e15 of zero, for example by counting in thousands.");
    }
    // Adding zero turns -0.0 into 0.0, so that equal projects compare equal.
    return value + 0.0;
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
