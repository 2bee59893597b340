/** Internal: the iterated local search, which finds good points beside the trees. */
@NullMarked
package org.eeopt.monotonic.internal.certified.points;

import org.jspecify.annotations.NullMarked;
