/** Internal: the general search over power levels, for any objective, network, power model and constraint. */
@NullMarked
package org.eeopt.monotonic.internal.certified.discrete;

import org.jspecify.annotations.NullMarked;
