/** Nonrenewable resources, which are spent once. */
package org.modeplan.network.constraint.budget;
