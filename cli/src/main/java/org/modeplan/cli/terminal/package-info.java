/** The process and its streams: tables for people, the live line, signals and exit codes. */
package org.modeplan.cli.terminal;
