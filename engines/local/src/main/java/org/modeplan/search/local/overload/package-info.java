/** Annealing through schedules that keep every link but may overload the resources. */
@NullMarked
package org.modeplan.search.local.overload;

import org.jspecify.annotations.NullMarked;
