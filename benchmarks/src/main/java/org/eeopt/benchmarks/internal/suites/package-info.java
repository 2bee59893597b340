/** What is measured, and at which sizes. It is internal: it may change in any release. */
@NullMarked
package org.eeopt.benchmarks.internal.suites;

import org.jspecify.annotations.NullMarked;
