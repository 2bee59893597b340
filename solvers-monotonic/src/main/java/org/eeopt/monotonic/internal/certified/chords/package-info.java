/** The search over intervals of SINRs, for the sum rate and GEE under minimum rates and limits on sums of powers. */
@NullMarked
package org.eeopt.monotonic.internal.certified.chords;

import org.jspecify.annotations.NullMarked;
