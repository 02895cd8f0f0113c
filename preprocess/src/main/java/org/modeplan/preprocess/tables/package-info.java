/** The arrays inside a problem, which the engines read directly. */
package org.modeplan.preprocess.tables;
