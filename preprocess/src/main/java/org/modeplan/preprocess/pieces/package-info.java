/** Restates splits, part uses and retained logic as plain activities, before anything searches. */
package org.modeplan.preprocess.pieces;
