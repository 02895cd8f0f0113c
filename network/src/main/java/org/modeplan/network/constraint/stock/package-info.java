/** Nonrenewables that deliveries or work add to, so that it matters when they are taken. */
package org.modeplan.network.constraint.stock;
