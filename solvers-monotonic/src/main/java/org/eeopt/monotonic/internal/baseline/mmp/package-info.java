/** Mixed monotonic programming, the baseline. Internal: it may change in any release. */
@NullMarked
package org.eeopt.monotonic.internal.baseline.mmp;

import org.jspecify.annotations.NullMarked;
