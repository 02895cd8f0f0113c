/** Placing activities one by one, as every constraint allows. */
package org.modeplan.network.placing;
