/** What every constraint says of a project. Each has a package below this one. */
package org.modeplan.network.constraint;
