/**
 * Numbers, times, outlines and users' text as people read them, on the page and in the terminal
 * alike.
 */
package org.modeplan.report.text;
