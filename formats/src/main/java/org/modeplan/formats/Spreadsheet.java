package org.modeplan.formats;

import java.util.List;

/**
 * The filled rows of each sheet of a CSV or .xlsx file.
 *
 * @param commaSeparated whether commas separate the cells, which suggests a decimal point
 */
record Spreadsheet(List<List<Row>> sheets, boolean commaSeparated) {}
