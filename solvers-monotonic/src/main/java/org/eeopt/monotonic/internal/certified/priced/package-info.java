/** Internal: the priced bound, for objectives that add up over the links. */
@NullMarked
package org.eeopt.monotonic.internal.certified.priced;

import org.jspecify.annotations.NullMarked;
