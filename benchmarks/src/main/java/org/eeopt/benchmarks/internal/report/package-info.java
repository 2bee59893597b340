/** The tables and charts of the benchmarks. They are internal: they may change in any release. */
@NullMarked
package org.eeopt.benchmarks.internal.report;

import org.jspecify.annotations.NullMarked;
