package org.modeplan.report.view;

/** Something drawn between two places on an axis. The kind is its classes in the style sheet. */
record Shape(String kind, double from, double to) {}
