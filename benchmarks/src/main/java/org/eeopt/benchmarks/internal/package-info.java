/** Workloads, JMH benchmarks and their reports. Internal: it may change in any release. */
@NullMarked
package org.eeopt.benchmarks.internal;

import org.jspecify.annotations.NullMarked;
