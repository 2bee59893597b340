/** Internal: a bound on GEE and sum rate under SINR (2) and (5) that branches on the SINRs, and not on the powers. */
@NullMarked
package org.eeopt.monotonic.internal.certified.logsinr;

import org.jspecify.annotations.NullMarked;
