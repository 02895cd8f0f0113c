package org.modeplan.model.cash;

/** Marks an objective whose value is that of a {@link PresentValue} with everything booked. */
public interface DiscountedCash {}
