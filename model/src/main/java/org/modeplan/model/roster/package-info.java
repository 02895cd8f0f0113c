/** Who does what in a schedule, and how each project of a portfolio ends, for every output. */
package org.modeplan.model.roster;
