package org.eeopt.benchmarks.internal.runs;

/**
 * What one solve of one problem took.
 *
 * @param finished whether it ran to its end. If not, the time and the work that it needs are higher
 * @param bytes those allocated
 */
public record Timing(double seconds, boolean finished, double nodes, double iterations, double bytes) {}
