/**
 * What a report shows, as records with every number worded and every time placed. They reach the
 * scripts as JSON, and {@code types.js} describes them there.
 */
package org.modeplan.report.view;
