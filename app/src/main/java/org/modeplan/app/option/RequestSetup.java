package org.modeplan.app.option;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.modeplan.app.Failure;
import org.modeplan.app.Request;
import org.modeplan.formats.ReadOptions;
import org.modeplan.model.Discount;
import org.modeplan.model.InputFile;
import org.modeplan.model.InvalidProjectException;
import org.modeplan.model.PeriodLength;
import org.modeplan.model.Project;
import org.modeplan.model.Time;
import org.modeplan.model.cash.LeastOverdraft;

/** Turns the options that read and change a project into a {@link Request}. */
public final class RequestSetup {
  public static final String TIME_FIX =
      "Give a date such as 2027-12-17, or a whole number from 0 to " + Project.MAX_TIME + ".";
  public static final String CAPACITY_FIX =
      "Give a resource and its amount, such as crew=6, van=50% or crane=unlimited.";
  public static final String OVERDRAFT_FIX =
      "Give an amount from 0 to 1e15 without separators, such as 400000, or unlimited.";
  private static final String YEARLY = "/year";

  private final Options call;
  private final Request request = new Request();

  private RequestSetup(Options call) {
    this.call = call;
  }

  /** Checks every value, so that a bad one is one error however many files follow. */
  public static Request request(Options call) {
    RequestSetup setup = new RequestSetup(call);
    setup.request.recordOptions(call.recorded());
    for (Option option : Option.forReading()) {
      if (call.has(option)) {
        setup.take(option);
      }
    }
    for (Option option : List.of(Option.OBJECTIVE, Option.OVER)) {
      if (call.has(option) && LeastOverdraft.isNamedIn(call.given(option))) {
        setup.request.reading().asContract(true);
      }
    }
    call.texts(Option.LIMIT).forEach(setup.request::limit);
    call.text(Option.WINDOW).ifPresent(setup.request::window);
    return call.has(Option.RELAX_DATES) ? setup.request.relaxDates() : setup.request;
  }

  private void take(Option option) {
    ReadOptions.Builder reader = request.reading();
    Optional<Time> date = call.text(option).flatMap(Time::parse).filter(Time::isDate);
    switch (option) {
      case START ->
          reader.start(
              date.orElseThrow(() -> call.invalid(option, "Give a date such as 2027-03-01.")));
      case NOW -> date.ifPresentOrElse(request::now, () -> request.now(units(option)));
      case DEADLINE ->
          date.ifPresentOrElse(request::deadline, () -> request.deadline(units(option)));
      case OVERHEAD ->
          request.overhead(
              call.decimal(option, "Give an amount of 0 or more, such as 180.").orElseThrow());
      case OVERDRAFT -> request.overdraft(overdraft());
      case DISCOUNT -> rate(call.given(option).toLowerCase(Locale.ROOT));
      case CAPACITY -> call.texts(option).forEach(this::capacity);
      case LAG -> call.texts(option).forEach(request::lag);
      case MAX_LAG -> call.texts(option).forEach(request::maxLag);
      case IGNORE_CAPACITIES -> request.ignoreCapacities();
      case WITH -> request.with(Options.path(call.given(option)));
      case BASELINE -> request.baseline(InputFile.of(Options.path(call.given(option))));
      case COLUMNS -> reader.columns(String.join(",", call.texts(option)));
      case SHEET -> reader.sheet(call.given(option));
      case ENCODING -> reader.encoding(encoding());
      case USE_DATES -> reader.useDates(true);
      case PERIOD -> reader.period(period());
      case PROJECT -> reader.project(call.given(option));
      default -> throw new AssertionError(option);
    }
  }

  private double units(Option option) {
    double units = call.decimal(option, TIME_FIX).orElseThrow();
    if (units > Project.MAX_TIME) {
      throw call.invalid(option, TIME_FIX);
    }
    return units;
  }

  private double overdraft() {
    if (call.given(Option.OVERDRAFT).equalsIgnoreCase("unlimited")) {
      return Double.POSITIVE_INFINITY;
    }
    return call.decimal(Option.OVERDRAFT, OVERDRAFT_FIX).orElseThrow();
  }

  private void rate(String given) {
    boolean yearly = given.endsWith(YEARLY);
    String number = given.substring(0, given.length() - (yearly ? YEARLY.length() : 0));
    String fix = "Give a rate such as 8%/year, or 0.002 for each unit of time.";
    BigDecimal rate =
        Options.share(number.strip()).orElseThrow(() -> call.invalid(Option.DISCOUNT, fix));
    request.rate(rate.doubleValue(), yearly ? Discount.Per.YEAR : Discount.Per.PERIOD);
  }

  private void capacity(String given) {
    int equals = given.lastIndexOf('=');
    if (equals < 1) {
      throw Failure.invalid(Option.CAPACITY.word(), given, CAPACITY_FIX);
    }
    request.capacity(given.substring(0, equals), given.substring(equals + 1));
  }

  private Charset encoding() {
    try {
      return Charset.forName(call.given(Option.ENCODING));
    } catch (IllegalArgumentException unknown) {
      throw call.invalid(Option.ENCODING, "Give a name such as windows-1251, Shift_JIS or GBK.");
    }
  }

  private PeriodLength period() {
    Failure wrong =
        call.invalid(
            Option.PERIOD, "Give month, week, day, hour, or up to a day as in \"30 minutes\".");
    try {
      return PeriodLength.parse(call.given(Option.PERIOD).toLowerCase(Locale.ROOT))
          .orElseThrow(() -> wrong);
    } catch (InvalidProjectException outOfRange) {
      throw wrong;
    }
  }
}
