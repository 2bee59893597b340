/** Internal: searches over levels of power, which bound continuous powers and solve discrete ones. */
@NullMarked
package org.eeopt.monotonic.internal.certified.levels;

import org.jspecify.annotations.NullMarked;
