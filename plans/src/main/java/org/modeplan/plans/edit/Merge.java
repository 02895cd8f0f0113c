package org.modeplan.plans.edit;

/**
 * A three-way merge into the user's file. MPXJ's writers lose much of what they read, but they lose
 * the same each time. So MPXJ writes the plan before it is changed and after, and only the fields
 * in which those two differ are carried into the original.
 */
public interface Merge {
  /** The highest number of any part of the file, also of those that were not read. */
  int lastNumber();

  /** The original with the differences between two files that MPXJ wrote in UTF-8. */
  byte[] apply(byte[] before, byte[] after);
}
