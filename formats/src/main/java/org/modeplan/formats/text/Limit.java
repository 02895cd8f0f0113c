package org.modeplan.formats.text;

import java.util.Locale;
import org.modeplan.model.Place;

/** How large an input may be. Each limit bounds the time and memory that reading takes. */
public enum Limit {
  FILE_BYTES(32 << 20, "in a file", "Use longer periods, so that cash lists shrink, or split it."),
  UNPACKED_BYTES(
      128 << 20,
      "in an unpacked workbook",
      "Copy the tables to a new workbook, or save them as CSV."),
  CELLS(2_000_000, "cells", "Delete the rows, columns and sheets that the project does not need."),
  COLUMNS(4_000, "columns in a table", "Delete the columns that the project does not need."),
  NESTING(64, "levels of nesting", "Remove the nested data; a project needs only 7 levels."),
  ACTIVITIES(50_000, "activities", "Merge small activities, or plan the project in phases."),
  MODES(200_000, "modes in all", "Remove modes that you would never choose."),
  MODES_PER_ACTIVITY(1_000, "modes of one activity", "Remove modes that you would never choose."),
  LINKS(1_000_000, "links to predecessors", "List only each activity's direct predecessors."),
  OUTLINE(64, "summaries above a task", "Flatten the outline."),
  RANGE(200, "steps in a range of tasks", "Split the range, or link the tasks' summary."),
  RESOURCES(1_000, "resources", "Merge similar resources, or remove those that never run short."),
  ATTRIBUTES(100, "attributes of one activity or mode", "Keep only those that a plugin reads."),
  ATTRIBUTE_LIST(100_000, "items in an attribute", "Keep only those that a plugin reads."),
  SKILLS(1_000, "skills", "Merge skills that the same people have."),
  DELIVERIES(10_000, "deliveries of one stock", "Add up those that arrive in the same period."),
  CASH_LIST(100_000, "amounts in a cash list", "Use longer periods, or one amount for all."),
  PIECES(1_000, "splits, or parts of one use", "Divide the activity, or join its pieces."),
  STEPS(10_000, "bonus steps or changes", "Use longer periods, or fewer steps."),
  CALENDARS(1_000, "calendars", "Merge calendars that work the same days."),
  DATES(100_000, "entries in a calendar's list", "Join neighbouring days as first/last.");

  private final int most;
  private final String what;
  private final String wayOut;

  Limit(int most, String what, String wayOut) {
    this.most = most;
    this.what = what;
    this.wayOut = wayOut;
  }

  public int most() {
    return most;
  }

  public void check(long count, Source source) {
    check(count, source, Place.NONE);
  }

  public void check(long count, Source source, Place place) {
    if (count > most) {
      throw source.error(place, problem());
    }
  }

  public String problem() {
    String amount =
        this == FILE_BYTES || this == UNPACKED_BYTES
            ? (most >> 20) + " MB"
            : String.format(Locale.ROOT, "%,d", most);
    return "This is past the limit of " + amount + " " + what + ". " + wayOut;
  }
}
