/** Finds objectives and strategies in plugin folders, and traces a fault to the jar behind it. */
package org.modeplan.app.plugin;
