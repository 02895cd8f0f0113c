package org.modeplan.report.view;

/** What a chart spans from left to right: days since 1970, or plain numbers. */
record Axis(double from, double to, boolean dated) {}
