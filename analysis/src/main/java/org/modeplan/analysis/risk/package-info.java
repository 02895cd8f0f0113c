/** Plays a plan many times with drawn durations, to say how likely its dates are. */
package org.modeplan.analysis.risk;
