/** A project as a time-indexed integer program, for other solvers to check ours. */
package org.modeplan.search.program;
