/** When cash falls, and its sums. */
package org.modeplan.model.cash;
