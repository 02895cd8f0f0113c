package org.modeplan.cli;

import java.util.List;

/** What one run of a command gets from the process around it. */
record Session(Terminal terminal, Interruption interruption, List<String> pluginFolders) {}
