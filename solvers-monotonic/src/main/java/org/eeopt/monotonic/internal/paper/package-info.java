/** Internal: the paper's global method as printed, from Dinkelbach's algorithm down to the canonical form's solver. */
@NullMarked
package org.eeopt.monotonic.internal.paper;

import org.jspecify.annotations.NullMarked;
