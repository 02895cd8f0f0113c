/** Links, and the dates that limit an activity. */
package org.modeplan.network.constraint.link;
