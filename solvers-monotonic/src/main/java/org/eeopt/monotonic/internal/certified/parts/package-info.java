/** Internal: bounds from the parts of a network, which are exact where the parts do not interfere. */
@NullMarked
package org.eeopt.monotonic.internal.certified.parts;

import org.jspecify.annotations.NullMarked;
