/** Picks the people for each mode's needs, by restating a project as plain ones. */
package org.modeplan.search.staff;
