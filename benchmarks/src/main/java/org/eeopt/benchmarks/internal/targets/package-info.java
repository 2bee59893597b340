/** The speed targets, on whole workloads. Internal: it may change in any release. */
@NullMarked
package org.eeopt.benchmarks.internal.targets;

import org.jspecify.annotations.NullMarked;
