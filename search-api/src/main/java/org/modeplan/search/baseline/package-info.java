/** Repairs a plan that no longer fits its project, and says how a schedule differs from one. */
package org.modeplan.search.baseline;
