/** The plan that a project's activities carry as their baseline, as a schedule and back. */
package org.modeplan.model.baseline;
