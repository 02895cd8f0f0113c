/** Limits on sums over every activity's mode and start: the overdraft, and limits on objectives. */
package org.modeplan.network.constraint.sum;
