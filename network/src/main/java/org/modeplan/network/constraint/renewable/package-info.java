/** Renewable resources, which are held while work is done. */
package org.modeplan.network.constraint.renewable;
