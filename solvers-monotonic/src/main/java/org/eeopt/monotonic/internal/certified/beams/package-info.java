/** Internal: the certified search for transmit beams, which branches on the interference at each receiver. */
@NullMarked
package org.eeopt.monotonic.internal.certified.beams;

import org.jspecify.annotations.NullMarked;
