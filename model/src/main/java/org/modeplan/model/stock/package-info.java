/** What deliveries and work make of a stock's level. */
package org.modeplan.model.stock;
