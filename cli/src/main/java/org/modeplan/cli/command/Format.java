package org.modeplan.cli.command;

/** How a command prints its result. */
public enum Format {
  TABLE,
  JSON,
  CSV
}
