/** The benchmarks' entry point. */
@NullMarked
package org.eeopt.benchmarks;

import org.jspecify.annotations.NullMarked;
