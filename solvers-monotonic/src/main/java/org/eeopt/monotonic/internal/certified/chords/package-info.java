/** Internal: the search over intervals of SINRs, under minimum rates and limits on sums of powers. */
@NullMarked
package org.eeopt.monotonic.internal.certified.chords;

import org.jspecify.annotations.NullMarked;
