/** Internal: WPEE under SINR (2) and (5), which is a concave program in the logarithms of the powers. */
@NullMarked
package org.eeopt.monotonic.internal.certified.concave;

import org.jspecify.annotations.NullMarked;
