/** Runs JMH, and reads its results. It is internal: it may change in any release. */
@NullMarked
package org.eeopt.benchmarks.internal.runs;

import org.jspecify.annotations.NullMarked;
