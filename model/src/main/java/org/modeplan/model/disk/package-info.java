/** What the writers of plans and of checkpoints share. */
package org.modeplan.model.disk;
