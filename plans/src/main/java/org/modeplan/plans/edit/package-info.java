/** Changes single fields in the text of a tool's file, and leaves every other byte as it is. */
package org.modeplan.plans.edit;
