/** Two sweeps, one from each end of the project, that each close half of the gap. */
package org.modeplan.search.core.meeting;
