/** Internal: products under SINR (2) and (5), which are concave in the logarithms of the powers. */
@NullMarked
package org.eeopt.monotonic.internal.certified.concave;

import org.jspecify.annotations.NullMarked;
