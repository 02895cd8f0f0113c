/** The shortest schedule, by starting one more activity in each layer of states. */
package org.modeplan.search.core.layers;
