/** Internal: the certified search for transmit beams, which branches on the interference at each receiver. */
@NullMarked
package org.eeopt.monotonic.internal.beams;

import org.jspecify.annotations.NullMarked;
