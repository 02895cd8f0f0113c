/** The styles and scripts that draw a view, and the one file that holds them all. */
package org.modeplan.report.page;
