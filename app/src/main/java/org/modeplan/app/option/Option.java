package org.modeplan.app.option;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.List;
import org.modeplan.model.Remedy;

/** Every option of every command. Values stay text until {@link Options} reads them. */
public enum Option {
  OBJECTIVE(
      "objective",
      "AIM",
      "What to optimise: a name from 'modeplan list', a sum such as \"npv - 100*tardiness\", or steps such as \"makespan then npv\". Default: the file's, else npv with cash flows or prices, cost with an overhead, earliness-tardiness with due dates, or makespan.",
      "npv",
      "cost",
      "makespan",
      "earliness",
      "tardiness",
      "earliness-tardiness",
      "lateness",
      "total-completion-time",
      "moved",
      "shift",
      "max-tardiness",
      "max-lateness",
      "overdraft",
      "peak:",
      "levelling:"),
  LIMIT(
      "limit",
      "RULE",
      "Allows only schedules that keep a bound on another objective, such as \"cost <= 400\" or \"npv >= 0\". May be repeated."),
  CONSTRAINT(
      "constraint",
      "NAME",
      "Keeps a plugin's constraint from 'modeplan list', as in \"curfew(until=8)\". May be repeated."),
  PLANS(
      "plans",
      "K",
      "Also lists the K best schedules that differ in a mode or a start, ties included."),
  STRATEGY(
      "strategy",
      "NAME",
      "How to search; see 'modeplan list'. Default: auto.",
      "auto",
      "breadth-first",
      "best-first",
      "clause-learning"),
  TIME_LIMIT("time-limit", "SECONDS", "Time for each file; 0 for no limit. Default: 60."),
  THREADS("threads", "N", "Threads for the search. Default: all cores."),
  GAP("gap", "SHARE", "Stops once the plan is proved this close to the best, such as 1%."),
  SEARCH_SEED("seed", "N", "Varies the search's random choices. Default: 0."),
  OVER(
      "over",
      "RESOURCE",
      "Varies this resource's capacity, the hires with this skill, or the overdraft, not the completion.",
      "overdraft"),
  RUNS("runs", "N", "How often the plan is played. Default: 10000."),
  SPREAD("spread", "RANGE", "An estimate for each task that has none, such as -10%,+30%."),
  CORRELATION(
      "correlation", "SHARE", "How far durations rise and fall together, from 0 (default) to 1."),
  ROBUST("robust", "", "Looks among other good plans for the one with the earliest 80% safe date."),
  CHECKPOINT("checkpoint", "FILE", "Saves the search there every minute, and goes on from it."),
  CLUSTER("cluster", "URL", "Works on this Spark master, such as 'local[2]' or spark://HOST:7077."),
  RESUME("resume", "FILE", "Skips the files that have a result in this earlier output."),
  START("start", "DATE", "Replaces the project's start, such as 2027-03-01."),
  NOW("now", "TIME", "Nothing new starts before this date or time."),
  DEADLINE("deadline", "TIME", "Replaces the deadline: a date, or a time in the file's unit."),
  OVERHEAD(
      "overhead",
      "AMOUNT",
      "What each day, or other unit of the file, costs until the completion."),
  OVERDRAFT(
      "overdraft",
      "AMOUNT",
      "The most that the balance may be below 0, or unlimited.",
      "unlimited"),
  DISCOUNT("rate", "RATE", "Replaces the discount rate: 8%/year, or 0.002 for each unit of time."),
  CAPACITY(
      "capacity",
      "ID=N",
      "Replaces a capacity with a number, 50% or unlimited, or adds to it, as in crane=+1. It makes a table's column of that name a resource. May be repeated."),
  LAG(
      "lag",
      "A>B=N",
      "Replaces the lag of the link from A to B, in the file's unit. May be repeated."),
  MAX_LAG("max-lag", "A>B=N", "Sets the maximum lag of that link. May be repeated."),
  IGNORE_CAPACITIES(
      "ignore-capacities", "", "Plans as if resources were unlimited: the critical path."),
  RELAX_DATES(
      "relax-dates", "", "Where tasks' latest dates cannot all be met, misses them by the least."),
  WITH("with", "FILE", "Adds a table's progress, modes, cash, due dates, resources and settings."),
  BASELINE(
      "baseline",
      "FILE",
      "The earlier schedule or plan to compare with, valid or not. Default: the project's own."),
  WINDOW(
      "window",
      "STRETCH",
      "Cuts the table and the report to a look-ahead from now, such as 3w, or to FROM/TO."),
  SAVE_PROJECT(
      "save-project",
      "FILE",
      "Also saves the project with its progress, and this plan as its baseline, for the next update."),
  PROGRESS_SHEET(
      "progress-sheet",
      "FILE",
      "Also writes a .csv or .xlsx of the work that is due or under way, to fill in and give as --with."),
  COLUMNS(
      "columns",
      "LIST",
      "What a table's columns are: activity,-,duration by position, or \"predecessors=Waits on\" by name."),
  SHEET("sheet", "NAME", "The sheet of a workbook that holds the tasks."),
  ENCODING(
      "encoding",
      "NAME",
      "For text that is not Unicode or Western.",
      "windows-1250",
      "windows-1251",
      "Shift_JIS",
      "GBK",
      "Big5",
      "EUC-KR"),
  USE_DATES("use-dates", "", "Lets a table's start and finish columns count."),
  PERIOD(
      "period",
      "LENGTH",
      "Plans in longer periods, rounding up: hour, day, week, month or \"30 minutes\".",
      "hour",
      "day",
      "week",
      "month"),
  PROJECT("project", "NAME", "The project to read from a file that holds several."),
  PLUGINS("plugins", "DIR", "Loads the jars in this folder. May be repeated."),
  FORMAT("format", "FORMAT", "table (default), json or csv.", "table", "json", "csv"),
  FORMAT_WITHOUT_CSV("format", "FORMAT", "table (default) or json.", "table", "json"),
  BATCH_FORMAT(
      "format", "FORMAT", "json (default), a line for each file; or csv, a row.", "json", "csv"),
  SCHEDULE_OUTPUT(
      "output",
      "FILE",
      "Also saves the schedule as .json, .csv or .xlsx, as .xml for MS Project or .xer for Primavera, or as a calendar, .ics."),
  PERSON("person", "NAME", "Puts only this person's tasks in the .ics calendar."),
  CHECKED_OUTPUT("output", "FILE", "Also saves a valid schedule in any format that solve does."),
  PROJECT_OUTPUT(
      "output", "FILE", "The file to write: .json, .csv, .xlsx, .xml, .xer, .mm, .sm or .mps."),
  REPORT("report", "FILE", "Also writes a self-contained .html page with charts."),
  START_FROM(
      "start-from",
      "FILE",
      "Begins from this schedule, repaired if need be; the result is no worse."),
  BRANCHING(
      "branching",
      "KIND",
      "single (default), or sets as in Dayal and Verma's paper.",
      "single",
      "sets"),
  BOUND(
      "bound",
      "KIND",
      "priced (default), resource-free or none.",
      "priced",
      "resource-free",
      "none"),
  WITHOUT(
      "without",
      "RULE,...",
      "Turns off any of preprocessing, left-shift, dominance, budget-frontier, fixing, heuristics and width.",
      "preprocessing",
      "left-shift",
      "dominance",
      "budget-frontier",
      "fixing",
      "heuristics",
      "width"),
  STATS(
      "stats",
      "",
      "Adds the states made and pruned, the peaks of states and memory, and the time in each phase."),
  TRACE("trace", "FILE", "Writes the states of the search: a .csv table or a .dot tree."),
  GENERATED_OUTPUT(
      "output",
      "FILE",
      "Writes .json, .csv or .xlsx, or NAME.json for each network into a folder. Default: JSON on standard output."),
  SEED("seed", "N", "The same seed and options give the same project. Required."),
  LOSS_SHARE(
      "loss-share", "SHARE", "The share of activities that lose money, from 0 (default) to 1."),
  RATE("rate", "RATE", "The discount rate per period. Default: 0.01."),
  SLACK(
      "slack",
      "SHARE",
      "How far the deadline lies past a quick schedule's end: 0.25 is a quarter. At least 3 periods, which is the default."),
  FROM_SHORTEST(
      "from-shortest", "", "Measures the slack from the proved shortest plan, as the paper does."),
  DUE_DATES("due-dates", "", "Adds due dates and weights instead of cash flows."),
  PORT("port", "N", "The port on 127.0.0.1; 0 takes a free one. Default: 7526, if that is free."),
  DATA("data", "DIR", "Where projects and scenarios are kept. Default: .modeplan in your home."),
  NO_BROWSER("no-browser", "", "Prints the address, and opens no browser."),
  QUIET("quiet", "", "Shows no progress, and no word of files written. Warnings and errors stay.");

