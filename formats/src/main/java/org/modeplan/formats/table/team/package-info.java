/** People as tables speak of them: their skills, their shares of full time, and lists of names. */
package org.modeplan.formats.table.team;
