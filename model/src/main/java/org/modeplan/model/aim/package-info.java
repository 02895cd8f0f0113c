/** What modeplan's own objectives share, and which of them a project gets unasked. */
package org.modeplan.model.aim;
