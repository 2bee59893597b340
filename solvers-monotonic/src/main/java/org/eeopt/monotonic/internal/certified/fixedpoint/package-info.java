/** Internal: the least fixed point, which settles the max-min objectives without branching. */
@NullMarked
package org.eeopt.monotonic.internal.certified.fixedpoint;

import org.jspecify.annotations.NullMarked;