  private final String word;
  private final String label;
  private final String description;
  private final ImmutableList<String> completions;

  Option(String word, String label, String description, String... completions) {
    this.word = word;
    this.label = label;
    this.description = description;
    this.completions = ImmutableList.copyOf(completions);
  }

  /** The options that every solving command takes, followed by the command's own. */
  public static List<Option> forSolving(Option... own) {
    List<Option> options =
        new ArrayList<>(List.of(OBJECTIVE, LIMIT, STRATEGY, TIME_LIMIT, GAP, THREADS, SEARCH_SEED));
    options.addAll(forReading(own));
    options.addAll(List.of(CONSTRAINT, RELAX_DATES, PLUGINS, QUIET, BRANCHING, BOUND, WITHOUT));
    return options;
  }

  /** The command's own options, followed by those that read and change a project. */
  public static List<Option> forReading(Option... own) {
    List<Option> options = new ArrayList<>(List.of(own));
    options.addAll(List.of(START, NOW, DEADLINE, OVERHEAD, OVERDRAFT, DISCOUNT));
    options.addAll(List.of(CAPACITY, IGNORE_CAPACITIES, LAG, MAX_LAG));
    options.addAll(List.of(WITH, BASELINE, COLUMNS, SHEET, ENCODING, USE_DATES, PERIOD, PROJECT));
    return options;
  }

  public boolean takesValue() {
    return !label.isEmpty();
  }

  public boolean repeats() {
    return this == PLUGINS
        || this == LIMIT
        || this == CONSTRAINT
        || this == WITHOUT
        || this == CAPACITY
        || this == LAG
        || this == MAX_LAG
        || this == COLUMNS;
  }

  public boolean isRequired() {
    return this == SEED || this == PROJECT_OUTPUT;
  }

  /** Its name, such as {@code time-limit}. */
  public String word() {
    return word;
  }

  public Remedy remedy() {
    return Remedy.of(word);
  }

  /** What stands for its value in the help. */
  public String label() {
    return label;
  }

  public String description() {
    return description;
  }

  /** Some values that it takes. */
  public List<String> completions() {
    return completions;
  }
}
