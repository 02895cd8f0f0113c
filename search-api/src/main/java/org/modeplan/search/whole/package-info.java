/** The search for an objective over the whole schedule: annealing, beside branch and bound. */
package org.modeplan.search.whole;
