/** The JMH benchmarks, which also run alone from benchmarks.jar. They are internal: they may change in any release. */
@NullMarked
package org.eeopt.benchmarks.internal.jmh;

import org.jspecify.annotations.NullMarked;
