/** Activities, modes and links in arrays, and the pass along the links. */
package org.modeplan.network;
