package org.planaria.eval;

/**
 * A paired bootstrap test of whether two systems differ, from 10,000 resamples of the sentences.
 * All four figures are NaN if the metric has nothing to count for one of the systems.
 *
 * @param difference the second system's score minus the first's, in percentage points
 * @param low the lower end of the difference's 95% percentile interval
 * @param high its upper end
 * @param pValue two-sided: twice the share of resamples in the smaller tail, counted from 0
 */
public record Bootstrap(double difference, double low, double high, double pValue) {}
